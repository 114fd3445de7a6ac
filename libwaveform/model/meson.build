library_sources += files(
  'band.c',
  'descriptor.c',
  'edit-bands.c',
  'edit-groups.c',
  'findings.c',
  'language.c',
  'lut.c',
  'policy.c',
  'ranges.c',
  'rules.c',
  'scale.c',
  'set.c',
  'source.c',
  'timing.c',
  'units.c',
  'version.c',
)

# Relative to the prefix, so that an install finds its translations wherever it is moved.
folders = configuration_data()
folders.set_quoted('WF_LIBDIR', get_option('libdir'))
folders.set_quoted('WF_LOCALEDIR', get_option('localedir'))
configure_file(output: 'folders.h', configuration: folders)
