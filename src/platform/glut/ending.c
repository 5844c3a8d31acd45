#include "platform/glut/ending.h"

#include <stdlib.h>

#include "platform/inspect/host_output.h"

void hs_glut_exit(int status)
{
    hs_flush_runtimes(status);
    exit(status);
}
