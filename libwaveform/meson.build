library_sources = []
subdir('model')
subdir('controllers')
subdir('formats')
subdir('sources')
subdir('analysis')

library_include = include_directories('.')
library_deps = [glib_dep, libxml_dep, math_dep]

libwaveform = library(
  'waveform',
  library_sources,
  include_directories: library_include,
  dependencies: library_deps,
  # Lets the library inline, and call directly, its own public functions.
  c_args: cc.get_supported_arguments('-fno-semantic-interposition'),
  gnu_symbol_visibility: 'hidden',
  kwargs: public_library['waveform'],
)

libwaveform_dep = declare_dependency(
  link_with: libwaveform,
  include_directories: library_include,
  dependencies: glib_dep,
)
meson.override_dependency('waveform', libwaveform_dep)

library_headers = files(
  'waveform/analysis.h',
  'waveform/base.h',
  'waveform/bytes.h',
  'waveform/check.h',
  'waveform/controller.h',
  'waveform/edit.h',
  'waveform/findings.h',
  'waveform/formats.h',
  'waveform/set.h',
  'waveform/sources.h',
  'waveform/timeline.h',
)
install_headers('waveform.h', subdir: 'waveform-0')
install_headers(library_headers, subdir: 'waveform-0/waveform')

import('pkgconfig').generate(
  libwaveform,
  description: 'Parse, validate and encode the drive waveforms of e-paper panels',
  requires: 'gobject-2.0',
  subdirs: 'waveform-0',
)
