# The module that halfspace-run gives to the dynamic linker (rtld-audit(7)). It lives in a namespace
# of its own in every process, so it takes no second C library there unless the compiler needs one.
file(GLOB audit_sources CONFIGURE_DEPENDS *.c)
add_library(halfspace_audit MODULE ${audit_sources})
target_include_directories(halfspace_audit PRIVATE ..)
target_compile_definitions(halfspace_audit PRIVATE _GNU_SOURCE)
target_compile_options(halfspace_audit PRIVATE -fvisibility=hidden -ffreestanding -fno-lto
    -fno-stack-protector -fno-sanitize=all -U_FORTIFY_SOURCE)
get_directory_property(inherited COMPILE_OPTIONS)
if("${CMAKE_C_FLAGS} ${inherited}" MATCHES "--coverage|-fprofile-arcs")
    target_compile_options(halfspace_audit PRIVATE -fprofile-exclude-files=.)
endif()
target_link_options(halfspace_audit PRIVATE -nostdlib -fno-sanitize=all LINKER:--as-needed)
target_link_libraries(halfspace_audit PRIVATE c)
set_target_properties(halfspace_audit PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/halfspace)

add_dependencies(halfspace-run halfspace_audit)
target_sources(halfspace-run PRIVATE elf_file.c out_of_reach.c)
