ink_test_dep = declare_dependency(
  link_with: static_library(
    'ink-fixtures',
    'fixtures.c',
    dependencies: [test_support_dep, libwaveform_ink_dep],
  ),
  dependencies: [test_support_dep, libwaveform_ink_dep],
)

foreach name : ['ghost', 'balance', 'derive', 'simulate', 'calibrate', 'sweep', 'walk-through']
  test(
    'ink-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: ink_test_dep),
    suite: 'ink',
    kwargs: test_options + {'env': plot_test_env},
  )
endforeach

benchmark(
  'ink',
  executable('bench-ink', 'bench-ink.c', dependencies: ink_test_dep),
  suite: 'ink',
  env: plot_test_env,
  timeout: 300,
)
