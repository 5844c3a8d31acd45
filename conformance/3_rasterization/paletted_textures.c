/* Textures of indices, and their palettes (EXT_paletted_texture, EXT_shared_texture_palette). */
#include "3_rasterization/texturing.h"

#define PALETTED "EXT_paletted_texture"
#define SHARED "EXT_shared_texture_palette"

static const GLubyte four_colors[] = {RED, GREEN, BLUE, YELLOW};

static void give_palette(GLenum target, int width, const GLubyte *colors)
{
    GL_PROC(glColorTableEXT)(target, GL_RGBA8, width, GL_RGBA, GL_UNSIGNED_BYTE, colors);
}

static void change_palette(GLenum target, int start, int count, const GLubyte *colors)
{
    GL_PROC(glColorSubTableEXT)(target, start, count, GL_RGBA, GL_UNSIGNED_BYTE, colors);
}

static GLint palette_parameter(GLenum target, GLenum name)
{
    GLint value = -1;
    GLfloat real = -1;
    GL_PROC(glGetColorTableParameterivEXT)(target, name, &value);
    GL_PROC(glGetColorTableParameterfvEXT)(target, name, &real);
    EXPECT_EQ(real, value);
    return value;
}

static void give_indices(GLenum target, int level, int size, const GLubyte *indices)
{
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(target, level, GL_COLOR_INDEX8_EXT, size, size, 0, GL_COLOR_INDEX,
                 GL_UNSIGNED_BYTE, indices);
}

/* Red and green below, blue and yellow above. */
static GLuint show_four_colors(void)
{
    require_extension("GL_" PALETTED);
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    give_indices(GL_TEXTURE_2D, 0, 2, BYTES(0, 1, 2, 3));
    give_palette(GL_TEXTURE_2D, 4, four_colors);
    show_texture(GL_TEXTURE_2D);
    use_window_coordinates();
    return texture;
}

/* A pixel for each texel of a 2 x 2 image. */
static void draw_at(int x)
{
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        int right = corner == 1 || corner == 2, top = corner >= 2;
        glTexCoord2i(right, top);
        glVertex2i(x + 2 * right, 2 * top);
    }
    glEnd();
}

TEST(each_draw_sees_the_palette_and_indices_of_its_time, PALETTED)
{
    show_four_colors();
    draw_at(0);
    change_palette(GL_TEXTURE_2D, 1, 2, BYTES(WHITE, BLACK));
    draw_at(2);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 1, 1, GL_COLOR_INDEX, GL_SHORT, (const GLshort[]){0});
    draw_at(4);
    give_palette(GL_TEXTURE_2D, 2, BYTES(GREEN, BLUE)); /* index 2 loses its high bit */
    draw_at(6);
    give_indices(GL_TEXTURE_2D, 0, 2, BYTES(1, 1, 1, 0));
    draw_at(8);
    EXPECT_SHAPE(0, 0, "bykykrggbg", "rgr#r#gbbb");
}

TEST(each_texture_has_a_palette_that_starts_white, PALETTED)
{
    GLuint first = show_four_colors();
    show_four_colors();
    give_palette(GL_TEXTURE_2D, 1, BYTES(BLUE));
    draw_at(0);
    glBindTexture(GL_TEXTURE_2D, first);
    draw_at(2);
    bind_new_texture(GL_TEXTURE_2D);
    give_indices(GL_TEXTURE_2D, 0, 2, BYTES(0, 1, 2, 3));
    show_texture(GL_TEXTURE_2D);
    draw_at(4);
    EXPECT_SHAPE(0, 0, "bbby##", "bbrg##");
    EXPECT_EQ(palette_parameter(GL_TEXTURE_2D, GL_COLOR_TABLE_WIDTH), 0);
    EXPECT_EQ(palette_parameter(GL_TEXTURE_2D, GL_COLOR_TABLE_FORMAT), GL_RGBA);
    EXPECT_EQ(palette_parameter(GL_TEXTURE_2D, GL_COLOR_TABLE_RED_SIZE), 0);
}

TEST(filters_mix_colours_and_not_indices, PALETTED)
{
    show_four_colors();
    give_indices(GL_TEXTURE_2D, 0, 2, BYTES(0, 2, 0, 2));
    set_filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    fill_with_coordinate(0.5F, 0.5F, 0);
    EXPECT_COLOR(3, 3, 0.5, 0, 0.5, 1);
}

