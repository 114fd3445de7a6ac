/* Times sets becoming OTP images, against libxml2's own tool only parsing them. */
#include "support.h"
#include "timing.h"

#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#define N_SETS 1000
#define N_BANDS 8
#define N_GROUPS 4
#define N_RUNS 15
#define N_SINGLE_RUNS 301
#define LARGE_FACTOR 10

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
    { "balanced", 0, "balanced sets" },
    { "unbalanced", 3, "unbalanced sets, with warnings to print for every band" },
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
write_sets (const char *folder, int count, int bias)
{
    g_autoptr (GStrvBuilder) call = g_strv_builder_new ();

    g_assert_no_errno (g_mkdir (folder, 0777));
    g_strv_builder_add_many (call, "xmllint", "--noout", NULL);
    for (int i = 0; i < count; i++) {
        g_autofree char *path = g_strdup_printf ("%s/%04d.xml", folder, i);

        write_set (path, i, bias);
        g_strv_builder_add (call, path);
    }
    /* Or the kernel would write them out during the timed runs. */
    sync ();
    return g_strv_builder_end (call);
}

/* `option` may be NULL. */
static TestCost
convert_folder (const char *sets, guint count, const char *option)
{
    static int n_folders;
    g_autofree char *folder = g_strdup_printf ("images-%d", n_folders++);
    const TestCost cost = test_cost_of ((const char *const[]){
        g_getenv ("WAVEFORM"), "convert", sets, "-d", folder, "--to", "otp", option, NULL });
    g_auto (GStrv) images = test_list_folder (folder, ".bin");

    g_assert_cmpuint (g_strv_length (images), ==, count);
    sync ();
    return cost;
}

/* On a shared machine a core can lose half its speed for seconds, which would flatter a median. */
static double
fastest (double *times)
{
    return test_percentile (times, N_RUNS, 0);
}

/* Here and below the calls take turns, so that a change in the machine's load meets them all. */
static void
measure_batch (const Workload *workload)
{
    g_auto (GStrv) xmllint = write_sets (workload->folder, N_SETS, workload->bias);
    double parsing[N_RUNS];
    double all_cores[N_RUNS];
    double one_thread[N_RUNS];

    for (int i = 0; i < N_RUNS; i++) {
        parsing[i] = test_cost_of ((const char *const *) xmllint).milliseconds;
        all_cores[i] = convert_folder (workload->folder, N_SETS, NULL).milliseconds;
        one_thread[i] = convert_folder (workload->folder, N_SETS, "--jobs=1").milliseconds;
    }
    g_print ("%d %s; the target is a ratio of at most 1.0\n", N_SETS, workload->title);
    g_print ("  xmllint --noout: %.0f ms\n", fastest (parsing));
    g_print ("  on %u cores: %.0f ms, ratio %.2f\n", g_get_num_processors (), fastest (all_cores),
             fastest (all_cores) / fastest (parsing));
    g_print ("  on one thread: %.0f ms, ratio %.2f\n", fastest (one_thread),
             fastest (one_thread) / fastest (parsing));
}

static void
measure_growth (const char *small_folder)
{
    const int count = LARGE_FACTOR * N_SETS;
    double small[N_RUNS];
    double large[N_RUNS];
    double megabytes = 0;

    g_strfreev (write_sets ("large", count, 0));
    for (int i = 0; i < N_RUNS; i++) {
        const TestCost cost = convert_folder ("large", count, NULL);

        large[i] = cost.milliseconds;
        megabytes = MAX (megabytes, cost.megabytes);
        small[i] = convert_folder (small_folder, N_SETS, NULL).milliseconds;
    }
    g_print ("%d sets; the targets are at most 11 times the time of %d, and under 64 MB\n", count,
             N_SETS);
    g_print ("  %.0f ms against %.0f ms, ratio %.1f, in %.0f MB\n", fastest (large),
             fastest (small), fastest (large) / fastest (small), megabytes);
}

static double
convert_one (const char *path, const char *output)
{
    return test_cost_of (
               (const char *const[]){ g_getenv ("WAVEFORM"), "convert", path, "-o", output, NULL })
        .milliseconds;
}

static void
measure_single (const char *title, const char *path)
{
    double parsing[N_SINGLE_RUNS];
    double creating[N_SINGLE_RUNS];
    double replacing[N_SINGLE_RUNS];

    for (int i = 0; i < N_SINGLE_RUNS; i++) {
        parsing[i] =
            test_cost_of ((const char *const[]){ "xmllint", "--noout", path, NULL }).milliseconds;
        creating[i] = convert_one (path, "single.bin");
        test_write_text ("earlier.bin", "earlier");
        replacing[i] = convert_one (path, "earlier.bin");
        g_assert_no_errno (g_unlink ("single.bin"));
    }
    g_print ("%s, as a whole process; the target is a ratio of at most 3\n", title);
    g_print ("  xmllint --noout: %.2f ms\n", test_median (parsing));
    g_print ("  to a new file: %.2f ms, ratio %.2f\n", test_median (creating),
             test_median (creating) / test_median (parsing));
    g_print ("  over an earlier file: %.2f ms, ratio %.2f\n", test_median (replacing),
             test_median (replacing) / test_median (parsing));
}

int
main (int argc, char **argv)
{
    g_autofree char *sample = NULL;

    test_init (&argc, &argv);
    sample = test_source_path ("samples/gdew042z15-partial.xml");
    for (guint i = 0; i < G_N_ELEMENTS (workloads); i++)
        measure_batch (&workloads[i]);
    measure_single ("One eight-band set", "balanced/0000.xml");
    measure_single ("One two-band sample", sample);
    measure_growth (workloads[0].folder);
    return EXIT_SUCCESS;
}
