#include "state/draw_blocks.h"

#include "state/context.h"
#include "state/convert.h"

void hs_describe_lighting(const Context *ctx, Lighting *block)
{
    const LightingState *lighting = &ctx->lighting;
    memset(block, 0, sizeof *block);
    memcpy(block->ambient, lighting->ambient, sizeof block->ambient);
    block->local_viewer = lighting->local_viewer;
    block->two_sided = lighting->two_sided;
    if (!ctx->config.color_index) {
        block->separate_specular = lighting->color_control == GL_SEPARATE_SPECULAR_COLOR;
        block->color_material = ctx->enabled.color_material ? lighting->color_material_terms : 0;
    }
    for (int i = 0; i < MAX_LIGHTS; i++)
        if (ctx->enabled.lights[i])
            block->lights[block->count++] = lighting->lights[i];
}

bool hs_describe_tex_coords(const Context *ctx, int unit, TexCoordState *block)
{
    const Matrix *matrix = current_matrix(ctx, STACK_TEXTURE + unit);
    const TexGen *generators = ctx->texture.units[unit].generators;
    bool has_matrix = !hs_matrix_is_identity(matrix);
    if (!has_matrix && !generators[0].enabled && !generators[1].enabled && !generators[2].enabled &&
        !generators[3].enabled)
        return false;
    memset(block, 0, sizeof *block);
    hs_tex_gen_state(&ctx->texture.units[unit], block);
    block->has_matrix = has_matrix;
    block->matrix = *matrix;
    return true;
}

void hs_describe_vertex(const Context *ctx, VertexState *block)
{
    memset(block, 0, sizeof *block);
    block->normalize = ctx->enabled.normalize;
    block->rescale_normal = ctx->enabled.rescale_normal;
    block->fog_from_coordinate = ctx->fog.source == GL_FOG_COORD;
    for (int i = 0; i < MAX_CLIP_PLANES; i++) {
        if (!ctx->enabled.clip_planes[i])
            continue;
        float *plane = block->clip_planes[block->clip_plane_count++];
        for (int axis = 0; axis < 4; axis++)
            plane[axis] = (float)ctx->clip_planes[i][axis];
    }
}

static void describe_polygons(const Context *ctx, RasterState *block)
{
    const PolygonState *polygon = &ctx->polygon;
    const Enables *enabled = &ctx->enabled;
    block->front_is_clockwise = polygon->front_face == GL_CW;
    block->cull_front = enabled->cull_face && polygon->cull_face != GL_BACK;
    block->cull_back = enabled->cull_face && polygon->cull_face != GL_FRONT;
    block->polygon_smooth = enabled->polygon_smooth;
    block->offset_point = enabled->offset_point;
    block->offset_line = enabled->offset_line;
    block->offset_fill = enabled->offset_fill;
    memcpy(block->polygon_modes, polygon->modes, sizeof block->polygon_modes);
    block->offset_factor = polygon->offset_factor;
    block->offset_units = polygon->offset_units;
}

static void describe_lines_and_points(const Context *ctx, RasterState *block)
{
    const PointState *point = &ctx->point;
    block->line_width = ctx->line.width;
    block->line_smooth = ctx->enabled.line_smooth;
    block->line_stipple = ctx->enabled.line_stipple;
    block->stipple_pattern = (uint16_t)ctx->line.stipple_pattern;
    block->stipple_factor = ctx->line.stipple_repeat;

    block->point_size = point->size;
    block->point_size_min = point->size_min;
    block->point_size_max = point->size_max;
    block->point_fade_threshold = point->fade_threshold;
    memcpy(block->point_attenuation, point->attenuation, sizeof block->point_attenuation);
    block->point_smooth = ctx->enabled.point_smooth;
    block->point_sprite = ctx->enabled.point_sprite;
    block->sprite_origin_lower_left = point->sprite_origin == GL_LOWER_LEFT;
    block->coord_replace = ctx->texture.coord_replace;
}

