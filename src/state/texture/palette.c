#include "state/texture/palette.h"

#include "image/color_rows.h"
#include "image/pack.h"
#include "state/pixel/imaging.h"
#include "state/texture/targets.h"

#include <stdlib.h>

/* A palette, and the texture whose lock guards it: none for the shared one. */
typedef struct {
    Palette *palette;
    Texture *texture;
} PaletteSlot;

bool hs_is_palette_target(GLenum target)
{
    if (target == GL_TEXTURE_RECTANGLE_ARB || target == GL_PROXY_TEXTURE_RECTANGLE_ARB)
        return false;
    return target == GL_SHARED_TEXTURE_PALETTE_EXT || hs_texture_kind(target) != TEXTURE_KINDS ||
           hs_is_proxy_target(target);
}

/* False after raising an error. */
static bool find_slot(Context *ctx, const char *function, GLenum target, bool takes_proxy,
                      PaletteSlot *slot)
{
    if (target == GL_SHARED_TEXTURE_PALETTE_EXT) {
        *slot = (PaletteSlot){&ctx->texture.shared_palette, NULL};
        return true;
    }
    Texture *texture = takes_proxy ? hs_bound_or_proxy_texture(ctx, function, target)
                                   : hs_bound_texture(ctx, function, target);
    if (texture)
        *slot = (PaletteSlot){&texture->palette, texture};
    return texture != NULL;
}

static Palette *lock_slot(PaletteSlot slot)
{
    if (slot.texture)
        hs_texture_lock(slot.texture);
    return slot.palette;
}

static void unlock_slot(PaletteSlot slot)
{
    if (slot.texture)
        hs_texture_unlock(slot.texture);
}

/* Its format and width, without its colours. */
static Palette palette_shape(PaletteSlot slot)
{
    const Palette *palette = lock_slot(slot);
    Palette shape = {.format = palette->format, .width = palette->width};
    unlock_slot(slot);
    return shape;
}

/* Call it with the slot locked. */
static void note_new_colors(PaletteSlot slot)
{
    static _Atomic uint64_t next_serial = 2; /* 1 is every initial palette's */
    slot.palette->serial = atomic_fetch_add_explicit(&next_serial, 1, memory_order_relaxed);
    if (slot.texture)
        texture_note_change(slot.texture);
}

/* Programs give the same palette again and again; that must not expand their textures again. */
static void store_colors(PaletteSlot slot, int start, const PackedColor *colors, int count)
{
    size_t size = (size_t)count * sizeof *colors;
    if (same_bytes(slot.palette->colors + start, colors, size))
        return;
    memcpy(slot.palette->colors + start, colors, size);
    note_new_colors(slot);
}

static bool check_entries(Context *ctx, const ClientImage *image)
{
    PixelFormat format;
    if (!hs_check_image(ctx, image, &format))
        return false;
    if (image->type == GL_BITMAP)
        hs_bad_imaging_enum(ctx, image->function, image->type, "a type for a palette");
    else if (format.kind != PIXELS_COLOR && format.kind != PIXELS_INDEX)
        hs_bad_imaging_enum(ctx, image->function, image->format, "a format of colours");
    else
        return true;
    return false;
}

/* The entries as a texture would get them, but not convolved, which would change their number. The
 * caller frees them. NULL after raising an error. */
static PackedColor *read_entries(Context *ctx, const ClientImage *image, Channels channels,
                                 bool *has_pixels)
{
    enum { NOT_CONVOLVED = 3 }; /* as for an image of three dimensions */
    PixelSource source;
    if (!hs_source_locate_client(ctx, image, &source) ||
        !hs_source_start(&source, image->function, NOT_CONVOLVED, true))
        return NULL;
    PackedColor *colors = calloc((size_t)image->width + 1, sizeof *colors);
    *has_pixels = source.has_pixels;
    if (colors && source.has_pixels)
        hs_source_colors(&source, (PixelSpan){0, 0, 0, image->width}, colors);
    hs_source_close(&source);
    if (colors)
        hs_restrict_channels(channels, colors, image->width);
    else
        hs_out_of_memory(ctx, image->function);
    return colors;
}

