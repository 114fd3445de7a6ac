#include "screen.h"
#include "application.h"

#include <gdk/x11/gdkx.h>
#include <signal.h>
#include <sys/prctl.h>

#define PATIENCE ((gint64) 90 * G_USEC_PER_SEC)

static GSubprocess *server;
static GtkApplication *application;

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* GLib abandons the table of quarks that it makes as it loads, once GTK has outgrown it. */
__attribute__ ((section (".preinit_array"),
                used)) static void (*before_loading) (void) = __lsan_disable;
#else
#define __lsan_enable()
#define __lsan_do_leak_check() g_test_skip ("built without the leak checker")
#endif

void
screen_check_leaks (void)
{
    __lsan_do_leak_check ();
}

static void
die_with_parent (G_GNUC_UNUSED gpointer data)
{
    prctl (PR_SET_PDEATHSIG, SIGTERM);
}

static GSubprocess *
spawn (GSubprocessFlags flags, const char *const *arguments)
{
    g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (flags);
    g_autoptr (GError) error = NULL;
    GSubprocess *process;

    g_subprocess_launcher_set_child_setup (launcher, die_with_parent, NULL, NULL);
    process = g_subprocess_launcher_spawnv (launcher, arguments, &error);
    g_assert_no_error (error);
    return process;
}

static void
start_server (void)
{
    g_autoptr (GDataInputStream) output = NULL;
    g_autofree char *number = NULL;
    g_autofree char *display = NULL;

    server = spawn (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE,
                    (const char *[]){ "Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24",
                                      "-nolisten", "tcp", "-noreset", "-r", NULL });
    output = g_data_input_stream_new (g_subprocess_get_stdout_pipe (server));
    number = g_data_input_stream_read_line (output, NULL, NULL, NULL);
    g_assert_nonnull (number);
    display = g_strconcat (":", number, NULL);
    g_setenv ("DISPLAY", display, TRUE);
}

static void
isolate (void)
{
    static const char *const folders[] = { "HOME",          "XDG_CACHE_HOME",  "XDG_CONFIG_HOME",
                                           "XDG_DATA_HOME", "XDG_RUNTIME_DIR", "XDG_STATE_HOME" };
    static const char *const settings[][2] = {
        { "GDK_BACKEND", "x11" },
        { "GDK_DEBUG", "gl-disable" },
        { "GDK_SCALE", "1" },
        { "GSK_RENDERER", "cairo" },
        { "GTK_A11Y", "none" },
        { "GTK_IM_MODULE", "simple" },
        { "GSETTINGS_BACKEND", "memory" },
        { "GIO_USE_VFS", "local" },
        { "GIO_USE_VOLUME_MONITOR", "unix" },
        { "ADW_DISABLE_PORTAL", "1" },
        { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
        { "DBUS_SYSTEM_BUS_ADDRESS", "disabled:" },
        { "G_DEBUG", "fatal-criticals" },
    };
    g_autofree char *home = g_canonicalize_filename ("home", NULL);

    g_assert_no_errno (g_mkdir_with_parents (home, 0700));
    for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
        g_setenv (folders[i], home, TRUE);
    for (guint i = 0; i < G_N_ELEMENTS (settings); i++)
        g_setenv (settings[i][0], settings[i][1], TRUE);
}

void
screen_init (int *argc, char ***argv)
{
    __lsan_enable ();
    test_init (argc, argv);
    isolate ();
    start_server ();
    application = editor_application_new ();
    g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
    /* Pruning recent files by age leaks in GTK 4.8. */
    g_object_set (gtk_settings_get_default (), "gtk-recent-files-max-age", -1,
                  "gtk-enable-animations", FALSE, "gtk-cursor-blink", FALSE, NULL);
}

int
screen_run (void)
{
    const int status = g_test_run ();

    g_subprocess_send_signal (server, SIGTERM);
    g_subprocess_wait (server, NULL, NULL);
    return status;
}

void
screen_keep_waiting (gint64 since, const char *condition, const char *place)
{
    if (g_get_monotonic_time () - since > PATIENCE)
        g_error ("%s: it never came true that %s", place, condition);
    if (!g_main_context_iteration (NULL, FALSE))
        g_usleep (2000);
}

static void
keep_result (G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer kept)
{
    *(GAsyncResult **) kept = g_object_ref (result);
}

char *
screen_xdotool (const char *format, ...)
{
    g_autoptr (GAsyncResult) result = NULL;
    g_autoptr (GSubprocess) process = NULL;
    g_autofree char *words = NULL;
    g_autofree char *command = NULL;
    g_auto (GStrv) arguments = NULL;
    char *output = NULL;
    va_list list;

    va_start (list, format);
    words = g_strdup_vprintf (format, list);
    va_end (list);
    command = g_strconcat ("xdotool ", words, NULL);
    g_assert_true (g_shell_parse_argv (command, NULL, &arguments, NULL));
    process = spawn (G_SUBPROCESS_FLAGS_STDOUT_PIPE, (const char *const *) arguments);
    g_subprocess_communicate_utf8_async (process, NULL, NULL, keep_result, &result);
    WAIT_FOR (result != NULL);
    g_assert_true (g_subprocess_communicate_utf8_finish (process, result, &output, NULL, NULL));
    g_assert_true (g_subprocess_get_successful (process));
    return output;
}

static gulong
xid_of (gpointer widget)
{
    return gdk_x11_surface_get_xid (gtk_native_get_surface (gtk_widget_get_native (widget)));
}

static void
count_frame (guint *frames)
{
    (*frames)++;
}

void
screen_settle (gpointer window)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock (window);
    guint frames = 0;
    const gulong handler =
        g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (count_frame), &frames);

    /* What one frame lays out, the next may scroll to. */
    for (guint i = 0; i < 3; i++) {
        frames = 0;
        gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
        WAIT_FOR (frames > 0);
    }
    g_signal_handler_disconnect (clock, handler);
}

