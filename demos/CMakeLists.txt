# The demos, as build/demos/NAME. Their run path leaves out the headless GLUT, so that halfspace-run
# chooses between it and a window.
add_library(demo_frame OBJECT demo.c)
target_link_libraries(demo_frame PUBLIC halfspace_glut m)
target_compile_options(demo_frame PUBLIC -ffp-contract=off)
add_custom_target(demos)

function(add_demo name)
    add_executable(${name} ${name}.c ${ARGN})
    target_link_libraries(${name} PRIVATE demo_frame)
    set_target_properties(${name} PROPERTIES
        BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH $ORIGIN/../lib/halfspace)
    add_dependencies(demos ${name})
endfunction()

foreach(name gears raster_lab clipping hidden_lines textures shadows)
    add_demo(${name})
endforeach()
add_demo(city city_model.c)

find_library(GLU_LIBRARY NAMES GLU libGLU.so.1)
if(GLU_LIBRARY)
    add_demo(concave)
    target_link_libraries(concave PRIVATE ${GLU_LIBRARY})
else()
    message(STATUS "The concave demo is left out: it needs GLU (libglu1-mesa)")
endif()
