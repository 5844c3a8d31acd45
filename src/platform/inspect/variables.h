/* The environment variables through which halfspace-run passes its options to a program. Frames are
 * numbered from 1. */
#ifndef HS_PLATFORM_INSPECT_VARIABLES_H
#define HS_PLATFORM_INSPECT_VARIABLES_H

/* Read by the headless GLUT. */
#define VARIABLE_SIZE "HALFSPACE_SIZE"   /* WxH, each from 1 to 16384: the size of top windows */
#define VARIABLE_KEYS "HALFSPACE_KEYS"   /* bytes to type, one a frame, with no escapes left */
#define VARIABLE_MOUSE "HALFSPACE_MOUSE" /* a script: glut/mouse_script.h */
#define VARIABLE_MENUS "HALFSPACE_MENUS" /* 1 to list the menus when the program ends */
#define VARIABLE_PATIENCE "HALFSPACE_PATIENCE" /* the user's: seconds to go on without drawing */

/* Read by the library, and only where the first is set. */
#define VARIABLE_SOCKET "HALFSPACE_SOCKET"           /* where halfspace-run receives frames */
#define VARIABLE_PASSWORD "HALFSPACE_PASSWORD"       /* admits a program run as another user */
#define VARIABLE_FIRST_FRAME "HALFSPACE_FIRST_FRAME" /* earlier frames are not drawn */
#define VARIABLE_LAST_FRAME "HALFSPACE_LAST_FRAME"   /* the program ends after it */
#define VARIABLE_PICTURES "HALFSPACE_PICTURES"       /* 1 where frames are wanted with pixels */
#define VARIABLE_STATS "HALFSPACE_STATS"             /* 0 or 1 */
#define VARIABLE_VIEW "HALFSPACE_VIEW"               /* a PictureView */
#define VARIABLE_PIXEL_X "HALFSPACE_PIXEL_X"
#define VARIABLE_PIXEL_Y "HALFSPACE_PIXEL_Y"

enum { PASSWORD_LENGTH = 32 };

typedef enum {
    PICTURE_COLOR,
    PICTURE_DEPTH,
    PICTURE_STENCIL,
    PICTURE_OVERDRAW,
    PICTURE_WIREFRAME,
    PICTURE_VIEWS,
} PictureView;

#endif
