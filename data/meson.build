# A project that embeds this one wants its libraries and programs alone.
if meson.is_subproject()
  subdir_done()
endif

fs = import('fs')
datadir = get_option('datadir')
docdir = datadir / 'doc' / 'waveform'

install_data('../schemas/waveform-set.xsd', install_dir: datadir / 'waveform')
install_subdir('../samples', install_dir: datadir / 'waveform')

# Laid out as in the source tree, so that the links between them hold.
install_data('../README.md', '../LICENSE', install_dir: docdir)
install_subdir('../docs', install_dir: docdir)
if fs.is_dir('../examples')
  install_subdir('../examples', install_dir: docdir)
endif

subdir('man')

completions_dir = datadir / 'bash-completion' / 'completions'
install_data('completion/waveform', install_dir: completions_dir)

if not with_app
  subdir_done()
endif

install_symlink('waveform-editor', pointing_to: 'waveform', install_dir: completions_dir)
install_data('../app/org.waveform.Editor.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')

can_translate = find_program('msgfmt', required: false).found() and fs.exists('../po/LINGUAS')
foreach ending, folder : {'desktop': 'applications', 'metainfo.xml': 'metainfo', 'mime.xml': 'mime/packages'}
  name = 'org.waveform.Editor.' + ending
  installed = {'install': true, 'install_dir': datadir / folder}
  if can_translate
    import('i18n').merge_file(
      input: name + '.in',
      output: name,
      type: ending == 'desktop' ? 'desktop' : 'xml',
      po_dir: '../po',
      kwargs: installed,
    )
  else
    fs.copyfile(name + '.in', name, kwargs: installed)
  endif
endforeach

# Each is skipped under DESTDIR, where a package manager does it.
import('gnome').post_install(
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
