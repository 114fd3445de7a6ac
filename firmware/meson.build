# The host's library has the same framing, and its virtual kit runs the same core.
firmware_core_sources = files('waveform-bridge/core.c', 'waveform-bridge/protocol.c')
firmware_include = include_directories('waveform-bridge')

firmware_build_uno = find_program('build-uno')
firmware_files = firmware_core_sources + files(
  'waveform-bridge/core.h',
  'waveform-bridge/pins.h',
  'waveform-bridge/protocol.h',
  'waveform-bridge/waveform-bridge.ino',
)

# An installed program's messages name this sketch too.
install_subdir('waveform-bridge', install_dir: get_option('datadir') / 'waveform' / 'firmware')
install_data('build-uno', install_dir: get_option('datadir') / 'waveform' / 'firmware')
