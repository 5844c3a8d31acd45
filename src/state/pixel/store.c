/* glPixelStore (OpenGL 1.5, tables 3.1 and 4.5). */
#include "state/commands.h"
#include "state/context.h"
#include "state/convert.h"

static const ValueRow value_rows[] = {
    STORED_VALUE(GL_UNPACK_SWAP_BYTES, VALUE_BOOL, 1, pixel.unpack.swap_bytes),
    STORED_VALUE(GL_UNPACK_LSB_FIRST, VALUE_BOOL, 1, pixel.unpack.lsb_first),
    STORED_VALUE(GL_UNPACK_ROW_LENGTH, VALUE_INT, 1, pixel.unpack.row_length),
    STORED_VALUE(GL_UNPACK_SKIP_ROWS, VALUE_INT, 1, pixel.unpack.skip_rows),
    STORED_VALUE(GL_UNPACK_SKIP_PIXELS, VALUE_INT, 1, pixel.unpack.skip_pixels),
    STORED_VALUE(GL_UNPACK_ALIGNMENT, VALUE_INT, 1, pixel.unpack.alignment),
    STORED_VALUE(GL_UNPACK_IMAGE_HEIGHT, VALUE_INT, 1, pixel.unpack.image_height),
    STORED_VALUE(GL_UNPACK_SKIP_IMAGES, VALUE_INT, 1, pixel.unpack.skip_images),
    STORED_VALUE(GL_PACK_SWAP_BYTES, VALUE_BOOL, 1, pixel.pack.swap_bytes),
    STORED_VALUE(GL_PACK_LSB_FIRST, VALUE_BOOL, 1, pixel.pack.lsb_first),
    STORED_VALUE(GL_PACK_ROW_LENGTH, VALUE_INT, 1, pixel.pack.row_length),
    STORED_VALUE(GL_PACK_SKIP_ROWS, VALUE_INT, 1, pixel.pack.skip_rows),
    STORED_VALUE(GL_PACK_SKIP_PIXELS, VALUE_INT, 1, pixel.pack.skip_pixels),
    STORED_VALUE(GL_PACK_ALIGNMENT, VALUE_INT, 1, pixel.pack.alignment),
    STORED_VALUE(GL_PACK_IMAGE_HEIGHT, VALUE_INT, 1, pixel.pack.image_height),
    STORED_VALUE(GL_PACK_SKIP_IMAGES, VALUE_INT, 1, pixel.pack.skip_images),
    STORED_VALUE(GL_PACK_INVERT_MESA, VALUE_BOOL, 1, pixel.pack.invert),
    {0},
};

static void set_mode(Context *ctx, GLenum name, int value, bool flag)
{
    const ValueRow *row = value_rows;
    while (row->name && row->name != name)
        row++;
    void *stored = (char *)ctx + row->offset_or_constant;
    bool is_alignment = name == GL_UNPACK_ALIGNMENT || name == GL_PACK_ALIGNMENT;
    if (!row->name)
        hs_error(ctx, GL_INVALID_ENUM, "glPixelStore: %s is not a storage mode",
                 hs_enum_name(name));
    else if (row->type == VALUE_BOOL)
        *(bool *)stored = flag;
    else if (is_alignment && value != 1 && value != 2 && value != 4 && value != 8)
        hs_error(ctx, GL_INVALID_VALUE, "glPixelStore: the alignment %d is not 1, 2, 4 or 8",
                 value);
    else if (value < 0)
        hs_error(ctx, GL_INVALID_VALUE, "glPixelStore: %s cannot be negative", hs_enum_name(name));
    else
        *(int *)stored = value;
}

void hs_pixel_storei(Context *ctx, GLenum pname, GLint param)
{
    set_mode(ctx, pname, param, param != 0);
}

void hs_pixel_storef(Context *ctx, GLenum pname, GLfloat param)
{
    set_mode(ctx, pname, round_to_int(param), param != 0);
}

static bool init(Context *ctx)
{
    ctx->pixel.pack.alignment = ctx->pixel.unpack.alignment = 4;
    return true;
}

static const AttributeRow client_attribute_rows[] = {
    SAVED_MEMBER(GL_CLIENT_PIXEL_STORE_BIT, pixel.pack, 0),
    SAVED_MEMBER(GL_CLIENT_PIXEL_STORE_BIT, pixel.unpack, 0),
    {0},
};

const Topic hs_pixel_store_topic = {
    .init = init,
    .values = value_rows,
    .client_attributes = client_attribute_rows,
};
