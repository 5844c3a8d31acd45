/* Which vertex gives a flat-shaded primitive its colour (EXT_provoking_vertex). */
#include "conformance.h"

/* Primitive i, from 0, has the colour of vertex `step` * i + `first` or + `last`. */
static const struct {
    GLenum mode;
    int step, first, last;
    int size; /* the vertices of its first primitive */
} modes[] = {
    {GL_POINTS, 1, 0, 0, 1},       {GL_LINES, 2, 0, 1, 2},     {GL_LINE_STRIP, 1, 0, 1, 2},
    {GL_LINE_LOOP, 1, 0, 1, 2},    {GL_TRIANGLES, 3, 0, 2, 3}, {GL_TRIANGLE_STRIP, 1, 0, 2, 3},
    {GL_TRIANGLE_FAN, 1, 1, 2, 3}, {GL_QUADS, 4, 0, 3, 4},     {GL_QUAD_STRIP, 2, 0, 3, 4},
    {GL_POLYGON, 0, 0, 0, 3},
};

typedef enum { IMMEDIATE, IN_A_LIST, ARRAYS, BYTE_INDICES, SHORT_INDICES, INT_INDICES, WAYS } Way;

enum { MOST_VERTICES = 600 }; /* enough to be cut into pieces */

static GLfloat positions[MOST_VERTICES][2];
static GLubyte colors[MOST_VERTICES][4];

static void use_convention(GLenum convention)
{
    glShadeModel(GL_FLAT);
    GL_PROC(glProvokingVertexEXT)(convention);
}

/* Each vertex has its number in red and green. They lie on a circle, so any three have an area. */
static void number_vertices(int count)
{
    for (int i = 0; i < count; i++) {
        positions[i][0] = (GLfloat)(0.9 * cos(2 * M_PI * i / count));
        positions[i][1] = (GLfloat)(0.9 * sin(2 * M_PI * i / count));
        memcpy(colors[i], BYTES((GLubyte)i, (GLubyte)(i >> 8), 255, 255), 4);
    }
}

static void draw_immediately(GLenum mode, int count)
{
    glBegin(mode);
    for (int i = 0; i < count; i++) {
        glColor4ubv(colors[i]);
        glVertex2fv(positions[i]);
    }
    glEnd();
}

static void draw(Way way, GLenum mode, int count)
{
    GLubyte bytes[MOST_VERTICES];
    GLushort shorts[MOST_VERTICES];
    GLuint ints[MOST_VERTICES];
    for (int i = 0; i < count; i++) {
        bytes[i] = (GLubyte)i;
        ints[i] = shorts[i] = (GLushort)i;
    }
    glVertexPointer(2, GL_FLOAT, 0, positions);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    if (way == IMMEDIATE) {
        draw_immediately(mode, count);
    } else if (way == IN_A_LIST) {
        glNewList(1, GL_COMPILE);
        draw_immediately(mode, count);
        glEndList();
        glCallList(1);
    } else if (way == ARRAYS) {
        glDrawArrays(mode, 0, count);
    } else if (way == BYTE_INDICES) {
        glDrawElements(mode, count, GL_UNSIGNED_BYTE, bytes);
    } else if (way == SHORT_INDICES) {
        glDrawElements(mode, count, GL_UNSIGNED_SHORT, shorts);
    } else {
        glDrawElements(mode, count, GL_UNSIGNED_INT, ints);
    }
}

/* Ends GL_3D_COLOR feedback. Lists the vertex that coloured each primitive; one that has the same
 * as the last is taken for more of the same quad or polygon. */
static int read_provoking_vertices(int *numbers)
{
    int count = 0;
    const GLfloat *end = fed_back + glRenderMode(GL_RENDER);
    for (const GLfloat *at = fed_back; at < end;) {
        GLenum token = (GLenum)*at++;
        int corners = token == GL_POLYGON_TOKEN ? (int)*at++ : token == GL_POINT_TOKEN ? 1 : 2;
        int number = (int)(lrintf(at[3] * 255) + 256 * lrintf(at[4] * 255));
        for (int i = 1; i < corners; i++)
            EXPECT_FLOATS(at + 7 * (size_t)i + 3, at[3], at[4], 1, 1);
        at += 7 * (size_t)corners;
        if (count == 0 || numbers[count - 1] != number)
            numbers[count++] = number;
    }
    return count;
}

