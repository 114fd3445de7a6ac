/* Every rule's stable id and severity. docs/rules.md explains them. */
#include "model/findings.h"

#define ERROR(id)                                                                                  \
    {                                                                                              \
        id, WF_SEVERITY_ERROR, WF_ERROR_INVALID                                                    \
    }
#define WARNING(id)                                                                                \
    {                                                                                              \
        id, WF_SEVERITY_WARNING                                                                    \
    }
#define NOTE(id)                                                                                   \
    {                                                                                              \
        id, WF_SEVERITY_NOTE                                                                       \
    }

const WfRuleInfo wf_rules[WF_N_RULES] = {
    [WF_RULE_FILE] = { "file", WF_SEVERITY_ERROR, WF_ERROR_FILE },
    [WF_RULE_LIMIT] = ERROR ("limit"),
    [WF_RULE_SYNTAX] = ERROR ("syntax"),
    [WF_RULE_STRUCTURE] = ERROR ("structure"),
    [WF_RULE_FORMAT_VERSION] = { "format-version", WF_SEVERITY_ERROR, WF_ERROR_UNSUPPORTED },
    [WF_RULE_NEEDS_CONTROLLER] = { "needs-controller", WF_SEVERITY_ERROR,
                                   WF_ERROR_NEEDS_CONTROLLER },
    [WF_RULE_UNKNOWN_NAME] = ERROR ("unknown-name"),
    [WF_RULE_OPTION_CONFLICT] = ERROR ("option-conflict"),
    [WF_RULE_UNSUPPORTED] = { "unsupported", WF_SEVERITY_ERROR, WF_ERROR_UNSUPPORTED },
    [WF_RULE_VALUE] = ERROR ("value"),
    [WF_RULE_CAPACITY] = ERROR ("capacity"),
    [WF_RULE_SHARED_TIMING] = ERROR ("shared-timing"),
    [WF_RULE_SHARED_VALUE] = ERROR ("shared-value"),
    [WF_RULE_PAYLOAD_LENGTH] = ERROR ("payload-length"),
    [WF_RULE_IMAGE_SIZE] = ERROR ("image-size"),
    [WF_RULE_IMAGE_ERASED] = ERROR ("image-erased"),
    [WF_RULE_IMAGE_DAMAGED] = ERROR ("image-damaged"),
    [WF_RULE_BAND_ORDER] = ERROR ("band-order"),
    [WF_RULE_LAYOUT_INFERRED] = WARNING ("layout-inferred"),
    [WF_RULE_LAYOUT_UNCONFIRMED] = NOTE ("layout-unconfirmed"),
    [WF_RULE_MODE_ASSUMED] = WARNING ("mode-assumed"),
    [WF_RULE_BANK_IGNORED] = WARNING ("bank-ignored"),
    [WF_RULE_LAST_BAND] = WARNING ("last-band"),
    [WF_RULE_RESET_VALUE] = WARNING ("reset-value"),
    [WF_RULE_NOT_STORED] = WARNING ("not-stored"),
    [WF_RULE_RAW_REPLACED] = WARNING ("raw-replaced"),
    [WF_RULE_REGISTER_REPEATED] = WARNING ("register-repeated"),
    [WF_RULE_BURN_COMMAND] = WARNING ("burn-command"),
    [WF_RULE_COMPANION] = NOTE ("companion"),
    [WF_RULE_DC_HOLD] = WARNING ("dc-hold"),
    [WF_RULE_DC_LOOP] = WARNING ("dc-loop"),
    [WF_RULE_DC_NET] = WARNING ("dc-net"),
    [WF_RULE_BALANCE_UNKNOWN] = NOTE ("balance-unknown"),
    [WF_RULE_DEAD_GROUPS] = WARNING ("dead-groups"),
    [WF_RULE_UNEQUAL_LENGTH] = WARNING ("unequal-length"),
    [WF_RULE_UNUSED_LUT] = WARNING ("unused-lut"),
    [WF_RULE_EMPTY_BAND] = WARNING ("empty-band"),
    [WF_RULE_FINAL_DRIVE] = WARNING ("final-drive"),
    [WF_RULE_UNDEFINED_RATE] = WARNING ("undefined-rate"),
    [WF_RULE_UNDEFINED_LEVEL] = WARNING ("undefined-level"),
    [WF_RULE_VOLTAGE_RANGE] = WARNING ("voltage-range"),
    [WF_RULE_GATE_HEADROOM] = WARNING ("gate-headroom"),
    [WF_RULE_GATE_ON_DRIVE] = WARNING ("gate-on-drive"),
    [WF_RULE_BAND_UNREACHABLE] = WARNING ("band-unreachable"),
    [WF_RULE_BAND_OVERLAP] = WARNING ("band-overlap"),
    [WF_RULE_BAND_GAP] = WARNING ("band-gap"),
    [WF_RULE_BAND_SPECIAL] = NOTE ("band-special"),
    [WF_RULE_LUT_IGNORED] = WARNING ("lut-ignored"),
    [WF_RULE_MODE_MISMATCH] = WARNING ("mode-mismatch"),
    [WF_RULE_FACTORY_TRIM] = WARNING ("factory-trim"),
    [WF_RULE_OTP_OVERWRITE] = ERROR ("otp-overwrite"),
    [WF_RULE_RETARGET_CHANGE] = WARNING ("retarget-change"),
    [WF_RULE_RETARGET_DETAIL] = NOTE ("retarget-detail"),
    [WF_RULE_RETARGET_FIT] = ERROR ("retarget-fit"),
    [WF_RULE_UNRESOLVED_NAME] = ERROR ("unresolved-name"),
    [WF_RULE_RUN_TIME_TABLE] = ERROR ("run-time-table"),
    [WF_RULE_AMBIGUOUS_ROLE] = ERROR ("ambiguous-role"),
    [WF_RULE_WHICH_TABLE] = ERROR ("which-table"),
    [WF_RULE_TABLE_UNREAD] = WARNING ("table-unread"),
    [WF_RULE_TABLE_PATCHED] = WARNING ("table-patched"),
    [WF_RULE_TABLE_LENGTH] = WARNING ("table-length"),
    [WF_RULE_ROLE_MISMATCH] = WARNING ("role-mismatch"),
    [WF_RULE_MISSING_LUT] = WARNING ("missing-lut"),
    [WF_RULE_SOURCE_DEFAULT] = WARNING ("source-default"),
    [WF_RULE_SOURCE_SETTINGS] = NOTE ("source-settings"),
    [WF_RULE_DUMMY_BYTE] = WARNING ("dummy-byte"),
};
