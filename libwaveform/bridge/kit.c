#include "kit.h"

#include <math.h>
#include <string.h>

static void
board_send (void *user, uint8_t byte)
{
    g_byte_array_append (((WfVirtualKit *) user)->output, &byte, 1);
}

static void
board_set_pin (void *user, BridgePin pin, bool high)
{
    wf_chip_set_pin (&((WfVirtualKit *) user)->chip, pin, high);
}

static void
board_write_spi (void *user, uint8_t byte)
{
    wf_chip_write (&((WfVirtualKit *) user)->chip, byte);
}

static void
board_release_data_line (void *user, bool released)
{
    ((WfVirtualKit *) user)->drives_data_line = !released;
}

static uint8_t
board_read_spi (void *user, bool from_flash)
{
    WfVirtualKit *kit = user;
    const guint8 byte = wf_chip_read (&kit->chip);

    if (!from_flash && kit->drives_data_line)
        wf_chip_object (&kit->chip, _ ("it was read while the board drove the data line"));
    if (kit->data_wire != WF_WIRE_SOUND)
        return kit->data_wire == WF_WIRE_STUCK_HIGH ? 0xFF : 0x00;
    return --kit->misread_countdown == 0 ? byte ^ 1 : byte;
}

static bool
board_busy_is_high (void *user)
{
    const WfVirtualKit *kit = user;

    if (kit->busy_wire != WF_WIRE_SOUND && kit->chip.now >= kit->busy_sticks_at)
        return kit->busy_wire == WF_WIRE_STUCK_HIGH;
    return wf_chip_busy_is_high (&kit->chip);
}

static uint32_t
board_milliseconds (void *user)
{
    return (uint32_t) ((WfVirtualKit *) user)->chip.now;
}

static void
board_delay (void *user, uint8_t milliseconds)
{
    ((WfVirtualKit *) user)->chip.now += milliseconds;
}

static const BridgeBoard board = {
    .name = "virtual kit",
    .capabilities = BRIDGE_CAN_READ | BRIDGE_CAN_FLASH,
    .send = board_send,
    .set_pin = board_set_pin,
    .write_spi = board_write_spi,
    .release_data_line = board_release_data_line,
    .read_spi = board_read_spi,
    .busy_is_high = board_busy_is_high,
    .milliseconds = board_milliseconds,
    .delay = board_delay,
};

void
wf_virtual_kit_advance (WfVirtualKit *kit, guint milliseconds)
{
    while (milliseconds-- > 0) {
        kit->chip.now++;
        bridge_core_poll (&kit->core);
    }
}

static gboolean
kit_write (WfTransport *transport, const guint8 *bytes, gsize length, G_GNUC_UNUSED GError **error)
{
    for (gsize i = 0; i < length; i++)
        bridge_core_receive (&((WfVirtualKit *) transport)->core, bytes[i]);
    return TRUE;
}

static int
kit_read (WfTransport *transport, guint8 *bytes, gsize room, guint timeout_ms,
          G_GNUC_UNUSED GError **error)
{
    WfVirtualKit *kit = (WfVirtualKit *) transport;
    guint count;

    for (guint waited = 0; kit->output->len == 0; waited++) {
        if (waited == timeout_ms)
            return 0;
        wf_virtual_kit_advance (kit, 1);
    }
    count = (guint) MIN (room, kit->output->len);
    memcpy (bytes, kit->output->data, count);
    g_byte_array_remove_range (kit->output, 0, count);
    return (int) count;
}

static gint64
kit_milliseconds (WfTransport *transport)
{
    return ((WfVirtualKit *) transport)->chip.now;
}

static void
kit_free (WfTransport *transport)
{
    WfVirtualKit *kit = (WfVirtualKit *) transport;

    wf_chip_clear (&kit->chip);
    g_byte_array_unref (kit->output);
    g_free (kit);
}

WfVirtualKit *
wf_virtual_kit_new (void)
{
    WfVirtualKit *kit = g_new0 (WfVirtualKit, 1);

    kit->transport = (WfTransport){ kit_write, kit_read, kit_milliseconds, kit_free };
    kit->output = g_byte_array_new ();
    kit->drives_data_line = TRUE;
    wf_chip_init (&kit->chip);
    bridge_core_start (&kit->core, &board, kit);
    return kit;
}

/* A read knows no size, and leaves a panel of the right controller as it is. */
void
wf_virtual_kit_prepare (WfVirtualKit *kit, const WfTarget *target)
{
    const WfTarget *present = &kit->chip.target;

    g_clear_pointer (&kit->chip.objection, g_free);
    if (kit->keeps_panel || (target->width == 0 && present->controller == target->controller))
        return;
    if (wf_target_equal (present, target))
        kit->chip.target = *target;
    else
        wf_chip_attach (&kit->chip, target);
}

const char *
wf_virtual_kit_get_objection (const WfVirtualKit *kit)
{
    return kit->chip.objection;
}

void
wf_virtual_kit_set_temperature (WfVirtualKit *kit, int temperature)
{
    kit->chip.temperature = CLAMP (temperature, -128 * WF_DEGREE, 128 * WF_DEGREE - 1);
}

void
wf_virtual_kit_load_image (WfVirtualKit *kit, GBytes *image)
{
    g_bytes_ref (image);
    g_clear_pointer (&kit->chip.image, g_bytes_unref);
    kit->chip.image = image;
    kit->chip.stock_is_current = FALSE;
}

gboolean
wf_virtual_kit_load_set (WfVirtualKit *kit, const WfSet *set, GError **error)
{
    g_autoptr (GBytes) image = wf_set_encode (set, WF_FORMAT_OTP, NULL, NULL, error);

    if (image == NULL)
        return FALSE;
    wf_virtual_kit_load_image (kit, image);
    g_clear_pointer (&kit->chip.stock, wf_set_free);
    kit->chip.stock = wf_set_copy (set);
    kit->chip.stock_is_current = kit->chip.target.controller == NULL ||
                                 kit->chip.target.controller == wf_set_get_controller (set);
    return TRUE;
}

void
wf_virtual_kit_set_ink (WfVirtualKit *kit, WfRespondFunc func, gpointer user_data,
                        GDestroyNotify destroy)
{
    WfScreen *screen = &kit->chip.screen;

    if (screen->destroy != NULL)
        screen->destroy (screen->user_data);
    screen->respond = func;
    screen->user_data = user_data;
    screen->destroy = destroy;
}

GBytes *
wf_virtual_kit_get_screen (WfVirtualKit *kit, guint *width, guint *height)
{
    return wf_screen_get_rgb (&kit->chip.screen, width, height);
}

double
wf_virtual_kit_get_lightness (WfVirtualKit *kit, guint x, guint y)
{
    WfScreen *screen = &kit->chip.screen;
    double lightness = NAN;

    g_mutex_lock (&screen->lock);
    if (x < screen->width && y < screen->height)
        lightness = screen->lightness[(gsize) y * screen->width + x];
    g_mutex_unlock (&screen->lock);
    return lightness;
}

GBytes *
wf_virtual_kit_encode_png (WfVirtualKit *kit, GError **error)
{
    guint width;
    guint height;
    g_autoptr (GBytes) rgb = wf_virtual_kit_get_screen (kit, &width, &height);

    if (rgb != NULL)
        return wf_png_encode (g_bytes_get_data (rgb, NULL), width, height, error);
    wf_bridge_set_error (error, WF_BRIDGE_ERROR_INVALID,
                         _ ("the virtual kit has no screen before its first trial"));
    return NULL;
}
