/* The GL context: all the state of OpenGL 1.5, and the steps that every command shares. */
#ifndef HS_STATE_CONTEXT_H
#define HS_STATE_CONTEXT_H

#include "base/same_bytes.h"
#include "state/binding.h"
#include "state/draw_state.h"
#include "state/error.h"
#include "state/framebuffer/framebuffer_state.h"
#include "state/general_state.h"
#include "state/list/list_state.h"
#include "state/matrix.h"
#include "state/names.h"
#include "state/pixel/pixel_state.h"
#include "state/texture/texture_units.h"
#include "state/topic.h"
#include "state/vertex/vertex_input.h"
#include "system/thread_local.h"

#include <string.h>

typedef struct AttributeStacks AttributeStacks;
typedef struct DebugState DebugState;

struct Context {
    /* Every entry point reads these. Immediate mode and glNewList keep them. */
    bool inside_begin_end; /* of an executed glBegin, not one that is only compiled */
    bool vertices_waiting; /* immediate-mode vertices have yet to be submitted */
    GLenum list_mode;      /* 0, GL_COMPILE or GL_COMPILE_AND_EXECUTE */
    uint32_t dirty;
    VertexInput vertex;

    Renderer *renderer;
    ShareGroup *share;
    ContextConfig config;
    DrawCache draw;
    Activity activity;
    GLenum error;
    bool has_had_window;
    char renderer_name[48];

    Enables enabled;
    MatrixState matrix;
    ViewportState viewport;
    double clip_planes[MAX_CLIP_PLANES][4]; /* in eye coordinates */
    LightingState lighting;
    FogState fog;
    PointState point;
    LineState line;
    PolygonState polygon;
    uint32_t polygon_stipple[32]; /* bit x of row y */
    MultisampleState multisample;
    int scissor[4]; /* x, y, width, height */
    StencilState stencil;
    DepthState depth;
    ColorState color;
    GLenum hints[HINT_COUNT];
    AttributeStacks *attribute_stacks;
    DebugState *debug;

    TextureState texture;
    FramebufferState framebuffer;
    ListState list;
    PixelState pixel;
};

/* Submits the waiting immediate-mode vertices, and clears `vertices_waiting`. */
void hs_flush_vertices(Context *ctx);

static inline void flush_vertices(Context *ctx)
{
    if (ctx->vertices_waiting)
        hs_flush_vertices(ctx);
}

/* Call it before changing state that drawing reads: waiting vertices belong to the old state. */
static inline void begin_change(Context *ctx, uint32_t dirty)
{
    flush_vertices(ctx);
    ctx->dirty |= dirty;
}

/* Stores a value, unless it is already there. Bits are compared, so a NaN equals itself. */
static inline void set_bytes(Context *ctx, uint32_t dirty, void *state, const void *value,
                             size_t size)
{
    if (same_bytes(state, value, size))
        return;
    begin_change(ctx, dirty);
    memcpy(state, value, size);
}

/* The same for one number, which is first converted to the type of `state`. */
#define SET_STATE(ctx, dirty, state, value)                                                        \
    set_bytes(ctx, dirty, &(state), &(__typeof__(state)){value}, sizeof(state))

/* Carries out all drawing so far, and raises GL_OUT_OF_MEMORY if some was lost. */
void hs_finish_rendering(Context *ctx, FlushCause cause);

static inline void count_draw(Context *ctx)
{
    ctx->activity.draws++;
    ctx->activity.offscreen += ctx->framebuffer.bindings[FRAMEBUFFER_DRAW].object != NULL;
}

static inline void count_read(Context *ctx)
{
    ctx->activity.passes++;
    ctx->activity.offscreen++;
}

static inline const Matrix *current_matrix(const Context *ctx, int stack)
{
    return ctx->matrix.stacks[stack].top;
}

static inline bool is_comparison(GLenum func)
{
    return func >= GL_NEVER && func <= GL_ALWAYS;
}

static inline bool is_face(GLenum face)
{
    return face == GL_FRONT || face == GL_BACK || face == GL_FRONT_AND_BACK;
}

static inline bool check_face(Context *ctx, const char *argument, GLenum face)
{
    return check_enum(ctx, is_face(face), argument, face, "GL_FRONT, GL_BACK or GL_FRONT_AND_BACK");
}

#endif
