/* Feedback (OpenGL 1.5, section 5.3). */
#include "state/commands.h"
#include "state/context.h"

void hs_feedback_buffer(Context *ctx, GLsizei size, GLenum type, GLfloat *buffer)
{
    RenderMode *state = &ctx->vertex.render_mode;
    if (state->mode == GL_FEEDBACK)
        hs_error(ctx, GL_INVALID_OPERATION, "glFeedbackBuffer: the render mode is GL_FEEDBACK");
    else if (size < 0 || (size > 0 && !buffer))
        hs_error(ctx, GL_INVALID_VALUE, "glFeedbackBuffer: buffer %p cannot have size %d",
                 (void *)buffer, size);
    else if (type < GL_2D || type > GL_4D_COLOR_TEXTURE)
        hs_error(ctx, GL_INVALID_ENUM, "glFeedbackBuffer: %s is not a type of feedback",
                 hs_enum_name(type));
    else
        state->feedback = (Feedback){buffer, size, true, 0, type};
}

static void write_values(Feedback *feedback, const float *values, int count)
{
    for (int i = 0; i < count; i++, feedback->written++)
        if (feedback->written < (uint64_t)feedback->size)
            feedback->buffer[feedback->written] = values[i];
}

static void write_token(Feedback *feedback, GLenum token)
{
    write_values(feedback, &(float){(float)token}, 1);
}

/* Table 5.2. */
static void write_vertex(Context *ctx, const float *window, const VaryingValues *varyings)
{
    Feedback *feedback = &ctx->vertex.render_mode.feedback;
    GLenum type = feedback->type;
    write_values(feedback, window, 2 + (type != GL_2D) + (type == GL_4D_COLOR_TEXTURE));
    if (type >= GL_3D_COLOR)
        write_values(feedback, varyings->of[VARYING_COLOR], ctx->config.color_index ? 1 : 4);
    if (type >= GL_3D_COLOR_TEXTURE)
        write_values(feedback, varyings->of[VARYING_TEX_COORD], 4);
}

void hs_feed_back_primitive(void *user, const CapturedVertex *vertices, int count,
                            bool resets_stipple)
{
    Context *ctx = user;
    Feedback *feedback = &ctx->vertex.render_mode.feedback;
    if (count == 1)
        write_token(feedback, GL_POINT_TOKEN);
    else if (count == 2)
        write_token(feedback, resets_stipple ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
    else
        write_values(feedback, (const float[]){GL_POLYGON_TOKEN, (float)count}, 2);
    for (int i = 0; i < count; i++)
        write_vertex(ctx, vertices[i].window, &vertices[i].varyings);
}

/* In selection it is the raster position that makes a hit, and images make none. */
void hs_report_pixels(Context *ctx, GLenum token)
{
    if (ctx->vertex.render_mode.mode != GL_FEEDBACK)
        return;
    const RasterPosition *position = &ctx->vertex.raster_position;
    const RasterAttributes *attributes = &position->attributes;
    flush_vertices(ctx);
    write_token(&ctx->vertex.render_mode.feedback, token);
    write_vertex(ctx, (const float[]){position->x, position->y, attributes->depth, position->w},
                 &attributes->varyings);
}

void hs_pass_through(Context *ctx, GLfloat token)
{
    RenderMode *state = &ctx->vertex.render_mode;
    if (state->mode != GL_FEEDBACK)
        return;
    flush_vertices(ctx);
    write_values(&state->feedback, (const float[]){GL_PASS_THROUGH_TOKEN, token}, 2);
}

GLint hs_finish_feedback(Feedback *feedback)
{
    GLint result = feedback->written > (uint64_t)feedback->size ? -1 : (GLint)feedback->written;
    feedback->written = 0;
    return result;
}
