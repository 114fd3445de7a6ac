install_man('waveform-set.5')

# The other pages take their commands and options from --help, so the programs must be able to run.
if meson.is_cross_build()
  warning('A cross build has no man pages for its programs.')
  subdir_done()
endif

pages = {'waveform.1': waveform}
if with_app
  pages += {'waveform-editor.1': waveform_editor}
endif
foreach page, program : pages
  custom_target(
    page,
    input: ['from-help.py', page + '.in'],
    output: page,
    command: [python, '@INPUT@', program, meson.project_version(), get_option('prefix') / datadir],
    depends: programs,
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endforeach
