# The program is made one folder up, as `waveform` looks for it beside itself in a build folder.
ink_program_sources = files(
  '../bridge/common.c',
  'balance.c',
  'calibrate.c',
  'derive.c',
  'ghost.c',
  'main.c',
  'shared.c',
  'simulate.c',
  'sweep-report.c',
  'sweep.c',
)
