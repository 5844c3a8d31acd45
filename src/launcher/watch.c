#include "launcher/watch.h"

#include "launcher/complain.h"
#include "launcher/program.h"
#include "launcher/receiver.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    Receiver receiver;
    Frame frame;
    Outputs outputs;
    int signals;
    pid_t child; /* 0 once it has ended */
    int wait_status;
    bool was_interrupted;
} Watch;

/* Signals are read in turn with frames, so an interrupted run still saves its last one. */
static bool catch_signals(Watch *watch, sigset_t *earlier)
{
    static const int caught[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ};
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < sizeof caught / sizeof *caught; i++)
        sigaddset(&set, caught[i]);
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &set, earlier);
    watch->signals = signalfd(-1, &set, SFD_CLOEXEC);
    return watch->signals >= 0;
}

static bool start_program(Watch *watch, const Options *options)
{
    sigset_t earlier;
    watch->child = catch_signals(watch, &earlier) ? fork() : -1;
    if (watch->child < 0)
        return complain("cannot start %s: %s", options->command[0], strerror(errno));
    if (watch->child > 0)
        return true;
    sigprocmask(SIG_SETMASK, &earlier, NULL);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (takes_standard_output(options))
        dup2(STDERR_FILENO, STDOUT_FILENO);
    setenv(VARIABLE_PASSWORD, watch->receiver.password, 1);
    _exit(become_program(options, watch->receiver.name));
}

static void reap_child(Watch *watch, int flags)
{
    if (watch->child && waitpid(watch->child, &watch->wait_status, flags) == watch->child)
        watch->child = 0;
}

/* The failing write reports SIGPIPE and SIGXFSZ. */
static void take_signal(Watch *watch)
{
    struct signalfd_siginfo info;
    if (read(watch->signals, &info, sizeof info) != sizeof info)
        return;
    int number = (int)info.ssi_signo;
    if (number == SIGCHLD) {
        reap_child(watch, WNOHANG);
    } else if (number != SIGPIPE && number != SIGXFSZ) {
        watch->was_interrupted = true;
        /* Ctrl-C has reached the program already. */
        if (watch->child && (number != SIGINT || info.ssi_code != SI_KERNEL))
            kill(watch->child, number);
    }
}

/* A program that a script has left running in the background is followed to its end. */
static bool expects_more(const Watch *watch)
{
    return watch->child || (watch->receiver.connection >= 0 && !watch->was_interrupted);
}

static bool take_frames(Watch *watch)
{
    Receiver *receiver = &watch->receiver;
    while (expects_more(watch)) {
        struct pollfd sources[] = {{watch->signals, POLLIN, 0},
                                   {receiver->connection, POLLIN, 0},
                                   {receiver->listeners[SOCKET_ABSTRACT], POLLIN, 0},
                                   {receiver->listeners[SOCKET_FILE], POLLIN, 0}};
        if (poll(sources, 4, -1) < 0 && errno != EINTR)
            return complain("cannot wait for frames: %s", strerror(errno));
        if (sources[0].revents)
            take_signal(watch);
        if ((sources[2].revents && !receiver_accept(receiver, sources[2].fd)) ||
            (sources[3].revents && !receiver_accept(receiver, sources[3].fd)))
            return false;
        Receipt receipt =
            sources[1].revents ? receiver_read(receiver, &watch->frame) : RECEIVED_NOTHING;
        if (receipt == RECEIVING_FAILED ||
            (receipt == RECEIVED_FRAME && !outputs_take_frame(&watch->outputs, &watch->frame)))
            return false;
    }
    return true;
}

static int program_status(const Watch *watch, const char *name)
{
    if (!WIFSIGNALED(watch->wait_status))
        return WEXITSTATUS(watch->wait_status);
    int number = WTERMSIG(watch->wait_status);
    if (!watch->was_interrupted)
        complain("%s was ended by a signal: %s", name, strsignal(number));
    return EXIT_SIGNAL_BASE + number;
}

int watch_program(const Options *options)
{
    static Watch watch;
    watch.outputs.options = options;
    if (!outputs_prepare(&watch.outputs) || !receiver_open(&watch.receiver))
        return EXIT_FAILURE;
    bool has_run = start_program(&watch, options) && take_frames(&watch);
    receiver_close(&watch.receiver);
    if (!has_run) {
        if (watch.child > 0 && kill(watch.child, SIGKILL) == 0)
            reap_child(&watch, 0);
        return EXIT_FAILURE;
    }
    int status = program_status(&watch, options->command[0]);
    /* A program that could not start has said why, and that it drew nothing is no news. */
    if (watch.outputs.frames == 0 && (status == EXIT_NOT_FOUND || status == EXIT_CANNOT_RUN))
        return status;
    bool is_done = outputs_finish(&watch.outputs);
    return status || is_done ? status : EXIT_FAILURE;
}
