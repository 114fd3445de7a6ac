#include "errors.h"

#include <libserialport.h>
#include <stdlib.h>

typedef struct {
    char *name;
    char *description;
} Port;

struct WfPortList {
    Port *ports;
    guint length;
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
        g_string_append_printf (text, _(", serial number %s"), sp_get_port_usb_serial (port));
    /* A device chooses these words, and they go to a terminal. */
    for (char *at = text->str; *at != '\0'; at++)
        *at = g_ascii_iscntrl (*at) ? ' ' : *at;
    return g_utf8_make_valid (text->str, -1);
}

static int
compare_ports (const void *a, const void *b)
{
    return g_strcmp0 (((const Port *) a)->name, ((const Port *) b)->name);
}

WfPortList *
wf_port_list_new (void)
{
    WfPortList *list = g_new0 (WfPortList, 1);
    struct sp_port **found = NULL;
    guint count = 0;

    if (sp_list_ports (&found) != SP_OK)
        found = NULL;
    while (found != NULL && found[count] != NULL)
        count++;
    list->ports = g_new (Port, count + 1);
    for (guint i = 0; i < count; i++)
        list->ports[i] = (Port){ g_strdup (sp_get_port_name (found[i])), describe (found[i]) };
    qsort (list->ports, count, sizeof (Port), compare_ports);
    list->ports[count] = (Port){ g_strdup (WF_VIRTUAL_PORT),
                                 g_strdup (_("A simulated kit, which needs no hardware")) };
    list->length = count + 1;
    g_clear_pointer (&found, sp_free_port_list);
    return list;
}

void
wf_port_list_free (WfPortList *list)
{
    if (list == NULL)
        return;
    for (guint i = 0; i < list->length; i++) {
        g_free (list->ports[i].name);
        g_free (list->ports[i].description);
    }
    g_free (list->ports);
    g_free (list);
}

const char *
wf_port_list_get (const WfPortList *list, guint index, const char **description)
{
    if (index >= list->length)
        return NULL;
    if (description != NULL)
        *description = list->ports[index].description;
    return list->ports[index].name;
}