void
screen_focus (gpointer window)
{
    WAIT_FOR (gtk_widget_get_mapped (window));
    screen_settle (window);
    screen_send ("windowraise %lu windowfocus --sync %lu", xid_of (window), xid_of (window));
    WAIT_FOR (gtk_window_is_active (window));
}

EditorWindow *
screen_open (const char *path)
{
    EditorWindow *window = editor_window_new (application);

    gtk_window_present (GTK_WINDOW (window));
    screen_focus (window);
    if (path != NULL)
        editor_window_open (window, path);
    screen_settle (window);
    return window;
}

EditorWindow *
screen_open_sample (const char *sample, const char *path)
{
    g_autofree char *relative = g_build_filename ("samples", sample, NULL);
    g_autofree char *source = test_source_path (relative);
    g_autofree char *text = test_read_text (source);

    test_write_text (path, text);
    return screen_open (path);
}

void
screen_close_all (void)
{
    const GList *windows;

    while ((windows = gtk_application_get_windows (application)) != NULL) {
        if (EDITOR_IS_WINDOW (windows->data))
            editor_document_discard_draft (editor_window_get_document (windows->data));
        gtk_window_destroy (windows->data);
    }
}

static GtkWindow *
find_dialog (gpointer parent)
{
    g_autoptr (GList) windows = gtk_window_list_toplevels ();

    for (const GList *item = windows; item != NULL; item = item->next) {
        if (gtk_window_get_transient_for (item->data) == parent &&
            gtk_widget_get_mapped (item->data))
            return item->data;
    }
    return NULL;
}

GtkWindow *
screen_await_dialog (gpointer parent)
{
    GtkWindow *dialog;

    WAIT_FOR (find_dialog (parent) != NULL);
    dialog = find_dialog (parent);
    screen_focus (dialog);
    return dialog;
}

void
screen_await_no_dialog (gpointer parent)
{
    WAIT_FOR (find_dialog (parent) == NULL);
}

