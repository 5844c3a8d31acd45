#include "platform/glut/menu.h"

#include <stdio.h>
#include <string.h>

#include "platform/glut/message.h"
#include "platform/glut/mouse_script.h"

typedef struct Item Item;
struct Item {
    Item *next;
    bool is_submenu;
    int value; /* or the submenu's id */
    char label[];
};

typedef struct Menu Menu;
struct Menu {
    Menu *next;
    int id;
    Item *items;
    Callback on_choice, on_destroy;
    void *font, *data;
    bool is_being_visited; /* a menu can be its own submenu */
};

static Menu *menus, *current;
static int last_id;
static Callback on_status, on_state;

static Menu *find_menu(int id)
{
    Menu *menu = menus;
    while (menu && menu->id != id)
        menu = menu->next;
    return menu;
}

/* The link that points to the menu, or NULL after a warning. */
static Menu **require_menu(const char *function, int id)
{
    for (Menu **link = &menus; *link; link = &(*link)->next) {
        if ((*link)->id == id)
            return link;
    }
    hs_glut_warn("%s: there is no menu %d", function, id);
    return NULL;
}

static bool require_current(const char *function)
{
    if (!current)
        hs_glut_warn("%s: there is no current menu", function);
    return current;
}

/* The link that points to an item, numbered from 1, or NULL after a warning. */
static Item **require_item(const char *function, int number)
{
    if (!require_current(function))
        return NULL;
    int position = 1;
    for (Item **link = &current->items; *link; link = &(*link)->next) {
        if (position++ == number)
            return link;
    }
    hs_glut_warn("%s: menu %d has no item %d", function, current->id, number);
    return NULL;
}

int hs_menu_item_count(void)
{
    int count = 0;
    for (const Item *item = current ? current->items : NULL; item; item = item->next)
        count++;
    return count;
}

static int create_menu(Callback on_choice)
{
    Menu *menu = malloc(sizeof *menu);
    if (!menu) {
        hs_glut_warn("glutCreateMenu: out of memory");
        return 0;
    }
    *menu = (Menu){.next = menus, .id = ++last_id, .on_choice = on_choice};
    menus = current = menu;
    return menu->id;
}

int glutCreateMenu(void (*callback)(int))
{
    return create_menu(PLAIN_CALLBACK(callback));
}

int glutCreateMenuUcall(void (*callback)(int, void *), void *data)
{
    return create_menu(DATA_CALLBACK(callback, data));
}

static void remove_item(Item **link)
{
    Item *item = *link;
    *link = item->next;
    free(item);
}

/* The menu is current for its last callback, but no longer in the list for that to destroy. */
static void destroy_menu(Menu **link)
{
    Menu *menu = *link;
    int previous = glutGetMenu();
    *link = menu->next;
    current = menu;
    hs_call(menu->on_destroy);
    while (menu->items)
        remove_item(&menu->items);
    free(menu);
    current = find_menu(previous);
}

void glutDestroyMenu(int id)
{
    Menu **link = require_menu(__func__, id);
    if (link)
        destroy_menu(link);
}

void hs_menu_destroy_all(void)
{
    while (menus)
        destroy_menu(&menus);
    last_id = 0;
    on_status = on_state = PLAIN_CALLBACK(NULL);
}

int glutGetMenu(void)
{
    return current ? current->id : 0;
}

void glutSetMenu(int id)
{
    Menu **link = require_menu(__func__, id);
    if (link)
        current = *link;
}

/* Puts an item at `link`, in place of the one there if there is one. */
static void put_item(const char *function, Item **link, const char *label, bool is_submenu,
                     int value)
{
    if (!link || (is_submenu && !require_menu(function, value)))
        return;
    size_t size = label ? strlen(label) + 1 : 1;
    Item *item = malloc(sizeof *item + size);
    if (!item) {
        hs_glut_warn("%s: out of memory", function);
        return;
    }
    if (*link)
        remove_item(link);
    item->next = *link;
    item->is_submenu = is_submenu;
    item->value = value;
    memcpy(item->label, label ? label : "", size);
    *link = item;
}

static Item **end_of_items(const char *function)
{
    if (!require_current(function))
        return NULL;
    Item **link = &current->items;
    while (*link)
        link = &(*link)->next;
    return link;
}

void glutAddMenuEntry(const char *label, int value)
{
    put_item(__func__, end_of_items(__func__), label, false, value);
}

