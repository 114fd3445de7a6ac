/* The Trial page's commands, which work from anywhere in its window. */
#include "trial/trial-private.h"
#include "widgets/window-private.h"

static GSimpleAction *
find_action (EditorTrialPage *self, const char *name)
{
    return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name));
}

gboolean
editor_trial_is_following (EditorTrialPage *self)
{
    g_autoptr (GVariant) state = g_action_get_state (G_ACTION (find_action (self, "follow")));

    return g_variant_get_boolean (state);
}

static void
start (EditorTrialPage *self, int kind)
{
    editor_take_typed_number (self->window);
    editor_runner_start (self->runner, kind);
}

static void
cancel (EditorTrialPage *self)
{
    editor_runner_cancel (self->runner);
}

static void
follow (EditorTrialPage *self)
{
    const gboolean on = !editor_trial_is_following (self);

    g_simple_action_set_state (find_action (self, "follow"), g_variant_new_boolean (on));
    editor_runner_set_following (self->runner, on);
}

/* -1 stands for the selected group. */
static void
toggle_group (EditorTrialPage *self, int group, gboolean solo)
{
    guint32 groups[2];

    if (group < 0)
        group = editor_document_get_selection (self->window->document).group;
    if (group < 0 || group >= EDITOR_MOST_GROUPS)
        return;
    adw_view_stack_set_visible_child (self->window->pages, GTK_WIDGET (self));
    editor_runner_get_groups (self->runner, &groups[FALSE], &groups[TRUE]);
    groups[solo] ^= 1U << group;
    editor_runner_set_groups (self->runner, groups[FALSE], groups[TRUE]);
}

static void
mute (EditorTrialPage *self, int group)
{
    toggle_group (self, group, FALSE);
}

static void
solo (EditorTrialPage *self, int group)
{
    toggle_group (self, group, TRUE);
}

static void
close_port (EditorTrialPage *self)
{
    editor_runner_close_port (self->runner);
}

static void
choose_picture (EditorTrialPage *self)
{
    static const EditorFilter filters[] = { { .endings = "png", .name = N_ ("PNG pictures") },
                                            { NULL } };

    editor_choose_input (self->window, _ ("Choose a PNG Picture"), filters,
                         editor_trial_form_use_picture);
}

static void
write_file (EditorWindow *window, const char *path, GBytes *content)
{
    g_autoptr (GError) error = NULL;

    if (path == NULL || content == NULL)
        return;
    if (editor_document_is_own_file (window->document, path))
        editor_show_notice (window, _ ("Could Not Save"),
                            _ ("That is the file being edited; choose another name."));
    else if (!wf_file_replace (path, content, &error))
        editor_show_error (window, _ ("Could Not Save"), path, error);
}

static GBytes *
last_image (EditorTrialPage *self)
{
    const EditorJob *last = editor_runner_get_last (self->runner);

    return last != NULL ? last->image : NULL;
}

static void
on_screen_file_chosen (gpointer window, const char *path)
{
    write_file (window, path, editor_runner_get_screen (EDITOR_WINDOW (window)->trial->runner));
}

static void
on_image_file_chosen (gpointer window, const char *path)
{
    write_file (window, path, last_image (EDITOR_WINDOW (window)->trial));
}

static void
ask_to_save (EditorTrialPage *self, const char *ending, EditorChosenFunc chosen)
{
    g_autofree char *name = editor_document_suggest_name (self->window->document, ending);

    editor_choose_file (self->window, _ ("Save As"), name,
                        editor_document_get_path (self->window->document), chosen);
}

static void
save_screen (EditorTrialPage *self)
{
    ask_to_save (self, "-screen.png", on_screen_file_chosen);
}

static void
save_image (EditorTrialPage *self)
{
    ask_to_save (self, "-read.bin", on_image_file_chosen);
}

typedef enum {
    HAS_SET = 1 << 0,
    IS_IDLE = 1 << 1,
    IS_BUSY = 1 << 2,
    IS_OPEN = 1 << 3,
    IS_VIRTUAL = 1 << 4,
    HAS_SCREEN = 1 << 5,
    HAS_IMAGE = 1 << 6,
} Condition;

/* With neither function, it starts a job. */
typedef struct {
    const char *name;
    guint needs;
    void (*run) (EditorTrialPage *self);
    void (*take) (EditorTrialPage *self, int value);
    EditorJobKind kind;
} Command;

static const Command commands[] = {
    { "send", IS_IDLE, .kind = EDITOR_JOB_TRIAL },
    { "stock", IS_IDLE, .kind = EDITOR_JOB_STOCK },
    { "read", IS_IDLE, .kind = EDITOR_JOB_READ },
    { "fill", IS_IDLE | IS_VIRTUAL, .kind = EDITOR_JOB_FILL },
    { "cancel", IS_BUSY, .run = cancel },
    { "follow", HAS_SET, .run = follow },
    { "mute", HAS_SET, .take = mute },
    { "solo", HAS_SET, .take = solo },
    { "list-ports", IS_IDLE, .run = editor_trial_form_list_ports },
    { "close-port", IS_OPEN, .run = close_port },
    { "picture", HAS_SET, .run = choose_picture },
    { "save-screen", HAS_SCREEN, .run = save_screen },
    { "save-image", HAS_IMAGE, .run = save_image },
};

static guint
conditions (EditorTrialPage *self)
{
    if (editor_document_get_set (self->window->document) == NULL)
        return 0;
    return HAS_SET | (editor_runner_get_running (self->runner) != NULL ? IS_BUSY : IS_IDLE) |
           (editor_runner_get_bridge (self->runner) != NULL ? IS_OPEN : 0) |
           (g_str_equal (editor_runner_get_port (self->runner), WF_VIRTUAL_PORT) ? IS_VIRTUAL : 0) |
           (editor_runner_get_screen (self->runner) != NULL ? HAS_SCREEN : 0) |
           (last_image (self) != NULL ? HAS_IMAGE : 0);
}

void
editor_trial_actions_refresh (EditorTrialPage *self)
{
    const guint met = conditions (self);

    for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
        g_simple_action_set_enabled (find_action (self, commands[i].name),
                                     (commands[i].needs & ~met) == 0);
}

static void
on_activate (GObject *action, GVariant *value, EditorTrialPage *self)
{
    const Command *command = g_object_get_data (action, "command");

    if (command->run != NULL)
        command->run (self);
    else if (command->take != NULL)
        command->take (self, g_variant_get_int32 (value));
    else
        start (self, command->kind);
}

void
editor_trial_actions_init (EditorTrialPage *self)
{
    self->actions = g_simple_action_group_new ();
    for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
        const Command *command = &commands[i];
        g_autoptr (GSimpleAction) action =
            command->run == follow
                ? g_simple_action_new_stateful (command->name, NULL, g_variant_new_boolean (FALSE))
                : g_simple_action_new (command->name, command->take ? G_VARIANT_TYPE_INT32 : NULL);

        g_object_set_data (G_OBJECT (action), "command", (gpointer) command);
        g_signal_connect_object (action, "activate", G_CALLBACK (on_activate), self, 0);
        g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
    }
    gtk_widget_insert_action_group (GTK_WIDGET (self->window), "trial",
                                    G_ACTION_GROUP (self->actions));
}
