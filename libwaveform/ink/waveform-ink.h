/* libwaveform-ink: measure ghosting, repair DC balance, derive bands, sweep variants, and preview
 * the result on a model of the ink.
 *
 *     g_autofree char *report = NULL;
 *     g_autoptr (WfSet) balanced = wf_set_balance (set, -1, &report, &error);
 *     g_autoptr (WfSimulation) simulation =
 *         wf_simulation_new (set, 0, NULL, 23 * WF_DEGREE, &error);
 *
 * Lightness is CIE L*. No call changes a set that it is given, or keeps it. Wherever a model is
 * asked for, %NULL is the built-in one, whose results are only comparative: show
 * wf_ink_model_get_label() beside them.
 */
#pragma once

#include <waveform-bridge-internal.h>
#include <waveform-chart.h>

G_BEGIN_DECLS

typedef struct WfCalibration WfCalibration;
typedef struct WfCurve WfCurve;
typedef struct WfGhosting WfGhosting;
typedef struct WfInkModel WfInkModel;
typedef struct WfPreview WfPreview;
typedef struct WfRanking WfRanking;
typedef struct WfReadings WfReadings;
typedef struct WfSamples WfSamples;
typedef struct WfSimulation WfSimulation;
typedef struct WfSweep WfSweep;

/**
 * WF_INK_ERROR:
 *
 * The domain of this library's own errors. It also passes on those of the libraries below it.
 */
#define WF_INK_ERROR (wf_ink_error_quark ())
WF_API GQuark wf_ink_error_quark (void);

/**
 * WfInkError:
 * @WF_INK_ERROR_FILE: a file could not be read
 * @WF_INK_ERROR_READINGS: a table of readings is malformed
 * @WF_INK_ERROR_MISSING_CELL: it lacks a cell of the pattern
 * @WF_INK_ERROR_MODEL: a saved model is malformed, or from a later release
 * @WF_INK_ERROR_VALUE: an argument is malformed or out of range
 * @WF_INK_ERROR_UNSUPPORTED: the band has colour LUTs, or something about it is not known
 * @WF_INK_ERROR_NO_ROOM: the chip cannot hold the result
 */
typedef enum {
    WF_INK_ERROR_FILE,
    WF_INK_ERROR_READINGS,
    WF_INK_ERROR_MISSING_CELL,
    WF_INK_ERROR_MODEL,
    WF_INK_ERROR_VALUE,
    WF_INK_ERROR_UNSUPPORTED,
    WF_INK_ERROR_NO_ROOM,
} WfInkError;

/**
 * wf_ink_error_get_rule:
 * @line: (out) (optional): the line of the file, from 1; or 0
 *
 * Returns: (nullable): a stable id, such as "no-room"; %NULL for an error of another domain
 */
WF_API const char *wf_ink_error_get_rule (const GError *error, guint *line);

/* Balance and temperature bands */

/**
 * wf_set_balance:
 * @band: the band to repair, or -1 for all
 * @report: (out) (optional) (transfer full): what was done, and the diff
 *
 * Clears the DC warnings of wf_set_check(), and leaves alone a band that has none. Each pixel's
 * final drive stays whole. Fails if any band has no room, and names each such band.
 *
 * Returns: (transfer full): the repaired set
 */
WF_API WfSet *wf_set_balance (const WfSet *set, int band, char **report, GError **error);

/**
 * wf_curve_new_from_set:
 * @factory: any controller's set, whose bands give the temperatures and their durations the curve
 * @tuned_at: the temperature whose factor is 1
 *
 * Returns: (transfer full): how time scales with temperature
 */
WF_API WfCurve *wf_curve_new_from_set (const WfSet *factory, int tuned_at, GError **error);

/**
 * wf_curve_parse:
 * @text: such as "5:2,15:1.4,30:1,0.8": the warmest degree of each band and its factor. The last
 *   band is open, so it needs only a factor.
 *
 * Returns: (transfer full): how time scales with temperature
 */
