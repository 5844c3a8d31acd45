# Undoes the flags of a parent project, a toolchain or CFLAGS that would change pixels.
#
# Each set is one SHELL: group, because CMake drops an option that it has already seen, though
# another has overridden it since.

string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
get_directory_property(inherited COMPILE_OPTIONS)
string(JOIN " " foreign_flags "" ${CMAKE_C_COMPILER_ARG1} ${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_${type}}
    ${CMAKE_SHARED_LINKER_FLAGS} ${inherited})
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_INTERPROCEDURAL_OPTIMIZATION
        AND NOT " ${foreign_flags}" MATCHES " -(f|m|Ofast)")
    return()
endif()

# Inlining across files would move arithmetic out of the floating-point mode that it needs, and into
# code that is compiled with other flags.
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF)
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION_${type} OFF)
set(exact "-fno-lto -ffp-contract=off -fno-fast-math -fno-math-errno")
# For clang, -fno-fast-math undoes these too, and the first would ask for slow, trapping arithmetic.
if(CMAKE_C_COMPILER_ID STREQUAL GNU)
    string(APPEND exact " -fno-unsafe-math-optimizations -fno-associative-math"
        " -fno-reciprocal-math -fno-finite-math-only -fsigned-zeros -fno-single-precision-constant")
endif()
# Whoever debugs a program that fetches Halfspace still wants its pictures quickly. Only another
# level undoes all of -Ofast.
set(level "")
if(NOT PROJECT_IS_TOP_LEVEL OR foreign_flags MATCHES -Ofast)
    set(level -O2)
endif()

# gcc's vectorizer fuses some multiplications whatever -ffp-contract says, so the instructions must
# be out of its reach. Each set of kernels turns on what it needs after this.
set(processor "-ffp-contract=off")
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
    set(processor "-mfpmath=sse -mno-avx -mno-bmi")
endif()
add_compile_options("SHELL:${level} ${processor} ${exact}")
# At link time, fast math adds code that flushes denormals in the whole of the host.
add_link_options("SHELL:${level} ${exact}")
# For after the options of targets that a parent's link_libraries() adds. With no level, which for
# clang would turn on again what the kernels have turned off.
set(halfspace_exact_options "SHELL:${exact}")
