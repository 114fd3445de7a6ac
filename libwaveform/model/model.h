/* The inside of a set. Settings and levels are kept as the chip's codes, so that nothing is lost
 * and whatever is here can be encoded. */
#pragma once

#include "model/descriptor.h"
#include "model/findings.h"
#include "waveform/check.h"

#define WF_UNSTATED (-1)
#define WF_OPEN_BELOW G_MININT
#define WF_OPEN_ABOVE G_MAXINT
#define WF_COLDEST (-128 * WF_DEGREE)
#define WF_HOTTEST (128 * WF_DEGREE - 1)

/* XML comments hang on the element that they stand before, beside, or last inside. */
typedef enum {
    WF_REMARK_BEFORE,
    WF_REMARK_BESIDE_START,
    WF_REMARK_LAST_INSIDE,
    WF_REMARK_BESIDE_END,
    WF_REMARK_AFTER,
} WfRemarkSpot;

/* An element with no struct of its own is a part of its parent: a phase has its index. */
typedef enum {
    WF_PART_SELF = -1,
    WF_PART_NOTE = -2,
    WF_PART_DEFAULTS = -3,
} WfPart;

typedef struct {
    int part;
    WfRemarkSpot spot;
    char *text;
} WfRemark;

/* Where a part of the set came from. */
typedef struct {
    guint line;
    GArray *remarks; /* of WfRemark, or NULL */
} WfSource;

typedef struct {
    guint8 level;
    guint8 frames;
} WfPhase;

struct WfGroup {
    guint16 repeat;
    guint16 block_repeat[WF_MAX_BLOCKS];
    gint16 rate; /* WF_UNSTATED: the band's */
    guint8 gate_on[WF_MAX_BLOCKS];
    guint8 vcom_hv;
    guint8 n_phases;
    WfPhase phases[WF_MAX_PHASES];
    WfSource source;
};

typedef struct {
    gboolean stated;
    guint n_groups;
    WfGroup *groups; /* has room for the lane's most */
    WfSource source;
} WfLut;

typedef enum {
    WF_RAW_BYTES,
    WF_RAW_FILL,       /* one byte, `length` times */
    WF_RAW_SPARE_BITS, /* lies under fields: their bits are zero here */
} WfRawKind;

/* What the model does not interpret: part of an image, or of a register. */
typedef struct {
    WfRawKind kind;
    guint32 at; /* the address, or the opcode */
    guint32 length;
    guint8 *bytes;
    WfSource source;
} WfRaw;

struct WfBand {
    WfSet *set;
    const WfMode *mode;
    char *name;
    char *note;
    int slot;  /* WF_UNSTATED: the one after the previous band's */
    int above; /* WF_UNSTATED_BOUND: where the previous band ends */
    int limit; /* up to, or below, as the chip compares */
    int settings[WF_N_SETTINGS];
    /* Rate codes of the last groups, where no LUT reaches them. */
    guint8 idle_rates[WF_MAX_GROUPS];
    guint n_idle_rates;
    WfLut luts[WF_MAX_LUTS];
    GArray *registers; /* of WfRaw */
    WfSource source;
    int holds; /* each is also one on the set */
};

#define WF_UNSTATED_BOUND WF_OPEN_BELOW

/* What an image holds besides the bands. */
typedef struct {
    gboolean stated;
    guint32 size; /* 0: the map's */
    guint bank;
    const WfImageVariant *variant; /* NULL: the map's first */
    GBytes *header[WF_MAX_HEADER_FIELDS];
    GBytes *defaults;  /* without the check code */
    GBytes *companion; /* without the display-mode bits */
    GArray *raw;       /* of WfRaw, by rising address */
    WfSource source;
} WfImage;

typedef struct {
    WfRule rule;
    char *reason;
    WfSource source;
} WfWaiver;

#define WF_MAX_GATES 4096
#define WF_MAX_TOLERANCE 100000

struct WfSet {
    const WfController *controller;
    const WfPanel *panel;
    const WfMode *mode;
    char *name;
    char *note;
    char *schema_location;
    guint gates; /* 0: not stated */
    gboolean from_image;
    WfPolicy policy;
    gint64 tolerance; /* millionths of a frame, or WF_UNSTATED */
    WfWaiver *waivers;
    guint n_waivers;
    GPtrArray *bands;
    WfLut common_luts[WF_MAX_LUTS]; /* for bands that lack their own; indexed by the set's lanes */
    WfImage image;
    WfSource source;
    int holds;
};

/* source.c */
void wf_source_add_remark (WfSource *source, int part, WfRemarkSpot spot, char *text);
WfSource wf_source_copy (const WfSource *source);
void wf_source_clear (WfSource *source);
GArray *wf_raw_list_new (void);
GArray *wf_raw_list_copy (const GArray *list);
WfRaw *wf_raw_list_add (GArray *list, WfRawKind kind, guint32 at, const guint8 *bytes,
                        gsize length);

/* descriptor.c */
const WfMode *wf_controller_find_mode (const WfController *controller, const char *name,
                                       GError **error);
int wf_controller_find_setting (const WfController *controller, const char *name);
const WfRegister *wf_controller_find_register (const WfController *controller, guint opcode);
gboolean wf_controller_burns (const WfController *controller, guint opcode);
gboolean wf_controller_require_luts (const WfController *controller, WfWhere where, GError **error);
int wf_mode_find_lane (const WfMode *mode, const char *name);
int wf_mode_find_role (const WfMode *mode, WfLutRole role);
int wf_mode_require_lane (const WfController *controller, const WfMode *mode, const char *name,
                          WfWhere where, GError **error);
