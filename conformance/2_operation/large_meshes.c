/* Indexed meshes of thousands of vertices, which a renderer may transform in ranges. */
#include "random_scene/random_scene.h"

enum { MOST_CELLS = 90, MOST_VERTICES = (MOST_CELLS + 1) * (MOST_CELLS + 1) };

typedef struct {
    float position[3], normal[3], color[4];
} Vertex;

static Vertex vertices[MOST_VERTICES];
static GLuint indices[6 * MOST_CELLS * MOST_CELLS];
static GLushort short_indices[COUNT(indices)];

/* A crumpled sheet in clip coordinates, which reaches this far from the centre. */
static void make_sheet(int columns, int rows, float reach)
{
    for (int i = 0; i < (columns + 1) * (rows + 1); i++) {
        Vertex *vertex = &vertices[i];
        int column = i % (columns + 1), row = i / (columns + 1);
        float x = ((float)column + random_float(-0.8F, 0.8F)) / (float)columns;
        float y = ((float)row + random_float(-0.8F, 0.8F)) / (float)rows;
        *vertex = (Vertex){
            .position = {reach * (2 * x - 1), reach * (2 * y - 1), random_float(-reach, reach)}};
        random_floats(vertex->normal, 3, -1, 1);
        random_floats(vertex->color, 4, 0, 1);
    }
}

/* Leaves some cells out, and joins a few to a vertex that is far away in the array. */
static int index_sheet(int columns, int rows)
{
    int count = 0, holes = random_chance(50) ? 20 : 0, strays = random_chance(30);
    for (int cell = 0; cell < columns * rows; cell++) {
        if (cell > 0 && random_chance(holes))
            continue;
        GLuint low = (GLuint)(cell + cell / columns), high = low + (GLuint)columns + 1;
        GLuint last = random_chance(strays) ? (GLuint)random_int(0, columns * rows) : high + 1;
        const GLuint corners[] = {low, low + 1, high, high, low + 1, last};
        for (int i = 0; i < COUNT(corners); i++, count++)
            short_indices[count] = (GLushort)(indices[count] = corners[i]);
    }
    return count - 3 * random_int(0, 1);
}

static void set_state(void)
{
    glEnable(GL_DEPTH_TEST);
    glShadeModel(random_chance(30) ? GL_FLAT : GL_SMOOTH);
    glPolygonMode(GL_BACK, random_chance(15) ? GL_LINE : GL_FILL);
    enable_if(random_chance(30), GL_CULL_FACE);
    enable_if(random_chance(60), GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, random_chance(50));
    glMaterialfv(GL_BACK, GL_DIFFUSE, (const float[]){1, 0, 0, 1});
    glClipPlane(GL_CLIP_PLANE0, (const double[]){1, 1, 0, 0.5});
    enable_if(random_chance(20), GL_CLIP_PLANE0);
}

static Picture *draw_by_calls(int count)
{
    clear_all();
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < count; i++) {
        glColor4fv(vertices[indices[i]].color);
        glNormal3fv(vertices[indices[i]].normal);
        glVertex3fv(vertices[indices[i]].position);
    }
    glEnd();
    return read_picture();
}

static Picture *draw_by_indices(int count, GLenum type, const void *list)
{
    clear_all();
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), vertices->position);
    glNormalPointer(GL_FLOAT, sizeof(Vertex), vertices->normal);
    glColorPointer(4, GL_FLOAT, sizeof(Vertex), vertices->color);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glDrawElements(GL_TRIANGLES, count, type, list);
    return read_picture();
}

TEST(large_indexed_meshes_draw_as_their_calls_would, "2.8")
{
    FOR_EACH_SEED(seed, 30)
    {
        use_window_of_size(130, 100);
        int columns = random_int(4, MOST_CELLS), rows = random_int(8, MOST_CELLS);
        make_sheet(columns, rows, random_chance(50) ? 0.8F : 1.3F);
        int count = index_sheet(columns, rows);
        set_state();
        Picture *expected = draw_by_calls(count);
        EXPECT(count_drawn(expected) > 1000);
        EXPECT_PICTURES_EQUAL(draw_by_indices(count, GL_UNSIGNED_INT, indices), expected);
        EXPECT_PICTURES_EQUAL(draw_by_indices(count, GL_UNSIGNED_SHORT, short_indices), expected);
        free_all_pictures();
    }
}
