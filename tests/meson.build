test_support_dep = declare_dependency(
  link_with: static_library(
    'test-support',
    'support/support.c',
    'support/timing.c',
    dependencies: [libwaveform_dep, jansson_dep],
  ),
  include_directories: 'support',
  dependencies: [libwaveform_dep, jansson_dep, math_dep],
)

test_env = environment({
  'WAVEFORM': waveform.full_path(),
  'WAVEFORM_SOURCE': meson.project_source_root(),
  'G_DEBUG': 'fatal-criticals',
  'G_SLICE': 'always-malloc',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
})

# For test(): test(name, program, suite: ..., kwargs: test_options)
test_options = {'env': test_env, 'protocol': 'tap', 'depends': programs, 'timeout': 600}

subdir('formats')
subdir('analysis')
subdir('sources')
if with_plot
  subdir('plot')
endif
if with_bridge
  subdir('bridge')
endif
if with_ink
  subdir('ink')
endif
if with_app
  subdir('app')
endif
subdir('outputs')
subdir('fuzz')
subdir('release')
subdir('benchmarks')
