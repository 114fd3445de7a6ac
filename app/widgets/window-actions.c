/* Every command of the window, and when each can be given. */
#include "import/picker.h"
#include "widgets/export-dialog.h"
#include "widgets/start-page.h"
#include "widgets/waiver-dialog.h"
#include "widgets/window-private.h"

#define ZOOM_STEP 1.5

typedef enum {
    ALWAYS = 0,
    HAS_SET = 1 << 0,
    HAS_FILE = 1 << 1,
    HAS_LUT = 1 << 2,
    HAS_GROUP = 1 << 3,
    HAS_PHASE = 1 << 4,
    HAS_CLIP = 1 << 5,
    HAS_EARLIER_GROUP = 1 << 6,
    HAS_LATER_GROUP = 1 << 7,
    HAS_OTHER_BAND = 1 << 8,
    HAS_OWN_TIMING = 1 << 9,
    ROOM_FOR_GROUP = 1 << 10,
    ROOM_FOR_BAND = 1 << 11,
    CAN_UNDO = 1 << 12,
    CAN_REDO = 1 << 13,
    HAS_TRIM = 1 << 14,
} Condition;

/* It has one of the functions. */
typedef struct {
    const char *name;
    guint needs;
    void (*run) (EditorWindow *self);
    gboolean (*edit) (EditorDocument *document);
    void (*step) (EditorWindow *self, int step);
    void (*take) (EditorWindow *self, GVariant *value);
    const char *type;  /* of the value that it takes */
    const char *state; /* at first; with no type, it is a toggle */
    gboolean writes;
} Command;

/* All windows share it, so that a group can go from one set to another. */
static EditorClip *clip;

static void
new_window (EditorWindow *self)
{
    gtk_window_present (
        GTK_WINDOW (editor_window_new (gtk_window_get_application (GTK_WINDOW (self)))));
}

static void
open_path (EditorWindow *self, GVariant *path)
{
    editor_window_open (self, g_variant_get_bytestring (path));
}

static void
start (EditorWindow *self, WfSet *set, const char *name, const GError *error)
{
    g_autofree char *lower = g_ascii_strdown (name, -1);

    if (set != NULL)
        editor_window_start (self, set, lower);
    else
        editor_show_error (self, _ ("Could Not Start a Set"), name, error);
}

static void
new_for_panel (EditorWindow *self, GVariant *value)
{
    const char *id = g_variant_get_string (value, NULL);
    g_autoptr (GError) error = NULL;
    const WfPanel *panel = wf_panel_find (id, &error);
    WfSet *set = panel != NULL ? wf_set_new_for_panel (panel, NULL, &error) : NULL;

    start (self, set, id, error);
}

static void
new_from_sample (EditorWindow *self, GVariant *value)
{
    g_autoptr (GError) error = NULL;
    WfSet *set = editor_sample_load (g_variant_get_string (value, NULL), &error);

    start (self, set, g_variant_get_string (value, NULL), error);
}

static void
new_blank (EditorWindow *self, GVariant *value)
{
    g_autoptr (GError) error = NULL;
    const WfController *controller;
    const char *id;
    const char *mode;
    WfSet *set;

    g_variant_get (value, "(&s&s)", &id, &mode);
    controller = wf_controller_find (id, &error);
    set = controller != NULL ? wf_set_new (controller, *mode ? mode : NULL, &error) : NULL;
    start (self, set, id, error);
}

static void
waive (EditorWindow *self, GVariant *rule)
{
    editor_waiver_dialog_show (self, g_variant_get_string (rule, NULL));
}

static void
remove_waiver (EditorWindow *self, GVariant *rule)
{
    editor_edit_waiver (self->document, g_variant_get_string (rule, NULL), NULL);
}

static void
undo (EditorWindow *self)
{
    editor_document_undo (self->document);
}

static void
redo (EditorWindow *self)
{
    editor_document_redo (self->document);
}

static gboolean
copy_group (EditorDocument *document)
{
    g_clear_pointer (&clip, editor_clip_free);
    clip = editor_clip_new (document);
    for (const GList *item =
             gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ()));
         item != NULL; item = item->next) {
        if (EDITOR_IS_WINDOW (item->data))
            editor_window_update_actions (item->data);
    }
    return TRUE;
}

static gboolean
cut_group (EditorDocument *document)
{
    return copy_group (document) && editor_edit_remove_group (document);
}

static gboolean
paste_group (EditorDocument *document)
{
    return editor_edit_paste_group (document, clip);
}

