/* Types and units that every other header uses. */
#pragma once

#include <glib-object.h>

G_BEGIN_DECLS

#ifdef __GI_SCANNER__
#define WF_API
#else
#define WF_API __attribute__ ((visibility ("default")))
#endif

/**
 * WfController:
 *
 * A controller chip: its limits, its settings, and the evidence for each fact.
 */
typedef struct WfController WfController;

/**
 * WfPanel:
 *
 * A panel, and the controller on its glass.
 */
typedef struct WfPanel WfPanel;

/**
 * WfSet:
 *
 * The waveforms for one controller and mode, as temperature bands.
 */
typedef struct WfSet WfSet;

/**
 * WfBand:
 *
 * The frame rate, rails, VCOM and LUTs for one range of temperatures. Its set owns it.
 */
typedef struct WfBand WfBand;

/**
 * WfGroup:
 *
 * Phases that repeat, each a level and a count of frames. Change one through its band.
 */
typedef struct WfGroup WfGroup;

/**
 * WfFinding:
 *
 * An error, warning or note, with its rule and place.
 */
typedef struct WfFinding WfFinding;

/**
 * WfFindings:
 *
 * A list of findings, in the order in which they were found.
 */
typedef struct WfFindings WfFindings;

/**
 * WF_DEGREE:
 *
 * One degree Celsius, in the library's unit of temperature.
 */
#define WF_DEGREE 16

/**
 * wf_get_version:
 *
 * Gives the version of the library that is running, such as "0.1.0".
 *
 * Returns: the version
 */
WF_API const char *wf_get_version (void);

/**
 * wf_temperature_parse:
 * @text: degrees Celsius, such as "-5" or "22.5", whatever the locale
 * @temperature: (out): sixteenths of a degree, rounded down as a sensor would read it
 *
 * Reads a temperature.
 *
 * Returns: whether @text is a number from -128 to below 128
 */
WF_API gboolean wf_temperature_parse (const char *text, int *temperature);

G_END_DECLS