WF_API WfCurve *wf_curve_parse (const char *text, GError **error);
WF_API void wf_curve_free (WfCurve *curve);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfCurve, wf_curve_free)

/** wf_band_get_usual_temperature: Returns: 23 °C if the band covers it, else one that it covers */
WF_API int wf_band_get_usual_temperature (const WfBand *band);

/**
 * wf_set_derive:
 * @band: the tuned band
 * @report: (out) (optional) (transfer full): each band's factor and duration
 *
 * If the tuned band is balanced, so is every band of the result.
 *
 * Returns: (transfer full): a set with a band for each step of @curve
 */
WF_API WfSet *wf_set_derive (const WfSet *set, guint band, const WfCurve *curve, char **report,
                             GError **error);

/* Readings */

/** wf_readings_new: Returns: (transfer full): a table with no rows */
WF_API WfReadings *wf_readings_new (void);

/**
 * wf_readings_parse:
 * @bytes: CSV as any spreadsheet saves it, or CGATS
 * @palette: the pattern's colours, for CGATS patches that name no transition; 0 to go by the count
 *
 * Returns: (transfer full): the readings
 */
WF_API WfReadings *wf_readings_parse (GBytes *bytes, WfPalette palette, GError **error);

/** wf_readings_load: Returns: (transfer full): as wf_readings_parse(), from a file */
WF_API WfReadings *wf_readings_load (const char *path, WfPalette palette, GError **error);
WF_API void wf_readings_free (WfReadings *readings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfReadings, wf_readings_free)

/** wf_panel_get_palette: Returns: the colours of its ghosting pattern */
WF_API WfPalette wf_panel_get_palette (const WfPanel *panel);

/** wf_palette_parse: Returns: the colours in a list such as "black,white,red"; 0 on error */
WF_API WfPalette wf_palette_parse (const char *text, GError **error);

/**
 * wf_readings_add_blank:
 * @variant: (nullable): the name of a sweep's variant
 *
 * Adds an empty row for each cell of the ghosting pattern, in the order of the cells.
 */
WF_API void wf_readings_add_blank (WfReadings *readings, const char *variant, WfPalette palette);

/**
 * wf_readings_add_from_kit:
 * @variant: (nullable): the name of a sweep's variant
 *
 * Adds the cells of the ghosting pattern that @kit shows, labelled as simulated.
 *
 * Returns: %FALSE if @palette has a colour, which no model covers
 */
WF_API gboolean wf_readings_add_from_kit (WfReadings *readings, const char *variant,
                                          WfVirtualKit *kit, WfPalette palette, GError **error);

/**
 * wf_readings_has_variant:
 * @variant: (nullable): the name of a sweep's variant; %NULL for any row
 *
 * Returns: whether any of its cells has been read
 */
WF_API gboolean wf_readings_has_variant (const WfReadings *readings, const char *variant);

/** wf_readings_encode: Returns: (transfer full): the table as CSV */
WF_API GBytes *wf_readings_encode (const WfReadings *readings);

/** wf_readings_are_simulated: Returns: whether any row says that a model gave it */
WF_API gboolean wf_readings_are_simulated (const WfReadings *readings);

/* Ghosting */

/**
 * wf_ghosting_new:
 * @variant: (nullable): whose rows to take, in a sweep's table
 *
 * Takes the spread of L* where all colours are greys, and the largest CIE76 distance otherwise.
 *
 * Returns: (transfer full): the figures; %NULL with an error that names each missing cell
 */
WF_API WfGhosting *wf_ghosting_new (const WfReadings *readings, const char *variant,
                                    GError **error);
WF_API void wf_ghosting_free (WfGhosting *ghosting);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfGhosting, wf_ghosting_free)

/** wf_ghosting_get_palette: Returns: the colours that were read */
WF_API WfPalette wf_ghosting_get_palette (const WfGhosting *ghosting);

