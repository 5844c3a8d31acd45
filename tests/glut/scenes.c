/* Small programs in the styles that GLUT programs come in. The argument picks one. */
#include <GL/freeglut.h>
#include <stdio.h>
#include <string.h>

static int red;

static void paint(int r, int g, int b)
{
    glClearColor((float)r / 255, (float)g / 255, (float)b / 255, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void show_time(void)
{
    paint(red, glutGet(GLUT_ELAPSED_TIME) % 256, 0);
    glutSwapBuffers();
}

static void take_key(unsigned char key, int x, int y)
{
    red = key + x + y;
    glutPostRedisplay();
}

static void take_click(int button, int state, int x, int y)
{
    red = button + state + x + y;
    glutPostRedisplay();
}

static void take_choice(int value)
{
    red = value;
    glutPostRedisplay();
}

static void add_menus(void)
{
    int pale = glutCreateMenu(take_choice);
    glutAddMenuEntry("Red", 100);
    int deep = glutCreateMenu(take_choice);
    glutAddMenuEntry("Red", 200);
    glutCreateMenu(take_choice);
    glutAddSubMenu("Pale", pale);
    glutAddSubMenu("Deep  ", deep);
    glutAddMenuEntry("Black;\t[b]", 0);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}

static void flush_twice(void)
{
    paint(1, 1, 1);
    glFlush();
    paint(10, 20, 30);
    glFlush();
}

static void show_window_id(void)
{
    paint(glutGetWindow(), 0, 0);
    glutSwapBuffers();
}

static void show_index(void)
{
    glutSetColor(5, 1, 0.2F, 0);
    glClearIndex(5);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

static void open_window(unsigned mode, void (*display)(void))
{
    glutInitDisplayMode(mode);
    glutCreateWindow("scene");
    glutDisplayFunc(display);
}

static int open_subwindow(int parent, int x, int y, int size)
{
    int id = glutCreateSubWindow(parent, x, y, size, size);
    glutDisplayFunc(show_window_id);
    return id;
}

static void open_subwindows(void)
{
    open_window(GLUT_DOUBLE, show_window_id);
    int child = open_subwindow(1, 1, 1, 3);
    open_subwindow(child, 2, 2, 5);
    open_subwindow(1, -1, 0, 3);
    glutPushWindow();
    open_subwindow(1, 0, 0, 6);
    glutHideWindow();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitWindowSize(6, 5);
    const char *scene = argc > 1 ? argv[1] : "";
    if (strcmp(scene, "single") == 0) {
        open_window(GLUT_SINGLE, flush_twice);
    } else if (strcmp(scene, "loopless") == 0) {
        open_window(GLUT_SINGLE, NULL);
        flush_twice();
        return 0;
    } else if (strcmp(scene, "subwindows") == 0) {
        open_subwindows();
    } else if (strcmp(scene, "index") == 0) {
        open_window(GLUT_INDEX | GLUT_DOUBLE, show_index);
    } else {
        open_window(GLUT_DOUBLE, show_time);
        glutKeyboardFunc(take_key);
        glutMouseFunc(take_click);
        add_menus();
        if (strcmp(scene, "still") != 0)
            glutIdleFunc(glutPostRedisplay);
        if (strcmp(scene, "returning") == 0)
            glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    }
    glutMainLoop();
    puts("returned");
    return 0;
}
