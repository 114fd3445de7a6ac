/* Checks a set, and writes its OTP image unless the check finds an error.
 *
 *     cc set-to-otp.c $(pkg-config --cflags --libs waveform) -o set-to-otp
 */
#include <waveform.h>

static gboolean
convert (const char *input, const char *output, WfFindings *findings, GError **error)
{
    g_autoptr (WfSet) set = wf_set_load (input, NULL, findings, error);

    if (set == NULL)
        return FALSE;
    wf_set_check (set, findings);
    return wf_findings_count (findings, WF_SEVERITY_ERROR) == 0 &&
           wf_set_save (set, output, WF_FORMAT_OTP, NULL, findings, error);
}

int
main (int argc, char **argv)
{
    g_autoptr (WfFindings) findings = wf_findings_new ();
    g_autoptr (GError) error = NULL;
    gboolean is_written;

    if (argc != 3) {
        g_printerr ("Usage: set-to-otp SET IMAGE\n");
        return 2;
    }
    is_written = convert (argv[1], argv[2], findings, &error);
    if (error != NULL)
        wf_findings_add_error (findings, error);
    for (guint i = 0; i < wf_findings_get_length (findings); i++) {
        g_autofree char *line = wf_finding_to_string (wf_findings_get (findings, i), argv[1]);

        g_printerr ("%s\n", line);
    }
    return is_written ? 0 : 1;
}
