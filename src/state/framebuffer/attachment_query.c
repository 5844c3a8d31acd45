/* glGetFramebufferAttachmentParameteriv, for framebuffer objects and for the window. */
#include "state/commands.h"
#include "state/context.h"

#define FUNCTION "glGetFramebufferAttachmentParameteriv"

enum { SIZE_DEPTH = 4, SIZE_STENCIL, SIZE_COUNT };

typedef struct {
    GLenum type;
    GLenum component_type;
    int sizes[SIZE_COUNT]; /* in the order of their names */
    AttachmentPoint point;
} Description;

static bool describe_window(Context *ctx, FramebufferRole role, GLenum attachment,
                            Description *description)
{
    const WindowFramebuffer *window = ctx->framebuffer.bindings[role].window;
    FramebufferBits bits = hs_framebuffer_role_bits(ctx, role);
    bool exists = false;
    if (attachment == GL_DEPTH) {
        description->sizes[SIZE_DEPTH] = bits.depth;
        exists = bits.depth != 0;
    } else if (attachment == GL_STENCIL) {
        description->sizes[SIZE_STENCIL] = bits.stencil;
        exists = bits.stencil != 0;
    } else if (attachment == GL_FRONT_LEFT || attachment == GL_BACK_LEFT) {
        exists = window && (attachment == GL_FRONT_LEFT || window->config.double_buffered);
        *description = (Description){.sizes = {bits.red, bits.green, bits.blue, bits.alpha}};
    } else if (attachment != GL_FRONT_RIGHT && attachment != GL_BACK_RIGHT &&
               (attachment < GL_AUX0 || attachment > GL_AUX3)) {
        hs_error(ctx, GL_INVALID_ENUM, FUNCTION ": %s is not a buffer of the window",
                 hs_enum_name(attachment));
        return false;
    }
    bool holds_indices = attachment == GL_STENCIL || (attachment != GL_DEPTH && bits.index);
    description->component_type = holds_indices ? GL_INDEX : GL_UNSIGNED_NORMALIZED;
    description->type = exists ? GL_FRAMEBUFFER_DEFAULT : GL_NONE;
    return true;
}

static bool describe_object(Context *ctx, FramebufferRole role, GLenum attachment,
                            Description *description)
{
    int first = 0;
    int last = 0;
    if (!hs_attachment_points(ctx, FUNCTION, attachment, &first, &last))
        return false;
    hs_framebuffer_status(ctx, role);
    const FramebufferView *view = &ctx->framebuffer.bindings[role].view;
    const AttachmentPoint *point = &view->contents.points[first];
    if (attachment_owner(point) != attachment_owner(&view->contents.points[last])) {
        hs_error(ctx, GL_INVALID_OPERATION, FUNCTION ": the depth and stencil attachments differ");
        return false;
    }
    description->point = *point;
    if (attachment_owner(point))
        description->type = point->texture ? GL_TEXTURE : GL_RENDERBUFFER;
    description->component_type = first == POINT_STENCIL ? GL_INDEX : GL_UNSIGNED_NORMALIZED;
    for (int i = 0; i < SIZE_COUNT; i++)
        description->sizes[i] = hs_attached_bits(view->formats[first], i);
    return true;
}

static bool texture_parameter(const AttachmentPoint *point, GLenum name, GLint *value)
{
    if (name == GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL)
        *value = point->level;
    else if (name == GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER)
        *value = point->layer;
    else if (name != GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE)
        return false;
    else if (point->texture->kind == TEXTURE_CUBE)
        *value = GL_TEXTURE_CUBE_MAP_POSITIVE_X + point->face;
    else
        *value = 0;
    return true;
}

static bool image_parameter(const Description *description, GLenum name, GLint *value)
{
    const AttachmentPoint *point = &description->point;
    if (name - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE < SIZE_COUNT)
        *value = description->sizes[name - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE];
    else if (name == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE)
        *value = (GLint)description->component_type;
    else if (name == GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING)
        *value = GL_LINEAR;
    else if (name == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME && attachment_owner(point))
        *value = (GLint)(point->texture ? point->texture->name : point->renderbuffer->name);
    else
        return point->texture && texture_parameter(point, name, value);
    return true;
}

void hs_get_framebuffer_attachment_parameteriv(Context *ctx, GLenum target, GLenum attachment,
                                               GLenum pname, GLint *params)
{
    FramebufferRole role;
    if (!hs_framebuffer_role(ctx, FUNCTION, target, &role))
        return;
    Description description = {0};
    bool is_object = ctx->framebuffer.bindings[role].object != NULL;
    if (!(is_object ? describe_object : describe_window)(ctx, role, attachment, &description))
        return;
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)
        *params = (GLint)description.type;
    else if (description.type == GL_NONE && pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME)
        *params = 0;
    else if (description.type == GL_NONE)
        hs_error(ctx, GL_INVALID_OPERATION, FUNCTION ": nothing is attached to %s",
                 hs_enum_name(attachment));
    else if (!image_parameter(&description, pname, params))
        hs_error(ctx, GL_INVALID_ENUM, FUNCTION ": %s is not a parameter of this attachment",
                 hs_enum_name(pname));
}