static void expect_table_in_feedback(int row, Way way, bool first)
{
    int count = way == BYTE_INDICES ? 240 : MOST_VERTICES, step = modes[row].step;
    int numbers[2 * MOST_VERTICES];
    note("mode %d, way %d, first %d", modes[row].mode, way, first);
    number_vertices(count);
    use_convention(first ? GL_FIRST_VERTEX_CONVENTION_EXT : GL_LAST_VERTEX_CONVENTION_EXT);
    begin_feedback(GL_3D_COLOR);
    draw(way, modes[row].mode, count);
    int found = read_provoking_vertices(numbers);
    int primitives = step ? (count - modes[row].size) / step + 1 : 1;
    EXPECT_EQ(found, primitives + (modes[row].mode == GL_LINE_LOOP));
    for (int i = 0; i < found; i++)
        EXPECT_EQ(numbers[i], (step * i + (first ? modes[row].first : modes[row].last)) % count);
}

TEST(each_convention_picks_the_vertex_of_its_table, "EXT_provoking_vertex")
{
    require_extension("GL_EXT_provoking_vertex");
    for (int row = 0; row < COUNT(modes); row++)
        for (Way way = 0; way < WAYS; way++)
            for (int first = 0; first < 2; first++)
                expect_table_in_feedback(row, way, first);
}

static void expect_only_the_color_of(int vertex)
{
    Picture *picture = read_picture();
    EXPECT(count_drawn(picture) > 0);
    for (int i = 0; i < SIZE * SIZE; i++)
        if (picture->bytes[4 * i + 3])
            EXPECT_MEMORY(&picture->bytes[4 * (size_t)i], colors[vertex], 4);
    free_picture(picture);
    clear_all();
}

TEST(first_vertex_colours_clipped_and_outlined_primitives, "EXT_provoking_vertex")
{
    static const GLenum polygon_modes[] = {GL_FILL, GL_LINE, GL_POINT};
    use_convention(GL_FIRST_VERTEX_CONVENTION_EXT);
    glClipPlane(GL_CLIP_PLANE0, DOUBLES(-1, 0, 0, 0.5)); /* cuts vertex 0 off */
    for (int row = 1; row < COUNT(modes); row++) {
        int count = modes[row].size;
        if (modes[row].mode == GL_LINE_LOOP)
            continue;
        number_vertices(count);
        for (int variant = 0; variant < 6 * WAYS; variant++) {
            note("mode %d, variant %d", modes[row].mode, variant);
            (variant & 1 ? glEnable : glDisable)(GL_CLIP_PLANE0);
            glPolygonMode(GL_FRONT_AND_BACK, polygon_modes[variant / 2 % 3]);
            draw((Way)(variant / 6), modes[row].mode, count);
            expect_only_the_color_of(modes[row].first);
        }
    }
}

TEST(convention_does_not_change_smooth_shading, "EXT_provoking_vertex")
{
    number_vertices(200);
    draw(ARRAYS, GL_TRIANGLE_FAN, 200);
    Picture *last = read_picture();
    clear_all();
    GL_PROC(glProvokingVertexEXT)(GL_FIRST_VERTEX_CONVENTION_EXT);
    draw(ARRAYS, GL_TRIANGLE_FAN, 200);
    EXPECT_PICTURES_EQUAL(read_picture(), last);
}

TEST(list_takes_the_convention_of_its_call_and_can_set_it, "EXT_provoking_vertex")
{
    number_vertices(3);
    glShadeModel(GL_FLAT);
    draw(IN_A_LIST, GL_TRIANGLES, 3);
    expect_only_the_color_of(2);
    glNewList(2, GL_COMPILE);
    GL_PROC(glProvokingVertexEXT)(GL_FIRST_VERTEX_CONVENTION_EXT);
    glEndList();
    EXPECT_STATE(GL_PROVOKING_VERTEX_EXT, GL_LAST_VERTEX_CONVENTION_EXT);
    glCallList(2);
    glCallList(1);
    expect_only_the_color_of(0);
}

TEST(convention_is_lighting_state, "EXT_provoking_vertex")
{
    EXPECT_STATE(GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION_EXT, GL_TRUE);
    EXPECT_ERROR(GL_INVALID_ENUM, GL_PROC(glProvokingVertexEXT)(GL_FLAT));
    glPushAttrib(GL_LIGHTING_BIT);
    GL_PROC(glProvokingVertexEXT)(GL_FIRST_VERTEX_CONVENTION_EXT);
    EXPECT_STATE(GL_PROVOKING_VERTEX_EXT, GL_FIRST_VERTEX_CONVENTION_EXT);
    glPopAttrib();
    EXPECT_STATE(GL_PROVOKING_VERTEX_EXT, GL_LAST_VERTEX_CONVENTION_EXT);
}
