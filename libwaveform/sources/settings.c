/* Which rate and voltages are in force where the code loads a table. */
#include "sources/scan.h"

#include <string.h>

/* More loads of one table than this add nothing but time. */
#define MAX_LOADS 64

typedef struct {
    const WfWrite *write;
    guint doubtful_line;
} Verdict;

typedef enum {
    CERTAIN,
    POSSIBLE,
    EXCLUDED,
} Likelihood;

static const WfArm *
arm_of (const WfScan *scan, guint index)
{
    return &g_array_index (scan->arms, WfArm, index);
}

/* Whether code in `arm` runs, given that code in `given` does. A parent comes before its arms. */
static Likelihood
likelihood (const WfScan *scan, guint arm, guint given)
{
    guint mine = arm;
    guint last_mine = 0;
    guint last_given = 0;

    while (mine != given) {
        if (mine > given) {
            last_mine = mine;
            mine = arm_of (scan, mine)->parent;
        } else {
            last_given = given;
            given = arm_of (scan, given)->parent;
        }
    }
    if (mine == arm)
        return CERTAIN;
    return last_given != 0 && arm_of (scan, last_mine)->choice == arm_of (scan, last_given)->choice
               ? EXCLUDED
               : POSSIBLE;
}

static gboolean
has_data (const WfWrite *write)
{
    return write->bytes->len > 0 || write->is_unknown;
}

static gboolean
agree (const WfWrite *a, const WfWrite *b)
{
    return a != NULL && !a->is_unknown && !b->is_unknown && a->bytes->len == b->bytes->len &&
           memcmp (a->bytes->data, b->bytes->data, a->bytes->len) == 0;
}

static void
merge (Verdict *all, Verdict one)
{
    if (one.doubtful_line > 0 ||
        (one.write != NULL && all->write != NULL && !agree (all->write, one.write)))
        all->doubtful_line = one.doubtful_line > 0 ? one.doubtful_line : one.write->line;
    else if (one.write != NULL)
        all->write = one.write;
}

static gboolean
loads_another (const WfWrite *write, const WfWrite *load)
{
    return write->opcode == load->opcode && write->table != NULL && write->table != load->table;
}

/* The last write counts, up to where another table is loaded. */
static Verdict
judge_trace (const WfScan *scan, guint index, int opcode)
{
    const WfWrite *load = wf_write (scan, index);
    Verdict verdict = { NULL };
    guint at = index;

    while (at > 0 && wf_write (scan, at - 1)->trace == load->trace)
        at--;
    for (; at < scan->writes->len && wf_write (scan, at)->trace == load->trace; at++) {
        const WfWrite *write = wf_write (scan, at);
        Likelihood runs;

        if (write->opcode != opcode && write->opcode != load->opcode)
            continue;
        runs = likelihood (scan, write->arm, load->arm);
        if (at > index && runs != EXCLUDED && loads_another (write, load))
            break;
        if (write->opcode != opcode || runs == EXCLUDED || !has_data (write))
            continue;
        if (runs == CERTAIN)
            verdict = (Verdict){ write, write->is_unknown ? write->line : 0 };
        else if (!agree (verdict.write, write))
            verdict.doubtful_line = write->line;
    }
    return verdict;
}

/* Functions that load no table at all, such as an init, count if they all agree. */
static Verdict
judge_elsewhere (const WfScan *scan, int opcode)
{
    Verdict all = { NULL };
    Verdict trace = { NULL };
    gboolean loads = FALSE;

    for (guint i = 0; i < scan->writes->len; i++) {
        const WfWrite *write = wf_write (scan, i);

        loads |= write->table != NULL && write->table->is_grouped;
        if (write->opcode == opcode && has_data (write))
            merge (&trace, (Verdict){ write, write->is_unknown ? write->line : 0 });
        if (i + 1 < scan->writes->len && write[1].trace == write->trace)
            continue;
        if (!loads)
            merge (&all, trace);
        trace = (Verdict){ NULL };
        loads = FALSE;
    }
    return all;
}

static gboolean
is_load (const WfWrite *write, const WfTable *table)
{
    return write->table == table && wf_find_lut_register (NULL, write->opcode, NULL) != NULL;
}

const WfWrite *
wf_find_setting (const WfScan *scan, const WfTable *table, int opcode, gboolean may_look_elsewhere,
                 guint *doubtful_line)
{
    Verdict by_depth[8] = { { NULL } };
    Verdict verdict = { NULL };
    guint n_loads = 0;

    for (guint i = 0; i < scan->writes->len && n_loads < MAX_LOADS; i++) {
        if (!is_load (wf_write (scan, i), table))
            continue;
        n_loads++;
        merge (&by_depth[MIN (wf_write (scan, i)->depth, G_N_ELEMENTS (by_depth) - 1)],
               judge_trace (scan, i, opcode));
    }
    for (guint i = 0;
         i < G_N_ELEMENTS (by_depth) && verdict.write == NULL && verdict.doubtful_line == 0; i++)
        verdict = by_depth[i];
    if (verdict.write == NULL && verdict.doubtful_line == 0 && may_look_elsewhere)
        verdict = judge_elsewhere (scan, opcode);
    *doubtful_line = verdict.doubtful_line;
    return verdict.doubtful_line == 0 ? verdict.write : NULL;
}

const WfWrite *
wf_find_write (const WfScan *scan, const WfTable *table, int opcode)
{
    const WfWrite *best = NULL;

    for (guint i = 0; i < scan->writes->len; i++) {
        const WfWrite *write = wf_write (scan, i);

        if (write->table == table && write->opcode == opcode &&
            (best == NULL || write->depth < best->depth))
            best = write;
    }
    return best;
}
