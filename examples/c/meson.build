project('set-to-otp', 'c')

# Takes an installed libwaveform, or else builds the one in subprojects/waveform.
waveform_dep = dependency(
  'waveform',
  fallback: 'waveform',
  default_options: ['plot=false', 'bridge=false'],
)

executable('set-to-otp', 'set-to-otp.c', dependencies: waveform_dep)
