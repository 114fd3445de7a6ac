project('firmware', 'c')

tables = custom_target(
  input: 'refresh.xml',
  output: 'refresh.h',
  command: [find_program('waveform', native: true), 'convert', '@INPUT@', '-o', '@OUTPUT@'],
)

executable('firmware', 'main.c', tables)
