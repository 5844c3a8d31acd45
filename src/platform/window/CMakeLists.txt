# GLX and EGL. They need X11's headers to build, and load its libraries only when a program asks.
find_path(HALFSPACE_X11_INCLUDE_DIR xcb/xcbext.h HINTS /usr/include CMAKE_FIND_ROOT_PATH_BOTH)
find_path(HALFSPACE_SHM_INCLUDE_DIR X11/extensions/shmproto.h HINTS /usr/include
    CMAKE_FIND_ROOT_PATH_BOTH)
if(NOT HALFSPACE_X11_INCLUDE_DIR OR NOT HALFSPACE_SHM_INCLUDE_DIR)
    message(WARNING "Building without GLX and EGL, which need the headers of libx11-dev")
    return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.c ../x11/*.c ../drawable/*.c ../glx/*.c ../egl/*.c)
# The font is glXUseXFont's where there is no server.
halfspace_add_part(halfspace_window_system ${sources} ../glut/fonts/generated/fixed_8x13.c)
target_compile_definitions(halfspace_window_system PRIVATE
    GL_GLEXT_PROTOTYPES GLX_GLXEXT_PROTOTYPES GLX_GLXEXT_LEGACY)
# Searched last, so that a cross compiler's own C library comes first.
target_compile_options(halfspace_window_system PRIVATE "SHELL:-idirafter ${HALFSPACE_X11_INCLUDE_DIR}")

add_subdirectory(../vendor vendor)
