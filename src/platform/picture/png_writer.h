/* Saves pictures with libpng, which is loaded at first need and kept apart from the host's. */
#ifndef HS_PLATFORM_PICTURE_PNG_WRITER_H
#define HS_PLATFORM_PICTURE_PNG_WRITER_H

#include "platform/picture/picture.h"

#include <stdio.h>

typedef enum { COMPRESS_WELL, COMPRESS_QUICKLY } Compression;

/* Returns NULL, or the reason for a failure, after which an earlier file is still whole. */
const char *hs_png_write(const Picture *picture, const char *path, Compression compression);

/* The same to an open stream, which it flushes. */
const char *hs_png_stream(const Picture *picture, FILE *stream, Compression compression);

#endif
