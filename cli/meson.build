waveform = executable(
  'waveform',
  'batch.c',
  'common.c',
  'controllers.c',
  'convert.c',
  'files.c',
  'info.c',
  'input.c',
  'main.c',
  'new.c',
  'table.c',
  dependencies: [libwaveform_dep, jansson_dep, math_dep],
  install: true,
)

programs = [waveform]
