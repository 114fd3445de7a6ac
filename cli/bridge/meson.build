# The program is made one folder up, as `waveform` looks for it beside itself in a build folder.
bridge_program_sources = files('common.c', 'main.c', 'ports.c', 'read.c', 'report.c', 'trial.c')
