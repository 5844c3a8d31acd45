#include "platform/glut/final_report.h"

#include <string.h>
#include <unistd.h>

#include "platform/glut/menu_choice.h"
#include "platform/glut/mouse.h"
#include "platform/inspect/variables.h"

static pid_t reporter; /* a forked child has nothing to report */
static bool is_made;

static bool is_on(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value && strcmp(value, "0") != 0;
}

void hs_final_report_at_exit(void)
{
    if (!reporter)
        atexit(hs_final_report);
    reporter = getpid();
}

void hs_final_report(void)
{
    if (is_made || getpid() != reporter)
        return;
    is_made = true;
    hs_mouse_report_rest();
    if (is_on(VARIABLE_MENUS))
        hs_menu_list(stdout);
}

bool hs_final_report_is_the_goal(void)
{
    return is_on(VARIABLE_MENUS) && !is_on(VARIABLE_LAST_FRAME);
}