TEST(palette_format_is_the_base_format_of_the_texture, PALETTED)
{
    static const struct {
        GLenum format;
        int drawn[4], read[4];
    } cases[] = {
        {GL_RGBA, {10, 20, 30, 40}, {10, 20, 30, 40}},
        {3, {10, 20, 30, 4}, {10, 20, 30, 255}},
        {GL_ALPHA8, {1, 2, 3, 40}, {0, 0, 0, 40}},
        {GL_LUMINANCE, {10, 10, 10, 4}, {10, 0, 0, 255}},
        {GL_LUMINANCE_ALPHA, {10, 10, 10, 40}, {10, 0, 0, 40}},
        {GL_INTENSITY, {10, 10, 10, 10}, {10, 0, 0, 255}},
    };
    show_four_colors();
    glColor4ub(1, 2, 3, 4);
    for (int i = 0; i < COUNT(cases); i++) {
        const int *drawn = cases[i].drawn, *read = cases[i].read;
        GLubyte entry[4];
        note("format 0x%x", cases[i].format);
        glColorTable(GL_TEXTURE_2D, cases[i].format, 1, GL_BGRA, GL_UNSIGNED_BYTE,
                     BYTES(30, 20, 10, 40));
        EXPECT_BYTES(read_texels(GL_TEXTURE_2D, 0), read[0], read[1], read[2], read[3]);
        GL_PROC(glGetColorTableEXT)(GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, entry);
        EXPECT_BYTES(entry, read[0], read[1], read[2], read[3]);
        EXPECT_EQ(palette_parameter(GL_TEXTURE_2D, GL_COLOR_TABLE_FORMAT), cases[i].format);
        EXPECT_EQ(palette_parameter(GL_TEXTURE_2D, GL_COLOR_TABLE_RED_SIZE), i < 2 ? 8 : 0);
        draw_at(0);
        EXPECT_PIXEL(0, 0, drawn[0], drawn[1], drawn[2], drawn[3]);
    }
}

TEST(each_format_keeps_its_bits_of_an_index, PALETTED)
{
    static const int bits[] = {1, 2, 4, 8, 12, 16};
    static GLubyte colors[1 << 16][4];
    require_extension("GL_" PALETTED);
    for (int i = 0; i < COUNT(colors); i++)
        memcpy(colors[i], BYTES((GLubyte)i, (GLubyte)(i >> 8), 7, 9), 4);
    give_palette(GL_TEXTURE_1D, COUNT(colors), colors[0]);
    for (int i = 0; i < COUNT(bits); i++) {
        GLint format = GL_COLOR_INDEX1_EXT + i, kept = 0xfedb & ((1 << bits[i]) - 1), read = -1;
        glTexImage1D(GL_TEXTURE_1D, 0, format, 1, 0, GL_COLOR_INDEX, GL_INT, INTS(0x7fedb));
        glGetTexImage(GL_TEXTURE_1D, 0, GL_COLOR_INDEX, GL_INT, &read);
        EXPECT_EQ(read, kept);
        EXPECT_BYTES(read_texels(GL_TEXTURE_1D, 0), kept & 255, kept >> 8, 7, 9);
        EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_INDEX_SIZE_EXT), bits[i]);
        EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_INTERNAL_FORMAT), format);
        EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_RED_SIZE), 0);
    }
    give_solid_image(GL_TEXTURE_1D, 0, 1, BYTES(RED));
    EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_INDEX_SIZE_EXT), 0);
    EXPECT_BYTES(read_texels(GL_TEXTURE_1D, 0), RED);
}

TEST(transfer_modes_apply_to_indices_and_to_the_palette, PALETTED)
{
    show_four_colors();
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glPixelTransferf(GL_RED_SCALE, 0);
    give_indices(GL_TEXTURE_2D, 0, 2, BYTES(0, 1, 2, 3));
    give_palette(GL_TEXTURE_2D, 4, four_colors);
    EXPECT_BYTES(read_texels(GL_TEXTURE_2D, 0), GREEN, BLUE, GREEN, BLACK);
}

TEST(volumes_and_cube_maps_have_palettes, PALETTED)
{
    require_extension("GL_" PALETTED);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_COLOR_INDEX4_EXT, 1, 2, 2, 0, GL_COLOR_INDEX, GL_BYTE, NULL);
    glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 1, 2, 1, GL_COLOR_INDEX, GL_BYTE, BYTES(3, 2));
    give_palette(GL_TEXTURE_3D, 4, four_colors);
    show_texture(GL_TEXTURE_3D);
    fill_with_coordinate(0.5F, 0.75F, 0.75F);
    EXPECT_WINDOW(BLUE);
    for (int face = 0; face < 6; face++)
        give_indices(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 1, BYTES((GLubyte)face));
    give_palette(GL_TEXTURE_CUBE_MAP, 4, four_colors);
    show_texture(GL_TEXTURE_CUBE_MAP);
    fill_with_coordinate(0, -1, 0);
    EXPECT_WINDOW(YELLOW);
}

