# The conformance suite: one program that tests whichever libOSMesa.so.8 the loader finds.
find_package(PNG REQUIRED)
find_package(Threads REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/osmesa_names.cmake)

file(GLOB sources CONFIGURE_DEPENDS */*.c)
add_executable(conformance ${sources})
target_include_directories(conformance PRIVATE .)
target_compile_definitions(conformance PRIVATE _GNU_SOURCE)
set_source_files_properties(harness/options.c PROPERTIES
    COMPILE_DEFINITIONS CONFORMANCE_IMAGES="${CMAKE_CURRENT_SOURCE_DIR}/images")
if(HALFSPACE_EMULATE_AVX512)
    set_source_files_properties(harness/instruction_sets.c PROPERTIES
        COMPILE_DEFINITIONS HS_EMULATED_AVX512)
endif()
# Without fused multiply-add, seeded scenes are the same on every machine.
target_compile_options(conformance PRIVATE -Og -ffp-contract=off)
target_link_libraries(conformance PRIVATE osmesa_names PkgConfig::Check PNG::PNG Threads::Threads m)
# A RUNPATH gives way to LD_LIBRARY_PATH; lazy binding lets a library lack functions.
target_link_options(conformance PRIVATE
    LINKER:--enable-new-dtags LINKER:-z,lazy LINKER:-rpath,${PROJECT_BINARY_DIR}/lib/halfspace)
set_target_properties(conformance PROPERTIES
    SKIP_BUILD_RPATH ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

set(chapters ${sources})
list(TRANSFORM chapters REPLACE "^.*/([^/]+)/[^/]+$" "\\1")
list(FILTER chapters INCLUDE REGEX "^._")
list(REMOVE_DUPLICATES chapters)
foreach(chapter ${chapters})
    add_test(NAME conformance/${chapter} COMMAND conformance --renderer Halfspace ${chapter}/)
    set_tests_properties(conformance/${chapter} PROPERTIES LABELS conformance)
endforeach()

# The kernels take other branches on a processor with slow gathers and without VBMI2.
if(HALFSPACE_EMULATE_AVX512)
    foreach(extras 0 1)
        add_test(NAME emulated_avx512/extras_${extras}
            COMMAND conformance --renderer avx512 A_invariance/)
        set_tests_properties(emulated_avx512/extras_${extras} PROPERTIES
            ENVIRONMENT EMULATED_AVX512_EXTRAS=${extras})
    endforeach()
endif()
