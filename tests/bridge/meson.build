bridge_test_dep = declare_dependency(
  link_with: static_library(
    'bridge-fixtures',
    'faults.c',
    'fixtures.c',
    dependencies: [test_support_dep, bridge_inside_dep],
  ),
  dependencies: [test_support_dep, bridge_inside_dep],
)

foreach name : ['protocol', 'pattern', 'trial', 'sequences', 'safety', 'read', 'faults', 'command']
  test(
    'bridge-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: bridge_test_dep),
    suite: 'bridge',
    kwargs: test_options,
  )
endforeach

uno_deps = [
  dependency('simavr', required: false, include_type: 'system'),
  dependency('libelf', required: false, include_type: 'system'),
  dependency('umockdev-1.0', required: false, include_type: 'system'),
]
can_test_uno = find_program('arduino-builder', required: false).found()
foreach dep : uno_deps
  can_test_uno = can_test_uno and dep.found()
endforeach

if can_test_uno
  uno_firmware = custom_target(
    'firmware-uno',
    output: ['waveform-bridge.elf', 'waveform-bridge.hex'],
    command: [firmware_build_uno, '@OUTDIR@'],
    depend_files: firmware_files,
    build_by_default: true,
  )

  # AddressSanitizer would rather be first, but the mock devices must be preloaded.
  uno_env = test_env
  uno_env.set('WAVEFORM_FIRMWARE', uno_firmware[0].full_path())
  uno_env.prepend('LD_PRELOAD', 'libumockdev-preload.so.0')
  uno_env.prepend('ASAN_OPTIONS', 'verify_asan_link_order=0', separator: ':')
  uno_env.set(
    'LSAN_OPTIONS',
    'print_suppressions=0:suppressions="@0@"'.format(meson.current_source_dir() / 'leaks.supp'),
  )

  test(
    'bridge-uno',
    executable(
      'test-uno',
      'mock-port.c',
      'test-uno.c',
      'uno.c',
      c_args: '-D_DEFAULT_SOURCE',
      dependencies: [bridge_test_dep, uno_deps],
    ),
    suite: 'bridge',
    kwargs: test_options + {'env': uno_env, 'depends': programs + [uno_firmware]},
  )
else
  warning('The UNO firmware will not be tested: install what scripts/packages/bridge-test lists.')
endif
