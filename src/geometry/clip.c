#include "geometry/clip.h"

#include <math.h>

typedef struct {
    int plane;
    double reach; /* of a side of the view volume, as a multiple of w */
    int user_planes;
} Cutter;

static double distance_inside(const Cutter *cutter, const ClipVertex *vertex)
{
    const double *p = vertex->position;
    if (cutter->plane >= PLANE_USER)
        return vertex->user_distances[cutter->plane - PLANE_USER];
    if (cutter->plane == PLANE_EYE)
        return p[3] - LEAST_W;
    return cutter->reach * p[3] +
           (cutter->plane & 1 ? -p[cutter->plane / 2] : p[cutter->plane / 2]);
}

static void mix(double *result, const double *from, const double *to, double share, int count)
{
    for (int i = 0; i < count; i++)
        result[i] = from[i] + share * (to[i] - from[i]);
}

/* Works from the end that is nearer the plane, whichever way the edge runs: so triangles that
 * share the edge get the same vertex, and a far end does not swamp its precision. */
static void cut_edge(const Cutter *cutter, const ClipVertex *inside, const ClipVertex *outside,
                     ClipVertex *cut)
{
    double in = distance_inside(cutter, inside), out = -distance_inside(cutter, outside);
    const ClipVertex *from = in <= out ? inside : outside, *to = in <= out ? outside : inside;
    double share = (in <= out ? in : out) / (in + out);
    mix(cut->position, from->position, to->position, share, 4);
    mix(cut->user_distances, from->user_distances, to->user_distances, share, cutter->user_planes);
    mix(cut->weights, from->weights, to->weights, share, 2);
    cut->slot = -1;
    if (cutter->plane == PLANE_EYE)
        cut->position[3] = LEAST_W;
    else if (cutter->plane < PLANE_EYE)
        cut->position[cutter->plane / 2] =
            (cutter->plane & 1 ? cutter->reach : -cutter->reach) * cut->position[3];
}

static int cut_line(const Cutter *cutter, const ClipVertex *ends, ClipVertex *result)
{
    bool outside[2] = {distance_inside(cutter, &ends[0]) < 0,
                       distance_inside(cutter, &ends[1]) < 0};
    if (outside[0] && outside[1])
        return 0;
    for (int i = 0; i < 2; i++) {
        result[i] = ends[i];
        if (outside[i])
            cut_edge(cutter, &ends[1 - i], &ends[i], &result[i]);
    }
    return 2;
}

static int cut_polygon(const Cutter *cutter, const ClipVertex *vertices, int count,
                       ClipVertex *result)
{
    int kept = 0;
    for (int i = 0; i < count && kept <= MAX_CLIPPED_VERTICES - 2; i++) {
        const ClipVertex *vertex = &vertices[i], *next = &vertices[i + 1 < count ? i + 1 : 0];
        bool is_inside = distance_inside(cutter, vertex) >= 0;
        if (is_inside)
            result[kept++] = *vertex;
        if (is_inside == (distance_inside(cutter, next) >= 0))
            continue;
        cut_edge(cutter, is_inside ? vertex : next, is_inside ? next : vertex, &result[kept]);
        /* Outlines show a cut by a user plane, but do not frame the window. */
        result[kept++].starts_edge = is_inside ? cutter->plane >= PLANE_USER : vertex->starts_edge;
    }
    return kept >= 3 ? kept : 0;
}

/* False for a vertex that is nowhere. */
static bool load_vertex(const Geometry *geometry, Element element, int corner, ClipVertex *vertex)
{
    const Chunk *chunk = &geometry->chunk;
    int slot = element[corner];
    double sum = 0;
    for (int c = 0; c < 4; c++)
        sum += vertex->position[c] = chunk->clip[c][slot];
    for (int i = 0; i < geometry->state->vertex->clip_plane_count; i++)
        sum += vertex->user_distances[i] = chunk->user_distances[i][slot];
    vertex->weights[0] = corner == 1;
    vertex->weights[1] = corner == 2;
    vertex->slot = chunk->outcodes[slot] ? -1 : slot;
    vertex->starts_edge = shows_edge(chunk, element, corner);
    return isfinite(sum);
}

int hs_clip(Geometry *geometry, Element element, ClipVertex **vertices)
{
    int count = (int)geometry->chunk.kind + 1;
    ClipVertex *current = geometry->clipped[0], *spare = geometry->clipped[1];
    unsigned planes = 0;
    for (int corner = 0; corner < count; corner++) {
        if (!load_vertex(geometry, element, corner, &current[corner]))
            return 0;
        planes |= geometry->chunk.outcodes[element[corner]];
    }
    /* An edge that passes behind the eye may leave by any side. */
    if (planes >> PLANE_EYE & 1)
        planes |= (1 << PLANE_NEAR) - 1;
    for (; planes && count; planes &= planes - 1) {
        Cutter cutter = {lowest_bit(planes), 1, geometry->state->vertex->clip_plane_count};
        if (cutter.plane < PLANE_NEAR && uses_guard_band(geometry))
            cutter.reach = geometry->viewport.guard[cutter.plane / 2];
        count = count == 2 ? cut_line(&cutter, current, spare)
                           : cut_polygon(&cutter, current, count, spare);
        ClipVertex *previous = current;
        current = spare;
        spare = previous;
    }
    *vertices = current;
    return count;
}
