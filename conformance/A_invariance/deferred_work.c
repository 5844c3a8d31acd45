/* Fast paths that put work off, or that start only once something has been used for a while. */
#include "4_fragments/framebuffer_steps.h"
#include "random_scene/mesh.h"
#include "random_scene/paths.h"

static void make_filters_linear(GLenum target)
{
    static const GLint filters[] = {GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR,
                                    GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR};
    bool has_levels = target != GL_TEXTURE_RECTANGLE;
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, has_levels ? RANDOM_PICK(filters) : GL_LINEAR);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameterf(target, GL_TEXTURE_MAX_ANISOTROPY_EXT, random_chance(30) ? 4 : 1);
}

static void blend_layers(int count)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    glBlendColor(0, 0, 0, 0.7F);
    for (int i = 0; i < count; i++)
        draw_random_shape(random_chance(60) ? SHAPE_LAYERS : SHAPE_SOLIDS);
}

/* A texture is swizzled after some samples of each texel, and again after each change. */
static Shape draw_with_well_used_textures(void)
{
    static const GLenum targets[] = {GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE};
    while (!glIsEnabled(targets[0]) && !glIsEnabled(targets[1]) && !glIsEnabled(targets[2]))
        set_random_texturing();
    for (int i = 0; i < COUNT(targets); i++)
        make_filters_linear(targets[i]);
    blend_layers(4);
    GLint format = 0;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT, &format);
    if (glIsEnabled(GL_TEXTURE_2D) && format == GL_RGBA && random_chance(50))
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(GREEN));
    else
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, (GLint)RANDOM_PICK(wrap_modes));
    blend_layers(1);
    return SHAPE_LAYERS;
}

TEST(well_used_textures_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(10, (SceneKind){30, 110, draw_with_well_used_textures});
}

TEST(well_used_texture_shows_each_change, "3.8.2")
{
    use_window_of_size(128, 128);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, BYTES(RED));
    glEnable(GL_TEXTURE_2D);
    for (int step = 0; step < 6; step++) {
        GLubyte level = (GLubyte)(40 * step);
        if (step < 3)
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                            BYTES(level, 0, 0, 255));
        else
            glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR,
                             FLOATS(level / 255.0F, 0, 0, 1));
        /* Only a slope keeps the rectangle from being an upright one. */
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 3 * 8; i++) {
            glTexCoord2f(step < 3 ? 0.5F : 2 + (float)(i % 3), (float)(i % 3));
            glVertex2f(i % 3 == 1 ? 3 : -1, i % 3 == 2 ? 3 : -1);
        }
        glEnd();
        EXPECT_PIXEL(100, 100, level, 0, 0, 255);
    }
}

typedef struct {
    GLuint texture, framebuffer;
    int size;
} ShadowMap;

static ShadowMap make_shadow_map(void)
{
    ShadowMap map = {.size = random_int(40, 420)};
    GLint filter = random_chance(60) ? GL_NEAREST : GL_LINEAR;
    glGenTextures(1, &map.texture);
    glBindTexture(GL_TEXTURE_2D, map.texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, map.size, map.size, 0, GL_DEPTH_COMPONENT,
                 GL_FLOAT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    for (GLenum axis = GL_TEXTURE_WRAP_S; axis <= GL_TEXTURE_WRAP_T; axis++)
        glTexParameteri(GL_TEXTURE_2D, axis,
                        random_chance(70) ? GL_CLAMP_TO_EDGE : (GLint)RANDOM_PICK(wrap_modes));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE,
                    random_chance(85) ? GL_COMPARE_R_TO_TEXTURE : GL_NONE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_LESS + random_int(0, 5));
    map.framebuffer = bind_empty_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, map.texture, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    return map;
}

static void draw_casters(int seed)
{
    random_seed(seed);
    Shape shape = (Shape)random_int(SHAPE_SCATTER, SHAPE_SOLIDS);
    for (int i = random_int(1, 3); i > 0; i--)
        draw_random_shape(shape);
}

static void fill_shadow_map(const ShadowMap *map, int seed)
{
    bool is_reversed = random_chance(50);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glBindFramebuffer(GL_FRAMEBUFFER, map->framebuffer);
    glDisable(GL_TEXTURE_2D);
    glViewport(0, 0, map->size, map->size);
    glClearDepth(!is_reversed);
    if (random_chance(90))
        glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(unusually(50) ? RANDOM_PICK(comparisons) : is_reversed ? GL_GEQUAL : GL_LESS);
    enable_if(random_chance(70), GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(random_float(-2, 2), (float)random_int(-300, 300));
    enable_if(unusually(50), GL_DEPTH_CLAMP);
    enable_if(unusually(20), GL_POLYGON_STIPPLE);
    draw_casters(seed);
    glPopAttrib();
}

/* From eye coordinates to the map's, so that the casters meet their own depths. */
static void project_shadow_map(void)
{
    GLfloat projection[16];
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glTranslatef(0.5F, 0.5F, 0.5F);
    glScalef(0.5F, 0.5F, 0.5F);
    glMultMatrixf(projection);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    for (GLenum i = 0; i < 4; i++)
        glEnable(GL_TEXTURE_GEN_S + i);
    glTexGenfv(GL_R, GL_EYE_PLANE, FLOATS(0, 0, 1, 0));
    glTexGenfv(GL_Q, GL_EYE_PLANE, FLOATS(0, 0, 0, 1));
    glEnable(GL_TEXTURE_2D);
}

/* As a robot simulator does: the scene, then for each light a map and the scene again. */
static Shape draw_with_shadow_maps(void)
{
    GLint scene = 0;
    glGetIntegerv(GL_FRAMEBUFFER_BINDING, &scene);
    ShadowMap map = make_shadow_map();
    int seed = random_int(0, 9999);
    int lights = random_int(1, 3);
    glBindFramebuffer(GL_FRAMEBUFFER, (GLuint)scene);
    glLoadIdentity();
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    draw_casters(seed);
    for (int light = 0; light < lights; light++) {
        random_seed(seed + 1 + light);
        fill_shadow_map(&map, seed);
        glBindFramebuffer(GL_FRAMEBUFFER, (GLuint)scene);
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        project_shadow_map();
        random_seed(seed + 1 + light);
        enable_if(random_chance(50), GL_ALPHA_TEST);
        glAlphaFunc(GL_GREATER, 0.2F);
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE_MINUS_DST_COLOR, GL_ONE_MINUS_SRC_COLOR);
        draw_casters(seed);
        glPopAttrib();
    }
    random_seed(seed + 7);
    return SHAPE_SOLIDS;
}

