# halfspace-run. It loads no OpenGL itself, and finds the library from its own place in the tree.
file(GLOB launcher_sources CONFIGURE_DEPENDS *.c)
add_executable(halfspace-run ${launcher_sources} ../platform/glut/mouse_script.c
    $<TARGET_OBJECTS:halfspace_picture> $<TARGET_OBJECTS:halfspace_system>)
target_compile_definitions(halfspace-run PRIVATE HALFSPACE_VERSION="${PROJECT_VERSION}")
target_link_libraries(halfspace-run PRIVATE halfspace_internal PNG::PNG)
set_target_properties(halfspace-run PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_dependencies(halfspace-run halfspace)