void hs_describe_raster(const Context *ctx, RasterState *block)
{
    memset(block, 0, sizeof *block);
    memcpy(block->viewport, ctx->viewport.box, sizeof block->viewport);
    block->depth_near = ctx->viewport.depth_range[0];
    block->depth_far = ctx->viewport.depth_range[1];
    block->depth_clamp = ctx->enabled.depth_clamp;
    block->flat_shading = ctx->lighting.shade_model == GL_FLAT;
    block->first_provokes =
        block->flat_shading && ctx->lighting.provoking_vertex == GL_FIRST_VERTEX_CONVENTION;
    block->multisample = ctx->enabled.multisample && ctx->framebuffer.target.samples > 1;
    describe_polygons(ctx, block);
    describe_lines_and_points(ctx, block);
}

static void describe_fog(const Context *ctx, FragmentState *block)
{
    const FogState *fog = &ctx->fog;
    block->fog_mode = (uint16_t)fog->mode;
    memcpy(block->fog_color, fog->color, sizeof block->fog_color);
    if (ctx->config.color_index)
        block->fog_color[0] = fog->index;
    block->fog_density = fog->density;
    block->fog_start = fog->start;
    block->fog_end = fog->end;
}

static void describe_stencil_face(const StencilSide *side, StencilFace *face)
{
    face->func = (uint16_t)side->func;
    face->fail = (uint16_t)side->fail;
    face->depth_fail = (uint16_t)side->depth_fail;
    face->depth_pass = (uint16_t)side->depth_pass;
    face->reference = (uint8_t)clamp_int(side->reference, 0, UINT8_MAX);
    face->value_mask = (uint8_t)side->value_mask;
    face->write_mask = (uint8_t)side->write_mask;
}

static void describe_tests(const Context *ctx, FragmentState *block)
{
    const Enables *enabled = &ctx->enabled;
    bool has_alpha = !ctx->config.color_index;
    block->alpha_to_coverage = has_alpha && enabled->alpha_to_coverage;
    block->alpha_to_one = has_alpha && enabled->alpha_to_one;
    block->coverage_value = enabled->sample_coverage ? ctx->multisample.coverage_value : 1;
    block->coverage_invert = enabled->sample_coverage && ctx->multisample.coverage_invert;

    block->alpha_func = has_alpha && enabled->alpha_test ? ctx->color.alpha_func : GL_ALWAYS;
    block->alpha_reference = ctx->color.alpha_reference;

    block->stencil_test = enabled->stencil_test;
    describe_stencil_face(&ctx->stencil.sides[0], &block->stencil[0]);
    describe_stencil_face(&ctx->stencil.sides[enabled->stencil_two_side], &block->stencil[1]);

    block->depth_test = enabled->depth_test;
    block->depth_write = ctx->depth.write;
    block->depth_func = (uint16_t)ctx->depth.func;
}

void hs_describe_fragment(const Context *ctx, FragmentState *block)
{
    const Enables *enabled = &ctx->enabled;
    const ColorState *color = &ctx->color;
    bool is_rgba = !ctx->config.color_index;
    memset(block, 0, sizeof *block);
    block->color_sum = is_rgba && enabled->color_sum;
    if (enabled->fog)
        describe_fog(ctx, block);
    describe_tests(ctx, block);

    bool blends_by_logic_op = enabled->blend && color->blend_equations[0] == GL_LOGIC_OP;
    block->blend = is_rgba && enabled->blend && !blends_by_logic_op;
    for (int i = 0; i < 2; i++) {
        block->blend_equations[i] = (uint16_t)color->blend_equations[i];
        block->blend_sources[i] = (uint16_t)color->blend_sources[i];
        block->blend_destinations[i] = (uint16_t)color->blend_destinations[i];
    }
    memcpy(block->blend_color, color->blend_color, sizeof block->blend_color);
    if (is_rgba ? enabled->color_logic_op || blends_by_logic_op : enabled->index_logic_op)
        block->logic_op = (uint16_t)color->logic_op;
    block->write_mask = hs_color_write_mask(ctx);
}
