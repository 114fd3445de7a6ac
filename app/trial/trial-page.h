/* The Trial page of the right pane. */
#pragma once

#include "trial/runner.h"
#include "widgets/window.h"

#define EDITOR_TYPE_TRIAL_PAGE (editor_trial_page_get_type ())
G_DECLARE_FINAL_TYPE (EditorTrialPage, editor_trial_page, EDITOR, TRIAL_PAGE, AdwBin)

/* Gives the page the window's document, and the window the actions trial.*. */
void editor_trial_page_attach (EditorTrialPage *self, EditorWindow *window);
EditorRunner *editor_trial_page_get_runner (EditorTrialPage *self);

/* Shows the question about a DC warning. The dialog signals "response::send" for yes. */
GtkWidget *editor_ask_to_send (gpointer parent, const char *warning);

/* TRUE if a job must end first. It is cancelled, and the window is then asked to close again. */
gboolean editor_trial_page_delay_close (EditorTrialPage *self);
