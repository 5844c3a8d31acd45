/* Warnings and errors, for the program's handlers or else for stderr. */
#ifndef HS_PLATFORM_GLUT_MESSAGE_H
#define HS_PLATFORM_GLUT_MESSAGE_H

/* For a call that is ignored. */
void hs_glut_warn(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* For what concerns the user's command line, and so is not the business of those handlers. */
void hs_glut_tell_user(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* For a window that cannot be made. GLUT programs do not check for that, so it ends the process
 * with status 1 unless the program has set a handler. */
void hs_glut_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
