/* Draws one scene again and again, and prints what it cost as a line of JSON. */
#include "props.h"

#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum { MOST_FRAMES = 100000 };

static const char usage[] =
    "usage: scenes [-s SECONDS] [-p PPM] [-i] [SCENE]\n"
    "Lists the scenes, or draws one on the libOSMesa.so.8 that the loader finds.\n"
    "  -s SECONDS  time frames for this long; without it only the first is drawn\n"
    "  -p PPM      write the first frame\n"
    "  -i          then sleep for a second, and report the CPU time spent meanwhile\n";

static const struct {
    const char *name;
    const Scene *scenes;
} groups[] = {{"headline", geometry_scenes},    {"headline", fill_scenes},
              {"cliff", vertex_cliff_scenes},   {"cliff", fragment_cliff_scenes},
              {"cliff", transfer_cliff_scenes}, {"growth", growth_scenes}};

typedef struct {
    double seconds;
    const char *picture;
    bool idles;
} Options;

typedef struct {
    double median_ms, mean_ms;
} FrameTime;

const Scene *scene;

static double clock_ms(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static double now_ms(void)
{
    return clock_ms(CLOCK_MONOTONIC);
}

static double timed_frame(int frame)
{
    double start = now_ms();
    random_state = 1;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    scene->draw(frame);
    glFinish();
    return now_ms() - start;
}

static int compare_doubles(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static FrameTime time_frames(double seconds)
{
    static double times[MOST_FRAMES];
    int frames = 0;
    double start = now_ms();
    for (double end = start + 1e3 * seconds; frames < MOST_FRAMES; frames++) {
        if (frames >= 3 && now_ms() >= end)
            break;
        times[frames] = timed_frame(frames % 8);
    }
    double mean_ms = (now_ms() - start) / frames;
    qsort(times, (size_t)frames, sizeof *times, compare_doubles);
    return (FrameTime){times[frames / 2], mean_ms};
}

static double idle_cpu_ms(void)
{
    double start = clock_ms(CLOCK_PROCESS_CPUTIME_ID);
    sleep(1);
    return clock_ms(CLOCK_PROCESS_CPUTIME_ID) - start;
}

/* Not getrusage, whose peak includes the program that this process was forked from. */
static double peak_megabytes(void)
{
    FILE *status = fopen("/proc/self/status", "r");
    if (!status)
        return NAN;
    double kilobytes = NAN;
    for (char line[256]; fgets(line, sizeof line, status);) {
        if (strncmp(line, "VmHWM:", 6) == 0)
            kilobytes = strtod(line + 6, NULL);
    }
    fclose(status);
    return kilobytes * 1024 / 1e6;
}

static size_t pixel_size(void)
{
    return scene->format == OSMESA_RGB ? 3 : 4;
}

static bool write_ppm(const char *path, const uint8_t *pixels)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        return false;
    fprintf(file, "P6 %d %d 255\n", scene->width, scene->height);
    for (int y = scene->height - 1; y >= 0; y--) {
        for (int x = 0; x < scene->width; x++) {
            const uint8_t *pixel = pixels + pixel_size() * (size_t)(y * scene->width + x);
            for (int channel = 0; channel < 3; channel++)
                putc_unlocked(pixel[scene->format == OSMESA_BGRA ? 2 - channel : channel], file);
        }
    }
    return fclose(file) == 0;
}

static bool measure(const Options *options, const uint8_t *pixels, double context_ms)
{
    scene->setup();
    double frame_ms = timed_frame(0);
    double first_ms = context_ms + frame_ms;
    if (options->picture && !write_ppm(options->picture, pixels)) {
        perror(options->picture);
        return false;
    }
    FrameTime time =
        options->seconds > 0 ? time_frames(options->seconds) : (FrameTime){frame_ms, frame_ms};
    double idle_ms = options->idles ? idle_cpu_ms() : 0;
    GLenum error = glGetError();
    if (error != GL_NO_ERROR) {
        fprintf(stderr, "scenes: GL error 0x%04x\n", error);
        return false;
    }
    printf("{\"first_ms\": %.4f, \"frame_ms\": %.4f, \"mean_ms\": %.4f, \"idle_ms\": %.4f, "
           "\"peak_megabytes\": %.2f, \"renderer\": \"%s\", \"version\": \"%s\"}\n",
           first_ms, time.median_ms, time.mean_ms, idle_ms, peak_megabytes(),
           (const char *)glGetString(GL_RENDERER), (const char *)glGetString(GL_VERSION));
    return true;
}

static bool run_scene(const Options *options)
{
    uint8_t *pixels = allocate((size_t)scene->width * (size_t)scene->height * pixel_size());
    double start = now_ms();
    OSMesaContext context = OSMesaCreateContextExt(scene->format, 24, 8, 0, NULL);
    bool succeeded = false;
    if (context &&
        OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, scene->width, scene->height))
        succeeded = measure(options, pixels, now_ms() - start);
    else
        fputs("scenes: cannot make an OSMesa context current\n", stderr);
    OSMesaDestroyContext(context);
    free(pixels);
    return succeeded;
}

int main(int argc, char **argv)
{
    Options options = {0};
    for (int letter; (letter = getopt(argc, argv, "s:p:i")) != -1;) {
        if (letter == 's')
            options.seconds = strtod(optarg, NULL);
        else if (letter == 'p')
            options.picture = optarg;
        else if (letter == 'i')
            options.idles = true;
        else
            return fputs(usage, stderr), 2;
    }
    for (int i = 0; i < COUNT(groups); i++) {
        for (scene = groups[i].scenes; scene->name; scene++) {
            if (optind == argc)
                printf("%s %s\n", scene->name, groups[i].name);
            else if (strcmp(argv[optind], scene->name) == 0)
                return !run_scene(&options);
        }
    }
    if (optind < argc)
        fprintf(stderr, "scenes: no scene is called '%s'\n", argv[optind]);
    return optind < argc ? 2 : 0;
}
