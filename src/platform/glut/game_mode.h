/* Game mode: one window that takes over the screen, at any size that the program names. */
#ifndef HS_PLATFORM_GLUT_GAME_MODE_H
#define HS_PLATFORM_GLUT_GAME_MODE_H

void hs_game_mode_reset(void);

#endif
