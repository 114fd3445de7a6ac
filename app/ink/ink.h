/* The ink tools of a window: the live view, the tools' dialog, and the actions ink.*. */
#pragma once

#include "widgets/window.h"

void editor_ink_attach (EditorWindow *window);
