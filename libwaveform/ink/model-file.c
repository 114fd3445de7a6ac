/* A model as a file, and the label that its results carry. */
#include "model.h"

#include <jansson.h>

#define FORMAT "waveform-ink-model"
#define VERSION 1
#define MAX_SIZE (64 << 10)

static const char *const bases[] = {
    [WF_BASIS_NONE] = "nothing",
    [WF_BASIS_SIMULATED] = "simulated readings",
    [WF_BASIS_MEASURED] = "readings",
};

void
wf_ink_model_free (WfInkModel *model)
{
    g_free (model);
}

gboolean
wf_ink_model_is_calibrated (const WfInkModel *model)
{
    return model != NULL && model->basis == WF_BASIS_MEASURED;
}

const char *
wf_ink_model_get_label (const WfInkModel *model)
{
    if (wf_ink_model_is_calibrated (model))
        return _ ("calibrated: holds only near the drives that were measured");
    return model != NULL && model->basis == WF_BASIS_SIMULATED
               ? _ ("comparative: the ink model was fitted to simulated readings")
               : _ ("comparative: the ink model is not calibrated");
}

GBytes *
wf_ink_model_encode (const WfInkModel *model)
{
    const WfInkModel saved = wf_model_or_default (model);
    GString *text = g_string_new (NULL);

    g_string_printf (text,
                     "{\n  \"format\": \"" FORMAT "\",\n  \"version\": %d,\n"
                     "  \"fitted-to\": \"%s\",\n  \"parameters\": {\n",
                     VERSION, bases[saved.basis]);
    for (guint i = 0; i < WF_N_PARAMETERS; i++)
        g_string_append_printf (text, "    \"%s\": %s%s\n", wf_parameters[i].name,
                                wf_brief (saved.values[i]).text,
                                i + 1 < WF_N_PARAMETERS ? "," : "");
    g_string_append (text, "  }\n}\n");
    return g_string_free_to_bytes (text);
}

static gboolean
read_heading (const json_t *root, WfInkModel *model, GError **error)
{
    const double version = json_number_value (json_object_get (root, "version"));
    const char *basis = json_string_value (json_object_get (root, "fitted-to"));

    if (g_strcmp0 (json_string_value (json_object_get (root, "format")), FORMAT) != 0)
        return wf_ink_fail (error, WF_INK_ERROR_MODEL, 0,
                            _ ("this is not an ink model; \"waveform calibrate\" writes one"));
    if (version > VERSION)
        return wf_ink_fail (error, WF_INK_ERROR_MODEL, 0,
                            _ ("the model has version %s, and this release reads up to %d; use a "
                               "later one, or calibrate again"),
                            wf_brief (version).text, VERSION);
    if (version != VERSION)
        return wf_ink_fail (error, WF_INK_ERROR_MODEL, 0,
                            _ ("\"version\" must be a whole number from 1"));
    for (model->basis = 0; model->basis < G_N_ELEMENTS (bases); model->basis++) {
        if (g_strcmp0 (basis, bases[model->basis]) == 0)
            return TRUE;
    }
    return wf_ink_fail (error, WF_INK_ERROR_MODEL, 0,
                        _ ("\"fitted-to\" must be \"%s\", \"%s\" or \"%s\""), bases[0], bases[1],
                        bases[2]);
}

static gboolean
read_parameters (json_t *parameters, WfInkModel *model, GError **error)
{
    for (guint i = 0; i < WF_N_PARAMETERS; i++) {
        const WfParameterInfo *info = &wf_parameters[i];

        model->values[i] = json_number_value (json_object_get (parameters, info->name));
        if (model->values[i] < info->least || model->values[i] > info->most)
            return wf_ink_fail (error, WF_INK_ERROR_MODEL, 0,
                                _ ("the parameter \"%s\" must be a number from %s to %s"),
                                info->name, wf_brief (info->least).text,
                                wf_brief (info->most).text);
        json_object_del (parameters, info->name);
    }
    return json_object_size (parameters) == 0 ||
           wf_ink_fail (error, WF_INK_ERROR_MODEL, 0,
                        _ ("the model has no parameter \"%s\"; remove it"),
                        json_object_iter_key (json_object_iter (parameters)));
}

static char *
decode (GBytes *bytes, GError **error)
{
    if (g_bytes_get_size (bytes) <= MAX_SIZE)
        return wf_ink_decode (bytes, WF_INK_ERROR_MODEL, error);
    wf_ink_error_set (error, WF_INK_ERROR_MODEL, 0, _ ("an ink model may have at most 64 KiB"));
    return NULL;
}

WfInkModel *
wf_ink_model_parse (GBytes *bytes, GError **error)
{
    g_autofree char *text = decode (bytes, error);
    json_error_t fault;
    json_t *root = text != NULL ? json_loads (text, JSON_REJECT_DUPLICATES, &fault) : NULL;
    WfInkModel model;
    const gboolean is_read = root != NULL && read_heading (root, &model, error) &&
                             read_parameters (json_object_get (root, "parameters"), &model, error);

    if (text != NULL && root == NULL)
        wf_ink_error_set (error, WF_INK_ERROR_MODEL, MAX (fault.line, 0),
                          _ ("an ink model is JSON, as \"waveform calibrate\" writes it: %s"),
                          fault.text);
    json_decref (root);
    return is_read ? g_memdup2 (&model, sizeof model) : NULL;
}

WfInkModel *
wf_ink_model_load (const char *path, GError **error)
{
    g_autoptr (GBytes) bytes = wf_ink_read_file (path, error);

    return bytes != NULL ? wf_ink_model_parse (bytes, error) : NULL;
}
