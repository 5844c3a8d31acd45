# lib/halfspace/drop-in: a prefix of links, in which builds that look for OpenGL, OSMesa or GLUT by
# their usual names find Halfspace. One setting, CMAKE_PREFIX_PATH or PKG_CONFIG_PATH, selects it.
set(drop_in lib/halfspace/drop-in)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${drop_in}/lib)

function(add_drop_in_link name target)
    set(path ${drop_in}/${name})
    file(CREATE_LINK ${target} ${PROJECT_BINARY_DIR}/${path} SYMBOLIC)
    cmake_path(GET path PARENT_PATH folder)
    # install(FILES) refuses a link to a folder.
    install(CODE "file(INSTALL [[${PROJECT_BINARY_DIR}/${path}]]
                      DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${folder}\")")
endfunction()

add_drop_in_link(include ../../../include/halfspace)
foreach(name IN LISTS halfspace_library_names ITEMS libhalfspace.so.1 libhalfspace.so)
    add_drop_in_link(lib/${name} ../../libhalfspace.so.1)
endforeach()
foreach(name libglut.so libglut.so.3 libglut.so.3.12)
    add_drop_in_link(lib/${name} ../../headless/libglut.so.3.12)
endforeach()

# The versions are those that builds ask of these modules.
add_pkg_config_file(${drop_in}/lib/pkgconfig gl 1.5 -lGL ${drop_in}/lib)
add_pkg_config_file(${drop_in}/lib/pkgconfig opengl 1.5 -lOpenGL ${drop_in}/lib)
add_pkg_config_file(${drop_in}/lib/pkgconfig glx 1.4 -lGLX ${drop_in}/lib)
add_pkg_config_file(${drop_in}/lib/pkgconfig egl 1.5 -lEGL ${drop_in}/lib)
add_pkg_config_file(${drop_in}/lib/pkgconfig glu 9.0.0 "-lGLU -lGL" ${drop_in}/lib)
add_pkg_config_file(${drop_in}/lib/pkgconfig osmesa 11.2.0 -lOSMesa ${drop_in}/lib)
add_pkg_config_file(${drop_in}/lib/pkgconfig glut 3.4.0 "-lglut -lGL" ${drop_in}/lib)
