/* The shape of a controller's description: what a band holds, and where each bit of it goes.
 * The data is in controllers/. */
#pragma once

#include "model/scale.h"
#include "waveform/controller.h"
#include "waveform/set.h"

#define WF_MAX_LUTS 10
#define WF_MAX_GROUPS 20
#define WF_MAX_PHASES 8
#define WF_MAX_BLOCKS 2
#define WF_MAX_BANDS 36
#define WF_MAX_HEADER_FIELDS 3
#define WF_N_TOPICS (WF_TOPIC_VOLTAGES + 1)

/* Settings are indexed by what they do, so that analysis needs no chip's names for them. */
typedef enum {
    WF_SETTING_RATE,
    WF_SETTING_POSITIVE_RAIL,
    WF_SETTING_NEGATIVE_RAIL,
    WF_SETTING_LOW_POSITIVE_RAIL,
    WF_SETTING_LOW_NEGATIVE_RAIL,
    WF_SETTING_EXTRA_RAIL,
    WF_SETTING_VCOM_DC,
    WF_SETTING_GATE_RAIL,
    WF_SETTING_NEGATIVE_GATE_RAIL,
    WF_SETTING_DUMMY_LINES,
    WF_SETTING_GATE_WIDTH,
    WF_SETTING_VCOM_HV,
    WF_SETTING_DISPLAY_MODE,
    WF_SETTING_FORCED_TEMPERATURE,
    WF_SETTING_SOURCE_END,
    WF_SETTING_VCOM_END,
    WF_SETTING_BORDER_END,
    WF_SETTING_KW_GROUPS,
    WF_N_SETTINGS,
} WfSettingId;

typedef enum {
    WF_LEVEL_UNDEFINED,
    WF_LEVEL_ZERO,
    WF_LEVEL_RAIL,
    WF_LEVEL_FIXED,
    WF_LEVEL_FLOATING,
    WF_LEVEL_EXTERNAL, /* a pin, whose voltage the set cannot know */
    WF_LEVEL_GATES_ON,
    WF_LEVEL_SECOND_SUPPLY,
} WfLevelKind;

typedef struct WfLevel WfLevel;
struct WfLevel {
    const char *name;
    WfLevelKind kind;
    WfSettingId rail;
    int millivolts;
    /* What the code drives instead while a supply LUT selects the second supply. */
    const WfLevel *on_second_supply;
    gboolean mirrored; /* drives the negative of its rail */
};

/* A block is a run of phases that can repeat inside its group. */
typedef struct {
    guint8 n_phases;
    guint8 n_blocks;
    guint8 max_frames;
    guint8 repeat_bias; /* 1 where the chip stores one less than the count of passes */
    gboolean ends_on_zero_repeat;
    gboolean ends_on_zero_frames;
    gboolean plays_once; /* the chip stores no count of passes */
} WfGroupShape;

/* The ink that a source LUT leaves, or starts from. */
typedef enum {
    WF_INK_NONE,
    WF_INK_BLACK,
    WF_INK_WHITE,
    WF_INK_GREY,
    WF_INK_COLOUR,
} WfInk;

/* One LUT of a mode. */
typedef struct {
    const char *name;
    const char *label;
    WfLutRole role;
    const WfGroupShape *shape;
    guint8 max_groups;
    const WfLevel *levels;
    guint8 n_levels;   /* a power of two: higher bits of a code do not count */
    guint8 level_bits; /* as stored */
    WfInk from, to;
    gboolean is_red; /* the colour that a three-colour panel shows */
    WfInk as_colour; /* what a transition's LUT drives on a three-colour panel, if it does */
    gboolean optional;
    gboolean has_gate_flags;
    gboolean has_vcom_hv_flags;
} WfLane;

typedef enum {
    WF_FIELD_LEVEL,
    WF_FIELD_FRAMES,
    WF_FIELD_REPEAT,
    WF_FIELD_BLOCK_REPEAT,
    WF_FIELD_RATE,
    WF_FIELD_GATE_ON,
    WF_FIELD_VCOM_HV,
    WF_FIELD_SETTING,
} WfFieldKind;

typedef struct {
    guint8 kind;  /* a WfFieldKind */
    guint8 index; /* of the phase or block */
    guint8 byte;
    guint8 shift;
    guint8 width;
    guint8 group; /* among those that the record holds */
} WfRecordField;

/* The bytes of one group, or one byte that several groups share. */
typedef struct {
    guint8 size;
    guint8 n_groups;
    const WfRecordField *fields;
    guint8 n_fields;
} WfRecord;

#define WF_RECORD(size, n_groups, fields)                                                          \
    {                                                                                              \
        size, n_groups, fields, G_N_ELEMENTS (fields)                                              \
    }

#define WF_ALL_LANES 0xFF

/* Where a run of records, or some bits of a setting, lie in a register or in an image's band.
 * A list ends with a placement that has neither a record nor a width. */
typedef struct {
    guint8 opcode;
    guint32 offset;

    const WfRecord *record;
    guint8 lane;
    guint8 first_group;
    guint8 n_groups; /* 0: up to the lane's last */

    WfSettingId setting;
    guint8 shift;
    guint8 width;
    guint8 first_bit; /* of the setting's code */

    guint8 fixed; /* bits beside the setting that a new image sets */

    guint16 stride;  /* from band to band; 0: the map's */
    gboolean shared; /* one copy serves every band, at this offset in the bank */
} WfPlacement;

