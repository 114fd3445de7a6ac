#include "mock-port.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define USB_DEVICE "/devices/pci0000:00/usb1/1-1"

static const char devices[] = "P: " USB_DEVICE "/1-1:1.0/tty/ttyACM7\n"
                              "N: ttyACM7\n"
                              "E: DEVNAME=" TEST_PORT "\n"
                              "E: SUBSYSTEM=tty\n"
                              "A: dev=166:7\n"
                              "L: device=../../../1-1:1.0\n"
                              "\n"
                              "P: " USB_DEVICE "/1-1:1.0\n"
                              "E: SUBSYSTEM=usb\n"
                              "\n"
                              "P: " USB_DEVICE "\n"
                              "E: SUBSYSTEM=usb\n"
                              "A: busnum=1\n"
                              "A: devnum=5\n"
                              "A: idVendor=2341\n"
                              "A: idProduct=0043\n"
                              "A: manufacturer=Arduino\\n\n"
                              "A: product=Uno\\n\n"
                              "A: serial=8573\\n\n";

/* A pseudo-terminal has no modem lines, and libserialport insists on them. */
static gboolean
handle_ioctl (G_GNUC_UNUSED UMockdevIoctlBase *handler, UMockdevIoctlClient *client,
              G_GNUC_UNUSED gpointer user_data)
{
    const gulong request = umockdev_ioctl_client_get_request (client);

    if (request != TIOCMGET && request != TIOCMBIS && request != TIOCMBIC)
        return FALSE;
    umockdev_ioctl_client_complete (client, 0, 0);
    return TRUE;
}

void
test_port_init (TestPort *port)
{
    g_autoptr (GError) error = NULL;

    port->testbed = umockdev_testbed_new ();
    /* Without the preloaded library, the port's name would lead to real hardware. */
    g_assert_true (umockdev_in_mock_environment ());
    port->handler = umockdev_ioctl_base_new ();
    g_signal_connect (port->handler, "handle-ioctl", G_CALLBACK (handle_ioctl), NULL);
    umockdev_testbed_add_from_string (port->testbed, devices, &error);
    g_assert_no_error (error);
    umockdev_testbed_attach_ioctl (port->testbed, TEST_PORT, port->handler, &error);
    g_assert_no_error (error);
    port->board_end = umockdev_testbed_get_dev_fd (port->testbed, TEST_PORT);
    port->terminal = open (ptsname (port->board_end), O_RDWR | O_NOCTTY | O_CLOEXEC);
    g_assert_cmpint (port->terminal, >=, 0);
}

void
test_port_clear (TestPort *port)
{
    close (port->terminal);
    g_clear_object (&port->testbed);
    g_clear_object (&port->handler);
}
