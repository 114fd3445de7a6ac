benchmark(
  'batch',
  executable('benchmark-batch', 'batch.c', dependencies: test_support_dep),
  env: test_env,
  depends: programs,
  timeout: 600,
  verbose: true,
)