TEST(levels_share_the_palette_and_must_share_a_format, PALETTED)
{
    show_four_colors();
    set_filters(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
    give_indices(GL_TEXTURE_2D, 1, 1, BYTES(2));
    glScalef(SIZE, SIZE, 1);
    fill_with_texture(8 * SIZE, 8 * SIZE);
    EXPECT_WINDOW(BLUE);
    change_palette(GL_TEXTURE_2D, 2, 1, BYTES(GREEN));
    fill_with_texture(8 * SIZE, 8 * SIZE);
    EXPECT_WINDOW(GREEN);
    glTexImage2D(GL_TEXTURE_2D, 1, GL_COLOR_INDEX4_EXT, 1, 1, 0, GL_COLOR_INDEX, GL_BYTE, BYTES(2));
    fill_with_texture(8 * SIZE, 8 * SIZE);
    EXPECT_WINDOW(WHITE);
}

TEST(generated_mipmaps_hold_indices_that_follow_the_palette, PALETTED)
{
    show_four_colors();
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    give_indices(GL_TEXTURE_2D, 0, 4, BYTES(0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3));
    EXPECT_BYTES(read_texels(GL_TEXTURE_2D, 1), RED, GREEN, BLUE, YELLOW);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 2, 2, GL_COLOR_INDEX, GL_BYTE, BYTES(2, 2, 2, 2));
    EXPECT_BYTES(read_texels(GL_TEXTURE_2D, 1), RED, BLUE, BLUE, YELLOW);
    change_palette(GL_TEXTURE_2D, 2, 1, BYTES(WHITE));
    set_filters(GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
    draw_at(0);
    EXPECT_SHAPE(0, 0, "#y", "r#");
}

TEST(entries_beyond_the_palette_are_ignored, PALETTED)
{
    GLubyte read[16];
    show_four_colors();
    change_palette(GL_TEXTURE_2D, 3, 2, BYTES(WHITE, BLACK));
    change_palette(GL_TEXTURE_2D, 9, 1, BYTES(BLACK));
    glGetColorTable(GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, read);
    EXPECT_BYTES(read, RED, GREEN, BLUE, WHITE);
}

TEST(list_holds_a_palette_but_a_proxy_runs_at_once, PALETTED)
{
    show_four_colors();
    glNewList(1, GL_COMPILE);
    give_palette(GL_PROXY_TEXTURE_2D, 16, NULL);
    give_palette(GL_TEXTURE_2D, 2, BYTES(WHITE, BLACK));
    change_palette(GL_TEXTURE_2D, 1, 1, BYTES(BLUE));
    give_indices(GL_TEXTURE_2D, 0, 2, BYTES(1, 0, 0, 0));
    glEndList();
    EXPECT_EQ(palette_parameter(GL_PROXY_TEXTURE_2D, GL_COLOR_TABLE_WIDTH), 16);
    draw_at(0);
    glCallList(1);
    draw_at(2);
    EXPECT_SHAPE(0, 0, "by##", "rgb#");
}

TEST(proxies_say_what_is_possible, PALETTED)
{
    require_extension("GL_" PALETTED);
    give_palette(GL_PROXY_TEXTURE_3D, 1 << 30, NULL);
    EXPECT_EQ(palette_parameter(GL_PROXY_TEXTURE_3D, GL_COLOR_TABLE_WIDTH), 0);
    EXPECT_EQ(palette_parameter(GL_PROXY_TEXTURE_3D, GL_COLOR_TABLE_ALPHA_SIZE), 0);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_COLOR_INDEX, 4, 4, 0, GL_COLOR_INDEX, GL_BYTE, NULL);
    EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT),
              GL_COLOR_INDEX8_EXT);
    give_indices(GL_PROXY_TEXTURE_2D, 0, 1 << 20, NULL);
    EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_INDEX_SIZE_EXT), 0);
}

