/* Saves a picture under a name from the command line. */
#ifndef HS_LAUNCHER_PNG_FILE_H
#define HS_LAUNCHER_PNG_FILE_H

#include "platform/picture/png_writer.h"

/* Each says why it returns false. */
bool can_save_png(const char *path);
bool save_png(const Picture *picture, const char *path, Compression compression);

#endif
