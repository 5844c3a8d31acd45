/* Programs whose idle function goes on for 1.5 s with no frame. The argument says what it does. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { STEPS = 150, STEP_MICROSECONDS = 10000 };

static const char *job;

static void finish(int unused)
{
    (void)unused;
    puts("done");
    exit(0);
}

static void draw_offscreen(void)
{
    static GLuint framebuffer, color;
    if (!framebuffer) {
        glGenFramebuffers(1, &framebuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glGenRenderbuffers(1, &color);
        glBindRenderbuffer(GL_RENDERBUFFER, color);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
    }
    glRectf(-1, -1, 1, 1);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[4]){0});
}

static void compute(void)
{
    clock_t end = clock() + STEP_MICROSECONDS;
    while (clock() < end)
        continue;
}

static void work(void)
{
    static int steps;
    if (strcmp(job, "offscreen") == 0)
        draw_offscreen();
    if (strcmp(job, "back") == 0)
        glRectf(-1, -1, 1, 1);
    if (strcmp(job, "clock") == 0)
        glutGet(GLUT_ELAPSED_TIME);
    if (strcmp(job, "compute") == 0)
        compute();
    else
        usleep(STEP_MICROSECONDS);
    if (++steps == STEPS && strcmp(job, "timer") != 0)
        finish(0);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    job = argc > 1 ? argv[1] : "";
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(4, 4);
    glutCreateWindow("job");
    glutDisplayFunc(glutSwapBuffers);
    glutIdleFunc(work);
    if (strcmp(job, "timer") == 0)
        glutTimerFunc(60000, finish, 0);
    glutMainLoop();
}
