/* Serial ports, through libserialport. */
#include "protocol.h"
#include "transport.h"

#include <errno.h>
#include <fcntl.h>
#include <libserialport.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define WRITE_TIMEOUT_MS 1000

typedef struct {
    WfTransport transport;
    struct sp_port *port;
    gboolean is_open;
    int lock;
} Serial;

static gboolean
fail_on_link (GError **error)
{
    return wf_bridge_fail (error, LINK, _ ("the port failed (%s); check the cable"),
                           g_strerror (sp_last_error_code ()));
}

static gboolean
serial_write (WfTransport *transport, const guint8 *bytes, gsize length, GError **error)
{
    const int written =
        sp_blocking_write (((Serial *) transport)->port, bytes, length, WRITE_TIMEOUT_MS);

    /* What a full buffer cuts short is a damaged frame, which the link sends again. */
    return written >= 0 || fail_on_link (error);
}

static int
serial_read (WfTransport *transport, guint8 *bytes, gsize room, guint timeout_ms, GError **error)
{
    const int count =
        sp_blocking_read_next (((Serial *) transport)->port, bytes, room, MAX (timeout_ms, 1));

    return count >= 0 || fail_on_link (error) ? count : -1;
}

static gint64
serial_milliseconds (G_GNUC_UNUSED WfTransport *transport)
{
    return g_get_monotonic_time () / G_TIME_SPAN_MILLISECOND;
}

static void
serial_free (WfTransport *transport)
{
    Serial *serial = (Serial *) transport;

    if (serial->is_open) {
        (void) ioctl (serial->lock, TIOCNXCL);
        sp_close (serial->port);
    }
    if (serial->lock >= 0)
        close (serial->lock);
    g_clear_pointer (&serial->port, sp_free_port);
    g_free (serial);
}

static gboolean
fail_to_open (int cause, GError **error)
{
    if (cause == EACCES || cause == EPERM)
        return wf_bridge_fail (error, PERMISSION,
                               _ ("you may not open this port; join the group that owns it (on "
                                  "Debian: sudo usermod -aG dialout $USER), and log in again"));
    if (cause == EBUSY || cause == EWOULDBLOCK)
        return wf_bridge_fail (error, IN_USE,
                               _ ("another program is using this port; close the serial monitor or "
                                  "the editor that has it"));
    return wf_bridge_fail (error, NO_PORT,
                           _ ("this port cannot be opened (%s); plug the kit in again; \"waveform "
                              "ports\" lists the ports"),
                           g_strerror (cause));
}

/* libserialport knows a port only by its own name, not by a link such as /dev/serial/by-id/. */
static gboolean
find_port (Serial *serial, const char *name, GError **error)
{
    g_autofree char *real = NULL;

    if (sp_get_port_by_name (name, &serial->port) == SP_OK)
        return TRUE;
    real = realpath (name, NULL);
    if (real != NULL && sp_get_port_by_name (real, &serial->port) == SP_OK)
        return TRUE;
    return wf_bridge_fail (error, NO_PORT,
                           _ ("there is no such serial port; \"waveform ports\" lists them, and "
                              "\"virtual\" needs no hardware"));
}

/* libserialport takes no lock, and opening changes the settings under any other user. */
static gboolean
open_port (Serial *serial, GError **error)
{
    serial->lock =
        open (sp_get_port_name (serial->port), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (serial->lock < 0 || flock (serial->lock, LOCK_EX | LOCK_NB) != 0)
        return fail_to_open (errno, error);
    if (sp_open (serial->port, SP_MODE_READ_WRITE) != SP_OK)
        return fail_to_open (sp_last_error_code (), error);
    serial->is_open = TRUE;
    (void) ioctl (serial->lock, TIOCEXCL);
    return TRUE;
}

static gboolean
configure_port (struct sp_port *port, GError **error)
{
    if (sp_set_baudrate (port, BRIDGE_BAUD) != SP_OK || sp_set_bits (port, 8) != SP_OK ||
        sp_set_parity (port, SP_PARITY_NONE) != SP_OK || sp_set_stopbits (port, 1) != SP_OK ||
        sp_set_flowcontrol (port, SP_FLOWCONTROL_NONE) != SP_OK)
        return fail_to_open (sp_last_error_code (), error);
    return TRUE;
}

WfTransport *
wf_serial_open (const char *name, GError **error)
{
    Serial *serial = g_new0 (Serial, 1);

    serial->transport =
        (WfTransport){ serial_write, serial_read, serial_milliseconds, serial_free };
    serial->lock = -1;
    if (find_port (serial, name, error) && open_port (serial, error) &&
        configure_port (serial->port, error))
        return &serial->transport;
    serial_free (&serial->transport);
    return NULL;
}
