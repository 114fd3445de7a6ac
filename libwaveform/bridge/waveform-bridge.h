/* libwaveform-bridge: try a waveform on a dev-kit's panel, or on a virtual one, and read its OTP.
 *
 *     g_autoptr (WfBridge) bridge = wf_bridge_open ("/dev/ttyACM0", 0, NULL, &error);
 *     g_autoptr (WfTrial) trial = wf_trial_new (set);
 *     g_autoptr (WfTrialResult) result = NULL;
 *
 *     if (bridge != NULL)
 *         result = wf_bridge_run_trial (bridge, trial, NULL, &error);
 *
 * A call that blocks says so. It may run on a worker thread, one call to a bridge at a time, and
 * any thread may cancel it. However it ends, the panel is left off: by the host, or, if the link is
 * lost, by the kit. No call can burn OTP or write flash. Nothing was tried on a physical panel.
 */
#pragma once

#include <gio/gio.h>
#include <waveform.h>

G_BEGIN_DECLS

/**
 * WfBridge:
 *
 * An open link to a dev-kit, or to a virtual one.
 */
typedef struct WfBridge WfBridge;

/**
 * WfPattern:
 *
 * The pictures that a trial shows.
 */
typedef struct WfPattern WfPattern;

/**
 * WfPortList:
 *
 * The serial ports of this machine.
 */
typedef struct WfPortList WfPortList;

/**
 * WfTrial:
 *
 * A set, and how to try it on a panel.
 */
typedef struct WfTrial WfTrial;

/**
 * WfTrialResult:
 *
 * What a trial measured.
 */
typedef struct WfTrialResult WfTrialResult;

/**
 * WfVirtualKit:
 *
 * The dev-kit's firmware on an emulated controller. Its bridge owns it.
 */
typedef struct WfVirtualKit WfVirtualKit;

#define WF_BRIDGE_ERROR (wf_bridge_error_quark ())

/**
 * wf_bridge_error_quark:
 *
 * Gives `WF_BRIDGE_ERROR`, the domain of this library's errors. A cancelled call gives
 * %G_IO_ERROR_CANCELLED instead.
 *
 * Returns: the domain
 */
WF_API GQuark wf_bridge_error_quark (void);

/**
 * WfBridgeError:
 * @WF_BRIDGE_ERROR_NO_PORT: there is no such serial port
 * @WF_BRIDGE_ERROR_PERMISSION: the user may not open it
 * @WF_BRIDGE_ERROR_IN_USE: another program has it
 * @WF_BRIDGE_ERROR_NO_FIRMWARE: nothing answers, or not in this version of the protocol
 * @WF_BRIDGE_ERROR_LINK: the link failed; open the port again
 * @WF_BRIDGE_ERROR_NO_PANEL: BUSY does not behave as the controller's would
 * @WF_BRIDGE_ERROR_TIMEOUT: BUSY did not end
 * @WF_BRIDGE_ERROR_READ: the panel gave nothing, or two reads differ
 * @WF_BRIDGE_ERROR_INVALID: the trial cannot be run as it is described
 * @WF_BRIDGE_ERROR_UNSUPPORTED: the controller's sequence for this is not known
 * @WF_BRIDGE_ERROR_UNSAFE: the set has errors, or a command is not among the safe ones
 * @WF_BRIDGE_ERROR_UNCONFIRMED: the band has a DC warning; see wf_trial_set_confirmed()
 * @WF_BRIDGE_ERROR_OBJECTION: the virtual kit's controller was sent a wrong sequence
 *
 * Why a call failed.
 */
typedef enum {
    WF_BRIDGE_ERROR_NO_PORT,
    WF_BRIDGE_ERROR_PERMISSION,
    WF_BRIDGE_ERROR_IN_USE,
    WF_BRIDGE_ERROR_NO_FIRMWARE,
    WF_BRIDGE_ERROR_LINK,
    WF_BRIDGE_ERROR_NO_PANEL,
    WF_BRIDGE_ERROR_TIMEOUT,
    WF_BRIDGE_ERROR_READ,
    WF_BRIDGE_ERROR_INVALID,
    WF_BRIDGE_ERROR_UNSUPPORTED,
    WF_BRIDGE_ERROR_UNSAFE,
    WF_BRIDGE_ERROR_UNCONFIRMED,
    WF_BRIDGE_ERROR_OBJECTION,
} WfBridgeError;

