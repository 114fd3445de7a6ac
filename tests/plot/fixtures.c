#include "fixtures.h"

const char simple_xml[] =
    "<waveform-set version='1' controller='uc8179' mode='kw' name='#u &lt;b&gt;&amp;'>"
    "<band frame-rate='50' vdh='10.0' vdl='-10.0'>"
    "<lut name='vcom'><group><phase level='vdl' frames='10'/><phase level='dc' frames='40'/>"
    "</group></lut>"
    "<lut name='ww'><group repeat='5'><phase level='vdh' frames='5'/>"
    "<phase level='vdl' frames='5'/></group></lut>"
    "<lut name='kw'><group><phase level='vdh' frames='10'/><phase level='vdl' frames='20'/></group>"
    "<group><phase level='gnd' frames='20'/></group></lut>"
    "<lut name='border'><group><phase level='vdh' frames='200'/></group></lut>"
    "</band></waveform-set>";

static void
append_phase (GString *xml, const char *level, guint frames)
{
    g_string_append_printf (xml, "<phase level='%s' frames='%u'/>", level, frames);
}

char *
longest_xml (void)
{
    static const char *const luts[] = { "lut0", "lut1", "lut2", "lut3", "vcom" };
    GString *xml =
        g_string_new ("<waveform-set version='1' controller='ssd1681'><band frame-rate='25'>");

    for (guint lut = 0; lut < G_N_ELEMENTS (luts); lut++) {
        g_string_append_printf (xml, "<lut name='%s'>", luts[lut]);
        for (guint group = 0; group < 12; group++) {
            g_string_append (xml, "<group repeat='256' repeat-ab='256' repeat-cd='256'>");
            for (guint phase = 0; phase < 4; phase++)
                append_phase (xml, (phase + lut) % 2 == 0 || group == lut ? "vsh1" : "vsl", 255);
            g_string_append (xml, "</group>");
        }
        g_string_append (xml, "</lut>");
    }
    g_string_append (xml, "</band></waveform-set>");
    return g_string_free (xml, FALSE);
}

static const char *
ten_lane_level (guint lut, guint group, guint phase)
{
    static const char *const sources[] = { "vsh", "vsl", "gnd", "vsh-lv", "vsl", "vsh", "vsl-lv" };
    static const char *const vcom[] = { "vsh", "dc", "vsl" };

    if (lut == 9)
        return group == 0 && phase < 2 ? "all-on" : "scan";
    if (lut == 0)
        return vcom[phase % G_N_ELEMENTS (vcom)];
    if (lut < 3 && group == 1 && phase > 4)
        return lut == 1 ? "hi-z" : "vsh-lvx";
    return sources[(lut + group + phase) % G_N_ELEMENTS (sources)];
}

char *
ten_lane_xml (guint n_groups, guint repeat)
{
    static const char *const luts[] = { "vcom", "black", "white", "gray1", "gray2",
                                        "red0", "red1",  "red2",  "red3",  "xon" };
    GString *xml = g_string_new ("<waveform-set version='1' controller='uc8159'>"
                                 "<band frame-rate='50' vsh-lv='5.0' vsl-lv='-5.0'>");

    for (guint lut = 0; lut < G_N_ELEMENTS (luts); lut++) {
        g_string_append_printf (xml, "<lut name='%s'>", luts[lut]);
        for (guint group = 0; group < n_groups; group++) {
            g_string_append_printf (xml, "<group repeat='%u'>", repeat);
            for (guint phase = 0; phase < 8; phase++)
                append_phase (xml, ten_lane_level (lut, group, phase), 3 + (lut + 3 * phase) % 8);
            g_string_append (xml, "</group>");
        }
        g_string_append (xml, "</lut>");
    }
    g_string_append (xml, "</band></waveform-set>");
    return g_string_free (xml, FALSE);
}

guint
lut_named (const WfSet *set, const char *name)
{
    const int lut = wf_band_find_lut (wf_set_get_band (set, 0), name, NULL);

    g_assert_cmpint (lut, >=, 0);
    return lut;
}
