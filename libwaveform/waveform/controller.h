/* The controllers and panels that the library knows. All are static: never free one. */
#pragma once

#include "waveform/base.h"

G_BEGIN_DECLS

/**
 * WfEvidence:
 * @WF_EVIDENCE_UNKNOWN: no source gives it, and the library does not guess
 * @WF_EVIDENCE_INFERRED: reasoned from a sibling chip or from drivers
 * @WF_EVIDENCE_DATASHEET: as the datasheet gives it, with no real data to confirm it
 * @WF_EVIDENCE_REAL_DATA: confirmed on real dumps or on the tables of working drivers
 *
 * How well something is known. Nothing was tried on hardware.
 */
typedef enum {
    WF_EVIDENCE_UNKNOWN,
    WF_EVIDENCE_INFERRED,
    WF_EVIDENCE_DATASHEET,
    WF_EVIDENCE_REAL_DATA,
} WfEvidence;

/**
 * WfTopic:
 * @WF_TOPIC_LUTS: the layout of the LUT registers
 * @WF_TOPIC_IMAGE: the map of the OTP or flash
 * @WF_TOPIC_RATES: the frame-rate codes
 * @WF_TOPIC_VOLTAGES: the rail and VCOM codes
 *
 * A side of a chip that has its own evidence.
 */
typedef enum {
    WF_TOPIC_LUTS,
    WF_TOPIC_IMAGE,
    WF_TOPIC_RATES,
    WF_TOPIC_VOLTAGES,
} WfTopic;

/**
 * WfUnit:
 * @WF_UNIT_NONE: a plain number, or a choice among words
 * @WF_UNIT_MILLIVOLT: written as volts
 * @WF_UNIT_MILLIHERTZ: written as hertz
 * @WF_UNIT_TEMPERATURE: sixteenths of a degree, written as degrees Celsius
 *
 * The unit of a setting's value.
 */
typedef enum {
    WF_UNIT_NONE,
    WF_UNIT_MILLIVOLT,
    WF_UNIT_MILLIHERTZ,
    WF_UNIT_TEMPERATURE,
} WfUnit;

/**
 * wf_evidence_get_name:
 * @evidence: a grade of evidence
 *
 * Gives "unknown", "inferred", "datasheet" or "real-data".
 *
 * Returns: the name
 */
WF_API const char *wf_evidence_get_name (WfEvidence evidence);

/**
 * wf_controller_get_nth:
 * @index: counts from 0
 *
 * Gives a controller; %NULL past the last.
 *
 * Returns: (transfer none) (nullable): the controller
 */
WF_API const WfController *wf_controller_get_nth (guint index);

/**
 * wf_controller_find:
 * @id: a part number, in any letter case
 *
 * Finds a controller.
 *
 * Returns: (transfer none): the controller, or %NULL with an error that lists the known ones
 */
WF_API const WfController *wf_controller_find (const char *id, GError **error);

/**
 * wf_controller_get_id:
 *
 * Gives the lower-case part number.
 *
 * Returns: the id
 */
WF_API const char *wf_controller_get_id (const WfController *controller);

/**
 * wf_controller_get_alias:
 * @index: counts from 0
 *
 * Gives another part number for it; %NULL past the last.
 *
 * Returns: (nullable): the alias
 */
WF_API const char *wf_controller_get_alias (const WfController *controller, guint index);

/**
 * wf_controller_get_summary:
 *
 * Describes the chip in a line, for a person.
 *
 * Returns: the summary
 */
WF_API const char *wf_controller_get_summary (const WfController *controller);

/**
 * wf_controller_get_max_bands:
 *
 * Gives the most bands that a set can hold.
 *
 * Returns: the count
 */
WF_API guint wf_controller_get_max_bands (const WfController *controller);

/**
 * wf_controller_get_mode:
 * @index: counts from 0
 *
 * Gives "kw" or "kwr"; %NULL past the last, or if none.
 *
 * Returns: (nullable): the mode
 */
WF_API const char *wf_controller_get_mode (const WfController *controller, guint index);

/**
 * wf_controller_get_evidence:
 * @topic: a topic
 * @detail: (out) (optional) (transfer none): what the knowledge rests on, or why there is none
 *
 * Tells how well one side of the chip is known.
 *
 * Returns: the evidence
 */
WF_API WfEvidence wf_controller_get_evidence (const WfController *controller, WfTopic topic,
                                              const char **detail);

/**
 * wf_controller_get_image_size:
 *
 * Gives the bytes in a new image; 0 if the map is unknown.
 *
 * Returns: the size
 */
WF_API gsize wf_controller_get_image_size (const WfController *controller);

/**
 * wf_controller_get_image_variant:
 * @index: counts from 0
 * @detail: (out) (optional) (transfer none): what the variant assumes
 *
 * Gives the name of one way to extend the map, the default first; %NULL past the last.
 *
 * Returns: (nullable): the variant
 */
WF_API const char *wf_controller_get_image_variant (const WfController *controller, guint index,
                                                    const char **detail);

/**
 * wf_controller_get_setting:
 * @index: counts from 0
 * @unit: (out) (optional): the unit of its value
 *
 * Gives the name of a band's setting, such as "vdh"; %NULL past the last.
 *
 * Returns: (nullable): the setting
 */
WF_API const char *wf_controller_get_setting (const WfController *controller, guint index,
                                              WfUnit *unit);

/**
 * wf_panel_get_nth:
 * @index: counts from 0
 *
 * Gives a panel; %NULL past the last.
 *
 * Returns: (transfer none) (nullable): the panel
 */
WF_API const WfPanel *wf_panel_get_nth (guint index);

/**
 * wf_panel_find:
 * @id: a panel's name, in any letter case
 *
 * Finds a panel.
 *
 * Returns: (transfer none): the panel, or %NULL with an error that lists the known ones
 */
WF_API const WfPanel *wf_panel_find (const char *id, GError **error);

/**
 * wf_panel_get_id:
 *
 * Gives the panel's name, such as "GDEW042Z15".
 *
 * Returns: the id
 */
WF_API const char *wf_panel_get_id (const WfPanel *panel);

/**
 * wf_panel_get_controller:
 *
 * Gives the chip on its glass.
 *
 * Returns: (transfer none): the controller
 */
WF_API const WfController *wf_panel_get_controller (const WfPanel *panel);

/**
 * wf_panel_get_size:
 * @width: (out): pixels along a gate line
 * @height: (out): gate lines
 *
 * Gives the panel's size in pixels.
 */
WF_API void wf_panel_get_size (const WfPanel *panel, guint *width, guint *height);

/**
 * wf_panel_get_colours:
 *
 * Gives the names of its colours.
 *
 * Returns: (array zero-terminated=1) (transfer none): the colours
 */
WF_API const char *const *wf_panel_get_colours (const WfPanel *panel);

/**
 * wf_panel_get_temperature_range:
 * @coldest: (out): the low end of its operating range
 * @hottest: (out): the high end
 *
 * Gives the temperatures at which its sheet lets it work.
 */
WF_API void wf_panel_get_temperature_range (const WfPanel *panel, int *coldest, int *hottest);

#define WF_TYPE_CONTROLLER (wf_controller_get_type ())
WF_API GType wf_controller_get_type (void);
#define WF_TYPE_PANEL (wf_panel_get_type ())
WF_API GType wf_panel_get_type (void);

G_END_DECLS