/* Patterns */

/**
 * wf_pattern_get_nth_name:
 * @index: counts from 0
 *
 * Gives "ghosting", "greys", "checkerboard", then each colour; %NULL past the last.
 *
 * Returns: (nullable): the name
 */
WF_API const char *wf_pattern_get_nth_name (guint index);

/**
 * wf_pattern_new:
 * @name: see wf_pattern_get_nth_name()
 *
 * Makes the pattern with this name.
 *
 * Returns: (transfer full): the pattern
 */
WF_API WfPattern *wf_pattern_new (const char *name, GError **error);

/**
 * wf_pattern_new_from_png:
 * @path: (type filename): a picture. Each pixel takes the nearest colour. One of another size than
 *   the panel is turned if that makes it fit, and scaled otherwise.
 *
 * Makes a pattern of one picture.
 *
 * Returns: (transfer full): the pattern
 */
WF_API WfPattern *wf_pattern_new_from_png (const char *path, GError **error);

/**
 * wf_pattern_ref: (skip)
 *
 * Takes a reference. A pattern never changes.
 *
 * Returns: (transfer full): @pattern
 */
WF_API WfPattern *wf_pattern_ref (WfPattern *pattern);

/**
 * wf_pattern_unref: (skip)
 *
 * Drops a reference. Takes %NULL.
 */
WF_API void wf_pattern_unref (WfPattern *pattern);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfPattern, wf_pattern_unref)

/* Trials */

/**
 * WfAddressing:
 * @WF_ADDRESSING_AUTO: greys for the pattern "greys" or a set whose policy is absolute; else
 *   transitions
 * @WF_ADDRESSING_TRANSITIONS: the old and the new picture
 * @WF_ADDRESSING_GREYS: one of four greys
 * @WF_ADDRESSING_RED: black or white, and red
 *
 * What a pixel's two bits mean, on a chip that leaves this to the waveform's author.
 */
typedef enum {
    WF_ADDRESSING_AUTO,
    WF_ADDRESSING_TRANSITIONS,
    WF_ADDRESSING_GREYS,
    WF_ADDRESSING_RED,
} WfAddressing;

/**
 * wf_trial_new:
 * @set: is copied, so it may change while the trial runs
 *
 * Makes one ghosting test on the set's panel, at the panel's temperature.
 *
 * Returns: (transfer full): the trial
 */
WF_API WfTrial *wf_trial_new (const WfSet *set);

/**
 * wf_trial_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_trial_free (WfTrial *trial);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfTrial, wf_trial_free)

/**
 * wf_trial_set_panel:
 * @panel: (nullable): the panel, for a set that names none
 *
 * Chooses the panel.
 */
WF_API void wf_trial_set_panel (WfTrial *trial, const WfPanel *panel);

/**
 * wf_trial_set_size:
 * @width: pixels along a gate line
 * @height: gate lines
 *
 * For any other panel: its pixels along a gate line, and its gate lines.
 */
WF_API void wf_trial_set_size (WfTrial *trial, guint width, guint height);

/**
 * wf_trial_set_pattern:
 * @pattern: a pattern
 *
 * Chooses what the panel is to show.
 */
WF_API void wf_trial_set_pattern (WfTrial *trial, WfPattern *pattern);

/**
 * wf_trial_set_previous:
 * @pattern: (nullable): what the panel shows now
 *
 * A bridge remembers what it last showed. Where that is not known and the waveform depends on it,
 * the trial first drives the panel to black and back to white.
 */
WF_API void wf_trial_set_previous (WfTrial *trial, WfPattern *pattern);

/**
 * wf_trial_set_repeat:
 * @times: how often the whole pattern is shown, from 1
 *
 * Repeats the pattern, to let ghosting build up.
 */
WF_API void wf_trial_set_repeat (WfTrial *trial, guint times);

/**
 * wf_trial_set_stock:
 * @stock: the new value
 *
 * Plays the panel's own waveform instead of the set's LUTs.
 */
WF_API void wf_trial_set_stock (WfTrial *trial, gboolean stock);

