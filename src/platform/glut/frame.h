/* Decides when the windows make a frame, and hands it to halfspace-run as one picture. */
#ifndef HS_PLATFORM_GLUT_FRAME_H
#define HS_PLATFORM_GLUT_FRAME_H

#include "platform/glut/window.h"

/* The top window that makes the picture: game mode's, or else the oldest that is not hidden. */
Window *hs_frame_window(void);

/* Makes a frame if what the windows show has changed since the last one. */
void hs_frame_show_changes(void);

/* The same for when the program exits, which many do right after their only glFlush. */
void hs_frame_show_at_exit(void);

/* Windows were moved, restacked, hidden or destroyed: the picture may change with no drawing. */
void hs_frame_note_layout_change(void);

/* Makes a frame for such a change if no drawing has made one since. */
void hs_frame_show_layout_change(void);

unsigned long hs_frame_count(void);

/* After the last frame that halfspace-run wants, the process exits. While this is set, the main
 * loop first gets the chance to see hs_frame_was_last and return to the program. */
void hs_frame_defer_exit(bool defers);
bool hs_frame_was_last(void);

#endif