const WfLevel *wf_lane_get_level (const WfLane *lane, guint code);
WfText wf_lane_level_text (const WfLane *lane, guint code);
gboolean wf_lane_parse_level (const WfLane *lane, const char *text, guint8 *code, WfWhere where,
                              GError **error);
guint wf_shape_max_repeat (const WfGroupShape *shape);
/* The scale of the rate that a group of this lane can state, or NULL. */
const WfSetting *wf_lane_get_rate_setting (const WfController *controller, const WfLane *lane);
/* Fails for a chip whose bytes say nothing of their mode. */
gboolean wf_controller_hints_at_mode (const WfController *controller, GError **error);
gboolean wf_controller_has_display_modes (const WfController *controller);
/* Whether slot 0 has no range, and serves where no other does. */
gboolean wf_controller_has_fallback (const WfController *controller);
/* The code that drives nothing. */
guint8 wf_lane_resting_level (const WfLane *lane);
/* The code that does what `level` does in another LUT, or -1. */
int wf_lane_find_counterpart (const WfLane *lane, const WfLevel *level);
/* The extremes of a boundary that the chip can store. */
int wf_controller_lowest_boundary (const WfController *controller);
int wf_controller_highest_boundary (const WfController *controller);
/* The letters of a block's phases, such as "cd". */
WfText wf_shape_block_name (const WfGroupShape *shape, guint block);
/* Such as "repeat-cd", for a shape with two blocks. */
const char *wf_shape_block_repeat_name (const WfGroupShape *shape, guint block);

/* lut.c */
/* What all-zero bytes mean. */
WfGroup wf_group_blank (const WfGroupShape *shape);
/* One pass, of phases that take no time. */
WfGroup wf_group_plain (void);
gboolean wf_group_same_timing (const WfGroup *a, const WfGroup *b);
gboolean wf_group_equal (const WfGroup *a, const WfGroup *b);
guint32 wf_group_block_frames (const WfGroup *group, const WfGroupShape *shape, guint block);
gboolean wf_group_plays_phase (const WfGroup *group, const WfGroupShape *shape, guint phase);
guint64 wf_group_total_frames (const WfGroup *group, const WfGroupShape *shape);
gboolean wf_group_ends_lut (const WfGroup *group, const WfGroupShape *shape);
WfGroup *wf_lut_append (WfLut *lut, const WfLane *lane, WfGroup group);
guint wf_lut_count_live_groups (const WfLut *lut, const WfGroupShape *shape);
gboolean wf_lut_equal (const WfLut *a, const WfLut *b);
WfLut wf_lut_copy (const WfLut *lut, const WfLane *lane);
void wf_lut_clear (WfLut *lut);

/* band.c */
WfBand *wf_band_new (WfSet *set, const WfMode *mode);
WfBand *wf_band_copy (const WfBand *band, WfSet *set);
void wf_band_free (WfBand *band);
/* Keeps the band and its set alive. If the set drops the band, the band gets a set of its own. */
WfBand *wf_band_hold (WfBand *band);
void wf_band_let_go (WfBand *band);
guint wf_band_get_index (const WfBand *band);
/* The band's own LUT, or else the set's. */
const WfLut *wf_band_get_lut (const WfBand *band, guint lane);
/* The stated code, or else the reset value. */
guint wf_band_get_code (const WfBand *band, WfSettingId id);
gboolean wf_band_get_value (const WfBand *band, WfSettingId id, int *value);
guint wf_band_get_group_rate (const WfBand *band, guint group);
/* Whether the groups of the first LUT decide the rate. */
gboolean wf_band_follows_group_rates (const WfBand *band);
gboolean wf_band_get_millihertz (const WfBand *band, guint group, int *millihertz);
gboolean wf_band_resolve_level (const WfBand *band, const WfLevel *level, int *millivolts);
gboolean wf_band_uses_rail (const WfBand *band, WfSettingId rail);
/* `lane` and `group` may be -1. */
WfWhere wf_band_where (const WfBand *band, int lane, int group);

/* timing.c */
/* Checks that the LUTs agree where the chip shares timing, and gives it to the empty ones. */
gboolean wf_band_share_timing (WfBand *band, GError **error);

/* ranges.c */
int wf_band_get_display_mode (const WfBand *band);
int wf_set_get_lowest_display_mode (const WfSet *set);
/* The exclusive lower bound, on a chip that stores one. */
int wf_band_get_above (const WfBand *band);
/* Fails where a chip that takes the first match would meet a falling boundary. */
gboolean wf_set_verify_band_order (const WfSet *set, GError **error);

/* policy.c */
WfWaiver *wf_set_find_waiver (const WfSet *set, const char *rule);
/* `findings` may be NULL. */
void wf_set_apply_waivers (const WfSet *set, WfFindings *findings);
void wf_set_copy_waivers (const WfSet *set, WfSet *copy);
void wf_set_clear_waivers (WfSet *set);

/* set.c */
WfSet *wf_set_new_empty (const WfController *controller, const WfMode *mode);
WfBand *wf_set_add_band (WfSet *set, const WfMode *mode);
const WfImageVariant *wf_set_get_variant (const WfSet *set);
