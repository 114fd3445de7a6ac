/* Rebuilding the image of a chip that gives only the slot which a temperature selects. */
#include "read.h"

#include <string.h>

/* The lowest reading is never above a range's lower end, so no slot can have it. */
#define BELOW_ALL (-128 * WF_DEGREE)
#define ABOVE_ALL (128 * WF_DEGREE)

/* Below any panel's range, a coarser step will do. */
#define FINE_FROM (-32 * WF_DEGREE)
#define COARSE_STEP (16 * WF_DEGREE)

typedef struct {
    GBytes *slot; /* NULL where nothing matches */
    int above, up_to;
    gboolean second_mode;
} Span;

typedef struct {
    WfSession *session;
    const WfBus *bus;
    gboolean second_mode;
    GArray *spans; /* of Span, for one display mode */
} Sweep;

static void
span_clear (gpointer span)
{
    g_clear_pointer (&((Span *) span)->slot, g_bytes_unref);
}

static gboolean
same_slot (GBytes *a, GBytes *b)
{
    return a != NULL && b != NULL ? g_bytes_equal (a, b) : a == b;
}

/* With no match the registers keep their reset values, and the LUT is one byte all through. */
static GBytes *
ask (const Sweep *sweep, int temperature)
{
    WfSession *session = sweep->session;
    const GByteArray *bytes = session->received;
    g_autoptr (GArray) load = wf_script_new_from (sweep->bus->force, session->target, temperature);

    if (sweep->second_mode)
        wf_script_set_bits (load, sweep->bus->second_mode);
    wf_session_wake (session);
    wf_session_run (session, load);
    wf_session_require_busy (session);
    session->read_length = sweep->bus->memory.slot_size;
    wf_session_run_steps (session, sweep->bus->memory.steps, 0);
    if (!wf_session_is_ok (session) ||
        memcmp (bytes->data, bytes->data + 1, sweep->bus->memory.slot[0].length - 1U) == 0)
        return NULL;
    return g_bytes_new (bytes->data, bytes->len);
}

static Span *
last_span (const Sweep *sweep)
{
    return &g_array_index (sweep->spans, Span, sweep->spans->len - 1);
}

/* Finds where the last span ends, given that it does so before `beyond`. Most end on the whole
 * degree that was last asked for, so the reading after that is tried first. */
static GBytes *
find_edge (const Sweep *sweep, int beyond, GBytes *slot_beyond)
{
    const int step = sweep->bus->sense_step;
    GBytes *next = slot_beyond != NULL ? g_bytes_ref (slot_beyond) : NULL;
    Span *span = last_span (sweep);

    for (int at = span->up_to + step; at < beyond;
         at = span->up_to + MAX ((beyond - span->up_to) / step / 2, 1) * step) {
        g_autoptr (GBytes) slot = ask (sweep, at);

        if (same_slot (slot, span->slot)) {
            span->up_to = at;
        } else {
            g_clear_pointer (&next, g_bytes_unref);
            next = g_steal_pointer (&slot);
            beyond = at;
        }
    }
    return next;
}

static void
extend_to (const Sweep *sweep, int temperature)
{
    g_autoptr (GBytes) slot = ask (sweep, temperature);

    while (!same_slot (slot, last_span (sweep)->slot) && wf_session_is_ok (sweep->session)) {
        GBytes *next = find_edge (sweep, temperature, slot);
        const int edge = last_span (sweep)->up_to;
        const Span span = { next, edge, edge + sweep->bus->sense_step, sweep->second_mode };

        g_array_append_val (sweep->spans, span);
    }
    last_span (sweep)->up_to = temperature;
}

static GArray *
sweep_mode (WfSession *session, gboolean second_mode, double from, double to)
{
    const Sweep sweep = { session, session->target->bus, second_mode,
                          g_array_new (FALSE, FALSE, sizeof (Span)) };
    const int last = ABOVE_ALL - sweep.bus->sense_step;
    const Span nothing = { NULL, BELOW_ALL, BELOW_ALL };

    g_array_set_clear_func (sweep.spans, span_clear);
    g_array_append_val (sweep.spans, nothing);
    for (int at = BELOW_ALL; at < last && wf_session_is_ok (session);) {
        const double done = from + (to - from) * MAX (at - FINE_FROM, 0) / (ABOVE_ALL - FINE_FROM);

        at = MIN (at + (at < FINE_FROM ? COARSE_STEP : WF_DEGREE), last);
        wf_session_set_stage (session, session->stage, done, done);
        extend_to (&sweep, at);
    }
    for (guint i = sweep.spans->len; i-- > 0;) {
        if (g_array_index (sweep.spans, Span, i).slot == NULL)
            g_array_remove_index (sweep.spans, i);
    }
    return sweep.spans;
}

static gboolean
same_spans (const GArray *a, const GArray *b)
{
    gboolean same = a->len == b->len;

    for (guint i = 0; same && i < a->len; i++) {
        const Span *x = &g_array_index (a, Span, i);
        const Span *y = &g_array_index (b, Span, i);

        same = x->above == y->above && x->up_to == y->up_to && same_slot (x->slot, y->slot);
    }
    return same;
}

/* The two ends, low then high, each in half of the range's bits. */
static void
put_span (guint8 *image, const WfBus *bus, guint n_slots, guint index, const Span *span)
{
    const WfBusMemory *memory = &bus->memory;
    const guint bits = memory->range_size * 4U;
    const guint32 mask = (1U << bits) - 1;

    memcpy (image + (gsize) index * memory->slot_size, g_bytes_get_data (span->slot, NULL),
            memory->slot_size);
    bridge_put_number (image + (gsize) n_slots * memory->slot_size + index * memory->range_size,
                       memory->range_size,
                       ((guint32) (span->above / bus->sense_step) & mask) |
                           ((guint32) (span->up_to / bus->sense_step) & mask) << bits);
}

static GBytes *
make_image (WfSession *session, const GArray *first, const GArray *second,
            guint64 *second_mode_slots)
{
    const WfBus *bus = session->target->bus;
    const guint n_slots = wf_controller_get_max_bands (session->target->controller);
    const gsize size = (gsize) n_slots * (bus->memory.slot_size + bus->memory.range_size);
    /* A chip that ignores the display mode answers alike for both. */
    const guint count = first->len + (same_spans (first, second) ? 0 : second->len);
    guint8 *image;

    if (count > n_slots)
        wf_session_fail (session, READ,
                         _ ("the chip gave %u settings, but has only %u slots; the reads are "
                            "unsteady, so shorten the wires"),
                         count, n_slots);
    if (count == 0 || !wf_session_is_ok (session))
        return NULL;
    image = g_malloc0 (size);
    for (guint i = 0; i < count; i++) {
        const Span *span = i < first->len ? &g_array_index (first, Span, i)
                                          : &g_array_index (second, Span, i - first->len);

        put_span (image, bus, n_slots, i, span);
        *second_mode_slots |= (guint64) span->second_mode << i;
    }
    return g_bytes_new_take (image, size);
}

GBytes *
wf_session_sweep (WfSession *session, guint64 *second_mode_slots, double from, double to)
{
    g_autoptr (GArray) first = sweep_mode (session, FALSE, from, (from + to) / 2);
    g_autoptr (GArray) second = sweep_mode (session, TRUE, (from + to) / 2, to);

    return make_image (session, first, second, second_mode_slots);
}
