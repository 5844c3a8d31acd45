/* Saves what a program has printed, when it is about to be ended from outside its own code. */
#ifndef HS_PLATFORM_INSPECT_HOST_OUTPUT_H
#define HS_PLATFORM_INSPECT_HOST_OUTPUT_H

/* Flushes the buffers that Python, C++ and Fortran keep apart from stdio's, where the process holds
 * those runtimes. If one of them is stuck behind a lock, the process ends with `status`. */
void hs_flush_runtimes(int status);

#endif
