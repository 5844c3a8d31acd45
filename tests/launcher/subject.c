/* Programs for halfspace-run to watch, all of 8x4 pixels. Usage: subject MODE [FRAMES [STATUS]] */
#include <GL/halfspace.h>
#include <GL/osmesa.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WIDTH = 8, HEIGHT = 4 };

static HalfspaceContext *context;

/* Coordinates are those of the picture: pixels from the top left, and depth from 0 to 1. */
static void fill(int left, int top, int right, int bottom, float depth)
{
    glLoadIdentity();
    glOrtho(0, WIDTH, HEIGHT, 0, 0, -1);
    glBegin(GL_QUADS);
    glVertex3f(left, top, depth);
    glVertex3f(left, bottom, depth);
    glVertex3f(right, bottom, depth);
    glVertex3f(right, top, depth);
    glEnd();
}

/* Red is the frame's number, but for a green pixel at the top left. */
static void draw_number(int frame)
{
    glClearColor((float)(frame % 256) / 255, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3ub(0, 255, 0);
    fill(0, 0, 1, 1, 0);
}

static void count(int frame)
{
    draw_number(frame);
    halfspace_swap_buffers(context);
}

/* Each frame adds a white pixel to the top row of the front buffer. */
static void trail(int frame)
{
    glDrawBuffer(GL_FRONT);
    fill(frame, 0, frame + 1, 1, 0);
    glFlush();
}

static void grow(int frame)
{
    halfspace_resize(context, WIDTH + frame, HEIGHT);
    count(frame);
}

static void crash(int frame)
{
    count(frame);
    if (frame == 2)
        raise(SIGKILL);
}

static void count_with_child(int frame)
{
    count(frame);
    if (fork() == 0) {
        count(200);
        _exit(0);
    }
    wait(NULL);
}

/* Closes all descriptors, as a daemon does, and lets a file of its own take the first number. */
static void count_and_close(int frame)
{
    count(frame);
    for (int descriptor = 3; descriptor < 64; descriptor++)
        close(descriptor);
    open("own.txt", O_WRONLY | O_CREAT, 0666);
}

static void osmesa(int frame)
{
    static GLubyte pixels[HEIGHT][WIDTH][4];
    static OSMesaContext own;
    if (!own)
        own = OSMesaCreateContext(OSMESA_BGRA, NULL);
    OSMesaMakeCurrent(own, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT);
    draw_number(frame);
    glFinish();
    glFinish();
}

/* Red covers the top left 4x2 pixels, and blue lies behind columns 2 to 5 of those rows. The
 * two bottom right pixels are between them in depth, and a last rectangle is outside the picture.
 */
static void overlap(int frame)
{
    (void)frame;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 0, 255);
    glStencilOp(GL_KEEP, GL_INCR, GL_INCR);
    glColor3ub(255, 0, 0);
    fill(0, 0, 4, 2, 0.25F);
    glDepthFunc(GL_LEQUAL);
    glColor3ub(0, 0, 255);
    fill(2, 0, 6, 2, 0.75F);
    fill(6, 3, 8, 4, 0.3F);
    fill(20, 0, 24, 2, 0);
    halfspace_swap_buffers(context);
}

/* Each of three tests rejects a rectangle over the whole picture. */
static void rejections(int frame)
{
    (void)frame;
    glAlphaFunc(GL_NEVER, 0);
    glStencilFunc(GL_NEVER, 0, 255);
    glScissor(0, 0, 1, 1);
    static const GLenum tests[] = {GL_ALPHA_TEST, GL_STENCIL_TEST, GL_SCISSOR_TEST};
    for (int i = 0; i < 3; i++) {
        glEnable(tests[i]);
        fill(0, 0, WIDTH, HEIGHT, 0);
        glDisable(tests[i]);
    }
    GLubyte pixel[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    halfspace_swap_buffers(context);
}

static void square(int frame)
{
    (void)frame;
    glClearColor(1, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-5.0F / WIDTH, -3.0F / HEIGHT, 5.0F / WIDTH, 3.0F / HEIGHT);
    halfspace_swap_buffers(context);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*draw)(int frame);
    } modes[] = {{"count", count},          {"trail", trail},           {"grow", grow},
                 {"crash", crash},          {"fork", count_with_child}, {"osmesa", osmesa},
                 {"overlap", overlap},      {"rejections", rejections}, {"square", square},
                 {"close", count_and_close}};
    long frames = argc > 2 ? strtol(argv[2], NULL, 10) : 1;
    context = halfspace_create_context(
        WIDTH, HEIGHT, HALFSPACE_DEPTH | HALFSPACE_STENCIL | HALFSPACE_DOUBLE_BUFFER, NULL);
    halfspace_make_current(context);
    puts("subject speaking");
    fflush(stdout);
    for (size_t i = 0; argc > 1 && i < sizeof modes / sizeof *modes; i++) {
        for (int frame = 1; frame <= frames && strcmp(argv[1], modes[i].name) == 0; frame++)
            modes[i].draw(frame);
    }
    halfspace_destroy_context(context);
    return argc > 3 ? (int)strtol(argv[3], NULL, 10) : 0;
}