typedef struct {
    const char *name; /* NULL on a chip that has no modes */
    const WfLane *lanes;
    guint n_lanes;
    const WfPlacement *lut_registers;
    const WfPlacement *image;
    /* Bytes of an image's band that this mode leaves erased, and the other mode fills. */
    guint16 erased_tail_offset, erased_tail_length;
    int display_mode; /* 1 or 2, where that is what selects this mode */
} WfMode;

typedef enum {
    WF_REGISTER_SETTINGS,
    WF_REGISTER_TABLE,  /* sent whole; a short one is padded with zeros and a long one is wrong */
    WF_REGISTER_ENABLE, /* holds no field: its fixed bytes put `partner` in force */
    WF_REGISTER_RELOAD, /* an action that only a loader sends, after `partner` */
} WfRegisterKind;

/* On the wire, bit n of each byte goes to wire_bits[n], and the byte is then inverted. */
typedef struct {
    guint16 first_byte;
    guint8 wire_bits[8];
} WfScramble;

typedef struct {
    guint8 opcode;
    const char *name;
    WfRegisterKind kind;
    guint16 length;
    guint8 min_length; /* the shortest write that working drivers make; 0: all of it */
    guint8 fixed[6];   /* the bits around the fields */
    guint8 partner;
    const WfScramble *scramble;
} WfRegister;

typedef enum {
    WF_CHOOSE_FIRST_UP_TO, /* the first band with T <= its boundary, else the last */
    WF_CHOOSE_FIRST_BELOW, /* the first band with T < its boundary, else the last */
    WF_CHOOSE_LAST_MATCH,  /* the last band with low < T <= high, else none */
} WfChoice;

/* Named bytes of an image that the set carries as they are. A list ends with no name. */
typedef struct {
    const char *name;
    guint16 offset;
    guint8 length;
    const guint8 *fresh; /* what a new image gets; NULL: erased */
} WfHeaderField;

typedef struct {
    const char *name;
    guint32 address;
    guint32 length;
    gboolean is_trim; /* written by the chip's maker, for that one chip */
} WfRegion;

typedef struct {
    WfEvidence level;
    const char *detail;
} WfKnowledge;

/* One way to keep settings that lie outside the documented map. */
typedef struct {
    const char *name;
    WfKnowledge knowledge;
    guint32 size;
    const WfPlacement *placements;
} WfImageVariant;

#define WF_CHECK_CODE 0xA5

typedef struct {
    guint32 size;
    gboolean is_flash; /* any chip of at least this size will do */
    guint8 erased;
    guint8 n_banks;
    gboolean has_check_code;
    struct {
        guint32 offset;
        guint16 stride;
    } bands;
    struct {
        guint32 offset;
        guint8 stride;
        gboolean first_is_fallback; /* slot 0 has no range, and serves where no other does */
    } ranges;
    const WfHeaderField *header;
    /* Reset values for registers, behind a check code. The first is the panel setting. */
    struct {
        guint16 offset;
        guint8 length;
        const WfHeaderField *fields;
    } defaults;
    const WfRegion *regions;
    const WfImageVariant *variants;
    /* A register that is burnt beside the image, with a bit for each slot's display mode. */
    struct {
        guint8 opcode;
        guint8 length;
        guint8 first_mode_byte;
    } companion;
} WfImageMap;

typedef struct {
    guint8 opcode;
    guint8 byte;
    guint8 mask; /* 0: the chip has no such bit */
    guint8 value;
} WfRegisterBit;

struct WfController {
    const char *id;
    const char *const *aliases;
    const char *summary;
    WfKnowledge knowledge[WF_N_TOPICS];

    const WfMode *modes;
    guint n_modes;
    WfRegisterBit kw_mode_bit;  /* set: the first mode; clear: the second */
    WfRegisterBit ignores_luts; /* with this value, the chip does not play its LUT registers */
    gboolean orders_rails;      /* the weak positive rail must not exceed the main one */
    gboolean shares_timing;
    gboolean has_group_rates; /* each group stores a rate, and the band's is only their default */
    const WfSetting
        *dynamic_rate; /* of each VCOM group; in force while the band's rate is a word */
    guint sure_groups; /* how many are known to play, where that is fewer than all */

    const WfSetting *settings[WF_N_SETTINGS];
    const WfPlacement *setting_registers;
    const WfRegister *registers; /* in the order sent, up to one with no name */
    const char *burn_opcodes;    /* commands that program OTP or open the way to flash */
    const char *load_advice;     /* what else a firmware must do for the LUTs to play */

    guint max_bands;
    WfChoice choice;
    int temperature_step;
    const WfImageMap *image; /* NULL: kept whole and uninterpreted */
};

typedef enum {
    WF_STEP_END,
    WF_STEP_RESET,
    WF_STEP_WAIT,
    WF_STEP_COMMAND,
} WfStepKind;

typedef struct {
    WfStepKind kind;
    guint8 opcode;
    guint8 length;
    guint8 data[10];
} WfStep;

/* A limit from a panel's sheet; NAN where the sheet gives none. A list ends with no subject. */
typedef struct {
    const char *subject;
    const char *quantity;
    double min, typical, max;
} WfOpticalFigure;

typedef struct {
    const char *name;
    const char *value;
} WfTextPair;

struct WfPanel {
    const char *id;
    const WfController *controller;
    const char *mode;
    guint width, height;
    const char *const *colours;
    int coldest, hottest;
    guint refresh_ms; /* of a full refresh at room temperature; 0 if the sheet gives none */
    const WfOpticalFigure *optical;
    const char *optical_remark;
    const WfStep *init; /* from reset to where the LUTs and the picture can be sent */
    const char *init_source;
    const WfTextPair *starter_settings;
};
