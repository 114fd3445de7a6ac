libwaveform_ink = library(
  'waveform-ink',
  'axes.c',
  'balance.c',
  'calibration.c',
  'cgats.c',
  'common.c',
  'derive.c',
  'drive.c',
  'film.c',
  'fit.c',
  'ghosting.c',
  'groups.c',
  'kit.c',
  'ledger.c',
  'model-file.c',
  'model.c',
  'preview.c',
  'ranking.c',
  'readings.c',
  'render.c',
  'repairs.c',
  'samples.c',
  'scale.c',
  'simulation.c',
  'sweep.c',
  'table.c',
  'verdict.c',
  dependencies: [
    libwaveform_plot_dep,
    libwaveform_bridge_dep,
    dependency('lcms2', version: '>= 2.14', include_type: 'system'),
    dependency('cminpack', include_type: 'system'),
    dependency('pangocairo', version: '>= 1.50', include_type: 'system'),
    jansson_dep,
    math_dep,
  ],
  gnu_symbol_visibility: 'hidden',
  version: meson.project_version(),
  soversion: 0,
  install: true,
)

libwaveform_ink_dep = declare_dependency(
  link_with: libwaveform_ink,
  include_directories: '.',
  dependencies: [libwaveform_plot_dep, libwaveform_bridge_dep],
)
meson.override_dependency('waveform-ink', libwaveform_ink_dep)

install_headers('waveform-ink.h', subdir: 'waveform-0')

import('pkgconfig').generate(
  libwaveform_ink,
  description: 'Measure, simulate and repair the ghosting of e-paper drive waveforms',
  requires: [libwaveform_plot, libwaveform_bridge],
  subdirs: 'waveform-0',
)
