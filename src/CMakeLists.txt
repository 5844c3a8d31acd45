# One library holds the state machine and every platform, so that all its names share one state.
find_package(Threads REQUIRED)
find_package(PNG 1.6 REQUIRED)

# What every part of the library is compiled with. Fused multiply-add would change pixels.
add_library(halfspace_internal INTERFACE)
target_include_directories(halfspace_internal INTERFACE
    ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
target_compile_definitions(halfspace_internal INTERFACE
    _GNU_SOURCE HALFSPACE_RELEASE="${PROJECT_VERSION}")
target_compile_options(halfspace_internal INTERFACE
    -fvisibility=hidden -ffp-contract=off -fno-math-errno ${halfspace_exact_options})
target_link_options(halfspace_internal INTERFACE ${halfspace_exact_options})
# gcc would clear and copy small structs with `rep`, which takes longer to start than memset to end.
if(CMAKE_C_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
    target_compile_options(halfspace_internal INTERFACE -mstringop-strategy=libcall)
endif()
target_link_libraries(halfspace_internal INTERFACE Threads::Threads m ${CMAKE_DL_LIBS})

add_library(halfspace SHARED)
target_link_options(halfspace PRIVATE LINKER:-Bsymbolic LINKER:-z,nodelete)
set_target_properties(halfspace PROPERTIES
    SOVERSION 1 LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/halfspace)

# Where its names are copies and not links, each defers to the first libhalfspace.so that the process
# finds: the linker looks up symbols in an auxiliary filter first, so calls take no detour. The older
# kind of run path leaves the program's own in force for the libraries that we open.
target_link_options(halfspace PRIVATE LINKER:--auxiliary=libhalfspace.so LINKER:--disable-new-dtags)
set_target_properties(halfspace PROPERTIES BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH $ORIGIN)

add_library(halfspace_static STATIC)
set_target_properties(halfspace_static PROPERTIES
    OUTPUT_NAME halfspace ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/halfspace)

foreach(library halfspace halfspace_static)
    target_include_directories(${library} INTERFACE
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
    target_link_libraries(${library} PRIVATE Threads::Threads m ${CMAKE_DL_LIBS})
endforeach()

# Compiles sources once, as the object library `name`, into the shared and the static library.
function(halfspace_add_part name)
    add_library(${name} OBJECT ${ARGN})
    target_link_libraries(${name} PUBLIC halfspace_internal)
    target_sources(halfspace PRIVATE $<TARGET_OBJECTS:${name}>)
    target_sources(halfspace_static PRIVATE $<TARGET_OBJECTS:${name}>)
endfunction()

# The names under which programs and loaders look for OpenGL. ld.so sees that they are one file.
# Programs link OpenGL ES's beside the others, and would get GLVND's empty functions from them.
set(names libGL.so.1 libOpenGL.so.0 libGLX.so.0 libEGL.so.1 libOSMesa.so.8 libOSMesa.so.6
    libGLESv2.so.2 libGLESv1_CM.so.1
    libGL.so libOpenGL.so libGLX.so libEGL.so libOSMesa.so)
set(halfspace_library_names ${names} PARENT_SCOPE)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/lib/halfspace)
foreach(name IN LISTS names)
    file(CREATE_LINK libhalfspace.so.1 ${PROJECT_BINARY_DIR}/lib/halfspace/${name} SYMBOLIC)
endforeach()

file(GLOB system_sources CONFIGURE_DEPENDS system/posix/*.c)
halfspace_add_part(halfspace_system ${system_sources})

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS
    api/*.c state/*.c image/*.c base/*.c surface/*.c record/*.c frame/*.c)
halfspace_add_part(halfspace_core ${core_sources})
# At -O2, gcc leaves loops of unknown length scalar unless asked.
set_source_files_properties(state/vertex/array_copy.c PROPERTIES COMPILE_OPTIONS -ftree-vectorize)

foreach(folder platform/picture platform/inspect platform/offscreen platform/osmesa launcher audit)
    add_subdirectory(${folder})
endforeach()

include(${CMAKE_CURRENT_SOURCE_DIR}/kernels.cmake)
add_subdirectory(platform/glut)
# Copies of GLUT share their state in the same way. A file gets the $ past make and the shell.
file(CONFIGURE OUTPUT glut_filter.txt CONTENT "--auxiliary=$ORIGIN/libglut.so.3.12\n")
target_link_options(halfspace_glut PRIVATE LINKER:@${CMAKE_CURRENT_BINARY_DIR}/glut_filter.txt)
add_subdirectory(platform/window)
