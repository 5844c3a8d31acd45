/* A change of state copies its own block and no other; and the topics' tables are consistent. */
#include "state/context.h"
#include "support/suite.h"

#include <GL/halfspace.h>

static HalfspaceContext *context;

static void open_context(void)
{
    context = halfspace_create_context(8, 8, HALFSPACE_DEPTH, NULL);
    ck_assert(halfspace_make_current(context));
    glEnable(GL_LIGHTING);
}

static void close_context(void)
{
    halfspace_destroy_context(context);
}

static DrawState last_state;

/* The blocks whose address has changed since the last call. */
static unsigned moved_blocks(void)
{
    DrawState old = last_state, now = *hs_draw_state(hs_context_current());
    last_state = now;
    return (old.modelview != now.modelview ? DIRTY_MODELVIEW : 0) |
           (old.projection != now.projection ? DIRTY_PROJECTION : 0) |
           (old.lighting != now.lighting ? DIRTY_LIGHTING : 0) |
           (old.materials != now.materials ? DIRTY_MATERIALS : 0) |
           (old.vertex != now.vertex ? DIRTY_VERTEX : 0) |
           (old.raster != now.raster ? DIRTY_RASTER : 0) |
           (old.fragment != now.fragment ? DIRTY_FRAGMENT : 0);
}

START_TEST(change_moves_its_own_block_alone)
{
    moved_blocks();
    glTranslatef(1, 0, 0);
    ck_assert_uint_eq(moved_blocks(), DIRTY_MODELVIEW);
    glMaterialf(GL_FRONT, GL_SHININESS, 2);
    ck_assert_uint_eq(moved_blocks(), DIRTY_MATERIALS);
    glEnable(GL_LIGHT1);
    ck_assert_uint_eq(moved_blocks(), DIRTY_LIGHTING);
    glEnable(GL_NORMALIZE);
    ck_assert_uint_eq(moved_blocks(), DIRTY_VERTEX);
    glLineWidth(2);
    ck_assert_uint_eq(moved_blocks(), DIRTY_RASTER);
    glDepthFunc(GL_EQUAL);
    ck_assert_uint_eq(moved_blocks(), DIRTY_FRAGMENT);
}
END_TEST

START_TEST(change_that_is_undone_moves_no_block)
{
    glEnable(GL_POLYGON_STIPPLE);
    glEnable(GL_TEXTURE_GEN_S);
    moved_blocks();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushMatrix();
    glScalef(2, 2, 2);
    glDisable(GL_LIGHTING);
    glEnable(GL_BLEND);
    glCullFace(GL_FRONT);
    glPopMatrix();
    glPopAttrib();
    ck_assert_uint_eq(moved_blocks(), 0);
}
END_TEST

START_TEST(value_that_is_already_set_keeps_the_vertex_store_open)
{
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    glEnable(GL_LIGHTING);
    glDepthFunc(GL_LESS);
    glBlendFunc(GL_ONE, GL_ZERO);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 180);
    glPushMatrix();
    glLoadIdentity();
    glPopMatrix();
    ck_assert(hs_context_current()->vertices_waiting);
    glDepthFunc(GL_EQUAL);
    ck_assert(!hs_context_current()->vertices_waiting);
}
END_TEST

START_TEST(no_name_is_in_two_topics)
{
    for (const Topic *const *topic = hs_topics; *topic; topic++) {
        for (const ValueRow *row = (*topic)->values; row && row->name; row++)
            ck_assert_msg(hs_find_value(row->name) == row && !hs_find_capability(row->name), "%s",
                          hs_enum_name(row->name));
        for (const CapabilityRow *row = (*topic)->capabilities; row && row->name; row++)
            ck_assert_msg(hs_find_capability(row->name) == row, "%s", hs_enum_name(row->name));
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("draw_state");
    TCase *tests = tcase_create("draw_state");
    tcase_add_checked_fixture(tests, open_context, close_context);
    tcase_add_test(tests, change_moves_its_own_block_alone);
    tcase_add_test(tests, change_that_is_undone_moves_no_block);
    tcase_add_test(tests, value_that_is_already_set_keeps_the_vertex_store_open);
    tcase_add_test(tests, no_name_is_in_two_topics);
    suite_add_tcase(suite, tests);
    return suite;
}
