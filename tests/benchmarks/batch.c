/* Times a batch of sets becoming OTP images, against libxml2's own tool only parsing them. */
#include "support.h"

#include <glib/gstdio.h>
#include <stdlib.h>

#define N_SETS 1000
#define N_BANDS 8
#define N_GROUPS 4
#define N_RUNS 9

typedef struct {
    const char *name;
    const char *first_level, *second_level;
} Lut;

typedef struct {
    const char *folder;
    int bias; /* frames more in one direction than in the other */
    const char *title;
} Workload;

static const Lut luts[] = {
    { "vcom", "dc", "dc" }, { "ww", "vdh", "vdl" }, { "kw", "vdh", "vdl" },
    { "wk", "vdl", "vdh" }, { "kk", "vdl", "vdh" },
};

static const Workload workloads[] = {
    { "balanced", 0, "Balanced sets" },
    { "unbalanced", 3, "Unbalanced sets, with warnings to print for every band" },
};

static void
append_group (GString *xml, const Lut *lut, int repeat, int frames, int bias)
{
    g_string_append_printf (xml, "      <group repeat=\"%d\">\n", repeat);
    for (int phase = 0; phase < 4; phase++)
        g_string_append_printf (xml, "        <phase level=\"%s\" frames=\"%d\"/>\n",
                                phase % 2 == 0 ? lut->first_level : lut->second_level,
                                frames + (phase == 0 ? bias : 0));
    g_string_append (xml, "      </group>\n");
}

static void
append_band (GString *xml, int band, const int *frames, int bias)
{
    g_string_append (xml, "  <band");
    if (band + 1 < N_BANDS)
        g_string_append_printf (xml, " up-to=\"%d\"", band * 6);
    g_string_append (xml, " frame-rate=\"50\" vdh=\"11.0\" vdl=\"-11.0\" vcom-dc=\"-1.0\">\n");
    for (guint i = 0; i < G_N_ELEMENTS (luts); i++) {
        g_string_append_printf (xml, "    <lut name=\"%s\">\n", luts[i].name);
        for (int group = 0; group < N_GROUPS; group++)
            append_group (xml, &luts[i], 1 + group % 2, frames[group] + N_BANDS - band, bias);
        g_string_append (xml, "    </lut>\n");
    }
    g_string_append (xml, "  </band>\n");
}

/* The digits of its number give a set its frame counts, so no two are alike. */
static void
write_set (const char *path, int number, int bias)
{
    g_autoptr (GString) xml =
        g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                      "<waveform-set version=\"1\" controller=\"uc8176\" mode=\"kw\">\n");
    int frames[N_GROUPS];

    for (int group = 0; group < N_GROUPS; group++, number /= 10)
        frames[group] = 5 + number % 10;
    for (int band = 0; band < N_BANDS; band++)
        append_band (xml, band, frames, bias);
    test_write_text (path, g_string_append (xml, "</waveform-set>\n")->str);
}

/* Returns the call that makes xmllint parse them. */
static GStrv
write_sets (const Workload *workload)
{
    g_autoptr (GStrvBuilder) call = g_strv_builder_new ();

    g_assert_no_errno (g_mkdir (workload->folder, 0777));
    g_strv_builder_add_many (call, "xmllint", "--noout", NULL);
    for (int i = 0; i < N_SETS; i++) {
        g_autofree char *path = g_strdup_printf ("%s/%04d.xml", workload->folder, i);

        write_set (path, i, workload->bias);
        g_strv_builder_add (call, path);
    }
    return g_strv_builder_end (call);
}

static double
milliseconds_of (const char *const *call)
{
    const gint64 start = g_get_monotonic_time ();
    g_autoptr (TestRun) run = test_spawn (call);
    const gint64 end = g_get_monotonic_time ();

    g_assert_cmpint (run->status, ==, 0);
    return (double) (end - start) / 1000;
}

/* `option` may be NULL. */
static double
time_conversion (const char *sets, const char *option)
{
    static int n_folders;
    g_autofree char *folder = g_strdup_printf ("images-%d", n_folders++);
    const double time = milliseconds_of ((const char *const[]){
        g_getenv ("WAVEFORM"), "convert", sets, "-d", folder, "--to", "otp", option, NULL });
    g_auto (GStrv) images = test_list_folder (folder, ".bin");

    g_assert_cmpuint (g_strv_length (images), ==, N_SETS);
    return time;
}

static int
compare_times (const void *a, const void *b)
{
    const double difference = *(const double *) a - *(const double *) b;

    return (difference > 0) - (difference < 0);
}

static double
median (double *times)
{
    qsort (times, N_RUNS, sizeof *times, compare_times);
    return times[N_RUNS / 2];
}

static void
measure (const Workload *workload)
{
    g_auto (GStrv) xmllint = write_sets (workload);
    double parsing[N_RUNS];
    double all_cores[N_RUNS];
    double one_thread[N_RUNS];

    /* In turns, so that a change in the machine's load meets all three. */
    for (int i = 0; i < N_RUNS; i++) {
        parsing[i] = milliseconds_of ((const char *const *) xmllint);
        all_cores[i] = time_conversion (workload->folder, NULL);
        one_thread[i] = time_conversion (workload->folder, "--jobs=1");
    }
    g_print ("%s\n  xmllint --noout: %.0f ms\n", workload->title, median (parsing));
    g_print ("  waveform convert on %u cores: %.0f ms, ratio %.2f\n", g_get_num_processors (),
             median (all_cores), median (all_cores) / median (parsing));
    g_print ("  waveform convert on one thread: %.0f ms, ratio %.2f\n", median (one_thread),
             median (one_thread) / median (parsing));
}

int
main (int argc, char **argv)
{
    test_init (&argc, &argv);
    g_print ("%d sets of %d bands, medians of %d runs. The target is a ratio of at most 1.0.\n",
             N_SETS, N_BANDS, N_RUNS);
    for (guint i = 0; i < G_N_ELEMENTS (workloads); i++)
        measure (&workloads[i]);
    return EXIT_SUCCESS;
}
