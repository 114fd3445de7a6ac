# For library(): the version, and the script that parts public symbols from private ones.
public_library = {}
foreach name : ['waveform', 'waveform-plot', 'waveform-bridge']
  script = meson.current_source_dir() / 'lib@0@.map'.format(name)
  public_library += {
    name: {
      'version': meson.project_version(),
      'soversion': 0,
      'link_args': cc.get_supported_link_arguments(
        '-Wl,--version-script=' + script,
        '-Wl,-Bsymbolic-functions',
      ),
      'link_depends': files(script),
      'install': true,
      'install_rpath': needs_rpath and name != 'waveform' ? '$ORIGIN' : '',
    },
  }
endforeach
