#include "errors.h"

#include <libserialport.h>

#define TERMINALS "/sys/class/tty"

typedef struct {
    char *name;
    char *description;
} Port;

struct WfPortList {
    GArray *ports;
    int holds;
};

static void
append_words (GString *text, const char *words)
{
    if (words != NULL && *words != '\0')
        g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "", words);
}

static char *
describe (const struct sp_port *port)
{
    g_autoptr (GString) text = g_string_new (NULL);
    int vendor;
    int product;

    append_words (text, sp_get_port_usb_manufacturer (port));
    append_words (text, sp_get_port_usb_product (port));
    if (text->len == 0)
        append_words (text, sp_get_port_description (port));
    if (sp_get_port_usb_vid_pid (port, &vendor, &product) == SP_OK)
        g_string_append_printf (text, ", USB %04x:%04x", (guint) vendor, (guint) product);
    if (sp_get_port_usb_serial (port) != NULL)
        g_string_append_printf (text, _ (", serial number %s"), sp_get_port_usb_serial (port));
    /* A device chooses these words, and they go to a terminal. */
    for (char *at = text->str; *at != '\0'; at++)
        *at = g_ascii_iscntrl (*at) ? ' ' : *at;
    return g_utf8_make_valid (text->str, -1);
}

static int
compare_ports (gconstpointer a, gconstpointer b)
{
    return g_strcmp0 (((const Port *) a)->name, ((const Port *) b)->name);
}

static void
port_clear (gpointer port)
{
    g_free (((Port *) port)->name);
    g_free (((Port *) port)->description);
}

/* A console has no device, and a UART that is only reserved has the type 0. */
static gboolean
has_hardware (const char *terminal)
{
    g_autofree char *device = g_build_filename (TERMINALS, terminal, "device", NULL);
    g_autofree char *type_path = g_build_filename (TERMINALS, terminal, "type", NULL);
    g_autofree char *type = NULL;

    return g_file_test (device, G_FILE_TEST_EXISTS) &&
           !(g_file_get_contents (type_path, &type, NULL, NULL) &&
             g_str_equal (g_strstrip (type), "0"));
}

static void
add_port (GArray *ports, const char *terminal)
{
    g_autofree char *name = g_build_filename ("/dev", terminal, NULL);
    struct sp_port *found;

    if (has_hardware (terminal) && sp_get_port_by_name (name, &found) == SP_OK) {
        const Port port = { g_steal_pointer (&name), describe (found) };

        g_array_append_val (ports, port);
        sp_free_port (found);
    }
}

/* sp_list_ports() opens each legacy UART to see whether it exists, which moves its modem lines. */
WfPortList *
wf_port_list_new (void)
{
    g_autoptr (GDir) folder = g_dir_open (TERMINALS, 0, NULL);
    const Port simulated = { g_strdup (WF_VIRTUAL_PORT),
                             g_strdup (_ ("A simulated kit, which needs no hardware")) };
    WfPortList *list = g_new0 (WfPortList, 1);
    const char *terminal;

    list->ports = g_array_new (FALSE, FALSE, sizeof (Port));
    g_array_set_clear_func (list->ports, port_clear);
    while (folder != NULL && (terminal = g_dir_read_name (folder)) != NULL)
        add_port (list->ports, terminal);
    g_array_sort (list->ports, compare_ports);
    g_array_append_val (list->ports, simulated);
    return list;
}

void
wf_port_list_free (WfPortList *list)
{
    if (list == NULL || !wf_let_go (&list->holds))
        return;
    g_array_unref (list->ports);
    g_free (list);
}

WF_DEFINE_HELD_TYPE (WfPortList, wf_port_list)

const char *
wf_port_list_get (const WfPortList *list, guint index, const char **description)
{
    if (index >= list->ports->len)
        return NULL;
    if (description != NULL)
        *description = g_array_index (list->ports, Port, index).description;
    return g_array_index (list->ports, Port, index).name;
}
