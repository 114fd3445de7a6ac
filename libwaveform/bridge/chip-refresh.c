/* What the emulated controller makes of its registers and its RAM. */
#include "chip.h"

#include <string.h>

#define UNKNOWN_STOCK_MS 3000
#define ASSUMED_FRAME_MS 20
#define NOT_PLAYED_MS 1

static gboolean
has (const WfChip *chip, WfBusBits bits)
{
    return wf_registers_have (&chip->registers, bits);
}

static const WfBusLayout *
find_layout (const WfChip *chip)
{
    const WfBus *bus = chip->target.bus;

    for (guint i = 0; i + 1 < bus->n_layouts; i++) {
        if (has (chip, bus->layouts[i].selected))
            return &bus->layouts[i];
    }
    return &bus->layouts[bus->n_layouts - 1];
}

static gboolean
verify_geometry (WfChip *chip)
{
    g_autoptr (GArray) script = wf_script_new_from (chip->target.bus->geometry, &chip->target, 0);

    for (guint i = 0; i < script->len; i++) {
        const WfAction *wanted = &g_array_index (script, WfAction, i);
        const GByteArray *given = chip->registers.payloads[wanted->opcode];

        if (given == NULL || given->len != wanted->payload->len ||
            memcmp (given->data, wanted->payload->data, given->len) != 0) {
            wf_chip_object (chip, _ ("register 0x%02X does not describe its %ux%u pixels"),
                            wanted->opcode, chip->target.width, chip->target.height);
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean
verify_planes (WfChip *chip, const WfBusLayout *layout)
{
    const guint size = wf_target_get_stride (&chip->target) * chip->target.height;

    for (guint i = 0; i < layout->n_planes; i++) {
        if (chip->planes[i]->len != size) {
            wf_chip_object (chip,
                            g_dngettext (GETTEXT_PACKAGE,
                                         "it was refreshed with %u byte in RAM 0x%02X, not %u",
                                         "it was refreshed with %u bytes in RAM 0x%02X, not %u",
                                         chip->planes[i]->len),
                            chip->planes[i]->len, layout->planes[i].opcode, size);
            return FALSE;
        }
    }
    return TRUE;
}

static void
unpack_plane (const WfChip *chip, const WfBusLayout *layout, guint index, guint8 *codes)
{
    const WfBusPlane *plane = &layout->planes[index];
    const guint inversion = wf_registers_get_inversion (&chip->registers, plane);
    const guint stride = wf_target_get_stride (&chip->target);
    const guint bits = layout->bits;
    const guint mask = ((1U << bits) - 1) & (WF_BUS_MAX_CODES - 1);

    for (gsize y = 0; y < chip->target.height; y++) {
        const guint8 *row = chip->planes[index]->data + y * stride;

        for (guint bit = 0; bit < chip->target.width * bits; bit += bits) {
            const guint value = row[bit / 8] >> (8 - bits - bit % 8) & mask;

            *codes++ |= (guint8) ((value ^ inversion) << plane->shift);
        }
    }
}

static guint8 *
decode_pixels (WfChip *chip, const WfBusLayout *layout)
{
    const gsize n_pixels = (gsize) chip->target.width * chip->target.height;
    const gboolean ignores_old = has (chip, layout->ignores_old);
    guint8 *codes = g_malloc0 (n_pixels);

    for (guint i = 0; i < layout->n_planes; i++)
        unpack_plane (chip, layout, i, codes);
    for (gsize i = 0; i < n_pixels && (ignores_old || layout->keeps_old); i++) {
        const guint kept = chip->old_codes != NULL ? chip->old_codes[i] & 1 : 1;

        codes[i] = (guint8) ((ignores_old ? ~codes[i] & 1 : kept) << 1 | (codes[i] & 1));
    }
    return codes;
}

static gboolean
plays_registers (const WfChip *chip)
{
    const WfBus *bus = chip->target.bus;

    if (chip->ignores_luts)
        return FALSE;
    return bus->control != NULL ? !chip->plays_stock : has (chip, bus->register_luts);
}

static WfSet *
decode_registers (WfChip *chip, const WfBusLayout *layout)
{
    g_autoptr (GError) error = NULL;

    WfSet *set;

    if (!wf_registers_hold_luts (&chip->registers, chip->target.bus)) {
        wf_chip_object (chip,
                        _ ("it was told to play its LUT registers, which were never written"));
        return NULL;
    }
    set = wf_registers_decode (&chip->registers, &chip->target, layout->mode, &error);
    if (set == NULL)
        wf_chip_object (chip, "%s", error->message);
    return set;
}

/* A band in the other mode than the chip is in would be nonsense, which is not emulated. */
static const WfBand *
choose_stock_band (WfChip *chip, const WfBusLayout *layout)
{
    const WfBus *bus = chip->target.bus;
    const GByteArray *forced = chip->registers.payloads[bus->forced_opcode];
    const gboolean is_forced = has (chip, bus->forced) && forced != NULL && forced->len > 0;
    const WfBand *band = wf_chip_find_stock_band (
        chip, is_forced ? (gint8) forced->data[0] * WF_DEGREE : chip->temperature, 0);

    return band != NULL && wf_band_get_n_luts (band) > 0 &&
                   g_strcmp0 (wf_band_get_mode (band), layout->mode) == 0
               ? band
               : NULL;
}

static double
duration_of (const WfChip *chip, const WfBand *band)
{
    const WfPanel *panel = chip->target.panel;
    g_autoptr (WfTimeline) timeline = NULL;
    double milliseconds;

    if (band == NULL)
        return panel != NULL && wf_panel_get_refresh_time (panel) > 0
                   ? wf_panel_get_refresh_time (panel)
                   : UNKNOWN_STOCK_MS;
    timeline = wf_timeline_new (band);
    if (!wf_band_get_duration (band, &milliseconds))
        milliseconds = (double) wf_timeline_get_frames (timeline) * ASSUMED_FRAME_MS;
    return milliseconds + chip->target.bus->ramp_ms;
}

double
wf_chip_refresh (WfChip *chip)
{
    const WfBusLayout *layout = find_layout (chip);
    g_autoptr (WfSet) set = NULL;
    const WfBand *band;
    guint8 *codes;

    if (!chip->powered) {
        wf_chip_object (chip, _ ("it was refreshed with its supplies off"));
        return NOT_PLAYED_MS;
    }
    if (!verify_geometry (chip) || !verify_planes (chip, layout))
        return NOT_PLAYED_MS;
    if (plays_registers (chip)) {
        set = decode_registers (chip, layout);
        if (set == NULL)
            return NOT_PLAYED_MS;
    }
    band = set != NULL ? wf_set_get_band (set, 0) : choose_stock_band (chip, layout);
    codes = decode_pixels (chip, layout);
    wf_screen_refresh (&chip->screen, layout, codes, band, chip->temperature);
    g_free (chip->old_codes);
    chip->old_codes = codes;
    return duration_of (chip, band);
}
