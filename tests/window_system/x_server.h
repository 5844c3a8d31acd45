/* A private X server for a case's tests. */
#ifndef HS_TESTS_WINDOW_SYSTEM_X_SERVER_H
#define HS_TESTS_WINDOW_SYSTEM_X_SERVER_H

/* Each starts Xvfb and sets DISPLAY. All but the last lack GLX. */
void start_plain_server(void);
void start_16_bit_server(void);
void start_30_bit_server(void);
void start_bare_server(void); /* no MIT-SHM, and no Present to tell of resizing */
void start_glx_server(void);  /* has many visuals */

void stop_server(void);

#endif
