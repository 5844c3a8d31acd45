/* glBitmap (OpenGL 1.5, 3.7). Text is thousands of these a frame, so each does little. */
#include "image/unpack.h"
#include "state/commands.h"
#include "state/pixel/rectangle.h"
#include "state/pixel/saved_image.h"

#define FUNCTION "glBitmap"

/* As many bytes follow the bits as are reversed at once. The renderer needs eight of them. */
typedef uint16_t Block __attribute__((vector_size(16)));

/* Rows of whole bytes in the program's memory, or else an image to be located in full. */
typedef struct {
    int width, height;
    const uint8_t *bytes; /* NULL if there are none */
    const PixelStore *store;
    const ImageLayout *layout; /* NULL if the rows start at `bytes` and are `width` long */
} Bitmap;

static void reverse_each_byte(uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i += sizeof(Block)) {
        Block block;
        memcpy(&block, bytes + i, sizeof block);
        block = (block >> 4 & 0x0f0f) | (block & 0x0f0f) << 4;
        block = (block >> 2 & 0x3333) | (block & 0x3333) << 2;
        block = (block >> 1 & 0x5555) | (block & 0x5555) << 1;
        memcpy(bytes + i, &block, sizeof block);
    }
}

static void copy_bits(const Bitmap *bitmap, uint8_t *bits, size_t row_size)
{
    if (bitmap->layout) {
        for (int y = 0; y < bitmap->height; y++)
            hs_unpack_bits(bitmap->layout, bitmap->bytes, y, bits + y * row_size);
        return;
    }
    const uint8_t *from = bitmap->bytes;
    size_t size = row_size * (size_t)bitmap->height;
    size_t gap = -row_size & (size_t)(bitmap->store->alignment - 1);
    if (gap == 0)
        memcpy(bits, from, size);
    else
        for (size_t start = 0, skipped = 0; start < size; start += row_size, skipped += gap)
            for (size_t i = start; i < start + row_size; i++)
                bits[i] = from[skipped + i];
    if (!bitmap->store->lsb_first)
        reverse_each_byte(bits, size);
}

/* Rounds down, after snapping as vertices are: a raster position that was meant to be whole may
 * have come out of its transformation a little short. False if nothing falls in `start` to `end`.
 */
static bool place(float position, int size, int start, int end, float *corner)
{
    double snapped = (double)position + 0.5 / (1 << SUBPIXEL_BITS);
    if (!(snapped < end && snapped >= (double)start - size + 1))
        return false;
    int64_t whole = (int64_t)snapped;
    *corner = (float)(whole - ((double)whole > snapped));
    return true;
}

static void draw(Context *ctx, const DrawState *state, const Bitmap *bitmap, float x, float y)
{
    Box scissor = state->scissor;
    if (!place(x, bitmap->width, scissor.x0, scissor.x1, &x) ||
        !place(y, bitmap->height, scissor.y0, scissor.y1, &y))
        return;
    size_t row_size = ((size_t)bitmap->width + 7) / 8;
    const RasterAttributes *attributes = rectangle_attributes(ctx);
    uint8_t *bits =
        hs_renderer_allocate(ctx->renderer, row_size * (size_t)bitmap->height + sizeof(Block));
    if (!attributes || !bits) {
        hs_out_of_memory(ctx, FUNCTION);
        return;
    }
    copy_bits(bitmap, bits, row_size);
    PixelRectangle rectangle = {*state,        attributes,     x,    y,    1,   1,
                                bitmap->width, bitmap->height, bits, NULL, NULL};
    count_draw(ctx);
    hs_renderer_draw_pixels(ctx->renderer, &rectangle);
}

static bool is_simple(const Context *ctx)
{
    const PixelStore *store = &ctx->pixel.unpack;
    return ctx->pixel.replaying || (!(store->row_length | store->skip_rows | store->skip_pixels) &&
                                    !ctx->vertex.arrays.bindings[BUFFER_PIXEL_UNPACK]);
}

void hs_bitmap(Context *ctx, GLsizei width, GLsizei height, GLfloat xorig, GLfloat yorig,
               GLfloat xmove, GLfloat ymove, const GLubyte *bitmap)
{
    const PixelStore *store = ctx->pixel.replaying ? &hs_saved_store : &ctx->pixel.unpack;
    Bitmap source = {width, height, bitmap, store, NULL};
    LocatedImage located;
    if (width <= 0 || height <= 0 || !is_simple(ctx)) {
        ClientImage image = bitmap_image(FUNCTION, width, height, bitmap);
        if (!hs_locate_unpack_image(ctx, &image, &located))
            return;
        source.bytes = located.bytes;
        source.layout = &located.layout;
    }
    RasterPosition *position = &ctx->vertex.raster_position;
    const DrawState *state = rectangle_state(ctx, GL_BITMAP_TOKEN);
    if (!position->valid || (!state && ctx->vertex.render_mode.mode == GL_RENDER))
        return;
    if (state && source.bytes)
        draw(ctx, state, &source, position->x - xorig, position->y - yorig);
    position->x += xmove;
    position->y += ymove;
}

static void replay_bitmap(Context *ctx, const ClientImage *image, const void *arguments)
{
    const float *values = arguments;
    hs_bitmap(ctx, image->width, image->height, values[0], values[1], values[2], values[3],
              image->pixels);
}

bool hs_save_bitmap(Context *ctx, GLsizei width, GLsizei height, GLfloat xorig, GLfloat yorig,
                    GLfloat xmove, GLfloat ymove, const GLubyte *bitmap)
{
    ClientImage image = bitmap_image(FUNCTION, width, height, bitmap);
    const float values[] = {xorig, yorig, xmove, ymove};
    hs_save_image_command(ctx, &image, replay_bitmap, values, sizeof values);
    return true;
}
