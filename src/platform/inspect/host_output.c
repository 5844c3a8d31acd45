#include "platform/inspect/host_output.h"

#include "system/library.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { SECONDS_TO_FLUSH = 10 };

typedef void (*AnyFunction)(void);

static volatile sig_atomic_t final_status;

static AnyFunction find_function(const char *name)
{
    AnyFunction function;
    void *symbol = hs_library_symbol(NULL, name);
    memcpy(&function, &symbol, sizeof function);
    return function;
}

static void flush_python(void)
{
    static const char program[] =
        "import gc as _gc, io as _io, sys as _sys\n"
        "for _file in [_sys.stdout, _sys.stderr] + _gc.get_objects():\n"
        "    try:\n"
        "        if (_file is _sys.stdout or _file is _sys.stderr or\n"
        "                issubclass(type(_file), _io.IOBase) and _file.writable()):\n"
        "            _file.flush()\n"
        "    except Exception:\n"
        "        pass\n";
    int (*is_running)(void) = (int (*)(void))find_function("Py_IsInitialized");
    int (*lock)(void) = (int (*)(void))find_function("PyGILState_Ensure");
    void (*unlock)(int) = (void (*)(int))find_function("PyGILState_Release");
    int (*run)(const char *) = (int (*)(const char *))find_function("PyRun_SimpleString");
    if (!is_running || !lock || !unlock || !run || !is_running())
        return;
    int state = lock();
    run(program);
    unlock(state);
}

/* After sync_with_stdio(false), libstdc++'s std::cout and std::clog have buffers of their own. */
static void flush_cpp(void)
{
    static const char *const streams[] = {"_ZSt4cout", "_ZSt4clog"};
    void *(*flush)(void *) = (void *(*)(void *))find_function("_ZNSo5flushEv");
    for (size_t i = 0; flush && i < sizeof streams / sizeof *streams; i++) {
        void *const *stream = hs_library_symbol(NULL, streams[i]);
        if (stream && *stream) /* all zeros until some code that uses it has started */
            flush((void *)stream);
    }
}

static void flush_fortran(void)
{
    void (*flush_unit)(const int *) = (void (*)(const int *))find_function("_gfortran_flush_i4");
    if (flush_unit)
        flush_unit(NULL); /* all of them */
}

static void give_up(int signal_number)
{
    static const char message[] = "halfspace: some of the program's output could not be flushed\n";
    (void)signal_number;
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    _exit(final_status);
}

void hs_flush_runtimes(int status)
{
    fflush(stdout);
    flush_cpp();
    /* These two wait for locks, which a thread that waits for this one may hold. */
    final_status = status;
    signal(SIGALRM, give_up);
    alarm(SECONDS_TO_FLUSH);
    flush_python();
    flush_fortran();
    alarm(0);
}
