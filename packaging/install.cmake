# The libraries, headers, launcher, manual, and the files through which builds find them.
include(CMakePackageConfigHelpers)

install(TARGETS halfspace halfspace_static halfspace-run EXPORT Halfspace
    LIBRARY DESTINATION lib/halfspace ARCHIVE DESTINATION lib/halfspace RUNTIME DESTINATION bin
    INCLUDES DESTINATION include/halfspace)
install(TARGETS halfspace_audit LIBRARY DESTINATION lib/halfspace)
install(TARGETS halfspace_glut EXPORT Halfspace LIBRARY DESTINATION lib/halfspace/headless)
# The second folder serves where the library is opened through its link in the drop-in prefix.
set_target_properties(halfspace_glut PROPERTIES INSTALL_RPATH "$ORIGIN/..;$ORIGIN")

# The libraries' other names are links that the build tree already has.
list(TRANSFORM halfspace_library_names PREPEND ${PROJECT_BINARY_DIR}/lib/halfspace/
    OUTPUT_VARIABLE links)
install(FILES ${links} DESTINATION lib/halfspace)
install(FILES ${PROJECT_BINARY_DIR}/lib/halfspace/headless/libglut.so.3
    DESTINATION lib/halfspace/headless)
foreach(folder lib/halfspace lib/halfspace/drop-in/lib)
    configure_file(libGLU.ld ${PROJECT_BINARY_DIR}/${folder}/libGLU.a COPYONLY)
    install(FILES libGLU.ld RENAME libGLU.a DESTINATION ${folder})
endforeach()
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ DESTINATION include/halfspace)

install(EXPORT Halfspace NAMESPACE Halfspace:: FILE HalfspaceTargets.cmake
    DESTINATION lib/cmake/Halfspace)
write_basic_package_version_file(HalfspaceConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES HalfspaceConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/HalfspaceConfigVersion.cmake
    DESTINATION lib/cmake/Halfspace)

# Makes FOLDER/NAME.pc in the build tree and in the installed one.
function(add_pkg_config_file folder name version libraries library_folder)
    file(RELATIVE_PATH up /prefix/${folder} /prefix)
    string(REGEX REPLACE "/$" "" up ${up})
    set(prefix "\${pcfiledir}/${up}")
    configure_file(library.pc.in installed/${name}.pc @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/installed/${name}.pc DESTINATION ${folder})
    # The build tree is often named by a relative path, which would become a program's run path.
    string(REGEX REPLACE "[ '\"#]" "\\\\\\0" prefix "${PROJECT_BINARY_DIR}")
    configure_file(library.pc.in ${PROJECT_BINARY_DIR}/${folder}/${name}.pc @ONLY)
endfunction()

add_pkg_config_file(lib/pkgconfig halfspace ${PROJECT_VERSION} -lhalfspace lib/halfspace)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/include ${PROJECT_BINARY_DIR}/include/halfspace SYMBOLIC)

install(FILES halfspace-run.1 DESTINATION share/man/man1)
install(FILES halfspace-run.bash RENAME halfspace-run
    DESTINATION share/bash-completion/completions)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE
    ${PROJECT_SOURCE_DIR}/src/platform/glut/fonts/NOTICE DESTINATION share/doc/halfspace)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION share/doc/halfspace)
