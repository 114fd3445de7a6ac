formats_test_dep = declare_dependency(
  link_with: static_library(
    'formats-test-common',
    'common.c',
    'schema.c',
    dependencies: [test_support_dep, libxml_dep],
  ),
  dependencies: [test_support_dep, libxml_dep],
)

foreach name : [
  'bad-images',
  'bad-sets',
  'band-choice',
  'batch',
  'c-tables',
  'cli',
  'corpus',
  'files',
  'listings',
  'map-flash',
  'map-solomon',
  'map-ultrachip',
  'properties',
  'records',
  'samples',
  'settings',
  'xml',
  'xsd',
]
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: formats_test_dep),
    suite: 'formats',
    kwargs: test_options,
  )
endforeach
