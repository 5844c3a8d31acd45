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

# GLVND's names for the library. It loads them only when a variable says so.
foreach(name libGLX_halfspace.so.0 libEGL_halfspace.so.0)
    file(CREATE_LINK halfspace/libhalfspace.so.1 ${PROJECT_BINARY_DIR}/lib/${name} SYMBOLIC)
endforeach()
install(FILES ${PROJECT_BINARY_DIR}/lib/libGLX_halfspace.so.0
    ${PROJECT_BINARY_DIR}/lib/libEGL_halfspace.so.0 ../egl/halfspace.json DESTINATION lib)

# An installed tree may move, so its file has a bare name; the build tree's needs no search path.
file(READ ../egl/halfspace.json manifest)
string(REPLACE libEGL_ ${PROJECT_BINARY_DIR}/lib/libEGL_ manifest "${manifest}")
file(WRITE ${PROJECT_BINARY_DIR}/lib/halfspace.json "${manifest}")
