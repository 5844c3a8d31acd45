# The kernels are compiled once for each instruction set; kernels/choose.c picks one at run time.
file(GLOB kernel_sources CONFIGURE_DEPENDS geometry/*.c raster/*.c fragment/*.c kernels/table.c)

function(halfspace_add_kernels isa)
    halfspace_add_part(halfspace_${isa} ${kernel_sources})
    target_compile_definitions(halfspace_${isa} PRIVATE ISA="${isa}" ISA_HEADER="simd/${isa}.h")
    # What the kernels leave in scalar code is quicker that way.
    # As one group, none of these is dropped for being among a parent project's options.
    string(JOIN " " options -fno-tree-slp-vectorize ${ARGN})
    target_compile_options(halfspace_${isa} PRIVATE "SHELL:${options}")
endfunction()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
    set(avx2_options -mavx2 -mbmi -mbmi2 -mpopcnt)
    if(HALFSPACE_EMULATE_AVX512)
        # Vectors wider than the registers are passed only between these kernels.
        halfspace_add_kernels(avx512 ${avx2_options} -Wno-psabi)
        target_compile_definitions(halfspace_avx512 PRIVATE HS_EMULATED_AVX512)
        target_include_directories(halfspace_avx512 PRIVATE
            ${PROJECT_SOURCE_DIR}/tests/emulated_avx512)
    else()
        halfspace_add_kernels(avx512 ${avx2_options} -mavx512f -mavx512bw -mavx512dq -mavx512vl)
    endif()
    halfspace_add_kernels(avx2 ${avx2_options})
    halfspace_add_kernels(sse2)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64)$")
    halfspace_add_kernels(neon)
endif()
halfspace_add_kernels(portable)
halfspace_add_part(halfspace_kernel_choice kernels/choose.c)
if(HALFSPACE_EMULATE_AVX512)
    target_compile_definitions(halfspace_kernel_choice PRIVATE HS_EMULATED_AVX512)
endif()
