foreach name : [
  'balance',
  'check-cli',
  'controllers',
  'corpus',
  'diff',
  'explain',
  'lut-rules',
  'retarget',
  'set-rules',
  'timeline',
]
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', 'sketch.c', dependencies: test_support_dep),
    suite: 'analysis',
    kwargs: test_options,
  )
endforeach
