# Tells the library in a build folder that its catalogues are here.
configure_file(output: 'waveform-uninstalled', configuration: {'UNINSTALLED': true})

# Reading it has the build set up again when a language is added.
import('fs').read('LINGUAS')

# Without gettext's tools, everything builds and speaks English.
catalogues = []
if find_program('msgfmt', required: false).found()
  catalogues = import('i18n').gettext('waveform', preset: 'glib')[0]
endif