/** wf_ghosting_is_distance: Returns: %TRUE if the figures are ΔE*ab, %FALSE if they are ΔL* */
WF_API gboolean wf_ghosting_is_distance (const WfGhosting *ghosting);

/**
 * wf_ghosting_get_figure:
 * @lighter: (out) (optional): the earlier colour of the lighter of the two cells furthest apart
 * @darker: (out) (optional): that of the other
 *
 * Returns: the ghosting among the cells that end in @colour; NaN if there are none
 */
WF_API double wf_ghosting_get_figure (const WfGhosting *ghosting, WfPixel colour, WfPixel *lighter,
                                      WfPixel *darker);

/** wf_ghosting_get_worst: Returns: the largest figure of any colour */
WF_API double wf_ghosting_get_worst (const WfGhosting *ghosting);

/** wf_ghosting_get_lightness: Returns: the mean of the cells that end in @colour, or NaN */
WF_API double wf_ghosting_get_lightness (const WfGhosting *ghosting, WfPixel colour);

/** wf_ghosting_get_contrast: Returns: white's reflectance over black's, or NaN */
WF_API double wf_ghosting_get_contrast (const WfGhosting *ghosting);

/** wf_ghosting_get_remark: Returns: (nullable): something that was assumed; %NULL past the last */
WF_API const char *wf_ghosting_get_remark (const WfGhosting *ghosting, guint index);

/**
 * WfVerdict:
 * @WF_VERDICT_NONE: not judged, or not measured
 * @WF_VERDICT_PASS: within the sheet's limits
 * @WF_VERDICT_DOUBT: breaks no certain limit, but is above the sheet's typical ghosting, or misses
 *   a limit that may apply
 * @WF_VERDICT_FAIL: outside a limit
 */
typedef enum {
    WF_VERDICT_NONE,
    WF_VERDICT_PASS,
    WF_VERDICT_DOUBT,
    WF_VERDICT_FAIL,
} WfVerdict;

/**
 * wf_ghosting_judge:
 *
 * Holds the figures against the sheet of @panel.
 *
 * Returns: %FALSE if the sheet does not cover @temperature or these colours, or if the readings
 *   lack what its ghosting limit needs
 */
WF_API gboolean wf_ghosting_judge (WfGhosting *ghosting, const WfPanel *panel, int temperature,
                                   GError **error);

/** wf_ghosting_get_verdict: Returns: the worst verdict of any limit */
WF_API WfVerdict wf_ghosting_get_verdict (const WfGhosting *ghosting);

/**
 * wf_ghosting_get_limit:
 * @value: (out): as measured, or NaN
 * @limit: (out) (transfer none): such as "at least 62"
 * @verdict: (out): on this limit
 *
 * Returns: (nullable): what is limited, such as "white L*"; %NULL past the last
 */
WF_API const char *wf_ghosting_get_limit (const WfGhosting *ghosting, guint index, double *value,
                                          const char **limit, WfVerdict *verdict);

/** wf_ghosting_describe: Returns: (transfer full): all of the above, as text for a person */
WF_API char *wf_ghosting_describe (const WfGhosting *ghosting);

/* The model */

/** wf_ink_model_parse: Returns: (transfer full): a model that this or an earlier release saved */
WF_API WfInkModel *wf_ink_model_parse (GBytes *bytes, GError **error);

/** wf_ink_model_load: Returns: (transfer full): as wf_ink_model_parse(), from a file */
WF_API WfInkModel *wf_ink_model_load (const char *path, GError **error);
WF_API void wf_ink_model_free (WfInkModel *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfInkModel, wf_ink_model_free)

/** wf_ink_model_encode: Returns: (transfer full): the model's file, which is JSON */
WF_API GBytes *wf_ink_model_encode (const WfInkModel *model);

/** wf_ink_model_is_calibrated: Returns: whether it was fitted to readings that no model gave */
WF_API gboolean wf_ink_model_is_calibrated (const WfInkModel *model);

