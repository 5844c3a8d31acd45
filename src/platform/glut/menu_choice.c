#include "platform/glut/menu_choice.h"

#include <ctype.h>
#include <string.h>

#include "platform/glut/mouse_script.h"

typedef struct {
    char wanted[LONGEST_LABEL];
    bool is_exact;
    int partial_matches;
    MenuEntry entry;
} Search;

/* Programs line labels up with spaces and tabs, which nobody can be asked to count. One space
 * stands for a run of them, and none is left at either end or beside a slash. */
static void tidy(char tidied[LONGEST_LABEL], const char *path)
{
    size_t length = 0;
    for (; *path; path++) {
        if (isspace((unsigned char)*path))
            continue;
        if (length && isspace((unsigned char)path[-1]) && *path != '/' && tidied[length - 1] != '/')
            tidied[length++] = ' ';
        tidied[length++] = *path;
    }
    tidied[length] = '\0';
}

static void compare_entry(const char *path, MenuEntry entry, void *user)
{
    Search *search = user;
    char tidied[LONGEST_LABEL];
    tidy(tidied, path);
    size_t length = strlen(tidied), wanted = strlen(search->wanted);
    if (search->is_exact || length < wanted ||
        strcmp(tidied + length - wanted, search->wanted) != 0)
        return;
    search->is_exact = length == wanted;
    if (!search->is_exact && tidied[length - wanted - 1] != '/')
        return;
    bool is_known = search->entry.menu == entry.menu && search->entry.value == entry.value;
    search->partial_matches += !is_known;
    search->entry = entry;
}

/* Returns the attached menu that leads to a match, or 0. */
static int search_window(Search *search, const Window *window, int wanted_button)
{
    int outermost = 0;
    for (int button = 0; button < MENU_BUTTONS && !search->is_exact; button++) {
        int earlier = search->partial_matches;
        if (wanted_button == ANY_BUTTON || wanted_button == button)
            hs_menu_visit(window->menus[button], compare_entry, search);
        if (search->is_exact || search->partial_matches > earlier)
            outermost = window->menus[button];
    }
    return outermost;
}

const char *hs_menu_choose(const Window *first, int button, const char *path)
{
    Search search = {0};
    tidy(search.wanted, path);
    const Window *window = first;
    int outermost = first ? search_window(&search, first, button) : 0;
    for (int id = 0; !outermost && (id = hs_window_next_id(id));) {
        window = hs_window_find(id);
        outermost = hs_window_is_viewable(window) ? search_window(&search, window, button) : 0;
    }
    if (!outermost)
        return "no menu has that entry; --menus lists them";
    if (!search.is_exact && search.partial_matches > 1)
        return "several submenus have that entry; write SUBMENU/LABEL, as --menus does";
    hs_menu_pick(window->id, outermost, search.entry);
    return NULL;
}

static void print_entry(const char *path, MenuEntry entry, void *stream)
{
    (void)entry;
    char tidied[LONGEST_LABEL];
    tidy(tidied, path);
    if (!*tidied)
        return;
    fputs("  ", stream);
    for (const char *at = tidied; *at; at++)
        fprintf(stream, *at == ';' || *at == '\\' ? "\\%c" : "%c", *at);
    fputc('\n', stream);
}

void hs_menu_list(FILE *stream)
{
    static const char *const buttons[MENU_BUTTONS] = {"left", "middle", "right"};
    bool has_menu = false;
    for (int id = 0; (id = hs_window_next_id(id));) {
        const Window *window = hs_window_find(id);
        for (int button = 0; button < MENU_BUTTONS; button++) {
            if (!hs_menu_is_attached(window, button))
                continue;
            has_menu = true;
            fprintf(stream, "window %d, %s button:\n", id, buttons[button]);
            hs_menu_visit(window->menus[button], print_entry, stream);
        }
    }
    if (!has_menu)
        fputs("no window has a menu\n", stream);
    fflush(stream);
}
