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

static inline bool box_covers(Box outer, Box inner)
{
    return outer.x0 <= inner.x0 && outer.y0 <= inner.y0 && outer.x1 >= inner.x1 &&
           outer.y1 >= inner.y1;
}

static inline bool box_holds(Box box, int x, int y)
{
    return x >= box.x0 && x < box.x1 && y >= box.y0 && y < box.y1;
}

#endif
