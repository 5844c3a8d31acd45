/* A rectangle of pixels. */
#ifndef HS_BASE_BOX_H
#define HS_BASE_BOX_H

#include <stdbool.h>

/* Pixels x0 <= x < x1, y0 <= y < y1. */
typedef struct {
    int x0, y0, x1, y1;
} Box;

static inline Box box_intersection(Box a, Box b)
{
    return (Box){a.x0 > b.x0 ? a.x0 : b.x0, a.y0 > b.y0 ? a.y0 : b.y0, a.x1 < b.x1 ? a.x1 : b.x1,
                 a.y1 < b.y1 ? a.y1 : b.y1};
}

static inline bool box_is_empty(Box box)
{
    return box.x0 >= box.x1 || box.y0 >= box.y1;
}

#endif
