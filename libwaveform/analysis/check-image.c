/* Rules on what an image holds besides its bands, and on burning it over another. */
#include "analysis/check.h"
#include "controllers/image.h"

#include <glib/gi18n-lib.h>

static gboolean
is_trim (const WfSet *set, guint32 address)
{
    const WfRegion *region = wf_image_find_region (set->controller, address);

    return region != NULL && region->is_trim;
}

static gboolean
touches_trim (const WfSet *set, const WfRaw *raw)
{
    const WfRegion *region =
        set->controller->image != NULL ? set->controller->image->regions : NULL;

    for (; region != NULL && region->name != NULL; region++) {
        if (region->is_trim && raw->at < region->address + region->length &&
            raw->at + raw->length > region->address)
            return TRUE;
    }
    return FALSE;
}

static guint8
raw_byte (const WfRaw *raw, guint32 index)
{
    return raw->bytes[raw->kind == WF_RAW_FILL ? 0 : index];
}

void
wf_set_erase_trim (WfSet *set)
{
    g_autoptr (GArray) before = g_steal_pointer (&set->image.raw);

    set->image.raw = wf_raw_list_new ();
    for (guint i = 0; i < before->len; i++) {
        const WfRaw *raw = &g_array_index (before, WfRaw, i);
        const gboolean touched = touches_trim (set, raw);

        for (guint32 from = 0, to = 0; from < raw->length; from = to + 1) {
            for (to = touched ? from : raw->length;
                 to < raw->length && !is_trim (set, raw->at + to);)
                to++;
            if (to > from)
                wf_raw_list_add (set->image.raw, raw->kind, raw->at + from,
                                 raw->bytes + (raw->kind == WF_RAW_FILL ? 0 : from), to - from)
                    ->source = from == 0 ? wf_source_copy (&raw->source)
                                         : (WfSource){ raw->source.line, NULL };
        }
    }
}

/* Trim that the chip in hand already holds is its own. */
static void
check_trim (const WfSet *set, GBytes *dump, WfFindings *findings)
{
    gsize size = 0;
    const guint8 *present = dump != NULL ? wf_bytes_data (dump, &size) : NULL;
    WfWhere where = WF_NOWHERE;
    guint count = 0;

    for (guint i = 0; i < set->image.raw->len; i++) {
        const WfRaw *raw = &g_array_index (set->image.raw, WfRaw, i);

        for (guint32 j = 0; touches_trim (set, raw) && j < raw->length; j++) {
            const guint32 address = raw->at + j;

            if (!is_trim (set, address) ||
                raw_byte (raw, j) == wf_image_erased_byte (set->controller) ||
                (address < size && present[address] == raw_byte (raw, j)))
                continue;
            if (count++ == 0)
                where = (WfWhere){ raw->source.line, (int) address, -1, NULL, -1 };
        }
    }
    if (count > 0)
        wf_report (
            findings, WF_RULE_FACTORY_TRIM, where,
            g_dngettext (
                GETTEXT_PACKAGE,
                "%u byte here is the factory trim of the chip that was dumped; burnt into another "
                "chip, it would spoil its own for good; erase the trim (--erase-trim)",
                "%u bytes here are the factory trim of the chip that was dumped; burnt into "
                "another chip, they would spoil its own for good; erase the trim (--erase-trim)",
                count),
            count);
}

static void
check_defaults (const WfSet *set, WfFindings *findings)
{
    const WfController *controller = set->controller;
    const WfRegisterBit *source = &controller->ignores_luts;
    const guint8 panel_setting = *(const guint8 *) wf_bytes_data (set->image.defaults, NULL);
    const WfMode *selected =
        &controller->modes[(panel_setting & controller->kw_mode_bit.mask) == 0];
    const WfWhere where = WF_AT_LINE (set->image.source.line);

    if (selected != set->mode)
        wf_report (findings, WF_RULE_MODE_MISMATCH, where,
                   _ ("the default psr, %02X, selects mode %s, but the set is for mode %s, so "
                      "pixels get the "
                      "wrong LUTs unless the firmware overrides it; change bit %d of psr, or the "
                      "set's mode"),
                   panel_setting, selected->name, set->mode->name,
                   g_bit_nth_lsf (controller->kw_mode_bit.mask, -1));
    if ((panel_setting & source->mask) != source->value)
        wf_report (findings, WF_RULE_LUT_IGNORED, where,
                   _ ("the default psr, %02X, takes LUTs from the registers, so the chip ignores "
                      "this image's "
                      "unless the firmware overrides it; clear bit %d of psr"),
                   panel_setting, g_bit_nth_lsf (source->mask, -1));
}

