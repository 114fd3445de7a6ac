foreach name : ['forms', 'assembly', 'dumps', 'exports']
  test(
    'sources-' + name,
    executable('test-sources-' + name, name + '.c', 'common.c', dependencies: test_support_dep),
    suite: 'sources',
    kwargs: test_options,
  )
endforeach

benchmark(
  'scan',
  executable('benchmark-scan', 'benchmark.c', dependencies: libwaveform_dep),
  timeout: 600,
)