/**
 * wf_trial_set_temperature:
 * @temperature: sixteenths of a degree Celsius
 *
 * Takes this temperature instead of the sensor's.
 */
WF_API void wf_trial_set_temperature (WfTrial *trial, int temperature);

/**
 * wf_trial_set_band:
 * @band: the band to play whatever the temperature; -1 for the chip's choice
 *
 * Chooses the band.
 */
WF_API void wf_trial_set_band (WfTrial *trial, int band);

/**
 * wf_trial_set_display_mode:
 * @display_mode: as for wf_set_pick_band()
 *
 * Chooses among the bands of a chip that has display modes.
 */
WF_API void wf_trial_set_display_mode (WfTrial *trial, int display_mode);

/**
 * wf_trial_set_addressing:
 * @addressing: a meaning
 *
 * Chooses what a pixel's two bits mean.
 */
WF_API void wf_trial_set_addressing (WfTrial *trial, WfAddressing addressing);

/**
 * wf_trial_set_muted_groups:
 * @muted: bit n mutes group n
 * @soloed: if not 0, all groups but these are muted too
 *
 * Applies wf_band_mute_groups() to the band that is played.
 */
WF_API void wf_trial_set_muted_groups (WfTrial *trial, guint32 muted, guint32 soloed);

/**
 * wf_trial_set_confirmed:
 * @confirmed: the new value
 *
 * Says that the user accepts the band's DC warnings.
 */
WF_API void wf_trial_set_confirmed (WfTrial *trial, gboolean confirmed);

/**
 * wf_trial_set_timeout:
 * @milliseconds: the longest that one refresh may take; 0 for two minutes, or twice the predicted
 *   time if that is longer, up to ten minutes
 *
 * Limits the wait for BUSY.
 */
WF_API void wf_trial_set_timeout (WfTrial *trial, guint milliseconds);

/**
 * wf_trial_verify:
 *
 * Finds, with no kit, what would stop the trial whichever band is played.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_trial_verify (const WfTrial *trial, GError **error);

/**
 * wf_trial_result_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_trial_result_free (WfTrialResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfTrialResult, wf_trial_result_free)

/**
 * wf_trial_result_get_band:
 *
 * Gives the band that was sent; -1 if none was.
 *
 * Returns: the band
 */
WF_API int wf_trial_result_get_band (const WfTrialResult *result);

/**
 * wf_trial_result_is_stock:
 *
 * Tells whether the panel's own waveform played.
 *
 * Returns: %TRUE if so
 */
WF_API gboolean wf_trial_result_is_stock (const WfTrialResult *result);

/**
 * wf_trial_result_get_temperature:
 * @temperature: (out): as read, or as given
 *
 * Gives the temperature that chose the band.
 *
 * Returns: %FALSE if it could not be read, and was not needed
 */
WF_API gboolean wf_trial_result_get_temperature (const WfTrialResult *result, int *temperature);

/**
 * wf_trial_result_get_n_refreshes:
 *
 * Counts the refreshes, with those that cleared the panel.
 *
 * Returns: the count
 */
WF_API guint wf_trial_result_get_n_refreshes (const WfTrialResult *result);

/**
 * wf_trial_result_get_n_clearing:
 *
 * Tells how many refreshes came before the pattern's.
 *
 * Returns: the count
 */
WF_API guint wf_trial_result_get_n_clearing (const WfTrialResult *result);

/**
 * wf_trial_result_get_measured:
 * @refresh: counts from 0
 *
 * Gives the milliseconds of BUSY, as the kit timed them.
 *
 * Returns: the milliseconds
 */
WF_API guint wf_trial_result_get_measured (const WfTrialResult *result, guint refresh);

/**
 * wf_trial_result_get_predicted:
 * @milliseconds: (out): the waveform's time, without the chip's power ramps
 *
 * Gives how long one refresh should take.
 *
 * Returns: %FALSE if it cannot be known, as for the panel's own waveform
 */
WF_API gboolean wf_trial_result_get_predicted (const WfTrialResult *result, double *milliseconds);

/**
 * wf_trial_result_get_wire_bytes:
 *
 * Gives the bytes on the serial line, both ways together.
 *
 * Returns: the bytes
 */
