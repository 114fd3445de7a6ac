gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
bridge_deps = [
  libwaveform_dep,
  gio_dep,
  dependency('libserialport', version: '>= 0.1.1', include_type: 'system'),
  dependency('libpng', version: '>= 1.6.29', include_type: 'system'),
  math_dep,
]

# Tests link these objects, to reach what the library hides.
bridge_objects = static_library(
  'bridge-objects',
  firmware_core_sources,
  '../controllers/bus/colour.c',
  '../controllers/bus/registry.c',
  '../controllers/bus/solomon.c',
  '../controllers/bus/ultrachip.c',
  'batch.c',
  'bridge.c',
  'chip-memory.c',
  'chip-refresh.c',
  'chip.c',
  'errors.c',
  'gate.c',
  'kit.c',
  'link.c',
  'mute.c',
  'pattern.c',
  'picture.c',
  'plan.c',
  'planes.c',
  'ports.c',
  'read.c',
  'result.c',
  'run.c',
  'screen.c',
  'script.c',
  'serial.c',
  'session.c',
  'sweep.c',
  'trial.c',
  include_directories: firmware_include,
  dependencies: bridge_deps,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

bridge_inside_dep = declare_dependency(
  link_with: bridge_objects,
  include_directories: ['.', firmware_include],
  dependencies: bridge_deps,
)

libwaveform_bridge = library(
  'waveform-bridge',
  link_whole: bridge_objects,
  dependencies: bridge_deps,
  kwargs: public_library['waveform-bridge'],
)

libwaveform_bridge_dep = declare_dependency(
  link_with: libwaveform_bridge,
  include_directories: '.',
  dependencies: [libwaveform_dep, gio_dep],
)
meson.override_dependency('waveform-bridge', libwaveform_bridge_dep)

install_headers('waveform-bridge.h', subdir: 'waveform-0')

import('pkgconfig').generate(
  libwaveform_bridge,
  description: 'Try e-paper drive waveforms on a dev-kit, or on a virtual one',
  requires: [libwaveform, 'gio-2.0'],
  subdirs: 'waveform-0',
)