/** wf_ink_model_get_label: Returns: what to show beside its results, such as "comparative: …" */
WF_API const char *wf_ink_model_get_label (const WfInkModel *model);

/**
 * wf_virtual_kit_use_model:
 * @model: (nullable): is copied
 *
 * Makes the kit's pixels follow @model, from no remnant voltage. A colour LUT shows its colour, and
 * leaves the lightness alone.
 */
WF_API void wf_virtual_kit_use_model (WfVirtualKit *kit, const WfInkModel *model);

/* Simulation */

/**
 * WF_SIMULATION_MAX_UPDATES:
 *
 * The most updates that one call plays.
 */
#define WF_SIMULATION_MAX_UPDATES 10000

/**
 * wf_simulation_new:
 * @model: (nullable): is copied
 *
 * Its cost is bounded, however long the band is.
 *
 * Returns: (transfer full): the band on that ink; %NULL with the reason if it has colour LUTs
 */
WF_API WfSimulation *wf_simulation_new (const WfSet *set, guint band, const WfInkModel *model,
                                        int temperature, GError **error);
WF_API void wf_simulation_free (WfSimulation *simulation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfSimulation, wf_simulation_free)

/** wf_simulation_set_dwell: Sets the rest between updates, which starts at one second. */
WF_API void wf_simulation_set_dwell (WfSimulation *simulation, double milliseconds);

/** wf_simulation_get_palette: Returns: black and white, with two greys if the band has them */
WF_API WfPalette wf_simulation_get_palette (const WfSimulation *simulation);

/** wf_simulation_get_remark: Returns: (nullable): something assumed; %NULL past the last */
WF_API const char *wf_simulation_get_remark (const WfSimulation *simulation, guint index);

/**
 * wf_simulation_get_transition:
 * @from: (out) (optional): black or white, saturated and at rest
 * @to: (out) (optional): what the LUT is for
 * @lut: (out) (optional): its index in the band
 * @lightness: (out) (optional): where the pixel ends
 *
 * Returns: %FALSE past the last
 */
WF_API gboolean wf_simulation_get_transition (const WfSimulation *simulation, guint index,
                                              WfPixel *from, WfPixel *to, guint *lut,
                                              double *lightness);

/**
 * wf_simulation_trace:
 *
 * Returns: (transfer full) (element-type double): milliseconds and lightness in turn, for at most
 *   a few thousand points of transition @index
 */
WF_API GArray *wf_simulation_trace (const WfSimulation *simulation, guint index);

/** wf_simulation_chart: Returns: (transfer full): lightness against time for each transition */
WF_API WfChart *wf_simulation_chart (const WfSimulation *simulation);

/**
 * wf_simulation_read:
 * @times: how often the ghosting pattern is shown on a white panel; it is two updates
 * @readings: gains a row for each cell, labelled as simulated
 * @variant: (nullable): the name of a sweep's variant
 */
WF_API void wf_simulation_read (const WfSimulation *simulation, guint times, WfReadings *readings,
                                const char *variant);

/**
 * wf_preview_new:
 * @patterns: (array length=n_patterns): their pictures are shown in turn, over and over
 * @updates: how many pictures are shown in all, on a white panel; 0 for each one once
 *
 * Pixels with the same history share one computation.
 *
 * Returns: (transfer full): what is left on the panel
 */
WF_API WfPreview *wf_preview_new (const WfSimulation *simulation, WfPattern *const *patterns,
                                  guint n_patterns, guint width, guint height, guint updates,
                                  GError **error);
WF_API void wf_preview_free (WfPreview *preview);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfPreview, wf_preview_free)

WF_API guint wf_preview_get_updates (const WfPreview *preview);

/** wf_preview_is_exact: Returns: %FALSE if there were so many histories that near ones merged */
WF_API gboolean wf_preview_is_exact (const WfPreview *preview);