WF_API guint64 wf_trial_result_get_wire_bytes (const WfTrialResult *result);

/**
 * wf_trial_result_get_warning:
 * @index: counts from 0
 * @rule: (out) (optional) (transfer none): a stable id, such as "busy-time"
 *
 * Gives a warning; %NULL past the last.
 *
 * Returns: (nullable): the warning
 */
WF_API const char *wf_trial_result_get_warning (const WfTrialResult *result, guint index,
                                                const char **rule);

/* Ports and bridges */

/**
 * WF_VIRTUAL_PORT:
 *
 * The name that opens a virtual kit.
 */
#define WF_VIRTUAL_PORT "virtual"

/**
 * wf_port_list_new:
 *
 * Opens nothing.
 *
 * Returns: (transfer full): the ports, the virtual one last
 */
WF_API WfPortList *wf_port_list_new (void);

/**
 * wf_port_list_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_port_list_free (WfPortList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfPortList, wf_port_list_free)

/**
 * wf_port_list_get:
 * @index: counts from 0
 * @description: (out) (optional) (transfer none): its maker, product, USB ids and serial number
 *
 * Gives a name for wf_bridge_open(); %NULL past the last.
 *
 * Returns: (nullable): the name
 */
WF_API const char *wf_port_list_get (const WfPortList *list, guint index, const char **description);

/**
 * wf_bridge_open:
 * @port: a name from wf_port_list_get()
 * @timeout_ms: how long the board may take to start and answer; 0 for five seconds
 * @cancellable: (nullable): stops the call from any thread
 *
 * Blocks. Keep the bridge open between trials: opening a port restarts most boards.
 *
 * Returns: (transfer full): a bridge whose firmware has answered
 */
WF_API WfBridge *wf_bridge_open (const char *port, guint timeout_ms, GCancellable *cancellable,
                                 GError **error);

/**
 * wf_bridge_free: (skip)
 *
 * Frees it, once nothing else of this library reads it. Takes %NULL.
 */
WF_API void wf_bridge_free (WfBridge *bridge);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WfBridge, wf_bridge_free)

/**
 * wf_bridge_get_board:
 *
 * Gives the name that the firmware gives its board.
 *
 * Returns: the board
 */
WF_API const char *wf_bridge_get_board (const WfBridge *bridge);

/**
 * WfProgressFunc:
 * @stage: what is being done, for a person
 * @fraction: of the whole call, from 0 to 1
 * @user_data: as it was given
 *
 * Runs on the thread of the blocking call. Return soon: after 3 s of silence the kit gives up.
 */
typedef void (*WfProgressFunc) (const char *stage, double fraction, gpointer user_data);

/**
 * wf_bridge_set_progress_func:
 * @func: (nullable) (scope notified): told of each call's progress
 * @user_data: for the callback
 * @destroy: (nullable): frees @user_data
 *
 * Sets what is told of each call's progress.
 */
WF_API void wf_bridge_set_progress_func (WfBridge *bridge, WfProgressFunc func, gpointer user_data,
                                         GDestroyNotify destroy);

/**
 * wf_bridge_set_tracing:
 * @tracing: the new value
 *
 * Keeps each call's commands, for wf_bridge_get_trace().
 */
WF_API void wf_bridge_set_tracing (WfBridge *bridge, gboolean tracing);

/**
 * wf_bridge_get_trace:
 *
 * Gives the last call's commands, as a listing, even if it failed.
 *
 * Returns: (nullable): the trace
 */
WF_API const char *wf_bridge_get_trace (const WfBridge *bridge);

/**
 * wf_bridge_run_trial:
 * @trial: a trial
 * @cancellable: (nullable): stops the call from any thread
 *
 * Blocks, for no refresh longer than the trial's timeout.
 *
 * Returns: (transfer full): what was measured
 */
WF_API WfTrialResult *wf_bridge_run_trial (WfBridge *bridge, const WfTrial *trial,
                                           GCancellable *cancellable, GError **error);

