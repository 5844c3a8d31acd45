#include "state/texture/image_rules.h"

#include "image/s3tc.h"
#include "state/context.h"
#include "state/texture/levels.h"

static const char *const size_names[] = {"width", "height", "depth"};

bool hs_is_recorded(const Context *ctx, const Destination *destination)
{
    return ctx->list_mode && !(destination->replaces && hs_is_proxy_target(destination->target));
}

bool hs_runs_now(Context *ctx, const char *function, const Destination *destination)
{
    if (ctx->list_mode == GL_COMPILE && hs_is_recorded(ctx, destination))
        return false;
    return hs_outside_begin_end(ctx, function);
}

static bool check_border(Context *ctx, const ImageChange *change)
{
    int border = change->shape.border;
    int most = change->slot.texture->kind == TEXTURE_RECTANGLE ? 0 : 1;
    if (border < 0 || border > most) {
        hs_error(ctx, GL_INVALID_VALUE, "%s: border %d is outside 0 to %d", change->function,
                 border, most);
        return false;
    }
    if (border && change->shape.format->block_size) {
        hs_error(ctx, GL_INVALID_OPERATION, "%s: border is 1, but compressed images have none",
                 change->function);
        return false;
    }
    return true;
}

static bool check_format_suits_kind(Context *ctx, const ImageChange *change)
{
    const InternalFormat *format = change->shape.format;
    const Texture *texture = change->slot.texture;
    TextureKind kind = texture->kind;
    GLenum error = GL_NO_ERROR;
    /* Cube maps of depth came with OpenGL 3.0, but programs use them without asking. */
    if (format_has_depth(format) && kind == TEXTURE_3D)
        error = GL_INVALID_OPERATION;
    else if ((format->block_size && kind != TEXTURE_2D && kind != TEXTURE_CUBE) ||
             (format_is_indexed(format) && kind == TEXTURE_RECTANGLE))
        error = GL_INVALID_ENUM;
    if (error != GL_NO_ERROR)
        hs_error(ctx, error, "%s: internalformat %s is not allowed for %s", change->function,
                 hs_enum_name(format->name), hs_enum_name(texture->target));
    return error == GL_NO_ERROR;
}

bool hs_begin_image_change(Context *ctx, const Destination *destination, unsigned accepted,
                           GLenum bad_format, ImageChange *change)
{
    ImageSlot *slot = &change->slot;
    if (!hs_find_image_slot(ctx, change->function, destination->target, destination->level,
                            accepted, slot))
        return false;
    change->replaces = destination->replaces;
    if (!change->replaces) {
        change->shape = hs_texture_image_shape(slot->texture, slot->face, slot->level);
        if (!change->shape.format)
            hs_error(ctx, GL_INVALID_OPERATION, "%s: level %d has not been specified",
                     change->function, slot->level);
        return change->shape.format != NULL;
    }
    /* With GL_COLOR_INDEX a proxy asks which paletted format is best. */
    bool asks = slot->is_proxy && destination->internal_format == GL_COLOR_INDEX;
    const InternalFormat *format =
        hs_internal_format(asks ? GL_COLOR_INDEX8_EXT : destination->internal_format);
    if (!format || !(format->uses & FORMAT_TEXTURE)) {
        hs_error(ctx, bad_format, "%s: internalformat %s is not a texture format", change->function,
                 hs_enum_name(destination->internal_format));
        return false;
    }
    change->shape = (TextureImage){.format = format, .border = destination->border};
    return check_border(ctx, change) && check_format_suits_kind(ctx, change);
}

/* The first axis whose size, without the border, is not from 0 to `largest`; or -1. */
static int find_bad_size(const int sizes[3], const int borders[3], int largest)
{
    for (int axis = 0; axis < 3; axis++)
        if (sizes[axis] < 2 * borders[axis] || sizes[axis] - 2 * borders[axis] > largest)
            return axis;
    return -1;
}

