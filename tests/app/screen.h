/* The editor on a virtual screen of its own. The windows are in the test's process, so that it can
 * ask them where things are, while xdotool sends them real pointer and key events. */
#pragma once

#include "support.h"
#include "widgets/window-private.h"

/* Instead of test_init() and g_test_run(). */
void screen_init (int *argc, char ***argv);
int screen_run (void);

/* GTK's file chooser leaks. Add this as a test before those that use it; leaks are then looked for
 * here, and not at exit. */
void screen_check_leaks (void);

/* Runs the main loop until the condition holds, and fails if it never does. */
#define WAIT_FOR(condition)                                                                        \
    do {                                                                                           \
        const gint64 since = g_get_monotonic_time ();                                              \
        while (!(condition))                                                                       \
            screen_keep_waiting (since, #condition, G_STRLOC);                                     \
    } while (0)
void screen_keep_waiting (gint64 since, const char *condition, const char *place);

/* A window that is drawn and has the keyboard. `path` may be NULL. */
EditorWindow *screen_open (const char *path);
/* Copies a sample to `path`, and opens that. */
EditorWindow *screen_open_sample (const char *sample, const char *path);
void screen_close_all (void);
/* Gives it the keyboard, as a window manager would. */
void screen_focus (gpointer window);
/* Waits for a dialog over `parent`, and focuses it. */
GtkWindow *screen_await_dialog (gpointer parent);
void screen_await_no_dialog (gpointer parent);
/* Waits until the window has been laid out and drawn again. */
void screen_settle (gpointer window);

/* The `nth` mapped widget of a type, in the order of the tree; or NULL. */
gpointer screen_find (gpointer root, GType type, guint nth);
/* The first mapped label that holds `part`, or NULL. */
GtkWidget *screen_find_label (gpointer root, const char *part);

/* Each returns once its events are sent, which may be before they are handled. */
char *screen_xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);
#define screen_send(...) g_free (screen_xdotool (__VA_ARGS__))
void screen_point (gpointer widget, double x, double y);
void screen_click (gpointer widget);
/* Selects the choice that reads `text`. */
void screen_choose (GtkDropDown *drop_down, const char *text);
/* Types a name into the save dialog over `parent`, and waits for it to go. */
void screen_choose_file (gpointer parent, const char *name);

/* Starts waveform-editor as a process of its own. `path` may be NULL. */
GSubprocess *screen_spawn_editor (const char *path);

/* Replaces the text of an entry or a spin button by real keys, and presses Enter. */
void screen_enter (gpointer editable, const char *text);
