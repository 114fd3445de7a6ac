library_sources = files(
  'analysis/timeline.c',
  'analysis/track.c',
  'controllers/describe.c',
  'controllers/fields.c',
  'controllers/image-decode.c',
  'controllers/image-encode.c',
  'controllers/image-map.c',
  'controllers/ist7163.c',
  'controllers/labels.c',
  'controllers/panels.c',
  'controllers/registers.c',
  'controllers/registry.c',
  'controllers/solomon.c',
  'controllers/ssd1681.c',
  'controllers/starter.c',
  'controllers/uc8159.c',
  'controllers/uc8171.c',
  'controllers/uc8176.c',
  'controllers/ultrachip.c',
  'formats/c-rows.c',
  'formats/c-tables.c',
  'formats/files.c',
  'formats/intel-hex.c',
  'formats/listing.c',
  'formats/options.c',
  'formats/otp.c',
  'formats/pieces.c',
  'formats/registry.c',
  'formats/srecord.c',
  'formats/text.c',
  'formats/xml-read-image.c',
  'formats/xml-read-lut.c',
  'formats/xml-read-set.c',
  'formats/xml-reader.c',
  'formats/xml-writer.c',
  'model/band.c',
  'model/descriptor.c',
  'model/findings.c',
  'model/lut.c',
  'model/ranges.c',
  'model/rules.c',
  'model/scale.c',
  'model/set.c',
  'model/source.c',
  'model/timing.c',
  'model/units.c',
)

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
