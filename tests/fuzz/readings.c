/* All that the ink tools parse. The subject picks the parser. */
#include "fuzz.h"

#include <math.h>
#include <waveform-ink.h>

enum {
    READINGS,
    SAMPLES,
    MODEL,
    CURVE,
    AXES,
    N_PARSERS
};

static WfSet *
make_set (void)
{
    return wf_set_new_for_panel (wf_panel_get_nth (0), NULL, NULL);
}

static void
check_ghosting (const WfReadings *readings, const FuzzInput *input)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfGhosting) ghosting =
        wf_ghosting_new (readings, input->flags & 1 ? "v01" : NULL, &error);
    g_autofree char *report = NULL;

    fuzz_check_outcome (ghosting, error);
    if (ghosting == NULL)
        return;
    g_assert_true (isfinite (wf_ghosting_get_worst (ghosting)));
    g_assert_cmpfloat (wf_ghosting_get_worst (ghosting), >=, 0);
    wf_ghosting_judge (ghosting, wf_panel_get_nth (input->flags >> 1 & 3), 23 * WF_DEGREE, NULL);
    report = wf_ghosting_describe (ghosting);
    fuzz_check_text (report);
}

/* The first save rounds the numbers. After that, the table must stay as it is. */
static GBytes *
save_again (GBytes *table)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfReadings) readings = wf_readings_parse (table, 0, &error);

    if (readings == NULL)
        g_error ("our own table is refused: %s\n%.*s", error->message,
                 (int) g_bytes_get_size (table), (const char *) g_bytes_get_data (table, NULL));
    return wf_readings_encode (readings);
}

static void
run_readings (const FuzzInput *input)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfReadings) readings = wf_readings_parse (input->body, 0, &error);
    g_autoptr (GBytes) first = readings != NULL ? wf_readings_encode (readings) : NULL;
    g_autoptr (GBytes) second = first != NULL ? save_again (first) : NULL;

    fuzz_check_outcome (readings, error);
    fuzz_check_same ("the table, saved again,", second, first);
    if (readings != NULL)
        check_ghosting (readings, input);
}

static void
run_samples (const FuzzInput *input)
{
    g_autoptr (WfSamples) samples = wf_samples_new ();
    g_autoptr (GError) error = NULL;
    const gboolean is_read = wf_samples_load (samples, fuzz_as_file (input->body),
                                              input->flags & 1 ? "A" : NULL, 15, 20, 0, &error);

    fuzz_check_outcome (is_read ? samples : NULL, error);
}

static void
run_model (const FuzzInput *input)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfInkModel) model = wf_ink_model_parse (input->body, &error);
    g_autoptr (GBytes) saved = model != NULL ? wf_ink_model_encode (model) : NULL;
    g_autoptr (WfInkModel) reread = saved != NULL ? wf_ink_model_parse (saved, NULL) : NULL;
    g_autoptr (GBytes) again = reread != NULL ? wf_ink_model_encode (reread) : NULL;
    g_autoptr (WfSet) set = model != NULL ? make_set () : NULL;
    g_autoptr (WfSimulation) simulation =
        model != NULL ? wf_simulation_new (set, 0, model, (gint8) input->flags * 8, NULL) : NULL;
    double lightness;

    fuzz_check_outcome (model, error);
    fuzz_check_same ("the model, saved again,", again, saved);
    for (guint i = 0; simulation != NULL &&
                      wf_simulation_get_transition (simulation, i, NULL, NULL, NULL, &lightness);
         i++)
        g_assert_true (lightness >= 0 && lightness <= 100);
}

static void
run_curve (const char *text, GBytes *body)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfCurve) curve = wf_curve_parse (text, &error);
    g_autoptr (WfSet) set = curve != NULL ? make_set () : NULL;
    g_autoptr (WfSet) derived = curve != NULL ? wf_set_derive (set, 0, curve, NULL, &error) : NULL;

    fuzz_check_outcome (derived, error);
    if (derived != NULL)
        fuzz_check_set (derived, body);
}

static void
run_axes (const char *text, GBytes *body)
{
    g_auto (GStrv) axes = g_strsplit (text, ";", 3);
    g_autoptr (WfSet) set = make_set ();
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSweep) sweep = wf_sweep_new (set, 0, (const char *const *) axes, FALSE, &error);

    fuzz_check_outcome (sweep, error);
    if (sweep != NULL)
        fuzz_check_set (wf_sweep_get_set (sweep, wf_sweep_get_length (sweep) - 1), body);
}

static void
run (const FuzzInput *input)
{
    const FuzzStream body = fuzz_stream_of (input->body);
    g_autofree char *text = g_strndup ((const char *) body.next, body.left);
    /* Curves and axes are options, which someone types. */
    g_autofree char *option = g_strescape (text, NULL);

    switch (input->subject % N_PARSERS) {
    case READINGS:
        run_readings (input);
        break;
    case SAMPLES:
        run_samples (input);
        break;
    case MODEL:
        run_model (input);
        break;
    case CURVE:
        run_curve (option, input->body);
        break;
    default:
        run_axes (option, input->body);
    }
}

static void
sow (GPtrArray *seeds)
{
    g_autoptr (GBytes) model = wf_ink_model_encode (NULL);

    fuzz_sow_text (seeds, READINGS, 0,
                   "from,to,L\nblack,black,20\nblack,white,66\n"
                   "white,black,21.5\nwhite,white,67\n");
    fuzz_sow_text (seeds, READINGS, 1,
                   "\xEF\xBB\xBFsep=;\r\nvariant;values;Transition;L*;a*;b*;source\r\n"
                   "v01;\"x=1;\"\"2\"\"\";K>K;20,5;0;\xE2\x88\x92"
                   "1;simulated\r\nv01;;black to white;66;1;2;\r\n;;;;;;\r\n# note\r\n"
                   "v01;;WK;'21;0;0;\r\nv01;;w-w;67;0;0;\r\n");
    fuzz_sow_file (seeds, READINGS, 0, "named.cgats");
    fuzz_sow_file (seeds, READINGS, 0, "numbered.cgats");
    fuzz_sow_text (seeds, SAMPLES, 0,
                   "train,L,volts,frame_ms,from\nDD.W,40,15,20,white\nW,60,,,k\n");
    fuzz_sow_text (seeds, SAMPLES, 1,
                   "board\twhite_frames\tblack_frames\twhite_fraction\tcelsius\n"
                   "a\t4\t\t0.5\t23\nb\t\t2\t0.7\t\n");
    fuzz_sow (seeds, MODEL, 46, g_bytes_get_data (model, NULL), g_bytes_get_size (model));
    fuzz_sow_text (seeds, CURVE, 0, "5:2,15:1.4,30:1,0.8");
    fuzz_sow_text (seeds, AXES, 0, "frames:0:A=10..14/2;vcom-dc=-1.0,-1.2");
    fuzz_sow_text (seeds, AXES, 0, "repeat:kw:0=1,2");
}

const FuzzTarget fuzz_readings = { "readings", run, sow };