/** wf_preview_get_lightness: Returns: a pixel's L*; NaN outside the picture */
WF_API double wf_preview_get_lightness (const WfPreview *preview, guint x, guint y);

/** wf_preview_get_ghosting: Returns: the spread of the pixels meant to be @colour; NaN if none */
WF_API double wf_preview_get_ghosting (const WfPreview *preview, WfPixel colour);

/** wf_preview_render: Returns: (transfer full): the panel as the eye would see it */
WF_API cairo_surface_t *wf_preview_render (const WfPreview *preview);

/**
 * wf_preview_render_ghost:
 * @range: the difference in L* that is drawn white, and its negative black; 0 to fit the ghost
 *
 * Returns: (transfer full): each pixel less the mean of those meant to be its colour, around grey
 */
WF_API cairo_surface_t *wf_preview_render_ghost (const WfPreview *preview, double range);

/** wf_preview_encode: Returns: (transfer full): a PNG of both views, with the model's label */
WF_API GBytes *wf_preview_encode (const WfPreview *preview, double range, GError **error);

/* Calibration */

/** wf_samples_new: Returns: (transfer full): an empty list of drives and what each one gave */
WF_API WfSamples *wf_samples_new (void);
WF_API void wf_samples_free (WfSamples *samples);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfSamples, wf_samples_free)

/**
 * wf_samples_load:
 * @path: (type filename): a table of pulse trains or doses; docs/ink.md lists its columns
 * @board: (nullable): whose rows to take, in a table for several panels
 * @volts: for rows that state none
 * @frame_ms: likewise
 * @temperature: likewise
 */
WF_API gboolean wf_samples_load (WfSamples *samples, const char *path, const char *board,
                                 double volts, double frame_ms, int temperature, GError **error);

/**
 * wf_samples_add_readings:
 * @simulation: gives the band that drew the ghosting pattern, its temperature and the dwell
 * @times: as for wf_simulation_read()
 * @variant: (nullable): whose rows to take, in a sweep's table
 */
WF_API gboolean wf_samples_add_readings (WfSamples *samples, const WfSimulation *simulation,
                                         guint times, const WfReadings *readings,
                                         const char *variant, GError **error);

/**
 * wf_calibration_new:
 * @start: (nullable): gives whatever the samples cannot settle
 *
 * Fits twice: to every second drive, to find the error on the others, and then to all of them.
 *
 * Returns: (transfer full): the fit
 */
WF_API WfCalibration *wf_calibration_new (const WfSamples *samples, const WfInkModel *start,
                                          GError **error);
WF_API void wf_calibration_free (WfCalibration *calibration);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfCalibration, wf_calibration_free)

/** wf_calibration_get_model: Returns: (transfer none): the model that was fitted to all samples */
WF_API const WfInkModel *wf_calibration_get_model (const WfCalibration *calibration);

/**
 * WfFit:
 * @WF_FIT_ALL: the final model, on every sample
 * @WF_FIT_HELD_OUT: the model of one half, on the other
 * @WF_FIT_NET_IMPULSE: a curve of net impulse alone, fitted and tried on the same halves
 */
typedef enum {
    WF_FIT_ALL,
    WF_FIT_HELD_OUT,
    WF_FIT_NET_IMPULSE,
} WfFit;

/**
 * wf_calibration_get_error:
 * @rms: (out): in L* if wf_calibration_is_in_lightness(), else as a part of the swing
 * @worst: (out): likewise
 *
 * Returns: the count of samples that it is taken over
 */
WF_API guint wf_calibration_get_error (const WfCalibration *calibration, WfFit fit, double *rms,
                                       double *worst);
WF_API gboolean wf_calibration_is_in_lightness (const WfCalibration *calibration);

/**
 * wf_calibration_get_sample:
 * @measured: (out): in the unit of the errors; a part of the swing counts from black
 * @fitted: (out): by the final model
 * @held_out: (out): by the model of one half; NaN for a sample in that half
 *
 * Returns: (nullable): its drive, in words; %NULL past the last
 */
