#pragma once

#include <adwaita.h>

/* Each process is an application of its own, so that none needs a session bus. */
GtkApplication *editor_application_new (void);
