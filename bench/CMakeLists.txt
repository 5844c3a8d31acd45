# What bench/run measures with. It builds the target `bench` itself; so do builds with tests.
include(${PROJECT_SOURCE_DIR}/cmake/osmesa_names.cmake)
add_compile_definitions(_GNU_SOURCE)

file(GLOB sources CONFIGURE_DEPENDS scenes/*.c)
add_executable(bench_scenes EXCLUDE_FROM_ALL ${sources})
target_link_libraries(bench_scenes PRIVATE osmesa_names m)
set_target_properties(bench_scenes PROPERTIES
    OUTPUT_NAME scenes SKIP_BUILD_RPATH ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_library(bench_snapshot MODULE EXCLUDE_FROM_ALL programs/snapshot.c)
target_include_directories(bench_snapshot PRIVATE ${PROJECT_SOURCE_DIR}/include)
set_target_properties(bench_snapshot PROPERTIES
    OUTPUT_NAME snapshot PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# Its soname stands in for the one that the scenes ask for.
add_library(bench_over_egl MODULE EXCLUDE_FROM_ALL over_egl.c)
target_include_directories(bench_over_egl PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_link_options(bench_over_egl PRIVATE LINKER:-soname,libOSMesa.so.8)
set_target_properties(bench_over_egl PROPERTIES
    OUTPUT_NAME over_egl PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

if(HALFSPACE_TESTS)
    add_custom_target(bench ALL)
else()
    add_custom_target(bench)
endif()
add_dependencies(bench bench_scenes bench_snapshot bench_over_egl halfspace halfspace-run)
