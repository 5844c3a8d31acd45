/* The plain values that steer transformation, lighting, rasterization and fragment operations, as
 * the program set them. draw_blocks.c turns them into the renderer's blocks. Each struct is what
 * one attribute group saves; the flags of glEnable are apart, in Enables. */
#ifndef HS_STATE_GENERAL_STATE_H
#define HS_STATE_GENERAL_STATE_H

#include "record/vertex_state.h"

typedef struct {
    bool normalize, rescale_normal, depth_clamp, clip_planes[MAX_CLIP_PLANES];
    bool lighting, lights[MAX_LIGHTS], color_material;
    bool point_smooth, point_sprite, line_smooth, line_stipple;
    bool cull_face, polygon_smooth, polygon_stipple, offset_point, offset_line, offset_fill;
    bool multisample, alpha_to_coverage, alpha_to_one, sample_coverage;
    bool color_sum, fog;
    bool scissor_test, alpha_test, stencil_test, stencil_two_side, depth_test;
    bool blend, dither, index_logic_op, color_logic_op;
} Enables;

typedef struct {
    int box[4]; /* x, y, width, height */
    float depth_range[2];
} ViewportState;

typedef struct {
    GLenum shade_model, provoking_vertex;
    float ambient[4];
    bool local_viewer, two_sided;
    GLenum color_control;
    GLenum color_material_face, color_material_parameter;
    uint16_t color_material_terms; /* the same two, as a mask of terms */
    /* Terms that follow the current colour are stale here: see hs_latch_color_material. */
    Materials materials;
    Light lights[MAX_LIGHTS];
} LightingState;

typedef struct {
    GLenum mode, source;
    float color[4], index, density, start, end;
} FogState;

typedef struct {
    float size, size_min, size_max, fade_threshold, attenuation[3];
    GLenum sprite_origin;
} PointState;

typedef struct {
    float width;
    int stipple_pattern, stipple_repeat;
} LineState;

typedef struct {
    GLenum cull_face, front_face, modes[2];
    float offset_factor, offset_units;
} PolygonState;

typedef struct {
    float coverage_value;
    bool coverage_invert;
} MultisampleState;

typedef struct {
    GLenum func, fail, depth_fail, depth_pass;
    int reference;
    GLuint value_mask, write_mask;
} StencilSide;

typedef struct {
    StencilSide sides[2]; /* front, back */
    GLenum active_face;
    int clear;
} StencilState;

typedef struct {
    GLenum func;
    bool write;
    double clear; /* 0 to 1; a float would lose the last of 24 bits */
} DepthState;

typedef struct {
    GLenum alpha_func;
    float alpha_reference;
    GLenum blend_equations[2], blend_sources[2], blend_destinations[2]; /* RGB, alpha */
    float blend_color[4];
    GLenum logic_op;
    bool write[4];
    GLuint index_mask;
    float clear[4], clear_index;
} ColorState;

typedef enum {
    HINT_PERSPECTIVE_CORRECTION,
    HINT_POINT_SMOOTH,
    HINT_LINE_SMOOTH,
    HINT_POLYGON_SMOOTH,
    HINT_FOG,
    HINT_GENERATE_MIPMAP,
    HINT_TEXTURE_COMPRESSION,
    HINT_COUNT,
} Hint;

#endif
