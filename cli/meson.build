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
  dependencies: cli_dep,
  install: true,
)
programs = [waveform]

# Commands that need heavy libraries are programs of their own, so that the others start fast.
if with_plot
  programs += executable(
    'waveform-plot',
    'plot.c',
    dependencies: [cli_dep, libwaveform_plot_dep],
    install: true,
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
  )
endif
if with_ink
  subdir('ink')
  programs += executable(
    'waveform-ink',
    ink_program_sources,
    dependencies: [cli_dep, libwaveform_ink_dep],
    install: true,
  )
endif
