/* From a file's tables to sets: find them, give them roles, group them, and assemble one. */
#pragma once

#include "controllers/registers.h"
#include "sources/code.h"

#define WF_NO_OPCODE (-1)
#define WF_SHORTEST_LUT 6

typedef enum {
    WF_TABLE_OTHER,
    WF_TABLE_LUT,      /* one LUT, for a register of its own */
    WF_TABLE_WHOLE,    /* every LUT of a band, perhaps with its settings */
    WF_TABLE_STREAM,   /* commands, with LUTs among them */
    WF_TABLE_SETTINGS, /* one register's, or commands with no LUT */
    WF_TABLE_IMAGE,
} WfTableKind;

/* What a name says. */
typedef struct {
    char *stem;       /* its words, less those that give a role */
    const char *lane; /* the LUT that it names, or NULL */
    int opcode;
    gboolean is_waveform; /* it has a word such as "lut" */
    gboolean is_sequence; /* or such as "init" */
    gboolean is_ambiguous;
} WfNameReading;

struct WfTable {
    char *name;
    guint line;
    GBytes *bytes; /* NULL if they are not known; `problem` then says why */
    char *problem;
    WfRule problem_rule;
    guint problem_line;
    guint patched_line; /* where the program writes into it, or 0 */
    gsize head;         /* as in WfValue */
    guint family;       /* shared by the rows of an array, or the properties of a node; else 0 */
    gboolean is_lone;   /* the file holds nothing else */
    gboolean has_namesake;
    guint occurrence; /* among its namesakes */

    WfNameReading reading;
    WfTableKind kind;
    int opcode; /* where its row, its property or the code sends it */
    gsize skip; /* bytes before the payload */
    gboolean is_grouped;
    GArray *commands; /* of WfCommand, for a stream */
    const char *role;
    const WfScan *scan;
};

typedef struct {
    WfTable *table; /* NULL: a command with no data */
    int opcode;
    const char *lane;
    gboolean is_stated; /* by hand or by the format, not by inference */
} WfMember;

struct WfCandidate {
    const WfScan *scan;
    char *name;
    GStrv globs;
    GArray *members;
    GHashTable *keys; /* what an exported file says of the band, or NULL */
    GPtrArray *bands; /* the candidates that this one joins, or NULL */
};

/* A branch of an `if` or a `switch`. Arms of one choice exclude each other. */
typedef struct {
    guint parent, choice;
} WfArm;

/* A command that a function sends, with its data. */
typedef struct {
    int opcode;
    guint line, arm, depth;
    guint trace;
    GByteArray *bytes;
    gboolean is_unknown;
    WfTable *table; /* that the data starts with */
} WfWrite;

struct WfScan {
    WfCode *code; /* NULL for plain text and binary */
    GPtrArray *tables;
    GPtrArray *candidates;
    GArray *writes; /* of WfWrite; those of one trace lie together */
    GArray *arms;
    gboolean is_trace_cut;
    char *controller, *panel, *mode, *gates; /* as the file says */
    int holds;
};

/* scan.c */
WfScan *wf_scan_of_payload (GBytes *payload);
/* Adds the ids of the controllers that it fits. */
void wf_candidate_list_fits (const WfCandidate *candidate, GString *list);
gboolean wf_table_require_bytes (const WfTable *table, GError **error);
WfTable *wf_scan_add_table (WfScan *scan, char *name, guint line);
WfCandidate *wf_candidate_new (const WfScan *scan);
void wf_candidate_free (WfCandidate *candidate);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfCandidate, wf_candidate_free)
void wf_candidate_add (WfCandidate *candidate, WfMember member);
gsize wf_table_length (const WfTable *table);
#define wf_member(candidate, index) (&g_array_index ((candidate)->members, WfMember, index))
#define wf_write(scan, index) (&g_array_index ((scan)->writes, WfWrite, index))

/* problems.c */
void wf_table_take_value (WfTable *table, WfCode *code, WfValue value);

/* declarations.c */
typedef struct {
    char *name;
    guint line;
    WfSymbol *symbol;
    guint family;
    gboolean is_list;    /* by its form, whatever its value */
    gboolean has_opcode; /* from a field beside it */
    guint8 opcode;
} WfDeclaration;

/* Of WfDeclaration, in the file's order. `patches` gains the names that are written into. */
GArray *wf_find_declarations (WfCode *code, GArray *patches);

