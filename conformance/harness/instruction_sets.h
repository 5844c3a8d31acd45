/* The instruction sets that Halfspace has kernels for. */
#ifndef CONFORMANCE_INSTRUCTION_SETS_H
#define CONFORMANCE_INSTRUCTION_SETS_H

/* Lists those that this processor runs, narrowest first, and returns how many. */
int list_instruction_sets(const char *names[4]);

/* Names the others of this architecture, which go untested. */
void print_skipped_instruction_sets(void);

#endif