TEST(shadow_maps_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(24, (SceneKind){20, 130, draw_with_shadow_maps});
}

TEST(depths_drawn_alone_can_be_sampled_and_then_read, "4.4")
{
    enum { SIDE = 200 };
    static GLfloat depths[SIDE][SIDE];
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, SIDE, SIDE, 0, GL_DEPTH_COMPONENT,
                 GL_FLOAT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    bind_empty_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glViewport(0, 0, SIDE / 2, SIDE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    fill_at_depth(0.2);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, SIZE, SIZE);
    glEnable(GL_TEXTURE_2D);
    glTexCoord2f(0.25F, 0.5F);
    fill_at_depth(0.5);
    EXPECT_PIXEL_NEAR(5, 5, 1, 51, 51, 51, 255);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    EXPECT_NEAR(depths[SIDE - 1][SIDE / 2 - 1], 0.2, 1e-6);
    EXPECT_NEAR(depths[0][SIDE / 2], 1, 0);
}

/* A pass may wait while depths are drawn elsewhere, but not once those depend on it. */
TEST(depth_pass_sees_the_colours_drawn_just_before_it, "4.4")
{
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    bind_empty_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    fill_at_depth(0.5);
    bind_empty_framebuffer();
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, SIZE, SIZE);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5F);
    fill_at_depth(0.25);
    EXPECT_NEAR(depth_at(3, 3), 0.25, 1e-6);
}

/* Each cell's corners are given again by its neighbours. */
static void give_grid(GLenum mode, int cells, const float *heights)
{
    static const int orders[2][4] = {{0, 1, 3, 2}, {0, 1, 2, 3}};
    bool is_strip = mode == GL_TRIANGLE_STRIP || mode == GL_QUAD_STRIP;
    for (int cell = 0; cell < cells * cells; cell++) {
        glBegin(mode);
        for (int i = 0; i < (mode == GL_TRIANGLES ? 3 : 4); i++) {
            int corner = orders[is_strip][i];
            int x = cell % cells + corner % 2;
            int y = cell / cells + corner / 2;
            float height = heights[y * (cells + 1) + x];
            glColor3f(height, (float)x / (float)cells, 1 - height);
            glNormal3f(height, 0.3F, 1);
            glVertex3f(2.2F * (float)x / (float)cells - 1.1F, 2 * (float)y / (float)cells - 1,
                       2.4F * height - 1.2F);
        }
        glEnd();
    }
}

/* A list's vertices are welded after a few calls. */
static Shape draw_well_used_list(void)
{
    enum { MOST_CELLS = 14 };
    float heights[(MOST_CELLS + 1) * (MOST_CELLS + 1)];
    random_floats(heights, COUNT(heights), 0, 1);
    GLuint list = glGenLists(1);
    GLenum mode = GL_TRIANGLES + (GLenum)random_int(0, GL_POLYGON - GL_TRIANGLES);
    glNewList(list, GL_COMPILE);
    give_grid(mode, random_int(7, MOST_CELLS), heights);
    glEndList();
    set_random_vertex_state();
    set_random_raster_state();
    set_random_fragment_state();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    for (int call = 0; call < 6; call++) {
        glLoadIdentity();
        glRotatef(random_float(0, 360), 0.2F, 0.1F, 1);
        glScalef(random_chance(30) ? 0.05F : 1, 1, 1);
        glCallList(list);
    }
    return SHAPE_GRID;
}

TEST(well_used_lists_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(24, (SceneKind){25, 90, draw_well_used_list});
}

/* Frames that clear a part of the target first, so that some tiles store their depths and others do
 * not. */
static Shape draw_frames_in_a_corner(void)
{
    const WindowConfig *config = &current_window()->config;
    for (int frame = 0; frame < 3; frame++) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, config->width - random_int(0, 1) * 40, config->height - 9);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glDisable(GL_SCISSOR_TEST);
        if (random_chance(50))
            glClear(GL_STENCIL_BUFFER_BIT);
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        set_random_fragment_state();
        draw_random_shape(SHAPE_SOLIDS);
        glPopAttrib();
        glFinish();
    }
    return SHAPE_SOLIDS;
}

TEST(frames_in_a_corner_give_the_same_pixels_on_every_path, "A.1")
{
    expect_same_on_every_path(12, (SceneKind){10, 220, draw_frames_in_a_corner});
}
