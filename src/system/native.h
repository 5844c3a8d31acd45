/* Chooses the system's own types, which the other headers here wrap. A new system adds a folder
 * beside posix/, with a types.h and a source for each header. */
#ifndef HS_SYSTEM_NATIVE_H
#define HS_SYSTEM_NATIVE_H

#include "system/posix/types.h"

#endif
