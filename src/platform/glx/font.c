/* glXUseXFont: the server draws each glyph, and a display list gets its bitmap. */
#include "platform/glut/fonts/font.h"
#include "base/settings.h"
#include "platform/drawable/current.h"
#include "platform/glx/config.h"
#include "platform/glx/headless.h"

typedef struct {
    Display *display; /* NULL for the built-in font */
    XFontStruct *font;
    Pixmap pixmap; /* one bit deep, and large enough for any glyph */
    GC graphics;
} GlyphSource;

/* NULL for a glyph that the font lacks. */
static const XCharStruct *metrics_of(const XFontStruct *font, unsigned code)
{
    unsigned row = code >> 8, column = code & 0xff;
    if (row < font->min_byte1 || row > font->max_byte1 || column < font->min_char_or_byte2 ||
        column > font->max_char_or_byte2)
        return NULL;
    if (!font->per_char)
        return &font->max_bounds;
    unsigned columns = font->max_char_or_byte2 - font->min_char_or_byte2 + 1;
    return &font->per_char[(row - font->min_byte1) * columns + column - font->min_char_or_byte2];
}

/* Rows from the bottom up, each a whole number of bytes; the caller frees them. */
static GLubyte *read_glyph(const GlyphSource *source, unsigned code, const XCharStruct *metrics,
                           int width, int height)
{
    Display *display = source->display;
    XChar2b text = {(unsigned char)(code >> 8), (unsigned char)code};
    hs_x11.XSetForeground(display, source->graphics, 0);
    hs_x11.XFillRectangle(display, source->pixmap, source->graphics, 0, 0, width, height);
    hs_x11.XSetForeground(display, source->graphics, 1);
    hs_x11.XDrawString16(display, source->pixmap, source->graphics, -metrics->lbearing,
                         metrics->ascent, &text, 1);
    XImage *image = hs_x11.XGetImage(display, source->pixmap, 0, 0, width, height, 1, XYPixmap);
    if (!image)
        return NULL;
    int row_size = (width + 7) / 8;
    GLubyte *bits = calloc((size_t)row_size, (size_t)height);
    for (int y = 0; bits && y < height; y++)
        for (int x = 0; x < width; x++)
            if (XGetPixel(image, x, height - 1 - y))
                bits[y * row_size + x / 8] |= 0x80 >> x % 8;
    XDestroyImage(image);
    return bits;
}

static void record_built_in_glyph(unsigned code)
{
    const BitmapFont *font = &hs_font_fixed_8x13;
    if (code >= sizeof font->glyphs / sizeof *font->glyphs)
        return;
    const BitmapGlyph *glyph = &font->glyphs[code];
    glBitmap(glyph->width, glyph->height, glyph->origin_x, glyph->origin_y, glyph->advance, 0,
             font->bits + glyph->offset);
}

static void record_glyph(const GlyphSource *source, unsigned code)
{
    const XCharStruct *metrics = metrics_of(source->font, code);
    if (!metrics)
        return;
    int width = metrics->rbearing - metrics->lbearing, height = metrics->ascent + metrics->descent;
    GLubyte *bits =
        width > 0 && height > 0 ? read_glyph(source, code, metrics, width, height) : NULL;
    glBitmap(bits ? width : 0, bits ? height : 0, (float)-metrics->lbearing, metrics->descent,
             metrics->width, 0, bits);
    free(bits);
}

static void record_glyphs(const GlyphSource *source, int first, int count, int list)
{
    static const GLenum unpacking[] = {GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH,
                                       GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS};
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    for (size_t i = 0; i < sizeof unpacking / sizeof *unpacking; i++)
        glPixelStorei(unpacking[i], 0);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    for (int i = 0; i < count; i++) {
        glNewList((GLuint)list + i, GL_COMPILE);
        if (source->display)
            record_glyph(source, (unsigned)first + i);
        else
            record_built_in_glyph((unsigned)first + i);
        glEndList();
    }
    glPopClientAttrib();
}

/* Returns false where the server has no such font. */
static bool use_font_of(Display *display, Font font, int first, int count, int list)
{
    GlyphSource source = {display, hs_x11.XQueryFont(display, font), 0, NULL};
    if (!source.font)
        return false;
    const XCharStruct *least = &source.font->min_bounds, *most = &source.font->max_bounds;
    source.pixmap = hs_x11.XCreatePixmap(display, DefaultRootWindow(display),
                                         max(1, most->rbearing - least->lbearing),
                                         max(1, most->ascent + most->descent), 1);
    source.graphics = hs_x11.XCreateGC(display, source.pixmap, 0, NULL);
    if (source.graphics) {
        hs_x11.XSetFont(display, source.graphics, font);
        record_glyphs(&source, first, count, list);
        hs_x11.XFreeGC(display, source.graphics);
    }
    hs_x11.XFreePixmap(display, source.pixmap);
    hs_x11.XFreeFontInfo(NULL, source.font, 1);
    return true;
}

/* A headless window has no server. The program may have loaded its font from the one that DISPLAY
 * names, and a font's number holds on every connection to that. */
static void use_font_without_server(Font font, int first, int count, int list)
{
    const char *name = getenv("DISPLAY");
    Display *display = name && *name && hs_x11_load() ? hs_x11.XOpenDisplay(name) : NULL;
    if (!display || !use_font_of(display, font, first, count, list)) {
        hs_debug_print("glXUseXFont: no server has font 0x%lx, so fixed 8x13 stands in", font);
        record_glyphs(&(GlyphSource){0}, first, count, list);
    }
    if (display)
        hs_x11.XCloseDisplay(display);
}

void glXUseXFont(Font font, int first, int count, int list)
{
    Display *display = glXGetCurrentDisplay();
    if (!hs_headless_is_current() && !hs_server_of(display))
        return;
    const GlxCall *call = GLX_CALL(display, REQUEST_USE_X_FONT);
    GLint open_list = 0;
    glGetIntegerv(GL_LIST_INDEX, &open_list);
    if (open_list)
        hs_glx_fail(call, ERROR_BAD_CONTEXT_STATE, font, "a display list is open");
    else if (hs_headless_is_current())
        use_font_without_server(font, first, count, list);
    else if (!use_font_of(display, font, first, count, list))
        hs_glx_fail(call, BadFont, font, "no such font");
}
