# GLX and EGL against X servers that the tests start themselves.
find_package(Threads REQUIRED)
find_package(X11 QUIET)
find_program(XVFB Xvfb)
find_path(EGL_HEADERS EGL/egl.h)
if(CMAKE_CROSSCOMPILING OR NOT TARGET halfspace_window_system)
    return()
elseif(NOT X11_FOUND OR NOT XVFB OR NOT EGL_HEADERS)
    message(WARNING "GLX and EGL go untested without xvfb and libegl-dev; scripts/test installs them")
    return()
endif()

halfspace_add_test(window_system
    SOURCES suite.c x_server.c fixture.c glx_configs.c glx_contexts.c glx_drawables.c
        glx_presenting.c glx_swapping.c glx_old_names.c
        egl_fixture.c egl_displays.c egl_contexts.c egl_surfaces.c
    LIBRARIES X11::X11 Threads::Threads LABELS threads)
target_compile_definitions(test_window_system PRIVATE
    GLX_GLXEXT_PROTOTYPES EGL_EGLEXT_PROTOTYPES XVFB="${XVFB}")
