plot_test_dep = declare_dependency(
  link_with: static_library(
    'plot-fixtures',
    'fixtures.c',
    dependencies: [test_support_dep, libwaveform_plot_dep],
  ),
  dependencies: [test_support_dep, libwaveform_plot_dep],
)

plot_test_env = test_env
plot_test_env.set(
  'LSAN_OPTIONS',
  'print_suppressions=0:suppressions="@0@"'.format(meson.current_source_dir() / 'leaks.supp'),
)

foreach name : ['draw', 'encode', 'command']
  test(
    'plot-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: plot_test_dep),
    suite: 'plot',
    kwargs: test_options + {'env': plot_test_env},
  )
endforeach

benchmark(
  'plot',
  executable('bench-plot', 'bench-plot.c', dependencies: plot_test_dep),
  suite: 'plot',
  env: plot_test_env,
  depends: programs,
  timeout: 300,
)