TEST(bad_calls_leave_a_paletted_texture_as_it_was, PALETTED)
{
    const GLenum flat = GL_TEXTURE_2D, format = GL_COLOR_INDEX8_EXT, index = GL_COLOR_INDEX;
    const GLubyte *data = four_colors;
    GLubyte read[16];
    show_four_colors();
    EXPECT_ERROR(GL_INVALID_OPERATION, give_image(flat, 0, format, INTS(1, 1, 1), 0, data));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexImage2D(flat, 0, format, 1, 1, 0, index, GL_FLOAT, data));
    EXPECT_ERROR(GL_INVALID_VALUE, glTexImage2D(flat, 0, index, 1, 1, 0, index, GL_BYTE, data));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(flat, 0, 0, 0, 1, 1, GL_RED, GL_BYTE, data));
    EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(flat, 0, format, 0, 0, 1, 1, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(flat, 0, 0, 0, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, give_indices(GL_TEXTURE_RECTANGLE_ARB, 0, 1, data));
    EXPECT_ERROR(GL_INVALID_ENUM, give_palette(GL_TEXTURE_RECTANGLE_ARB, 1, data));
    EXPECT_ERROR(GL_INVALID_VALUE, give_palette(flat, 0, data));
    EXPECT_ERROR(GL_INVALID_VALUE, give_palette(flat, 3, data));
    EXPECT_ERROR(GL_TABLE_TOO_LARGE, give_palette(flat, 1 << 30, NULL));
    EXPECT_ERROR(GL_INVALID_ENUM, glColorTable(flat, format, 1, GL_RGBA, GL_BYTE, data));
    EXPECT_ERROR(GL_INVALID_ENUM, glColorTable(flat, GL_RGB, 1, index, GL_BITMAP, data));
    EXPECT_ERROR(GL_INVALID_ENUM, glColorTable(flat, GL_RGB, 1, GL_STENCIL_INDEX, GL_BYTE, data));
    EXPECT_ERROR(GL_INVALID_ENUM, glCopyColorTable(flat, GL_RGB, 0, 0, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, change_palette(flat, -1, 1, data));
    EXPECT_ERROR(GL_INVALID_VALUE, change_palette(flat, 0, -1, data));
    EXPECT_ERROR(GL_INVALID_ENUM, change_palette(GL_PROXY_TEXTURE_2D, 0, 1, data));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetColorTable(GL_PROXY_TEXTURE_2D, GL_RGB, GL_BYTE, read));
    EXPECT_ERROR(GL_INVALID_ENUM, palette_parameter(flat, GL_COLOR_TABLE_SCALE));
    EXPECT_BYTES(read_texels(flat, 0), RED, GREEN, BLUE, YELLOW);
}

TEST(paletted_image_cannot_be_drawn_to, PALETTED)
{
    GLuint texture = show_four_colors();
    use_framebuffer_object(0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    EXPECT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}

TEST(shared_palette_stands_in_while_it_is_enabled, SHARED)
{
    show_four_colors();
    give_palette(GL_SHARED_TEXTURE_PALETTE_EXT, 2, BYTES(BLACK, WHITE));
    draw_at(0);
    glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
    draw_at(2);
    change_palette(GL_SHARED_TEXTURE_PALETTE_EXT, 0, 1, BYTES(BLUE));
    EXPECT_BYTES(read_texels(GL_TEXTURE_2D, 0), BLUE, WHITE, BLUE, WHITE);
    draw_at(4);
    glDisable(GL_SHARED_TEXTURE_PALETTE_EXT);
    draw_at(6);
    EXPECT_SHAPE(0, 0, "byk#b#by", "rgk#b#rg");
    EXPECT_EQ(palette_parameter(GL_SHARED_TEXTURE_PALETTE_EXT, GL_COLOR_TABLE_WIDTH), 2);
}

TEST(texture_and_enable_groups_save_the_shared_palettes_enable, SHARED)
{
    static const GLbitfield groups[] = {GL_TEXTURE_BIT, GL_ENABLE_BIT};
    show_four_colors();
    for (int i = 0; i < COUNT(groups); i++) {
        glPushAttrib(groups[i]);
        glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
        draw_at(4 * i);
        glPopAttrib();
        EXPECT_STATE(GL_SHARED_TEXTURE_PALETTE_EXT, GL_FALSE);
        draw_at(4 * i + 2);
    }
    EXPECT_SHAPE(0, 0, "##by##by", "##rg##rg");
}

TEST(contexts_that_share_a_texture_each_use_their_own_shared_palette, SHARED)
{
    GLuint texture = show_four_colors();
    Window *first = current_window();
    WindowConfig config = DEFAULT_WINDOW;
    config.share = first;
    Window *second = open_window(config);
    glBindTexture(GL_TEXTURE_2D, texture);
    show_texture(GL_TEXTURE_2D);
    give_palette(GL_SHARED_TEXTURE_PALETTE_EXT, 1, BYTES(BLUE));
    glEnable(GL_SHARED_TEXTURE_PALETTE_EXT);
    for (int round = 0; round < 2; round++) {
        bind_window(second);
        fill_with_coordinate(0, 0, 0);
        EXPECT_WINDOW(BLUE);
        bind_window(first);
        fill_with_coordinate(0, 0, 0);
        EXPECT_WINDOW(RED);
    }
}