static const char *
suggest_way_out (const WfSet *set, const guint8 *present)
{
    const WfImageMap *map = set->controller->image;

    if (map != NULL && map->is_flash)
        return _ ("erase the flash first");
    if (map != NULL && map->n_banks > 1 &&
        wf_bytes_all_equal (present + map->size / 2, map->size / 2, map->erased))
        return _ ("bank 1 is still blank, so put the bands there (--bank 1)");
    return _ ("use a blank chip, or load the LUTs through registers");
}

/* Leaving a byte erased leaves it as it is. That is right for the trim, and for the other bank. */
static gboolean
may_stay_as_it_is (const WfSet *set, guint32 address)
{
    const WfImageMap *map = set->controller->image;

    return is_trim (set, address) || (map != NULL && map->n_banks > 1 &&
                                      address / (map->size / map->n_banks) != set->image.bank);
}

/* Programming moves bits only away from the erased state. */
static void
check_over (const WfSet *set, GBytes *dump, WfFindings *findings)
{
    const guint8 erased = wf_image_erased_byte (set->controller);
    g_autoptr (GError) error = NULL;
    g_autoptr (GBytes) image = wf_image_encode (set, NULL, &error);
    const guint8 *present = wf_bytes_data (dump, NULL);
    const guint8 *wanted;
    gsize size;
    guint count = 0;
    gsize first = 0;

    if (image == NULL) {
        wf_findings_add_error (findings, error);
        return;
    }
    wanted = wf_bytes_data (image, &size);
    if (g_bytes_get_size (dump) < size ||
        (g_bytes_get_size (dump) > size && wf_set_get_variant (set) == NULL)) {
        wf_report (
            findings, WF_RULE_IMAGE_SIZE, WF_NOWHERE,
            _ ("the dump has %u bytes, but this set's image has %u; is it of another controller?"),
            (guint) g_bytes_get_size (dump), (guint) size);
        return;
    }
    if (set->image.bank > 0 && (present[0] & wanted[0]) == WF_CHECK_CODE)
        wf_report (
            findings, WF_RULE_BANK_IGNORED, WF_AT_ADDRESS (0),
            _ ("bank 0 would keep its check code, so the chip would go on using it; to retire it "
               "for good, put <raw address=\"0x0000\">00</raw> first in the set's <image>"));
    for (gsize at = size; at-- > 0;) {
        if (((present[at] ^ erased) & ~(wanted[at] ^ erased)) != 0 &&
            !(wanted[at] == erased && may_stay_as_it_is (set, (guint32) at))) {
            first = at;
            count++;
        }
    }
    if (count > 0)
        wf_report (
            findings, WF_RULE_OTP_OVERWRITE, WF_AT_ADDRESS (first),
            g_dngettext (
                GETTEXT_PACKAGE,
                "this image cannot be programmed over the dump: %u byte, from here on, needs a "
                "programmed bit to return to %d (this one holds %02X and needs %02X); %s",
                "this image cannot be programmed over the dump: %u bytes, from here on, need a "
                "programmed bit to return to %d (this one holds %02X and needs %02X); %s",
                count),
            count, erased & 1, present[first], wanted[first], suggest_way_out (set, present));
}

void
wf_check_image (const WfSet *set, GBytes *dump, WfFindings *findings)
{
    check_trim (set, dump, findings);
    if (set->image.defaults != NULL)
        check_defaults (set, findings);
    if (dump != NULL)
        check_over (set, dump, findings);
}