static bool size_new_image(Context *ctx, const int sizes[3], const int borders[3],
                           ImageChange *change)
{
    const ImageSlot *slot = &change->slot;
    TextureKind kind = slot->texture->kind;
    int largest = hs_texture_kinds[kind].largest_size >> slot->level;
    int axis = find_bad_size(sizes, borders, slot->is_proxy ? INT32_MAX : largest);
    if (axis >= 0) {
        hs_error(ctx, GL_INVALID_VALUE, "%s: %s %d is outside %d to %d", change->function,
                 size_names[axis], sizes[axis], 2 * borders[axis], largest + 2 * borders[axis]);
        return false;
    }
    if (kind == TEXTURE_CUBE && sizes[0] != sizes[1]) {
        hs_error(ctx, GL_INVALID_VALUE, "%s: width %d and height %d differ, but faces are square",
                 change->function, sizes[0], sizes[1]);
        return false;
    }
    change->shape.width = sizes[0];
    change->shape.height = sizes[1];
    change->shape.depth = sizes[2];
    change->box = whole_image(&change->shape);
    if (slot->is_proxy) {
        bool fits = find_bad_size(sizes, borders, largest) < 0 &&
                    texel_count(change->box) <= MAX_IMAGE_TEXELS;
        *slot_image(slot) = fits ? change->shape : (TextureImage){.was_refused = true};
    }
    return !slot->is_proxy;
}

static bool is_whole_blocks(int offset, int size, int image_size)
{
    return offset % S3TC_BLOCK_SIDE == 0 &&
           (size % S3TC_BLOCK_SIDE == 0 || offset + size == image_size);
}

static bool size_part(Context *ctx, const int offsets[3], const int sizes[3], const int borders[3],
                      ImageChange *change)
{
    const TextureImage *shape = &change->shape;
    const int image_sizes[3] = {shape->width, shape->height, shape->depth};
    for (int axis = 0; axis < 3; axis++) {
        int end = image_sizes[axis] - borders[axis];
        if (sizes[axis] < 0 || offsets[axis] < -borders[axis] ||
            (int64_t)offsets[axis] + sizes[axis] > end) {
            hs_error(ctx, GL_INVALID_VALUE, "%s: %coffset %d and %s %d are not within %d to %d",
                     change->function, 'x' + axis, offsets[axis], size_names[axis], sizes[axis],
                     -borders[axis], end);
            return false;
        }
    }
    for (int axis = 0; axis < 2 && image_is_compressed(shape); axis++) {
        if (!is_whole_blocks(offsets[axis], sizes[axis], image_sizes[axis])) {
            hs_error(ctx, GL_INVALID_OPERATION, "%s: %coffset %d and %s %d cut compressed blocks",
                     change->function, 'x' + axis, offsets[axis], size_names[axis], sizes[axis]);
            return false;
        }
    }
    change->box = (TexelBox){offsets[0] + borders[0],
                             offsets[1] + borders[1],
                             offsets[2] + borders[2],
                             sizes[0],
                             sizes[1],
                             sizes[2]};
    return true;
}

bool hs_size_image_change(Context *ctx, const Destination *destination, const int sizes[3],
                          ImageChange *change)
{
    int borders[3];
    hs_image_borders(change->slot.texture->kind, &change->shape, borders);
    return change->replaces ? size_new_image(ctx, sizes, borders, change)
                            : size_part(ctx, destination->offsets, sizes, borders, change);
}

static GLenum match_kinds(PixelKind kind, const InternalFormat *internal, const char **rule)
{
    if (kind == PIXELS_STENCIL) {
        *rule = "textures have no such format";
        return GL_INVALID_OPERATION;
    }
    bool has_depth = kind == PIXELS_DEPTH || kind == PIXELS_DEPTH_STENCIL;
    if (internal && has_depth != format_has_depth(internal)) {
        *rule = "depth pixels go with depth textures alone";
        return GL_INVALID_OPERATION;
    }
    return GL_NO_ERROR;
}

bool hs_check_texel_format(Context *ctx, const char *function, GLenum format, GLenum type,
                           const InternalFormat *internal, PixelFormat *result)
{
    const char *rule = NULL;
    GLenum error = hs_pixel_format(result, format, type, &rule);
    if (error == GL_NO_ERROR)
        error = match_kinds(result->kind, internal, &rule);
    if (error != GL_NO_ERROR)
        hs_error(ctx, error, "%s: format %s with type %s: %s", function, hs_enum_name(format),
                 hs_enum_name(type), rule);
    return error == GL_NO_ERROR;
}
