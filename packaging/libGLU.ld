/* A linker script that lets -lGLU find the system's library without its development package. It is
 * installed as libGLU.a, because dlopen would stumble on a script named libGLU.so. */
INPUT(-l:libGLU.so.1)
