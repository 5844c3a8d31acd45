/* Menus as the user of halfspace-run sees them: as labels to list and to choose by. */
#ifndef HS_PLATFORM_GLUT_MENU_CHOICE_H
#define HS_PLATFORM_GLUT_MENU_CHOICE_H

#include <stdio.h>

#include "platform/glut/menu.h"

/* Picks the entry of a path, or of the end of one, from the menus of the viewable windows, `first`
 * (which may be NULL) before the others. `button` may be ANY_BUTTON. Returns NULL, or why not. */
const char *hs_menu_choose(const Window *first, int button, const char *path);

/* Prints the path of each entry of each window's menus, as a script would name it. */
void hs_menu_list(FILE *stream);

#endif
