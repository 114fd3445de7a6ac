# Tells the library in a build folder that its catalogues are here.
configure_file(input: 'LINGUAS', output: 'waveform-uninstalled', copy: true)

# Without gettext's tools, everything builds and speaks English.
catalogues = []
if find_program('msgfmt', required: false).found()
  catalogues = import('i18n').gettext('waveform', preset: 'glib')[0]
endif
