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
  gnu_symbol_visibility: 'hidden',
  version: meson.project_version(),
  soversion: 0,
  install: true,
)

libwaveform_dep = declare_dependency(
  link_with: libwaveform,
  include_directories: library_include,
  dependencies: glib_dep,
)
meson.override_dependency('waveform', libwaveform_dep)

install_headers('waveform.h', subdir: 'waveform-0')
install_subdir('waveform', install_dir: get_option('includedir') / 'waveform-0')

import('pkgconfig').generate(
  libwaveform,
  description: 'Parse, validate and encode the drive waveforms of e-paper panels',
  requires: 'glib-2.0',
  subdirs: 'waveform-0',
)
