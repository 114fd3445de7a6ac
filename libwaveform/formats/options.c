/* Read options, and squaring them with what a file says. */
#include "formats/format.h"

#include <glib/gi18n-lib.h>

#define MAX_PROSE_SIZE (1 << 20)

const WfReadOptions wf_no_options = { .bank = -1 };

WfReadOptions *
wf_read_options_new (void)
{
    return g_memdup2 (&wf_no_options, sizeof wf_no_options);
}

void
wf_read_options_free (WfReadOptions *options)
{
    if (options == NULL || !wf_let_go (&options->holds))
        return;
    g_free (options->mode);
    g_free (options->variant);
    g_strfreev (options->tables);
    g_strfreev (options->roles);
    g_strfreev (options->definitions);
    g_strfreev (options->includes);
    g_free (options);
}

WF_DEFINE_HELD_TYPE (WfReadOptions, wf_read_options)

void
wf_read_options_set_format (WfReadOptions *options, WfFormat format)
{
    options->format = format;
}

void
wf_read_options_set_controller (WfReadOptions *options, const WfController *controller)
{
    options->controller = controller;
}

void
wf_read_options_set_panel (WfReadOptions *options, const WfPanel *panel)
{
    options->panel = panel;
}

void
wf_read_options_set_mode (WfReadOptions *options, const char *mode)
{
    char *copy = g_strdup (mode);

    g_free (options->mode);
    options->mode = copy;
}

void
wf_read_options_set_bank (WfReadOptions *options, int bank)
{
    options->bank = bank;
}

void
wf_read_options_set_image_variant (WfReadOptions *options, const char *variant)
{
    char *copy = g_strdup (variant);

    g_free (options->variant);
    options->variant = copy;
}

void
wf_read_options_set_fill_gaps (WfReadOptions *options, gboolean fill_gaps)
{
    options->fill_gaps = fill_gaps;
}

static void
append (GStrv *list, const char *item)
{
    const guint length = *list != NULL ? g_strv_length (*list) : 0;

    *list = g_renew (char *, *list, length + 2);
    (*list)[length] = g_strdup (item);
    (*list)[length + 1] = NULL;
}

void
wf_read_options_add_table (WfReadOptions *options, const char *glob)
{
    append (&options->tables, glob);
}

void
wf_read_options_add_role (WfReadOptions *options, const char *role, const char *glob)
{
    append (&options->roles, role);
    append (&options->roles, glob);
}

void
wf_read_options_add_definition (WfReadOptions *options, const char *definition)
{
    append (&options->definitions, definition);
}

void
wf_read_options_add_include (WfReadOptions *options, const char *path)
{
    append (&options->includes, path);
}

WfReadOptions
wf_options_for_path (const WfReadOptions *options, const char *path)
{
    WfReadOptions told = options != NULL ? *options : wf_no_options;

    told.path = path;
    if (told.format == WF_FORMAT_AUTO)
        told.format = wf_format_for_path (path);
    return told;
}

const WfController *
wf_options_get_controller (const WfReadOptions *options)
{
    return options->panel != NULL ? options->panel->controller : options->controller;
}

static gboolean
agree (const char *in_file, const char *asked, GError **error)
{
    if (in_file == NULL || asked == NULL || g_ascii_strcasecmp (in_file, asked) == 0)
        return TRUE;
    return wf_fail (error, WF_RULE_OPTION_CONFLICT, WF_NOWHERE,
                    _ ("the file says %s, but %s was asked for; leave out the option, or correct "
                       "the file"),
                    in_file, asked);
}

static gboolean
identify_hardware (const WfReadOptions *options, WfClaims claims, WfIdentity *identity,
                   GError **error)
{
    identity->controller = options->controller;
    identity->panel = options->panel;
    if (claims.controller != NULL) {
        identity->controller = wf_controller_find (claims.controller, error);
        if (identity->controller == NULL ||
            !agree (identity->controller->id, options->controller ? options->controller->id : NULL,
                    error))
            return FALSE;
    }
    if (claims.panel != NULL) {
        identity->panel = wf_panel_find (claims.panel, error);
        if (identity->panel == NULL ||
            !agree (identity->panel->id, options->panel ? options->panel->id : NULL, error))
            return FALSE;
    }
    if (identity->controller == NULL && identity->panel == NULL)
        return wf_fail (error, WF_RULE_NEEDS_CONTROLLER, WF_NOWHERE,
                        _ ("the file does not say which controller it is for; name it or the panel "
                           "(--controller or --panel)"));
    if (identity->controller == NULL)
        identity->controller = identity->panel->controller;
    if (identity->panel != NULL && identity->panel->controller != identity->controller)
        return wf_fail (error, WF_RULE_OPTION_CONFLICT, WF_NOWHERE,
                        _ ("the %s has the controller %s, not %s; correct one of the two"),
                        identity->panel->id, identity->panel->controller->id,
                        identity->controller->id);
    return TRUE;
}

gboolean
wf_identify (const WfReadOptions *options, WfClaims claims, WfIdentity *identity, GError **error)
{
    const char *mode = claims.mode != NULL ? claims.mode : options->mode;

    identity->mode = NULL;
    if (!identify_hardware (options, claims, identity, error) ||
        !agree (claims.mode, options->mode, error))
        return FALSE;
    if (mode == NULL && identity->controller->n_modes > 1)
        return TRUE;
    identity->mode = wf_controller_find_mode (identity->controller, mode, error);
    return identity->mode != NULL;
}

gboolean
wf_parse_gates (const char *text, guint *gates, guint line, GError **error)
{
    guint32 count;

    if (!wf_count_parse (text, &count) || count == 0 || count > WF_MAX_GATES)
        return wf_fail (
            error, WF_RULE_VALUE, WF_AT_LINE (line),
            _ ("gates cannot be \"%s\"; it takes the panel's count of gate lines, 1 to %u"), text,
            WF_MAX_GATES);
    *gates = count;
    return TRUE;
}

gboolean
wf_count_prose (gsize *total, gsize length, guint line, GError **error)
{
    *total += length;
    return *total <= MAX_PROSE_SIZE ||
           wf_fail (error, WF_RULE_LIMIT, WF_AT_LINE (line),
                    _ ("a set's notes and comments may have at most 1 MiB in all"));
}
