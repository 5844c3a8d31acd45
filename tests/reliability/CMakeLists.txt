find_package(Threads REQUIRED)

add_library(reliability_scene OBJECT scene.c)
target_include_directories(reliability_scene PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(reliability_scene PUBLIC halfspace_test_main)

halfspace_add_test(reliability_input SOURCES input.c wild_numbers.c sizes.c deferral.c
    LIBRARIES reliability_scene)

halfspace_add_test(reliability_threads SOURCES host.c threads.c processes.c
    LIBRARIES reliability_scene Threads::Threads LABELS threads)
string(REGEX MATCH "fsanitize" sanitized "${CMAKE_C_FLAGS}")
target_compile_definitions(test_reliability_threads PRIVATE SANITIZED=$<BOOL:${sanitized}>)

# The static library lets the linker send every allocation through allocator.c.
halfspace_add_test(reliability_memory INTERNAL
    SOURCES memory.c allocator.c failure.c growth.c limits.c LIBRARIES reliability_scene)
foreach(name malloc calloc realloc reallocarray aligned_alloc strdup strndup free pthread_create
        hs_pages_allocate hs_pages_free)
    target_link_options(test_reliability_memory PRIVATE LINKER:--wrap=${name})
endforeach()

halfspace_add_test(reliability_footprint SOURCES footprint.c
    LIBRARIES reliability_scene Threads::Threads LABELS no-sanitizers)

add_library(reliability_plug_in MODULE plug_in.c)
target_link_libraries(reliability_plug_in PRIVATE halfspace_static)

add_executable(test_reliability_loading loading.c)
target_include_directories(test_reliability_loading PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_compile_definitions(test_reliability_loading PRIVATE LIBRARY="$<TARGET_FILE:halfspace>"
    PLUG_IN="$<TARGET_FILE:reliability_plug_in>")
target_link_libraries(test_reliability_loading PRIVATE
    halfspace_test_main Threads::Threads ${CMAKE_DL_LIBS})
set_target_properties(test_reliability_loading PROPERTIES ENABLE_EXPORTS ON)
add_dependencies(test_reliability_loading halfspace reliability_plug_in)
add_test(NAME reliability_loading COMMAND test_reliability_loading)
set_tests_properties(reliability_loading PROPERTIES LABELS no-sanitizers)