static void
move_group (EditorWindow *self, int step)
{
    editor_edit_move_group (self->document,
                            editor_document_get_selection (self->document).group + step);
}

/* A key that is held down makes one undo step. */
static void
step_frames (EditorWindow *self, int step)
{
    editor_document_begin_step (self->document, self);
    editor_edit_step_frames (self->document, step);
    editor_document_end_step (self->document);
}

static void
step_level (EditorWindow *self, int step)
{
    editor_edit_step_level (self->document, step);
}

static void
set_level (EditorWindow *self, GVariant *level)
{
    editor_edit_field (self->document, EDITOR_FIELD_LEVEL,
                       editor_document_get_selection (self->document).phase,
                       g_variant_get_int32 (level));
}

static void
set_group_rate (EditorWindow *self, GVariant *value)
{
    const char *text = g_variant_get_string (value, NULL);

    editor_edit_group_rate (self->document, *text != '\0' ? text : NULL);
}

static void
set_linked (EditorWindow *self, GVariant *on)
{
    editor_document_set_linked (self->document, g_variant_get_boolean (on));
}

static void
step_band (EditorWindow *self, int step)
{
    EditorPlace place = editor_document_get_selection (self->document);

    place.band += step;
    editor_document_select (self->document, place);
}

static void
step_lane (EditorWindow *self, int step)
{
    editor_plot_view_step_lane (self->plot, step);
}

static void
step_phase (EditorWindow *self, int step)
{
    editor_plot_view_step_phase (self->plot, step);
}

