/* A setting's codes, the values that they stand for, and how both are spelled.
 *
 * "11.0" is the usual code for a value in the datasheet's table. "86:0x32" names the code too,
 * where several give one value or the table omits it. "raw:0x07" is a code with no known value. */
#pragma once

#include "model/units.h"

/* Codes `first` to `last` stand for base + step * code. */
typedef struct {
    guint16 first, last;
    int base, step;
    guint8 every;       /* 0: all of them; else one in this many */
    gboolean off_table; /* the value is inferred: the datasheet omits these codes */
} WfScaleRun;

typedef struct {
    const char *word;
    guint16 code;
} WfScaleWord;

/* Where several codes give one value, the first listed is the usual one. */
typedef struct {
    const char *name;
    WfUnit unit;
    guint8 bits;
    guint16 reset;
    const WfScaleRun *runs;
    guint n_runs;
    const int *table; /* indexed by code; 0 is undefined */
    guint n_table;
    const WfScaleWord *words; /* up to one with no word */
} WfSetting;

#define WF_RUNS(list) .runs = (list), .n_runs = G_N_ELEMENTS (list)
#define WF_TABLE(list) .table = (list), .n_table = G_N_ELEMENTS (list)

typedef enum {
    WF_CODE_UNDEFINED,
    WF_CODE_WORD,
    WF_CODE_OFF_TABLE,
    WF_CODE_DOCUMENTED,
} WfCodeStatus;

/* Sets `value` for a documented or off-table code. */
WfCodeStatus wf_setting_decode (const WfSetting *setting, guint code, int *value);
gboolean wf_setting_get_value (const WfSetting *setting, guint code, int *value);

WfText wf_setting_text (const WfSetting *setting, guint code);

/* For people: "11.0 V", or the word, or the code. */
WfText wf_setting_label (const WfSetting *setting, guint code);

/* Returns NULL, or a sentence to free that says why not and what would be right. */
char *wf_setting_parse (const WfSetting *setting, const char *text, guint *code);

/* "2.4 to 11.0 V", or the words. */
char *wf_setting_describe_values (const WfSetting *setting);

/* Each documented value and each word, once. */
GStrv wf_setting_list_values (const WfSetting *setting);

/* The documented value nearest to `value`, or G_MININT if there is none. */
int wf_setting_nearest (const WfSetting *setting, int value);
