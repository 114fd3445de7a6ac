project(
  'waveform',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-DGETTEXT_PACKAGE="waveform"',
  '-DLOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  '-DG_LOG_DOMAIN="Waveform"',
  '-DWAVEFORM_VERSION="@0@"'.format(meson.project_version()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wno-sign-conversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Descriptor tables leave out what is zero.
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

glib_dep = dependency('gobject-2.0', version: '>= 2.74', include_type: 'system')
libxml_dep = dependency('libxml-2.0', version: '>= 2.9', include_type: 'system')
jansson_dep = dependency('jansson', version: '>= 2.14')
math_dep = cc.find_library('m', required: false)

# A part is left out with any part that it needs.
with_plot = get_option('plot')
with_bridge = get_option('bridge')
with_ink = get_option('ink') and with_plot and with_bridge
with_app = get_option('app') and with_ink

# For the libraries that only our own programs link.
private_libdir = get_option('prefix') / get_option('libdir') / 'waveform'
# Under any other prefix, the loader may not know where the public libraries are.
needs_rpath = get_option('prefix') != '/usr'

subdir('abi')
subdir('libwaveform')
if with_plot
  subdir('libwaveform/plot')
endif
if with_bridge
  subdir('firmware')
  subdir('libwaveform/bridge')
endif
if with_ink
  subdir('libwaveform/ink')
endif
subdir('libwaveform/introspection')
subdir('cli')
meson.override_find_program('waveform', waveform)
if with_app
  subdir('app')
endif
subdir('po')
subdir('data')
if get_option('tests') and not meson.is_subproject()
  subdir('tests')
endif
