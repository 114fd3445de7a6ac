outputs_args = []
foreach macro, is_built : {'PLOT': with_plot, 'BRIDGE': with_bridge, 'INK': with_ink}
  outputs_args += is_built ? ['-DWITH_' + macro] : []
endforeach

outputs_test_dep = declare_dependency(
  link_with: static_library('outputs-fixtures', 'fixtures.c', dependencies: test_support_dep),
  dependencies: [test_support_dep, with_ink ? libwaveform_ink_dep : []],
  compile_args: outputs_args,
)

# It is loaded ahead of any sanitizer, so it cannot use one.
bad_disk = shared_module('bad-disk', 'bad-disk.c', override_options: ['b_sanitize=none'])

outputs_test_env = with_plot ? plot_test_env : test_env
outputs_test_env.set('LANGUAGE', '')
outputs_test_env.set('BAD_DISK_MODULE', bad_disk.full_path())
outputs_test_env.set('BUILT_LIBRARY', libwaveform.full_path())
outputs_test_env.set('BUILT_CATALOGUES', meson.project_build_root() / 'po')
outputs_test_env.set('INSTALLED_LIBRARIES', get_option('libdir'))
outputs_test_env.set('INSTALLED_CATALOGUES', get_option('localedir'))

foreach name : ['callers', 'catalogues', 'disk', 'locales', 'options', 'text']
  test(
    'outputs-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: outputs_test_dep),
    suite: 'outputs',
    kwargs: test_options + {'env': outputs_test_env, 'depends': programs + catalogues + [bad_disk]},
  )
endforeach
