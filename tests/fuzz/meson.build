if not with_ink
  assert(not get_option('fuzzers'), 'The fuzzers need the plot, bridge and ink parts.')
  subdir_done()
endif

fuzz_targets = {
  'xml': [],
  'image': [],
  'records': [],
  'listing': [],
  'dump': [],
  'source': [],
  'readings': libwaveform_ink_dep,
  'firmware': bridge_inside_dep,
  'host': bridge_inside_dep,
}

fuzz_sources = ['input.c', 'oracles.c', 'seeds.c']
foreach name, deps : fuzz_targets
  fuzz_sources += name + '.c'
endforeach
fuzz_deps = [test_support_dep, libwaveform_ink_dep, bridge_inside_dep]
fuzz_library = static_library('fuzz-targets', fuzz_sources, dependencies: fuzz_deps)

foreach name : ['seeds', 'found', 'saved']
  test(
    'fuzz-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), link_with: fuzz_library, dependencies: fuzz_deps),
    suite: 'fuzz',
    kwargs: test_options,
  )
endforeach

if get_option('fuzzers')
  fuzzers = []
  foreach name, deps : fuzz_targets
    fuzzers += executable(
      'fuzz-' + name,
      'fuzzer.c',
      c_args: '-DFUZZ_TARGET=fuzz_' + name,
      link_args: '-fsanitize=fuzzer',
      link_with: fuzz_library,
      dependencies: [test_support_dep, deps],
    )
  endforeach
  alias_target('fuzzers', fuzzers)
endif
