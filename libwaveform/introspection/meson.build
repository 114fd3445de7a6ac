# The scanner runs the library, which a cross or sanitized build cannot do as it is.
introspection = get_option('introspection').disable_auto_if(
  meson.is_subproject() or meson.is_cross_build() or get_option('b_sanitize') != 'none',
).require(get_option('default_library') != 'static', error_message: 'it needs shared libraries')
if not dependency('gobject-introspection-1.0', required: introspection).found()
  get_option('reference').require(false, error_message: 'it needs the introspection data')
  subdir_done()
endif

parts = {
  'Waveform': {
    'library': libwaveform,
    'name': 'waveform',
    'headers': library_headers,
    'includes': ['GObject-2.0'],
    'summary': 'Parse, validate and encode the drive waveforms of e-paper panels',
  },
}
if with_plot
  parts += {
    'WaveformPlot': {
      'library': libwaveform_plot,
      'name': 'waveform-plot',
      'headers': files('../plot/waveform-plot.h'),
      'includes': ['cairo-1.0'],
      'summary': 'Plot the drive waveforms of e-paper panels',
    },
  }
endif
if with_bridge
  parts += {
    'WaveformBridge': {
      'library': libwaveform_bridge,
      'name': 'waveform-bridge',
      'headers': files('../bridge/waveform-bridge.h'),
      'includes': ['Gio-2.0'],
      'summary': 'Try e-paper drive waveforms on a dev-kit, or on a virtual one',
    },
  }
endif

gi_docgen = find_program('gi-docgen', required: get_option('reference'))
core_gir = []
foreach namespace, part : parts
  gir = import('gnome').generate_gir(
    part['library'],
    sources: part['headers'],
    namespace: namespace,
    nsversion: '0',
    identifier_prefix: 'Wf',
    symbol_prefix: 'wf',
    header: part['name'] + '.h',
    export_packages: part['name'],
    includes: part['includes'] + core_gir,
    include_directories: library_include,
    extra_args: '--quiet',
    fatal_warnings: get_option('werror'),
    install: true,
  )[0]
  if namespace == 'Waveform'
    core_gir = [gir]
  endif

  if gi_docgen.found()
    custom_target(
      namespace + '-reference',
      input: [
        configure_file(
          input: 'reference.toml.in',
          output: namespace + '.toml',
          configuration: {'VERSION': meson.project_version(), 'SUMMARY': part['summary']},
        ),
        gir,
      ],
      output: namespace,
      depend_files: 'conventions.md',
      command: [
        gi_docgen,
        'generate',
        '--quiet',
        '--fatal-warnings',
        '--config=@INPUT0@',
        '--add-include-path=' + meson.current_build_dir(),
        '--content-dir=' + meson.current_source_dir(),
        '--no-namespace-dir',
        '--output-dir=@OUTPUT@',
        '@INPUT1@',
      ],
      install: true,
      install_dir: get_option('datadir') / 'doc/waveform/reference',
    )
  endif
endforeach
