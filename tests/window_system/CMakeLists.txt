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

# The system's libGL finds the functions of extensions in its own way.
find_library(GLVND_GL libGL.so.1)
if(GLVND_GL)
    add_executable(test_glvnd_old_names glvnd_suite.c x_server.c fixture.c glx_old_names.c)
    target_include_directories(test_glvnd_old_names PRIVATE ${PROJECT_SOURCE_DIR}/include)
    target_compile_definitions(test_glvnd_old_names PRIVATE GLX_GLXEXT_PROTOTYPES XVFB="${XVFB}")
    target_link_libraries(test_glvnd_old_names PRIVATE
        halfspace_test_main ${GLVND_GL} X11::X11 Threads::Threads)
    add_dependencies(test_glvnd_old_names halfspace)
    add_test(NAME glvnd_old_names COMMAND test_glvnd_old_names)
    set_tests_properties(glvnd_old_names PROPERTIES LABELS no-sanitizers ENVIRONMENT
        "LD_LIBRARY_PATH=${PROJECT_BINARY_DIR}/lib;__GLX_VENDOR_LIBRARY_NAME=halfspace")
endif()
