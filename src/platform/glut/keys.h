/* Types the text of halfspace-run --keys. */
#ifndef HS_PLATFORM_GLUT_KEYS_H
#define HS_PLATFORM_GLUT_KEYS_H

#include <stdbool.h>

bool hs_keys_remain(void);

/* One key comes up and the next goes down. */
void hs_keys_type(void);

#endif