/* containers.c */
/* The bracket that opens the list which the span is, or G_MAXUINT. */
guint wf_find_list (const WfCode *code, WfSpan span);
/* Adds the declaration, or one for each of its rows or fields. Takes its name. */
void wf_declare (WfCode *code, GArray *declarations, WfDeclaration declaration);

/* tables.c, devicetree.c, plain.c */
void wf_find_tables (WfScan *scan);
void wf_find_properties (WfScan *scan);
gboolean wf_find_blocks (WfScan *scan, GBytes *text, const WfReadOptions *options, GError **error);
void wf_add_payload (WfScan *scan, GBytes *payload, guint line);

/* functions.c */
typedef struct {
    guint name;
    WfSpan parameters, body;
} WfFunction;

GArray *wf_find_functions (WfCode *code);
/* What the keyword at `index` governs, and the condition or loop head before that. */
WfSpan wf_find_block (WfCode *code, guint index, guint limit, WfSpan *head);
/* Gives FALSE unless the head counts one name up by one. */
gboolean wf_read_loop (WfCode *code, WfSpan head, const WfFrame *frame, WfBinding *counter);

/* calls.c */
void wf_trace_calls (WfScan *scan);

/* names.c */
WfNameReading wf_read_name (const char *name);

/* layouts.c */
typedef struct {
    const WfController *controller;
    const WfMode *mode;
    const WfRegister *reg;
    const char *lane; /* NULL: the register holds every LUT */
    guint record_size;
    guint band_extent, band_stride; /* of an image's band, or 0 */
    gboolean band_starts_with_register;
} WfLutRegister;

/* Every LUT register of every controller and mode, up to one with no controller. */
const WfLutRegister *wf_lut_registers (void);
/* The controller may be NULL for any; then one of the opcode and the lane is given. */
const WfLutRegister *wf_find_lut_register (const WfController *controller, int opcode,
                                           const char *lane);
/* Whether a write to a register that holds every LUT is a little too long, in a known way. */
gboolean wf_lut_has_surplus (const WfLutRegister *lut, gsize length);
gboolean wf_lut_fits (const WfLutRegister *lut, const guint8 *bytes, gsize length);

typedef enum {
    WF_FIT_NONE,
    WF_FIT_PAYLOAD,
    WF_FIT_BAND, /* as in an image: with its settings */
} WfFitKind;

typedef struct {
    WfFitKind kind;
    const WfLutRegister *lut;
    gsize skip, length; /* the bytes that count */
} WfFit;

/* `controller` may be NULL for any. */
WfFit wf_fit_whole (const WfController *controller, GBytes *table);
gboolean wf_member_fits (const WfMember *member, const WfController *controller);

/* streams.c */
/* Of WfCommand, or NULL if the bytes are no stream. */
GArray *wf_read_stream (GBytes *bytes, guint line, gboolean *has_luts);

/* roles.c, groups.c, marks.c */
void wf_assign_roles (WfScan *scan);
void wf_group_tables (WfScan *scan);
void wf_name_candidates (WfScan *scan);
/* Returns whether the file is an export that lists its bands. */
gboolean wf_read_marks (WfScan *scan, GBytes *text);
gboolean wf_apply_marks (const WfCandidate *candidate, WfBand *band, GError **error);

/* select.c */
WfCandidate *wf_scan_select (const WfScan *scan, const WfReadOptions *options, GError **error);
gboolean wf_table_matches (const WfTable *table, const char *glob, gboolean in_any_case);

/* settings.c */
/* The write that sends the table there with the fewest calls between, or NULL. */
const WfWrite *wf_find_write (const WfScan *scan, const WfTable *table, int opcode);
/* What the code sets a register to where it loads the table; NULL if it does not say plainly. */
const WfWrite *wf_find_setting (const WfScan *scan, const WfTable *table, int opcode,
                                gboolean may_look_elsewhere, guint *doubtful_line);

/* gather.c */
/* The commands that a candidate stands for on a controller. Sets `mode`, if that is NULL. */
GArray *wf_gather_commands (const WfCandidate *candidate, const WfController *controller,
                            const WfMode **mode, WfFindings *findings, GError **error);

/* whole.c */
/* Adds the commands for a table that holds every LUT. Sets `mode`, if that is NULL and it shows. */
gboolean wf_gather_whole (const WfScan *scan, const WfMember *member,
                          const WfController *controller, const WfMode **mode, GArray *commands,
                          WfFindings *findings, GError **error);
const WfLutRegister *wf_find_shared_register (const WfController *controller);
WfCommand *wf_find_command (const GArray *commands, int opcode);
void wf_put_command (GArray *commands, int opcode, GBytes *payload, guint line);
