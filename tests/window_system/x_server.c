#include "x_server.h"

#include <check.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static pid_t server;

static void start_server(const char *options)
{
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    server = fork();
    ck_assert_int_ge(server, 0);
    if (server == 0) {
        char command[512];
        snprintf(command, sizeof command,
                 "exec '" XVFB "' -displayfd %d -noreset -nolisten tcp %s 2>/dev/null", ends[1],
                 options);
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        execl("/bin/sh", "sh", "-c", command, NULL);
        _exit(EXIT_FAILURE);
    }
    close(ends[1]);
    char name[16] = ":";
    size_t length = 1;
    while (length < sizeof name - 1 && read(ends[0], &name[length], 1) == 1 && name[length] != '\n')
        length++;
    name[length] = '\0';
    close(ends[0]);
    ck_assert_msg(length > 1, "Xvfb did not start");
    setenv("DISPLAY", name, 1);
}

void start_plain_server(void)
{
    start_server("-extension GLX -screen 0 640x480x24");
}

void start_16_bit_server(void)
{
    start_server("-extension GLX -screen 0 640x480x16");
}

void start_30_bit_server(void)
{
    start_server("-extension GLX -screen 0 640x480x30");
}

void start_bare_server(void)
{
    start_server(
        "-extension GLX -extension MIT-SHM +xinerama -screen 0 640x480x24 -screen 1 640x480x24");
}

void start_glx_server(void)
{
    start_server("-screen 0 640x480x24");
}

void stop_server(void)
{
    kill(server, SIGTERM);
    waitpid(server, NULL, 0);
    unsetenv("DISPLAY");
}
