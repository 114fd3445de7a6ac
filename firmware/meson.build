# The host's library has the same framing, and its virtual kit runs the same core.
firmware_core_sources = files('waveform-bridge/core.c', 'waveform-bridge/protocol.c')
firmware_include = include_directories('waveform-bridge')