void glutAddSubMenu(const char *label, int submenu)
{
    put_item(__func__, end_of_items(__func__), label, true, submenu);
}

void glutChangeToMenuEntry(int item, const char *label, int value)
{
    put_item(__func__, require_item(__func__, item), label, false, value);
}

void glutChangeToSubMenu(int item, const char *label, int submenu)
{
    put_item(__func__, require_item(__func__, item), label, true, submenu);
}

void glutRemoveMenuItem(int item)
{
    Item **link = require_item(__func__, item);
    if (link)
        remove_item(link);
}

static void attach(const char *function, int button, int menu)
{
    Window *window = hs_window_require_current(function);
    if (!window)
        return;
    if (button < 0 || button >= MENU_BUTTONS)
        hs_glut_warn("%s: %d is not a button", function, button);
    else
        window->menus[button] = menu;
}

void glutAttachMenu(int button)
{
    if (require_current(__func__))
        attach(__func__, button, current->id);
}

void glutDetachMenu(int button)
{
    attach(__func__, button, 0);
}

void glutSetMenuFont(int id, void *font)
{
    Menu **link = require_menu(__func__, id);
    if (link)
        (*link)->font = font;
}

void glutSetMenuData(void *data)
{
    if (require_current(__func__))
        current->data = data;
}

void *glutGetMenuData(void)
{
    return require_current(__func__) ? current->data : NULL;
}

void glutMenuDestroyFunc(void (*callback)(void))
{
    if (require_current(__func__))
        current->on_destroy = PLAIN_CALLBACK(callback);
}

void glutMenuDestroyFuncUcall(void (*callback)(void *), void *data)
{
    if (require_current(__func__))
        current->on_destroy = DATA_CALLBACK(callback, data);
}

/* GLUT lets either kind of callback replace the other. */
void glutMenuStatusFunc(void (*callback)(int, int, int))
{
    on_status = PLAIN_CALLBACK(callback);
    on_state = PLAIN_CALLBACK(NULL);
}

void glutMenuStatusFuncUcall(void (*callback)(int, int, int, void *), void *data)
{
    on_status = DATA_CALLBACK(callback, data);
    on_state = PLAIN_CALLBACK(NULL);
}

void glutMenuStateFunc(void (*callback)(int))
{
    on_state = PLAIN_CALLBACK(callback);
    on_status = PLAIN_CALLBACK(NULL);
}

bool hs_menu_is_attached(const Window *window, int button)
{
    return find_menu(window->menus[button]);
}

static void visit(Menu *menu, const char *prefix, MenuVisitor *visitor, void *user)
{
    if (!menu || menu->is_being_visited)
        return;
    menu->is_being_visited = true;
    for (const Item *item = menu->items; item; item = item->next) {
        char path[LONGEST_LABEL];
        if (snprintf(path, sizeof path, "%s%s%s", prefix, item->label,
                     item->is_submenu ? "/" : "") >= LONGEST_LABEL &&
            item->is_submenu)
            continue;
        if (item->is_submenu)
            visit(find_menu(item->value), path, visitor, user);
        else
            visitor(path, (MenuEntry){menu->id, item->value}, user);
    }
    menu->is_being_visited = false;
}

void hs_menu_visit(int id, MenuVisitor *visitor, void *user)
{
    visit(find_menu(id), "", visitor, user);
}

/* Makes both current for a callback, unless an earlier one has destroyed either. */
static const Window *enter(int window_id, int menu_id)
{
    Window *window = hs_window_find(window_id);
    if (!window || !find_menu(menu_id))
        return NULL;
    hs_window_select(window);
    current = find_menu(menu_id);
    return window;
}

static void tell_status(int window_id, int menu_id, int status)
{
    const Window *window = enter(window_id, menu_id);
    if (window && on_status.function)
        hs_call_with_triple(on_status, status, window->pointer_x, window->pointer_y);
    else if (window)
        hs_call_with_int(on_state, status);
}

/* The menu has closed by the time of its callback, which may therefore edit it. */
void hs_menu_pick(int window, int outermost, MenuEntry entry)
{
    tell_status(window, outermost, GLUT_MENU_IN_USE);
    tell_status(window, outermost, GLUT_MENU_NOT_IN_USE);
    if (enter(window, entry.menu))
        hs_call_with_int(current->on_choice, entry.value);
}