static void
zoom (EditorWindow *self, int step)
{
    editor_plot_view_zoom (self->plot, step > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
}

static void
zoom_to_fit (EditorWindow *self)
{
    editor_plot_view_zoom_to_fit (self->plot);
}

static void
zoom_to_group (EditorWindow *self)
{
    editor_plot_view_zoom_to_selection (self->plot);
}

static void
pan (EditorWindow *self, int step)
{
    editor_plot_view_pan (self->plot, step / 4.0);
}

static void
show_menu (EditorWindow *self)
{
    editor_plot_view_show_menu (self->plot);
}

static void
ask_temperature (EditorWindow *self)
{
    editor_band_list_ask_temperature (self->bands);
}

static void
focus_pane (EditorWindow *self, int index)
{
    GtkWidget *panes[] = { GTK_WIDGET (self->bands),
                           editor_plot_view_get_canvas (self->plot),
                           self->table,
                           self->bytes,
                           self->side,
                           self->findings };

    if (!gtk_widget_grab_focus (panes[index]))
        gtk_widget_child_focus (panes[index], GTK_DIR_TAB_FORWARD);
}

static GSimpleAction *
find_action (EditorWindow *self, const char *name)
{
    return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

static gboolean
is_on (EditorWindow *self, const char *name)
{
    g_autoptr (GVariant) state = g_action_get_state (G_ACTION (find_action (self, name)));

    return g_variant_get_boolean (state);
}

static void
apply_toggles (EditorWindow *self, G_GNUC_UNUSED GVariant *value)
{
    editor_plot_view_set_flags (self->plot,
                                (is_on (self, "pixel") ? WF_PLOT_PIXEL : 0) |
                                    (is_on (self, "impulse") ? WF_PLOT_IMPULSE : 0) |
                                    (is_on (self, "all-lanes") ? WF_PLOT_ALL_LANES : 0));
    gtk_widget_set_visible (self->bottom, is_on (self, "show-bottom"));
    gtk_widget_set_visible (self->side, is_on (self, "show-side"));
}

void
editor_window_overlay (EditorWindow *self, const char *source, WfSet *set, const char *name)
{
    self->overlays_saved = g_str_equal (source, "saved");
    g_simple_action_set_state (find_action (self, "overlay"), g_variant_new_string (source));
    editor_plot_view_set_overlay (self->plot, set, name);
}

static void
choose_overlay (EditorWindow *self, GVariant *value)
{
    const char *source = g_variant_get_string (value, NULL);
    const WfSet *saved = editor_document_get_saved_set (self->document);

    if (g_str_equal (source, "file"))
        editor_window_ask_overlay (self);
    else if (g_str_equal (source, "none"))
        editor_window_overlay (self, source, NULL, NULL);
    else if (saved != NULL)
        /* Translators: in the legend of the plot. */
        editor_window_overlay (self, source, wf_set_copy (saved), _ ("saved version"));
    else
        editor_window_toast (self, _ ("This set has no saved version"));
}

static void
toggle_saved_overlay (EditorWindow *self)
{
    g_action_group_activate_action (G_ACTION_GROUP (self), "overlay",
                                    g_variant_new_string (self->overlays_saved ? "none" : "saved"));
}

static void
move_earlier (EditorWindow *self)
{
    move_group (self, -1);
}

static void
move_later (EditorWindow *self)
{
    move_group (self, 1);
}

/* clang-format off */
static const Command commands[] = {
    { "new", ALWAYS, .run = new_window },
    { "new-for-panel", ALWAYS, .take = new_for_panel, .type = "s" },
    { "new-from-sample", ALWAYS, .take = new_from_sample, .type = "s" },
    { "new-blank", ALWAYS, .take = new_blank, .type = "(ss)" },
    { "open", ALWAYS, .run = editor_window_ask_open },
    { "open-path", ALWAYS, .take = open_path, .type = "ay" },
    { "paste-text", ALWAYS, .run = editor_window_paste_text },
    { "reload", HAS_FILE, .run = editor_window_reload },
    { "save", HAS_SET, .run = editor_window_save, .writes = TRUE },
    { "save-as", HAS_SET, .run = editor_window_save_as, .writes = TRUE },
    { "export", HAS_SET, .run = editor_export_dialog_show, .writes = TRUE },
    { "erase-trim", HAS_TRIM, .edit = editor_edit_erase_trim },
    { "waive", HAS_SET, .take = waive, .type = "s" },
    { "remove-waiver", HAS_SET, .take = remove_waiver, .type = "s" },
    { "shortcuts", ALWAYS, .run = editor_window_show_shortcuts },
    { "undo", CAN_UNDO, .run = undo },
    { "redo", CAN_REDO, .run = redo },

    { "add-band", ROOM_FOR_BAND, .edit = editor_edit_add_band },
    { "duplicate-band", ROOM_FOR_BAND, .edit = editor_edit_duplicate_band },
    { "remove-band", HAS_OTHER_BAND, .edit = editor_edit_remove_band },
    { "step-band", HAS_OTHER_BAND, .step = step_band },
    { "temperature", HAS_SET, .run = ask_temperature },

    { "insert-group", ROOM_FOR_GROUP, .edit = editor_edit_insert_group },
    { "duplicate-group", HAS_GROUP | ROOM_FOR_GROUP, .edit = editor_edit_duplicate_group },
    { "remove-group", HAS_GROUP, .edit = editor_edit_remove_group },
    { "cut-group", HAS_GROUP, .edit = cut_group },
    { "copy-group", HAS_GROUP, .edit = copy_group },
    { "paste-group", HAS_CLIP | ROOM_FOR_GROUP, .edit = paste_group },
    { "move-earlier", HAS_EARLIER_GROUP, .run = move_earlier },
    { "move-later", HAS_LATER_GROUP, .run = move_later },
    { "group-rate", HAS_GROUP, .take = set_group_rate, .type = "s", .state = "''" },
    { "link", HAS_OWN_TIMING, .take = set_linked, .state = "false" },
    { "level", HAS_PHASE, .take = set_level, .type = "i", .state = "-1" },
    { "step-level", HAS_PHASE, .step = step_level },
    { "step-frames", HAS_PHASE, .step = step_frames },

    { "step-lane", HAS_LUT, .step = step_lane },
    { "step-phase", HAS_LUT, .step = step_phase },
    { "plot-menu", HAS_LUT, .run = show_menu },
    { "zoom", HAS_LUT, .step = zoom },
    { "zoom-to-fit", HAS_LUT, .run = zoom_to_fit },
    { "zoom-to-group", HAS_GROUP, .run = zoom_to_group },
    { "pan", HAS_LUT, .step = pan },
    { "pixel", HAS_LUT, .take = apply_toggles, .state = "false" },
    { "impulse", HAS_LUT, .take = apply_toggles, .state = "false" },
    { "all-lanes", HAS_LUT, .take = apply_toggles, .state = "false" },
    { "overlay", HAS_LUT, .take = choose_overlay, .type = "s", .state = "'none'" },
    { "overlay-saved", HAS_LUT, .run = toggle_saved_overlay },
    { "show-bottom", HAS_SET, .take = apply_toggles, .state = "true" },
    { "show-side", HAS_SET, .take = apply_toggles, .state = "true" },
    { "focus", HAS_SET, .step = focus_pane },
};
/* clang-format on */

static guint
lut_conditions (const WfBand *band, EditorPlace at)
{
    const int n_groups = (int) wf_band_get_n_groups (band, at.lut);

    return HAS_LUT | (at.group >= 0 ? HAS_GROUP : 0) | (at.phase >= 0 ? HAS_PHASE : 0) |
           (at.group > 0 ? HAS_EARLIER_GROUP : 0) |
           (at.group >= 0 && at.group < n_groups - 1 ? HAS_LATER_GROUP : 0) |
           (n_groups < (int) wf_band_get_limit (band, at.lut, WF_LIMIT_GROUPS) ? ROOM_FOR_GROUP
                                                                               : 0) |
           (wf_band_get_limit (band, at.lut, WF_LIMIT_SHARED_TIMING) ? 0 : HAS_OWN_TIMING);
}

static guint
conditions (EditorDocument *document)
{
    const WfSet *set = editor_document_get_set (document);
    const EditorPlace at = editor_document_get_selection (document);
    guint n_bands;

    if (set == NULL)
        return ALWAYS;
    n_bands = wf_set_get_n_bands (set);
    return HAS_SET | (editor_document_get_path (document) != NULL ? HAS_FILE : 0) |
           (clip != NULL ? HAS_CLIP : 0) | (n_bands > 1 ? HAS_OTHER_BAND : 0) |
           (n_bands < wf_controller_get_max_bands (wf_set_get_controller (set)) ? ROOM_FOR_BAND
                                                                                : 0) |
           (editor_document_can_undo (document) ? CAN_UNDO : 0) |
           (editor_document_can_redo (document) ? CAN_REDO : 0) |
           (editor_findings_include (editor_document_get_findings (document), "factory-trim")
                ? HAS_TRIM
                : 0) |
           (at.lut >= 0 ? lut_conditions (editor_document_get_band (document), at) : 0);
}

static void
update_states (EditorWindow *self, guint met)
{
    const EditorPlace at = editor_document_get_selection (self->document);
    const WfBand *band = editor_document_get_band (self->document);
    const WfGroup *group = editor_document_get_group (self->document);
    g_autofree char *rate = group ? wf_band_get_group_rate_text (band, at.lut, at.group) : NULL;
    const int level = at.phase >= 0 ? (int) wf_group_get_level (group, at.phase) : -1;
    const gboolean linked =
        (met & HAS_OWN_TIMING) == 0 || editor_document_get_linked (self->document);

    g_simple_action_set_state (find_action (self, "level"), g_variant_new_int32 (level));
    g_simple_action_set_state (find_action (self, "group-rate"),
                               g_variant_new_string (rate != NULL ? rate : ""));
    g_simple_action_set_state (find_action (self, "link"), g_variant_new_boolean (linked));
}

void
editor_window_update_actions (EditorWindow *self)
{
    const guint met = conditions (self->document);

    for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
        g_simple_action_set_enabled (find_action (self, commands[i].name),
                                     (commands[i].needs & ~met) == 0);
    update_states (self, met);
}

static void
on_activate (GSimpleAction *action, GVariant *value, EditorWindow *self)
{
    const Command *command = g_object_get_data (G_OBJECT (action), "command");
    g_autoptr (GVariant) toggled = NULL;

    /* A shortcut can come in the middle of a drag. */
    if (editor_document_is_in_step (self->document))
        return;
    if (command->writes)
        editor_take_typed_number (self);
    if (command->state != NULL && command->type == NULL) {
        toggled = g_variant_ref_sink (g_variant_new_boolean (!is_on (self, command->name)));
        g_simple_action_set_state (action, toggled);
    }
    if (command->run != NULL)
        command->run (self);
    else if (command->edit != NULL)
        command->edit (self->document);
    else if (command->step != NULL)
        command->step (self, g_variant_get_int32 (value));
    else
        command->take (self, toggled != NULL ? toggled : value);
}

void
editor_window_add_actions (EditorWindow *self)
{
    for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
        const Command *command = &commands[i];
        const char *type = command->step != NULL ? "i" : command->type;
        g_autoptr (GVariant) state =
            command->state ? g_variant_parse (NULL, command->state, NULL, NULL, NULL) : NULL;
        g_autoptr (GSimpleAction) action =
            g_object_new (G_TYPE_SIMPLE_ACTION, "name", command->name, "parameter-type", type,
                          "state", state, NULL);

        g_object_set_data (G_OBJECT (action), "command", (gpointer) command);
        g_signal_connect (action, "activate", G_CALLBACK (on_activate), self);
        g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }
    editor_window_update_actions (self);
}
