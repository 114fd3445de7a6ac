cairo_dep = dependency('cairo', version: '>= 1.16', include_type: 'system')
plot_deps = [
  libwaveform_dep,
  cairo_dep,
  dependency('pangocairo', version: '>= 1.50', include_type: 'system'),
  dependency('plplot', version: '>= 5.15', include_type: 'system'),
  math_dep,
]

libwaveform_plot = library(
  'waveform-plot',
  'axis.c',
  'canvas.c',
  'captions.c',
  'chart.c',
  'durations.c',
  'lane-labels.c',
  'lane-marks.c',
  'lanes.c',
  'picture.c',
  'plot.c',
  'text.c',
  'trace.c',
  dependencies: plot_deps,
  gnu_symbol_visibility: 'hidden',
  kwargs: public_library['waveform-plot'],
)

libwaveform_plot_dep = declare_dependency(
  link_with: libwaveform_plot,
  include_directories: '.',
  dependencies: [libwaveform_dep, cairo_dep],
)
meson.override_dependency('waveform-plot', libwaveform_plot_dep)

install_headers('waveform-plot.h', subdir: 'waveform-0')

import('pkgconfig').generate(
  libwaveform_plot,
  description: 'Plot the drive waveforms of e-paper panels',
  requires: [libwaveform, 'cairo'],
  subdirs: 'waveform-0',
)
