/* waveform derive */
#include "shared.h"

static struct {
    char *output, *to, *curve, *curve_controller, *factors, *tuned_at;
} given;

/* clang-format off */
static const GOptionEntry entries[] = {
    { "curve", 0, 0, G_OPTION_ARG_FILENAME, &given.curve, N_("Take the bands, and how time scales, from this factory image or set"), N_("FILE") },
    { "curve-controller", 0, 0, G_OPTION_ARG_STRING, &given.curve_controller, N_("The controller of that image, if it is not the input's"), "ID" },
    { "tuned-at", 0, 0, G_OPTION_ARG_STRING, &given.tuned_at, N_("Where on that curve the band lies, instead of its own temperature"), "C" },
    { "factors", 0, 0, G_OPTION_ARG_STRING, &given.factors, N_("Or each band's warmest degree and factor; the last is open"), N_("C:F,...,F") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &given.output, N_("The file to write"), N_("FILE") },
    { "to", 0, 0, G_OPTION_ARG_STRING, &given.to, N_("Its format, if its ending does not say"), N_("FORMAT") },
    G_OPTION_ENTRY_NULL,
};
/* clang-format on */

typedef struct {
    WfFormat format;
    const WfController *controller;
    int tuned_at;
} Plan;

static CliStatus
check_call (char **inputs, Plan *plan, WfCurve **curve)
{
    g_autoptr (GError) error = NULL;

    if (g_strv_length (inputs) != 1 || given.output == NULL ||
        (given.curve == NULL) == (given.factors == NULL))
        return cli_misuse (&cli_derive, _ ("name one input, -o, and either --curve or --factors"));
    if (given.curve == NULL && (given.curve_controller != NULL || given.tuned_at != NULL))
        return cli_misuse (&cli_derive, _ ("--curve-controller and --tuned-at go with --curve"));
    if (given.factors != NULL)
        *curve = wf_curve_parse (given.factors, &error);
    else if (given.curve_controller != NULL)
        plan->controller = wf_controller_find (given.curve_controller, &error);
    if (error != NULL)
        return cli_misuse (&cli_derive, "%s", error->message);
    if (cli_parse_degrees (&cli_derive, "--tuned-at", given.tuned_at, &plan->tuned_at) ||
        cli_choose_format (&cli_derive, given.output, given.to, &plan->format))
        return CLI_MISUSED;
    return cli_input_prepare (&cli_derive);
}

/* An image that names no controller is taken to be for the input's. */
static WfSet *
load_factory (const Plan *plan, const WfSet *set, GError **error)
{
    g_autoptr (WfReadOptions) options = wf_read_options_new ();
    WfSet *factory;

    wf_read_options_set_controller (options, plan->controller);
    factory = wf_set_load (given.curve, options, NULL, error);
    if (!g_error_matches (*error, WF_ERROR, WF_ERROR_NEEDS_CONTROLLER))
        return factory;
    g_clear_error (error);
    wf_read_options_set_controller (options, wf_set_get_controller (set));
    return wf_set_load (given.curve, options, NULL, error);
}

static WfCurve *
load_curve (const Plan *plan, const CliSubject *subject)
{
    g_autoptr (GError) error = NULL;
    g_autoptr (WfSet) factory = load_factory (plan, subject->set, &error);
    const int tuned_at = given.tuned_at != NULL ? plan->tuned_at : subject->temperature;
    WfCurve *curve = factory != NULL ? wf_curve_new_from_set (factory, tuned_at, &error) : NULL;
    g_autofree char *degrees = cli_format_number ((double) tuned_at / WF_DEGREE, 1, FALSE);
    g_autofree char *line = g_strdup_printf (_ ("The band is taken as tuned at %s °C.\n"), degrees);

    if (curve == NULL)
        cli_ink_fail (given.curve, error);
    else
        cli_write_text (line);
    return curve;
}

static CliStatus
run (char **arguments)
{
    g_auto (GStrv) inputs =
        cli_parse (&cli_derive, arguments,
                   (const GOptionEntry *[]){ entries, cli_input_entries, cli_band_entries, NULL });
    g_auto (CliSubject) subject = { 0 };
    g_autoptr (WfCurve) curve = NULL;
    g_autoptr (WfSet) result = NULL;
    g_autoptr (GError) error = NULL;
    g_autofree char *report = NULL;
    Plan plan = { 0 };

    if (inputs == NULL || check_call (inputs, &plan, &curve) != CLI_OK)
        return CLI_MISUSED;
    if (cli_require_distinct ((const char *[]){ inputs[0], given.curve }, 2,
                              (const char *[]){ given.output }, 1) ||
        cli_load_subject (inputs[0], &subject))
        return CLI_FAILED;
    curve = curve != NULL ? curve : load_curve (&plan, &subject);
    if (curve == NULL)
        return CLI_FAILED;
    result = wf_set_derive (subject.set, subject.band, curve, &report, &error);
    if (result == NULL)
        return cli_ink_fail (inputs[0], error);
    return cli_save_set (result, given.output, plan.format) == CLI_OK ? cli_write_text (report)
                                                                      : CLI_FAILED;
}

const CliCommand cli_derive = {
    .name = "derive",
    .arguments = N_ ("INPUT (--curve FILE | --factors C:F,...,F) -o FILE"),
    .summary = CLI_DERIVE_SUMMARY,
    .examples = "  waveform derive tuned.xml --curve factory.bin -o table.xml\n"
                "  waveform derive tuned.xml --factors 5:2,15:1.4,30:1,0.8 -o table.xml\n",
    .run = run,
};