WF_API const char *wf_calibration_get_sample (const WfCalibration *calibration, guint index,
                                              double *measured, double *fitted, double *held_out);

/** wf_calibration_describe: Returns: (transfer full): the errors and parameters, for a person */
WF_API char *wf_calibration_describe (const WfCalibration *calibration);

/* Sweeps */

/**
 * wf_sweep_new:
 * @axes: (array zero-terminated=1): one or two of "frames:[LUT:]GROUP:PHASE=VALUES",
 *   "repeat:[LUT:]GROUP=VALUES" and "SETTING=VALUES". Values are "1,2,5", "10..20" or "10..20/2".
 * @balance: repairs the DC balance of each variant
 *
 * Returns: (transfer full): a variant of @set for each combination, changed in @band alone
 */
WF_API WfSweep *wf_sweep_new (const WfSet *set, guint band, const char *const *axes,
                              gboolean balance, GError **error);
WF_API void wf_sweep_free (WfSweep *sweep);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfSweep, wf_sweep_free)

WF_API guint wf_sweep_get_length (const WfSweep *sweep);

/** wf_sweep_get_set: Returns: (transfer none): a variant */
WF_API const WfSet *wf_sweep_get_set (const WfSweep *sweep, guint index);

/** wf_sweep_get_name: Returns: such as "v01" */
WF_API const char *wf_sweep_get_name (const WfSweep *sweep, guint index);

/** wf_sweep_get_values: Returns: such as "frames:0:A=12 vcom-dc=-1.2" */
WF_API const char *wf_sweep_get_values (const WfSweep *sweep, guint index);

/** wf_sweep_get_duration: Returns: the band's milliseconds; NaN if its rate is not known */
WF_API double wf_sweep_get_duration (const WfSweep *sweep, guint index);

/** wf_sweep_is_balanced: Returns: whether the band is free of DC warnings */
WF_API gboolean wf_sweep_is_balanced (const WfSweep *sweep, guint index);

/**
 * wf_sweep_encode_readings:
 *
 * Returns: (transfer full): as wf_readings_encode(), with each variant's values, by which
 *   wf_ranking_new() can tell the table of another sweep
 */
WF_API GBytes *wf_sweep_encode_readings (const WfSweep *sweep, const WfReadings *readings);

/**
 * wf_sweep_run_trial:
 * @trial: a trial of one of the variants; this sets its band, pattern and repeat
 * @times: how often the ghosting pattern is shown
 *
 * Blocks. Clears the panel to white with its stock waveform, and then shows the ghosting pattern
 * with the swept band.
 *
 * Returns: (transfer full): the result of @trial
 */
WF_API WfTrialResult *wf_sweep_run_trial (const WfSweep *sweep, WfBridge *bridge, WfTrial *trial,
                                          guint times, GCancellable *cancellable, GError **error);

/**
 * wf_ranking_new:
 * @readings: rows that name their variant. A variant with no reading at all is left out.
 *
 * Returns: (transfer full): the variants by their worst ghosting, and then by refresh time
 */
WF_API WfRanking *wf_ranking_new (const WfSweep *sweep, const WfReadings *readings, GError **error);
WF_API void wf_ranking_free (WfRanking *ranking);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfRanking, wf_ranking_free)

/**
 * wf_ranking_get:
 * @variant: (out): its index in the sweep
 * @unbeaten: (out): whether no other variant is better in ghosting or time, and as good in both
 *
 * Returns: (transfer none) (nullable): the figures of the variant at @place; %NULL past the last
 */
WF_API const WfGhosting *wf_ranking_get (const WfRanking *ranking, guint place, guint *variant,
                                         gboolean *unbeaten);

/** wf_ranking_chart: Returns: (transfer full): ghosting against refresh time */
WF_API WfChart *wf_ranking_chart (const WfRanking *ranking);

G_END_DECLS
