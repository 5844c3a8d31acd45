/* What the user of halfspace-run is told when the program ends: its menus, and unplayed steps. */
#ifndef HS_PLATFORM_GLUT_FINAL_REPORT_H
#define HS_PLATFORM_GLUT_FINAL_REPORT_H

#include <stdbool.h>

/* Arranges for the report to be made at exit, at the latest. */
void hs_final_report_at_exit(void);

/* Makes it now, while the windows and menus are still there. Later calls do nothing. */
void hs_final_report(void);

/* Whether the program runs only until its menus can be listed. */
bool hs_final_report_is_the_goal(void);

#endif
