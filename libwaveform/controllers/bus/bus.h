/* What a controller does on the bus. This is data for the bridge library, which names no chip. */
#pragma once

#include <waveform-internal.h>

#define WF_BUS_MAX_PLANES 2
#define WF_BUS_MAX_CODES 8

/* What an opcode does. The bridge sends none that lacks a role: this is its allow-list. */
typedef enum {
    WF_BUS_FORBIDDEN,
    WF_BUS_SETTING, /* the only roles that an input's registers may have: this one, */
    WF_BUS_TABLE,   /* and this */
    WF_BUS_OWN,     /* a setting that the trial makes, such as the resolution */
    WF_BUS_PLANE,
    WF_BUS_POWER_ON,
    WF_BUS_POWER_OFF,
    WF_BUS_SLEEP,
    WF_BUS_SOFT_RESET,
    WF_BUS_REFRESH,
    WF_BUS_ACTIVATE, /* does what the control register asks */
    WF_BUS_RELOAD,
    WF_BUS_SENSE,
    WF_BUS_READ_MEMORY,
    WF_BUS_READ_SLOT,
    WF_BUS_PROGRAM_MODE, /* until a reset; only the roles WINDOW and READ_MEMORY may follow */
    WF_BUS_WINDOW,       /* its first byte would raise the programming voltage, so it must be 0 */
    WF_BUS_BYPASS,       /* while its byte is 1, the bus leads to the flash */
} WfBusRole;

typedef enum {
    WF_BUS_END,
    WF_BUS_RESET,
    WF_BUS_WAIT,
    WF_BUS_SEND,
    WF_BUS_SLOT, /* where the set's value for the opcode goes, if it has one */
    WF_BUS_GEOMETRY,
    WF_BUS_READ,
    WF_BUS_FLASH, /* selects the flash and writes to it */
    WF_BUS_DESELECT,
} WfBusStepKind;

/* Bytes of a step that depend on the panel or the trial. Widths are padded to whole bytes. */
enum {
    WF_BUS_WIDTH_HIGH = 0x100,
    WF_BUS_WIDTH_LOW,
    WF_BUS_HEIGHT_HIGH,
    WF_BUS_HEIGHT_LOW,
    WF_BUS_LAST_COLUMN_HIGH,
    WF_BUS_LAST_COLUMN_LOW,
    WF_BUS_LAST_ROW_HIGH,
    WF_BUS_LAST_ROW_LOW,
    WF_BUS_LENGTH_HIGH,
    WF_BUS_LENGTH_LOW,
    WF_BUS_DEGREES,
    WF_BUS_SIXTEENTHS, /* in the high nibble */
    WF_BUS_LAST_BYTE,
};

typedef struct {
    WfBusStepKind kind;
    guint8 opcode;
    guint8 length;
    guint16 data[10];
    guint16 max_width; /* if not 0, wider panels skip the step */
} WfBusStep;

/* Some bits of a register, to test or to set. A list ends with no mask. */
typedef struct {
    guint8 opcode;
    guint8 byte;
    guint8 mask;
    guint8 value;
} WfBusBits;

/* A plane holds, for each pixel, the bits of its code from `shift` up. */
typedef struct {
    guint8 opcode;
    guint8 shift;
    WfBusBits inverted;
    guint8 inversion; /* the bits that flip then */
} WfBusPlane;

/* A list ends with no colour. */
typedef struct {
    const char *colour;
    guint8 code;
} WfBusInk;

/* How pixels reach their LUTs in one mode. */
typedef struct {
    const char *mode;
    WfBusBits selected;
    const WfBusBits *usual; /* changes to the init sequence, which an input may override */
    guint8 bits;            /* of a pixel in a plane */
    guint8 n_planes;
    WfBusPlane planes[WF_BUS_MAX_PLANES];
    const char *luts[WF_BUS_MAX_CODES];
    const char *shows[WF_BUS_MAX_CODES]; /* the colour that each code is meant to leave */
    const WfBusInk *inks;
    const WfBusInk *grey_inks;
    const WfBusInk *red_inks;
    gboolean has_transitions; /* a code is 2 x old + new, with 1 for white */
    gboolean stock_has_transitions;
    gboolean keeps_old;    /* the chip itself remembers the old picture */
    gboolean many_colours; /* too many pigments for a model of black and white ink */
    WfBusBits ignores_old;
} WfBusLayout;

typedef struct {
    guint8 opcode;
    guint8 length;
} WfBusRegister;

typedef enum {
    WF_BUS_NO_DUMMY,
    WF_BUS_ONE_DUMMY,
    WF_BUS_MAYBE_DUMMY, /* the sources disagree; the check code of a bank tells */
} WfBusDummy;

typedef struct {
    const WfBusStep *steps; /* NULL if no way to read is known */
    const char *remark;     /* why not, or what is inferred */
    guint32 size;
    WfBusDummy dummy;
    guint16 bank_size;
    guint8 check_code;
    gboolean is_flash;
    /* Where only the slot for a temperature can be read: the registers that it fills, in order. */
    const WfBusRegister *slot;
    guint8 slot_size;
    guint8 range_size;
} WfBusMemory;

/* The register that tells WF_BUS_ACTIVATE what to do. */
typedef struct {
    WfBusBits power_on, sense, load, display, power_off;
} WfBusControl;

typedef struct {
    const char *id;
    guint16 max_width, max_height;
    gboolean busy_level;
    guint16 ramp_ms;     /* what the emulated chip adds to a waveform's time */
    const guint8 *roles; /* a WfBusRole for each opcode */
    const char *flash_opcodes;
    guint8 flash_read;
    const WfBusLayout *layouts;
    guint n_layouts;

    /* Each list may be NULL. All but the init follow a reset and `wake`. */
    const WfBusStep *wake;
    const WfBusStep *probe; /* makes a chip that is there raise BUSY */
    const WfBusStep *sense;
    guint8 sense_length;

    guint8 sense_step; /* in sixteenths of a degree */
    const WfBusStep *init;
    const WfBusStep *geometry;
    const WfBusStep *load;  /* takes the panel's own voltages, for the sensor's temperature */
    const WfBusStep *force; /* the same for a given one */
    WfBusBits forced;
    guint8 forced_opcode;
    const WfBusStep *second_mode_init;
    const WfBusStep *before_plane;
    const WfBusStep *power_on; /* if the init does not; it follows the first picture */
    const WfBusStep *refresh;
    const WfBusStep *power_off;

    WfBusBits register_luts;
    WfBusBits second_mode;
    const WfBusBits *always;
    const WfBusControl *control;

    const char *stock_refusal; /* why its own waveform cannot be played */
    const char *stock_mode;
    const WfBusStep *stock_wake;
    const WfBusBits *stock_bits;
    const WfBusBits *stock_sensor_bits; /* when no temperature is forced */
    const char *stock_skips;            /* settings that the panel's own waveform brings */

    WfBusMemory memory;
} WfBus;

/* NULL if the controller's sequence is not known. */
const WfBus *wf_bus_find (const WfController *controller);

/* The layout of a mode, or else the first. */
const WfBusLayout *wf_bus_find_layout (const WfBus *bus, const char *mode);