static void replace_palette(Context *ctx, PaletteSlot slot, const InternalFormat *format,
                            const ClientImage *image)
{
    bool has_pixels = false;
    PackedColor *colors = read_entries(ctx, image, format->channels, &has_pixels);
    if (!colors)
        return;
    begin_change(ctx, DIRTY_TEXTURING);
    Palette *palette = lock_slot(slot);
    if (palette->format == format && palette->width == image->width) {
        store_colors(slot, 0, colors, image->width);
        free(colors);
    } else {
        free(palette->colors);
        *palette = (Palette){.format = format, .width = image->width, .colors = colors};
        note_new_colors(slot);
    }
    unlock_slot(slot);
}

/* NULL after raising an error. */
static const InternalFormat *find_format(Context *ctx, const char *function, GLenum name)
{
    bool is_count = name >= 1 && name <= 4;
    return is_count ? hs_internal_format(name) : hs_imaging_format(ctx, function, name, true);
}

void hs_define_palette(Context *ctx, GLenum target, GLenum format_name, const ClientImage *image)
{
    const char *function = image->function;
    const InternalFormat *format = find_format(ctx, function, format_name);
    PaletteSlot slot;
    if (!format || !check_entries(ctx, image) || !find_slot(ctx, function, target, true, &slot))
        return;
    int width = image->width;
    bool fits = width <= MAX_COLOR_TABLE_WIDTH;
    if (width < 1 || (width & (width - 1)))
        hs_error(ctx, GL_INVALID_VALUE, "%s: a palette's width is 1, 2, 4 and so on, not %d",
                 function, width);
    else if (hs_is_proxy_target(target))
        *slot.palette = fits ? (Palette){.format = format, .width = width} : (Palette){0};
    else if (!fits)
        hs_error(ctx, GL_TABLE_TOO_LARGE, "%s: a palette has at most %d entries, not %d", function,
                 MAX_COLOR_TABLE_WIDTH, width);
    else
        replace_palette(ctx, slot, format, image);
}

void hs_change_palette(Context *ctx, GLenum target, int start, const ClientImage *image)
{
    PaletteSlot slot;
    if (!find_slot(ctx, image->function, target, false, &slot) || !check_entries(ctx, image))
        return;
    if (start < 0) {
        hs_error(ctx, GL_INVALID_VALUE, "%s: start %d is negative", image->function, start);
        return;
    }
    /* Unlike a colour table, a palette ignores the entries that do not fit. */
    Palette shape = palette_shape(slot);
    ClientImage part = *image;
    part.width = image->width < shape.width - start ? image->width : shape.width - start;
    bool has_pixels = false;
    PackedColor *colors =
        part.width > 0 ? read_entries(ctx, &part, shape.format->channels, &has_pixels) : NULL;
    if (colors && has_pixels) {
        begin_change(ctx, DIRTY_TEXTURING);
        const Palette *palette = lock_slot(slot);
        /* Another thread may have replaced it meanwhile. */
        if (palette->format == shape.format && palette->width == shape.width)
            store_colors(slot, start, colors, part.width);
        unlock_slot(slot);
    }
    free(colors);
}

void hs_get_palette(Context *ctx, GLenum target, GLenum format, GLenum type, void *pixels)
{
    const char *function = "glGetColorTable";
    PaletteSlot slot;
    if (!find_slot(ctx, function, target, false, &slot))
        return;
    ClientImage image = {function, 1, palette_shape(slot).width, 1, 1, format, type, pixels};
    LocatedImage located;
    if (!hs_check_color_image(ctx, &image) || !hs_locate_pack_image(ctx, &image, &located))
        return;
    const Palette *palette = lock_slot(slot);
    if (located.bytes && palette->width == image.width)
        hs_pack_texels(&located.layout, located.bytes, (PixelSpan){0, 0, 0, image.width},
                       palette->colors, palette->format->channels);
    unlock_slot(slot);
}

int hs_query_palette(Context *ctx, GLenum target, GLenum name, float *values)
{
    const char *function = "glGetColorTableParameter";
    PaletteSlot slot;
    if (!find_slot(ctx, function, target, true, &slot))
        return 0;
    Palette shape = palette_shape(slot);
    int count = hs_query_table_shape(ctx, shape.format, shape.width, name, values);
    /* Its components are bytes, where a colour table's are floats. */
    if (count && name >= GL_COLOR_TABLE_RED_SIZE && values[0] > 0)
        values[0] = 8;
    return count;
}
