/* Raising errors and findings. */
#pragma once

#include "waveform-internal.h"

typedef enum {
    WF_RULE_FILE,
    WF_RULE_LIMIT,
    WF_RULE_SYNTAX,
    WF_RULE_STRUCTURE,
    WF_RULE_FORMAT_VERSION,
    WF_RULE_NEEDS_CONTROLLER,
    WF_RULE_UNKNOWN_NAME,
    WF_RULE_OPTION_CONFLICT,
    WF_RULE_UNSUPPORTED,
    WF_RULE_VALUE,
    WF_RULE_CAPACITY,
    WF_RULE_SHARED_TIMING,
    WF_RULE_SHARED_VALUE,
    WF_RULE_PAYLOAD_LENGTH,
    WF_RULE_IMAGE_SIZE,
    WF_RULE_IMAGE_ERASED,
    WF_RULE_IMAGE_DAMAGED,
    WF_RULE_BAND_ORDER,
    WF_RULE_LAYOUT_INFERRED,
    WF_RULE_LAYOUT_UNCONFIRMED,
    WF_RULE_MODE_ASSUMED,
    WF_RULE_BANK_IGNORED,
    WF_RULE_LAST_BAND,
    WF_RULE_RESET_VALUE,
    WF_RULE_NOT_STORED,
    WF_RULE_RAW_REPLACED,
    WF_RULE_REGISTER_REPEATED,
    WF_RULE_BURN_COMMAND,
    WF_RULE_COMPANION,
    WF_RULE_DC_HOLD,
    WF_RULE_DC_LOOP,
    WF_RULE_DC_NET,
    WF_RULE_BALANCE_UNKNOWN,
    WF_RULE_DEAD_GROUPS,
    WF_RULE_UNEQUAL_LENGTH,
    WF_RULE_UNUSED_LUT,
    WF_RULE_EMPTY_BAND,
    WF_RULE_FINAL_DRIVE,
    WF_RULE_UNDEFINED_RATE,
    WF_RULE_UNDEFINED_LEVEL,
    WF_RULE_VOLTAGE_RANGE,
    WF_RULE_GATE_HEADROOM,
    WF_RULE_GATE_ON_DRIVE,
    WF_RULE_BAND_UNREACHABLE,
    WF_RULE_BAND_OVERLAP,
    WF_RULE_BAND_GAP,
    WF_RULE_BAND_SPECIAL,
    WF_RULE_LUT_IGNORED,
    WF_RULE_MODE_MISMATCH,
    WF_RULE_FACTORY_TRIM,
    WF_RULE_OTP_OVERWRITE,
    WF_RULE_RETARGET_CHANGE,
    WF_RULE_RETARGET_DETAIL,
    WF_RULE_RETARGET_FIT,
    WF_RULE_UNRESOLVED_NAME,
    WF_RULE_RUN_TIME_TABLE,
    WF_RULE_AMBIGUOUS_ROLE,
    WF_RULE_WHICH_TABLE,
    WF_RULE_TABLE_UNREAD,
    WF_RULE_TABLE_PATCHED,
    WF_RULE_TABLE_LENGTH,
    WF_RULE_ROLE_MISMATCH,
    WF_RULE_MISSING_LUT,
    WF_RULE_SOURCE_DEFAULT,
    WF_RULE_SOURCE_SETTINGS,
    WF_RULE_DUMMY_BYTE,
    WF_N_RULES,
} WfRule;

typedef struct {
    const char *id;
    WfSeverity severity;
    WfError code;
} WfRuleInfo;

extern const WfRuleInfo wf_rules[WF_N_RULES];

typedef struct {
    guint line;
    int address;
    int band;
    const char *lut; /* static */
    int group;
} WfWhere;

#define WF_NOWHERE ((WfWhere){ 0, -1, -1, NULL, -1 })
#define WF_AT_LINE(line) ((WfWhere){ (line), -1, -1, NULL, -1 })
#define WF_AT_ADDRESS(address) ((WfWhere){ 0, (int) (address), -1, NULL, -1 })

void wf_error_set (GError **error, WfRule rule, WfWhere where, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Sets the error, and is FALSE. A macro, so that analysers see the value. */
#define wf_fail(...) (wf_error_set (__VA_ARGS__), FALSE)

/* Gives the error a source line, if it has none. */
void wf_error_locate (GError **error, guint line);

/* Does nothing if `findings` is NULL. */
void wf_report (WfFindings *findings, WfRule rule, WfWhere where, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Turns the warnings of a rule into notes that give the reason. */
void wf_findings_waive (WfFindings *findings, WfRule rule, const char *reason);