/* The widget after this one in the tree below `root`, passing over those that are not shown. */
static GtkWidget *
next_widget (GtkWidget *root, GtkWidget *widget)
{
    if (gtk_widget_get_mapped (widget) && gtk_widget_get_first_child (widget) != NULL)
        return gtk_widget_get_first_child (widget);
    while (widget != root && gtk_widget_get_next_sibling (widget) == NULL)
        widget = gtk_widget_get_parent (widget);
    return widget != root ? gtk_widget_get_next_sibling (widget) : NULL;
}

gpointer
screen_find (gpointer root, GType type, guint nth)
{
    for (GtkWidget *widget = root; widget != NULL; widget = next_widget (root, widget)) {
        if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type) && gtk_widget_get_mapped (widget) &&
            nth-- == 0)
            return widget;
    }
    return NULL;
}

GtkWidget *
screen_find_label (gpointer root, const char *part)
{
    for (GtkWidget *widget = root; widget != NULL; widget = next_widget (root, widget)) {
        if (GTK_IS_LABEL (widget) && gtk_widget_get_mapped (widget) &&
            strstr (gtk_label_get_text (GTK_LABEL (widget)), part) != NULL)
            return widget;
    }
    return NULL;
}

void
screen_point (gpointer widget, double x, double y)
{
    GtkNative *native = gtk_widget_get_native (widget);
    double left;
    double top;

    g_assert_true (gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y));
    gtk_native_get_surface_transform (native, &left, &top);
    screen_send ("mousemove --window %lu %.0f %.0f", xid_of (widget), x + left, y + top);
}

void
screen_click (gpointer widget)
{
    g_assert_nonnull (widget);
    screen_settle (widget);
    screen_point (widget, gtk_widget_get_width (widget) / 2.0,
                  gtk_widget_get_height (widget) / 2.0);
    screen_send ("click 1");
}

void
screen_choose (GtkDropDown *drop_down, const char *text)
{
    GtkStringList *choices = GTK_STRING_LIST (gtk_drop_down_get_model (drop_down));
    guint i = 0;

    while (!g_str_equal (gtk_string_list_get_string (choices, i), text))
        i++;
    gtk_drop_down_set_selected (drop_down, i);
}

static gboolean
names_file (GtkWindow *chooser, const char *name)
{
    g_autofree char *typed = gtk_file_chooser_get_current_name (GTK_FILE_CHOOSER (chooser));
    g_autoptr (GFile) folder = gtk_file_chooser_get_current_folder (GTK_FILE_CHOOSER (chooser));

    return folder != NULL && (name == NULL || g_strcmp0 (typed, name) == 0);
}

void
screen_choose_file (gpointer parent, const char *name)
{
    GtkWindow *chooser = screen_await_dialog (parent);

    g_assert_true (GTK_IS_FILE_CHOOSER (chooser));
    WAIT_FOR (names_file (chooser, NULL) && GTK_IS_EDITABLE (gtk_window_get_focus (chooser)));
    screen_send ("key ctrl+a type '%s'", name);
    WAIT_FOR (names_file (chooser, name));
    screen_send ("key Return");
    WAIT_FOR (find_dialog (parent) != chooser);
}

GSubprocess *
screen_spawn_editor (const char *path)
{
    /* The windows in this process answer for leaks. */
    return spawn (G_SUBPROCESS_FLAGS_NONE, (const char *[]){ "env", "ASAN_OPTIONS=detect_leaks=0",
                                                             WAVEFORM_EDITOR, path, NULL });
}

static void
note_enter (gboolean *entered)
{
    *entered = TRUE;
}

void
screen_enter (gpointer editable, const char *text)
{
    GtkEditable *field = gtk_editable_get_delegate (editable);
    gboolean entered = FALSE;
    const gulong handler =
        g_signal_connect_swapped (field, "activate", G_CALLBACK (note_enter), &entered);

    g_assert_true (gtk_widget_grab_focus (editable));
    screen_send ("key ctrl+a type -- '%s'", text);
    screen_send ("key Return");
    WAIT_FOR (entered);
    g_signal_handler_disconnect (field, handler);
}
