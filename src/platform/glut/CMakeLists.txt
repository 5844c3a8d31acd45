# GLUT with no display: a library of its own, built on the public API.
file(GLOB_RECURSE glut_sources CONFIGURE_DEPENDS *.c)
add_library(halfspace_glut SHARED ${glut_sources} ${PROJECT_SOURCE_DIR}/src/base/exact_math.c
    ../inspect/host_output.c ../../system/posix/clock.c ../../system/posix/library.c)
target_link_libraries(halfspace_glut PRIVATE halfspace_internal PUBLIC halfspace)
target_compile_definitions(halfspace_glut PRIVATE GL_GLEXT_PROTOTYPES)

# A program may hold a font's symbol by copy relocation, so only functions are bound locally.
target_link_options(halfspace_glut PRIVATE LINKER:-Bsymbolic-functions)

# Debian's programs ask for libglut.so.3.12, and those built elsewhere for libglut.so.3.
set(headless_folder ${PROJECT_BINARY_DIR}/lib/halfspace/headless)
set_target_properties(halfspace_glut PROPERTIES
    OUTPUT_NAME glut SOVERSION 3.12 LIBRARY_OUTPUT_DIRECTORY ${headless_folder})
file(MAKE_DIRECTORY ${headless_folder})
file(CREATE_LINK libglut.so.3.12 ${headless_folder}/libglut.so.3 SYMBOLIC)
