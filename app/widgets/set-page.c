#include "widgets/set-page.h"
#include "widgets/row.h"

struct _EditorSetPage {
    EditorView parent_instance;
    GtkEditable *name;
    GtkTextBuffer *note;
    GtkTextView *note_view;
    GtkDropDown *policy; /* its choices are in the order of WfPolicy */
    GtkSpinButton *tolerance;
    GtkDropDown *bank, *variant;
    GtkStringList *banks, *variants;
    GtkListBox *waivers, *evidence;
    const WfController *controller; /* whose banks and variants are listed */
    gboolean typing;
};

G_DEFINE_FINAL_TYPE (EditorSetPage, editor_set_page, EDITOR_TYPE_VIEW)

static char *
typed_note (EditorSetPage *self)
{
    char *text;

    g_object_get (self->note, "text", &text, NULL);
    return text;
}

/* A line break with an indent after it only wraps the XML, and looks ragged at any other width. */
static char *
unwrap (const char *note)
{
    g_autoptr (GRegex) wrap = g_regex_new ("(?<=\\S)\\n[ \\t]+(?=\\S)", 0, 0, NULL);

    return g_regex_replace_literal (wrap, note != NULL ? note : "", -1, 0, " ", 0, NULL);
}

static void
show_texts (EditorSetPage *self, const WfSet *set)
{
    g_autofree char *note = unwrap (wf_set_get_note (set));
    g_autofree char *shown = typed_note (self);

    editor_show_text (self->name, wf_set_get_name (set));
    if (!g_str_equal (shown, note))
        gtk_text_buffer_set_text (self->note, note, -1);
}

static void
list_image_choices (EditorSetPage *self, const WfController *controller)
{
    self->controller = controller;
    editor_strings_clear (self->banks);
    editor_strings_clear (self->variants);
    editor_list_image_choices (controller, self->banks, self->variants);
    gtk_widget_set_visible (GTK_WIDGET (self->bank),
                            gtk_string_list_get_string (self->banks, 1) != NULL);
    gtk_widget_set_visible (GTK_WIDGET (self->variant),
                            gtk_string_list_get_string (self->variants, 1) != NULL);
}

static void
show_image (EditorSetPage *self, const WfSet *set)
{
    const char *variant;
    const char *detail;

    if (wf_set_get_controller (set) != self->controller)
        list_image_choices (self, wf_set_get_controller (set));
    gtk_drop_down_set_selected (self->bank, wf_set_get_bank (set));
    for (guint i = 0;
         (variant = wf_controller_get_image_variant (self->controller, i, &detail)) != NULL; i++) {
        if (g_strcmp0 (variant, wf_set_get_image_variant (set)) != 0)
            continue;
        gtk_drop_down_set_selected (self->variant, i);
        editor_show_tooltip (self->variant, detail);
    }
}

static void
show_waiver (EditorRow *row, const char *rule, const char *reason)
{
    /* Translators: %s is the name of a rule. */
    g_autofree char *remove = g_strdup_printf (_ ("Remove the Waiver of %s"), rule);

    editor_row_set_text (row, rule, reason);
    editor_row_set_button (row, "user-trash-symbolic", remove, "win.remove-waiver", rule);
    gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "s", rule);
    gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.waive");
}

static void
show_waivers (EditorSetPage *self, const WfSet *set)
{
    const char *rule;
    guint count = 0;

    for (guint i = 0; (rule = wf_rule_get_nth (i, NULL)) != NULL; i++) {
        if (wf_set_get_waiver (set, rule) == NULL)
            continue;
        if (editor_rows_get (self->waivers, count) == NULL)
            editor_rows_append (self->waivers, TRUE);
        show_waiver (editor_rows_get (self->waivers, count++), rule, wf_set_get_waiver (set, rule));
    }
    editor_rows_resize (self->waivers, count, TRUE);
}

static void
refresh (EditorView *view, EditorDocument *document)
{
    static const WfTopic topics[] = { WF_TOPIC_LUTS, WF_TOPIC_IMAGE, WF_TOPIC_RATES,
                                      WF_TOPIC_VOLTAGES };
    EditorSetPage *self = EDITOR_SET_PAGE (view);
    const WfSet *set = editor_document_get_set (document);

    if (!self->typing)
        show_texts (self, set);
    gtk_drop_down_set_selected (self->policy, wf_set_get_policy (set));
    gtk_spin_button_set_value (self->tolerance, wf_set_get_tolerance (set));
    show_image (self, set);
    show_waivers (self, set);
    editor_rows_show_evidence (self->evidence, wf_set_get_controller (set), topics,
                               G_N_ELEMENTS (topics));
}

static void
on_name_changed (EditorSetPage *self)
{
    editor_view_type (self, &self->typing, self->name, editor_edit_name,
                      gtk_editable_get_text (self->name));
}

static void
on_note_changed (EditorSetPage *self)
{
    g_autofree char *text = typed_note (self);

    editor_lay_out_before_paint (self->note_view);
    editor_view_type (self, &self->typing, self->note, editor_edit_note, text);
}

static void
on_policy_changed (EditorSetPage *self)
{
    if (!editor_view_is_refreshing (self))
        editor_edit_policy (editor_view_get_document (self),
                            gtk_drop_down_get_selected (self->policy));
}

static void
on_bank_changed (EditorSetPage *self)
{
    if (!editor_view_is_refreshing (self))
        editor_edit_bank (editor_view_get_document (self), gtk_drop_down_get_selected (self->bank));
    editor_view_refresh (self);
}

static void
on_variant_changed (EditorSetPage *self)
{
    if (!editor_view_is_refreshing (self))
        editor_edit_image_variant (editor_view_get_document (self),
                                   gtk_string_list_get_string (
                                       self->variants, gtk_drop_down_get_selected (self->variant)));
    editor_view_refresh (self);
}

static void
on_tolerance_changed (EditorSetPage *self)
{
    EditorDocument *document = editor_view_get_document (self);

    if (editor_view_is_refreshing (self))
        return;
    editor_document_begin_step (document, self->tolerance);
    editor_edit_tolerance (document, gtk_spin_button_get_value (self->tolerance));
    editor_document_end_step (document);
}

static void
editor_set_page_class_init (EditorSetPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

    EDITOR_VIEW_CLASS (class)->refresh = refresh;
    gtk_widget_class_set_template_from_resource (widget_class, EDITOR_RESOURCES "set-page.ui");
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, name);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, note);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, note_view);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, policy);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, tolerance);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, evidence);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, bank);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, banks);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, variant);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, variants);
    gtk_widget_class_bind_template_child (widget_class, EditorSetPage, waivers);
    gtk_widget_class_bind_template_callback (widget_class, on_bank_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_variant_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_note_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_policy_changed);
    gtk_widget_class_bind_template_callback (widget_class, on_tolerance_changed);
    editor_bind_number_fields (widget_class);
}

static void
editor_set_page_init (EditorSetPage *self)
{
    gtk_widget_init_template (GTK_WIDGET (self));
}
