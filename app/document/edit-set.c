/* Edits of bands, and of the set as a whole. */
#include "document/edits.h"

static gboolean
insert_band (WfSet *set, EditorPlace *at, gconstpointer model, GError **error)
{
    at->band++;
    return wf_set_insert_band (set, at->band, model, error);
}

gboolean
editor_edit_add_band (EditorDocument *document)
{
    return editor_document_edit (document, insert_band, NULL);
}

gboolean
editor_edit_duplicate_band (EditorDocument *document)
{
    return editor_document_edit (document, insert_band, editor_document_get_band (document));
}

static gboolean
remove_band (WfSet *set, EditorPlace *at, G_GNUC_UNUSED gconstpointer data, GError **error)
{
    return wf_set_remove_band (set, at->band, error);
}

gboolean
editor_edit_remove_band (EditorDocument *document)
{
    return editor_document_edit (document, remove_band, NULL);
}

typedef struct {
    WfBoundary which;
    int temperature;
} Boundary;

static gboolean
set_boundary (WfSet *set, EditorPlace *at, gconstpointer data, GError **error)
{
    const Boundary *boundary = data;

    return wf_band_set_boundary (wf_set_get_band (set, at->band), boundary->which,
                                 boundary->temperature, error);
}

gboolean
editor_edit_boundary (EditorDocument *document, WfBoundary which, int temperature)
{
    return editor_document_edit (document, set_boundary, &(Boundary){ which, temperature });
}

typedef struct {
    const char *name, *text;
} Setting;

static gboolean
set_setting (WfSet *set, EditorPlace *at, gconstpointer data, GError **error)
{
    const Setting *setting = data;

    return wf_band_set_setting_text (wf_set_get_band (set, at->band), setting->name, setting->text,
                                     error);
}

gboolean
editor_edit_setting (EditorDocument *document, const char *name, const char *text)
{
    return editor_document_edit (document, set_setting, &(Setting){ name, text });
}

static WfSet *
copy_set (EditorDocument *document)
{
    return wf_set_copy (editor_document_get_set (document));
}

gboolean
editor_edit_band_name (EditorDocument *document, const char *text)
{
    WfSet *set = copy_set (document);

    wf_band_set_name (wf_set_get_band (set, editor_document_get_selection (document).band), text);
    return editor_document_replace_set (document, set);
}

gboolean
editor_edit_name (EditorDocument *document, const char *text)
{
    WfSet *set = copy_set (document);

    wf_set_set_name (set, text);
    return editor_document_replace_set (document, set);
}

gboolean
editor_edit_note (EditorDocument *document, const char *text)
{
    WfSet *set = copy_set (document);

    wf_set_set_note (set, text);
    return editor_document_replace_set (document, set);
}

gboolean
editor_edit_policy (EditorDocument *document, WfPolicy policy)
{
    WfSet *set = copy_set (document);

    wf_set_set_policy (set, policy);
    return editor_document_replace_set (document, set);
}

gboolean
editor_edit_tolerance (EditorDocument *document, double frames)
{
    WfSet *set = copy_set (document);

    wf_set_set_tolerance (set, frames);
    return editor_document_replace_set (document, set);
}

gboolean
editor_edit_erase_trim (EditorDocument *document)
{
    WfSet *set = copy_set (document);

    wf_set_erase_trim (set);
    return editor_document_replace_set (document, set);
}

static gboolean
set_bank (WfSet *set, G_GNUC_UNUSED EditorPlace *at, gconstpointer bank, GError **error)
{
    return wf_set_set_bank (set, *(const guint *) bank, error);
}

gboolean
editor_edit_bank (EditorDocument *document, guint bank)
{
    return editor_document_edit (document, set_bank, &bank);
}

guint
editor_count_banks (const WfController *controller)
{
    g_autoptr (WfSet) blank = wf_set_new (controller, NULL, NULL);
    guint count = 1;

    while (blank != NULL && wf_set_set_bank (blank, count, NULL))
        count++;
    return count;
}

static gboolean
set_variant (WfSet *set, G_GNUC_UNUSED EditorPlace *at, gconstpointer variant, GError **error)
{
    return wf_set_set_image_variant (set, variant, error);
}

gboolean
editor_edit_image_variant (EditorDocument *document, const char *variant)
{
    return editor_document_edit (document, set_variant, variant);
}

static gboolean
set_waiver (WfSet *set, G_GNUC_UNUSED EditorPlace *at, gconstpointer data, GError **error)
{
    const Setting *waiver = data;

    return wf_set_waive (set, waiver->name, waiver->text, error);
}

gboolean
editor_edit_waiver (EditorDocument *document, const char *rule, const char *reason)
{
    return editor_document_edit (document, set_waiver, &(Setting){ rule, reason });
}

/* A rule that usually gives errors can give a warning, and still cannot be waived. */
gboolean
editor_finding_can_be_waived (const WfFinding *finding)
{
    WfSeverity usual;
    const char *rule;

    if (wf_finding_get_severity (finding) != WF_SEVERITY_WARNING)
        return FALSE;
    for (guint i = 0; (rule = wf_rule_get_nth (i, &usual)) != NULL; i++) {
        if (g_str_equal (rule, wf_finding_get_rule (finding)))
            return usual != WF_SEVERITY_ERROR;
    }
    return FALSE;
}
