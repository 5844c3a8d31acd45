/* Pop-up menus: the program builds and edits them, and they are never drawn. */
#ifndef HS_PLATFORM_GLUT_MENU_H
#define HS_PLATFORM_GLUT_MENU_H

#include "platform/glut/window.h"

/* Of the current menu; 0 if there is none. */
int hs_menu_item_count(void);

/* Whether a button of a window opens a menu. */
bool hs_menu_is_attached(const Window *window, int button);

typedef struct {
    int menu, value;
} MenuEntry;

/* `path` is the labels of the submenus that lead to an entry and its own, with slashes between. */
typedef void MenuVisitor(const char *path, MenuEntry entry, void *user);

/* Visits the entries of a menu and its submenus in order. The visitor must change no menu. */
void hs_menu_visit(int id, MenuVisitor *visitor, void *user);

/* Calls the program as if its user had opened `outermost` in a window, and picked the entry. */
void hs_menu_pick(int window, int outermost, MenuEntry entry);

void hs_menu_destroy_all(void);

#endif
