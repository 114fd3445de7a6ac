cli_dep = declare_dependency(
  link_with: static_library(
    'cli',
    'batch.c',
    'common.c',
    'files.c',
    'input.c',
    'outputs.c',
    'table.c',
    dependencies: [libwaveform_dep, jansson_dep],
  ),
  include_directories: '.',
  dependencies: [libwaveform_dep, jansson_dep, math_dep],
)

# Installed programs find each other and the libraries by relative paths, so the tree can move.
bindir = get_option('prefix') / get_option('bindir')
parts_dir = get_option('prefix') / get_option('libexecdir') / 'waveform'
python = find_program('python3', native: true)
relative_path = [python, '-c', 'import os, sys; print(os.path.relpath(*sys.argv[1:]), end="")']
bindir_to_parts = run_command(relative_path, parts_dir, bindir, check: true).stdout()

rpath = {}
rpath_with_ink = {}
foreach place, folder : {'bin': bindir, 'parts': parts_dir}
  to_libdir = '$ORIGIN' / run_command(relative_path, private_libdir / '..', folder, check: true).stdout()
  public = needs_rpath ? [to_libdir] : []
  rpath += {place: ':'.join(public)}
  rpath_with_ink += {place: ':'.join(public + [to_libdir / 'waveform'])}
endforeach

waveform = executable(
  'waveform',
  'check.c',
  'controllers.c',
  'convert.c',
  'diff.c',
  'explain.c',
  'info.c',
  'main.c',
  'new.c',
  'retarget.c',
  'scan.c',
  c_args: [
    '-DBINDIR="@0@"'.format(bindir),
    '-DBINDIR_TO_PARTS="@0@"'.format(bindir_to_parts),
    '-DWITH_PLOT=@0@'.format(with_plot.to_int()),
    '-DWITH_BRIDGE=@0@'.format(with_bridge.to_int()),
    '-DWITH_INK=@0@'.format(with_ink.to_int()),
  ],
  dependencies: cli_dep,
  install: true,
  install_rpath: rpath['bin'],
)
programs = [waveform]

# Commands that need heavy libraries are programs of their own, so that the others start fast.
if with_plot
  programs += executable(
    'waveform-plot',
    'plot.c',
    dependencies: [cli_dep, libwaveform_plot_dep],
    install: true,
    install_dir: parts_dir,
    install_rpath: rpath['parts'],
  )
endif
if with_bridge
  subdir('bridge')
  programs += executable(
    'waveform-bridge',
    bridge_program_sources,
    with_ink ? ['ink/kit.c', 'ink/shared.c'] : 'bridge/no-ink.c',
    dependencies: [cli_dep, with_ink ? libwaveform_ink_dep : libwaveform_bridge_dep],
    install: true,
    install_dir: parts_dir,
    install_rpath: with_ink ? rpath_with_ink['parts'] : rpath['parts'],
  )
endif
if with_ink
  subdir('ink')
  programs += executable(
    'waveform-ink',
    ink_program_sources,
    dependencies: [cli_dep, libwaveform_ink_dep],
    install: true,
    install_dir: parts_dir,
    install_rpath: rpath_with_ink['parts'],
  )
endif
