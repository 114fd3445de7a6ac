app_test_env = test_env
app_test_env.set(
  'LSAN_OPTIONS',
  'print_suppressions=0:suppressions="@0@"'.format(meson.current_source_dir() / 'leaks.supp'),
)

foreach name : ['document', 'ink', 'random-edits', 'runner', 'source', 'words', 'writing']
  test(
    'editor-' + name,
    executable('test-' + name, name + '.c', dependencies: [test_support_dep, editor_document_dep]),
    suite: 'app',
    kwargs: test_options + {'env': app_test_env},
  )
endforeach

# For programs that drive the window on a virtual screen.
screen_deps = [test_support_dep, editor_dep, dependency('gtk4-x11', include_type: 'system')]
screen_dep = declare_dependency(
  link_with: static_library(
    'test-screen',
    'screen.c',
    c_args: '-DWAVEFORM_EDITOR="@0@"'.format(waveform_editor.full_path()),
    dependencies: screen_deps,
  ),
  include_directories: '.',
  dependencies: screen_deps,
)

foreach name : ['editing', 'files', 'import', 'ink', 'locale', 'set', 'trial']
  test(
    'window-' + name,
    executable('test-window-' + name, 'window-' + name + '.c', dependencies: screen_dep),
    suite: 'app',
    kwargs: test_options + {'env': app_test_env},
  )
endforeach

benchmark(
  'editor',
  executable('benchmark-editor', 'benchmark.c', dependencies: screen_dep),
  env: app_test_env,
  timeout: 600,
  verbose: true,
)