/**
 * wf_controller_verify_read:
 * @controller: a controller
 * @remark: (out) (optional) (nullable) (transfer none): what the way to read it assumes
 *
 * Tells whether wf_bridge_read() knows how to read this controller.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_controller_verify_read (const WfController *controller, const char **remark,
                                           GError **error);

/**
 * wf_bridge_read:
 * @controller: a controller
 * @length: the bytes to read; 0 for the usual size
 * @timeout_ms: the longest wait for BUSY; 0 for ten seconds
 * @companion: (out) (optional) (nullable) (transfer full): a register that goes with the image
 * @cancellable: (nullable): stops the call from any thread
 *
 * Blocks. Reads the OTP or flash twice, and compares. A chip that gives only its setting for a
 * temperature is asked for every temperature, and the image is one that would answer alike.
 *
 * Returns: (transfer full): the raw image, for wf_bridge_decode()
 */
WF_API GBytes *wf_bridge_read (WfBridge *bridge, const WfController *controller, gsize length,
                               guint timeout_ms, GBytes **companion, GCancellable *cancellable,
                               GError **error);

/**
 * wf_bridge_decode:
 * @controller: a controller
 * @image: a raw image
 * @companion: (nullable): as wf_bridge_read() gave it with @image
 * @options: (nullable): what else is known, such as the panel; gains the controller and the format
 * @findings: (nullable): gains warnings and notes
 *
 * Makes a set of what wf_bridge_read() gave.
 *
 * Returns: (transfer full): the set that was read
 */
WF_API WfSet *wf_bridge_decode (const WfController *controller, GBytes *image, GBytes *companion,
                                WfReadOptions *options, WfFindings *findings, GError **error);

/* The virtual kit */

/**
 * wf_bridge_get_virtual_kit:
 *
 * A virtual kit takes on the panel that each call is for. Its time is simulated, so nobody waits.
 * Any thread may look at its screen at any time; change it only between calls.
 *
 * Returns: (transfer none) (nullable): the kit; %NULL on a real port
 */
WF_API WfVirtualKit *wf_bridge_get_virtual_kit (WfBridge *bridge);

/**
 * wf_virtual_kit_set_temperature:
 * @temperature: sixteenths of a degree Celsius
 *
 * Sets what its sensor reads, which starts at 23 °C.
 */
WF_API void wf_virtual_kit_set_temperature (WfVirtualKit *kit, int temperature);

/**
 * wf_virtual_kit_load_image:
 * @image: a raw image
 *
 * Fills its OTP or flash, which starts erased, with any bytes.
 */
WF_API void wf_virtual_kit_load_image (WfVirtualKit *kit, GBytes *image);

/**
 * wf_virtual_kit_load_set:
 * @set: a set
 *
 * Fills it with the set's image, and keeps its display modes.
 *
 * Returns: %FALSE on an error
 */
WF_API gboolean wf_virtual_kit_load_set (WfVirtualKit *kit, const WfSet *set, GError **error);

/**
 * wf_virtual_kit_get_screen:
 * @width: (out): 0 before the first call to the bridge
 * @height: (out): likewise
 *
 * Gives the picture on its panel.
 *
 * Returns: (transfer full) (nullable): sRGB, three bytes a pixel, in rows with no padding
 */
WF_API GBytes *wf_virtual_kit_get_screen (WfVirtualKit *kit, guint *width, guint *height);

/**
 * wf_virtual_kit_encode_png:
 *
 * Gives the screen as a PNG file.
 *
 * Returns: (transfer full): the file's content
 */
WF_API GBytes *wf_virtual_kit_encode_png (WfVirtualKit *kit, GError **error);

#define WF_TYPE_BRIDGE (wf_bridge_get_type ())
WF_API GType wf_bridge_get_type (void);
#define WF_TYPE_PATTERN (wf_pattern_get_type ())
WF_API GType wf_pattern_get_type (void);
#define WF_TYPE_PORT_LIST (wf_port_list_get_type ())
WF_API GType wf_port_list_get_type (void);
#define WF_TYPE_TRIAL (wf_trial_get_type ())
WF_API GType wf_trial_get_type (void);
#define WF_TYPE_TRIAL_RESULT (wf_trial_result_get_type ())
WF_API GType wf_trial_result_get_type (void);
#define WF_TYPE_VIRTUAL_KIT (wf_virtual_kit_get_type ())
WF_API GType wf_virtual_kit_get_type (void);

G_END_DECLS
