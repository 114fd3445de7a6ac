/* The list of controllers, and what programs may ask of each. */
#include "controllers/tables.h"
#include "model/findings.h"

static const WfController *const controllers[] = {
    &wf_uc8151c, &wf_uc8151d, &wf_uc8171,  &wf_ht0001,  &wf_uc8176,   &wf_uc8179,   &wf_uc8253,
    &wf_uc8276,  &wf_uc8159,  &wf_spd1656, &wf_ssd1608, &wf_ssd1619a, &wf_ssd1675a, &wf_ssd1675b,
    &wf_ssd1677, &wf_ssd1680, &wf_ssd1681, &wf_ssd1683, &wf_ist7163,  &wf_jd7966x,
};

const WfController *
wf_controller_get_nth (guint index)
{
    return index < G_N_ELEMENTS (controllers) ? controllers[index] : NULL;
}

const char *
wf_controller_get_alias (const WfController *controller, guint index)
{
    if (controller->aliases == NULL || index >= g_strv_length ((char **) controller->aliases))
        return NULL;
    return controller->aliases[index];
}

static gboolean
goes_by (const WfController *controller, const char *id)
{
    const char *name = controller->id;

    for (guint i = 0; name != NULL && g_ascii_strcasecmp (name, id) != 0; i++)
        name = wf_controller_get_alias (controller, i);
    return name != NULL;
}

const WfController *
wf_controller_find (const char *id, GError **error)
{
    g_autoptr (GString) known = NULL;

    for (guint i = 0; i < G_N_ELEMENTS (controllers); i++) {
        if (goes_by (controllers[i], id))
            return controllers[i];
    }
    known = g_string_new (NULL);
    for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
        wf_list_append (known, controllers[i]->id);
    wf_error_set (error, WF_RULE_UNKNOWN_NAME, WF_NOWHERE,
                  _ ("there is no controller \"%s\"; the controllers are %s"), id, known->str);
    return NULL;
}

const char *
wf_controller_get_id (const WfController *controller)
{
    return controller->id;
}

const char *
wf_controller_get_summary (const WfController *controller)
{
    return _ (controller->summary);
}

guint
wf_controller_get_max_bands (const WfController *controller)
{
    return controller->max_bands;
}

const char *
wf_controller_get_mode (const WfController *controller, guint index)
{
    return index < controller->n_modes ? controller->modes[index].name : NULL;
}

WfEvidence
wf_controller_get_evidence (const WfController *controller, WfTopic topic, const char **detail)
{
    g_return_val_if_fail (topic < WF_N_TOPICS, WF_EVIDENCE_UNKNOWN);
    if (detail != NULL)
        *detail = _ (controller->knowledge[topic].detail);
    return controller->knowledge[topic].level;
}

gsize
wf_controller_get_image_size (const WfController *controller)
{
    const WfImageMap *map = controller->image;

    if (map == NULL)
        return 0;
    return map->variants != NULL ? map->variants[0].size : map->size;
}

const char *
wf_controller_get_image_variant (const WfController *controller, guint index, const char **detail)
{
    const WfImageVariant *variant = controller->image != NULL ? controller->image->variants : NULL;

    for (; variant != NULL && variant->name != NULL; variant++) {
        if (index-- > 0)
            continue;
        if (detail != NULL)
            *detail = _ (variant->knowledge.detail);
        return variant->name;
    }
    return NULL;
}

const char *
wf_controller_get_setting (const WfController *controller, guint index, WfUnit *unit)
{
    for (guint id = 0; id < WF_N_SETTINGS; id++) {
        const WfSetting *setting = controller->settings[id];

        if (setting == NULL || index-- > 0)
            continue;
        if (unit != NULL)
            *unit = setting->unit;
        return setting->name;
    }
    return NULL;
}

static gpointer
keep_static (gpointer descriptor)
{
    return descriptor;
}

static void
leave_static (G_GNUC_UNUSED gpointer descriptor)
{
}

G_DEFINE_BOXED_TYPE (WfController, wf_controller, keep_static, leave_static)
G_DEFINE_BOXED_TYPE (WfPanel, wf_panel, keep_static, leave_static)
