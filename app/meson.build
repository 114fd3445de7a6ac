gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gtk_dep = declare_dependency(
  dependencies: [
    dependency('gtk4', version: '>= 4.8', include_type: 'system'),
    dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  ],
  compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  ],
)

# What needs no display.
document_deps = [libwaveform_dep, libwaveform_ink_dep, gio_dep, math_dep]
editor_document_dep = declare_dependency(
  link_with: static_library(
    'editor-document',
    'document/document.c',
    'document/document-file.c',
    'document/draft.c',
    'document/edit-groups.c',
    'document/edit-set.c',
    'document/export.c',
    'document/words.c',
    'import/input.c',
    'import/source.c',
    'ink/study.c',
    'ink/task.c',
    'ink/tools.c',
    'trial/job.c',
    'trial/report.c',
    'trial/runner.c',
    dependencies: document_deps,
  ),
  include_directories: '.',
  dependencies: document_deps,
)

# Each has a .c, a .h and a .ui in widgets/.
widgets = [
  'band-list',
  'band-page',
  'byte-view',
  'export-dialog',
  'findings-list',
  'group-cell',
  'group-table',
  'open-dialog',
  'plot-view',
  'row',
  'set-page',
  'shortcuts-window',
  'start-page',
  'waiver-dialog',
  'window',
]
editor_sources = files(
  'application.c',
  'import/paste.c',
  'import/picker-choices.c',
  'ink/ink.c',
  'ink/page.c',
  'ink/sweep-form.c',
  'trial/trial-actions.c',
  'trial/trial-form.c',
  'widgets/plot-hit.c',
  'widgets/plot-pointer.c',
  'widgets/plot-readout.c',
  'widgets/view.c',
  'widgets/window-actions.c',
  'widgets/window-files.c',
  'widgets/window-keys.c',
)
editor_deps = [editor_document_dep, gtk_dep]

resources = []
resource_files = files('style.css', 'org.waveform.Editor.svg')
templates = {'import': ['picker', 'preview'], 'trial': ['trial-page'], 'widgets': widgets}
templates += {
  'ink': ['calibrate-page', 'ghost-page', 'ink-dialog', 'live-view', 'proposal-page', 'sweep-page'],
}
foreach folder, names : templates
  foreach widget : names
    editor_sources += files(folder / widget + '.c')
    resource_files += files(folder / widget + '.ui')
    resources += '<file alias="@1@.ui">@0@/@1@.ui</file>'.format(folder, widget)
  endforeach
endforeach
samples = run_command('ls', meson.project_source_root() / 'samples', check: true).stdout().split()
foreach sample : samples
  if sample.endswith('.xml')
    resource_files += files('../samples' / sample)
    resources += '<file alias="samples/@0@">../samples/@0@</file>'.format(sample)
  endif
endforeach

editor_resources = custom_target(
  'editor-resources',
  input: configure_file(
    input: 'editor.gresource.xml.in',
    output: 'editor.gresource.xml',
    configuration: {'FILES': '\n    '.join(resources)},
  ),
  output: 'editor-resources.c',
  depend_files: resource_files,
  command: [
    find_program('glib-compile-resources'),
    '--generate-source',
    '--sourcedir=' + meson.current_source_dir(),
    '--target=@OUTPUT@',
    '@INPUT@',
  ],
)

editor_dep = declare_dependency(
  link_whole: static_library('editor', editor_sources, editor_resources, dependencies: editor_deps),
  dependencies: editor_deps,
)

waveform_editor = executable(
  'waveform-editor',
  'main.c',
  dependencies: editor_dep,
  install: true,
  install_rpath: rpath_with_ink['bin'],
)
programs += waveform_editor
