/* Types and units that every other header uses. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define WF_API __attribute__ ((visibility ("default")))

typedef struct WfController WfController;
typedef struct WfPanel WfPanel;
typedef struct WfSet WfSet;
typedef struct WfBand WfBand;
typedef struct WfGroup WfGroup;
typedef struct WfFinding WfFinding;
typedef struct WfFindings WfFindings;

/**
 * WF_DEGREE:
 *
 * One degree Celsius, in the library's unit of temperature.
 */
#define WF_DEGREE 16

/**
 * wf_temperature_parse:
 * @text: degrees Celsius, such as "-5" or "22.5", whatever the locale
 * @temperature: (out): sixteenths of a degree, rounded down as a sensor would read it
 *
 * Returns: whether @text is a number from -128 to below 128
 */
WF_API gboolean wf_temperature_parse (const char *text, int *temperature);

G_END_DECLS
