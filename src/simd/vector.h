/* Vectors for kernels: picks the instruction set, and builds the common operations on it.
 *
 * Kernels are compiled once for each instruction set, with ISA set to its name and ISA_HEADER to
 * its header. Such a header defines LANES, Mask and the functions of portable.h, with the same
 * bits. */
#ifndef HS_SIMD_VECTOR_H
#define HS_SIMD_VECTOR_H

#include ISA_HEADER

/* Follows a declaration, and gives each instruction set's copy its own symbol. */
#define PER_ISA(name) __asm__(#name "_" ISA)

/* One four-component attribute of LANES vertices or fragments. */
typedef struct {
    Floats c[4];
} Floats4;

INLINE Floats splat(float value)
{
    return value - (Floats){0};
}
INLINE Ints splat_int(int32_t value)
{
    return value + (Ints){0};
}

/* Hides a value from the compiler, which would otherwise choose slower instructions for it. */
INLINE Ints in_register(Ints vector)
{
#if defined(__x86_64__) && !defined(HS_EMULATED_AVX512)
    __asm__("" : "+v"(vector));
#endif
    return vector;
}

INLINE Floats to_floats(Ints a)
{
    return __builtin_convertvector(a, Floats);
}
INLINE Floats select_floats(Mask mask, Floats yes, Floats no)
{
    return (Floats)select_ints(mask, (Ints)yes, (Ints)no);
}
INLINE Floats absolute(Floats a)
{
    return (Floats)((Ints)a & INT32_MAX);
}
INLINE Ints absolute_ints(Ints a)
{
    return maximum_ints(a, -a);
}
INLINE bool any(Mask mask)
{
    return mask_bits(mask) != 0;
}
INLINE bool all(Mask mask)
{
    return mask_bits(mask) == ALL_LANES;
}
INLINE Mask negative(Ints a)
{
    return less_ints(a, splat_int(0));
}
INLINE Mask not_negative(Ints a)
{
    return less_ints(in_register(splat_int(-1)), a);
}
INLINE Mask has_bits(Ints a, int32_t bits)
{
    return equal_ints(a & bits, splat_int(bits));
}

INLINE Ints ints_where(Mask mask, int32_t value)
{
#ifdef HAS_LANE_MASKS
    return mask & value;
#else
    return select_ints(mask, splat_int(value), splat_int(0));
#endif
}
INLINE Ints count_where(Ints counts, Mask mask)
{
    return counts - ints_where(mask, -1);
}
INLINE Ints wrapping_add(Ints a, Ints b)
{
    return (Ints)((Uints)a + (Uints)b);
}
INLINE Ints wrapping_multiply(Ints a, Ints b)
{
    return (Ints)((Uints)a * (Uints)b);
}
INLINE Ints shift_left(Ints a, int bits)
{
    return (Ints)((Uints)a << bits);
}
INLINE Ints shift_right(Ints a, int bits)
{
    return (Ints)((Uints)a >> bits);
}

/* NaN gives `low`. */
INLINE Floats clamp(Floats a, float low, float high)
{
    return minimum(maximum(a, splat(low)), splat(high));
}

INLINE Ints clamp_ints(Ints a, int32_t low, int32_t high)
{
    return minimum_ints(maximum_ints(a, splat_int(low)), splat_int(high));
}

/* For values that fit an int32_t. */
INLINE Floats round_down(Floats a)
{
    Floats nearest = to_floats(round_to_ints(a));
    return select_floats(less(a, nearest), nearest - 1, nearest);
}

INLINE Ints lane_numbers(void)
{
    Ints numbers = {0};
    UNROLLED
    for (int i = 0; i < LANES; i++)
        numbers[i] = i;
    return numbers;
}

INLINE unsigned first_lanes(int count)
{
    return count >= LANES ? ALL_LANES : (1u << count) - 1;
}
INLINE int lowest_bit(unsigned bits)
{
    return __builtin_ctz(bits);
}
INLINE int highest_bit(unsigned bits)
{
    return 31 - __builtin_clz(bits);
}

/* Any of 0 to 64 if there is none. */
INLINE int lowest_of_64(uint64_t bits)
{

#ifdef __BMI__
    return (int)_tzcnt_u64(bits);
#else
    return __builtin_ctzll(bits | UINT64_C(1) << 63);
#endif
}
INLINE int count_bits(unsigned bits)
{
    return __builtin_popcount(bits);
}

INLINE int smaller(int a, int b)
{
    return a < b ? a : b;
}
INLINE int larger(int a, int b)
{
    return a > b ? a : b;
}

INLINE Ints load_ints(const void *address)
{
    Ints vector;
    memcpy(&vector, address, sizeof vector);
    return vector;
}

INLINE void store_ints(void *address, Ints vector)
{
    memcpy(address, &vector, sizeof vector);
}

#ifndef HAS_MASKED_STORES
INLINE void store_where(Ints *address, Mask mask, Ints vector)
{
    *address = select_ints(mask, vector, *address);
}
#endif

INLINE Float4 load_four(const void *address)
{
    Float4 four;
    memcpy(&four, address, sizeof four);
    return four;
}

INLINE Floats4 splat4(const float value[4])
{
    return (Floats4){{splat(value[0]), splat(value[1]), splat(value[2]), splat(value[3])}};
}

INLINE Floats dot3(const Floats a[3], const Floats b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

INLINE Floats dot3_with(const Floats a[3], const float b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

INLINE Floats dot4_with(const Floats a[4], const float b[4])
{
    return dot3_with(a, b) + a[3] * b[3];
}

/* 1 / the length of a vector whose squared length is given; a zero vector stays zero. */
INLINE Floats inverse_length(Floats squared)
{
    return 1 / square_root(maximum(squared, splat(0x1p-120f)));
}

/* Returns the length that it had; a zero vector stays zero. */
INLINE Floats normalize3(Floats v[3])
{
    Floats squared = dot3(v, v), scale = splat(1);
    Mask is_tiny = less(squared, splat(0x1p-120f)), is_huge = less(splat(0x1p127f), squared);
    if (__builtin_expect(any(is_tiny | is_huge), 0)) {
        scale = select_floats(is_tiny, splat(0x1p100f),
                              select_floats(is_huge, splat(0x1p-100f), scale));
        UNROLLED
        for (int i = 0; i < 3; i++)
            v[i] *= scale;
        squared = dot3(v, v);
        scale = 1 / scale;
    }
    Floats factor = inverse_length(squared);
    UNROLLED
    for (int i = 0; i < 3; i++)
        v[i] *= factor;
    return squared * factor * scale;
}

typedef int32_t Int4 __attribute__((vector_size(16)));

INLINE int32_t union_of_lanes(Ints a)
{
    Float4 fours[FOURS];
    split_fours((Floats)a, fours);
    Int4 bits = {0};
    UNROLLED
    for (int i = 0; i < FOURS; i++)
        bits |= (Int4)fours[i];
    return bits[0] | bits[1] | bits[2] | bits[3];
}

INLINE int32_t greatest_lane(Ints a)
{
    Ints copies[FOURS];
    UNROLLED
    for (int i = 0; i < FOURS; i++)
        copies[i] = a;
    transpose_fours(copies);
    UNROLLED
    for (int i = 1; i < FOURS; i++)
        copies[0] = maximum_ints(copies[0], copies[i]);
    return larger(larger(copies[0][0], copies[0][1]), larger(copies[0][2], copies[0][3]));
}

/* Transposes the 4 x 4 matrix in each four lanes of the four vectors. */
INLINE Floats4 transpose4(Floats4 m)
{
    Floats low02 = interleave_low(m.c[0], m.c[2]), high02 = interleave_high(m.c[0], m.c[2]);
    Floats low13 = interleave_low(m.c[1], m.c[3]), high13 = interleave_high(m.c[1], m.c[3]);
    return (Floats4){{interleave_low(low02, low13), interleave_high(low02, low13),
                      interleave_low(high02, high13), interleave_high(high02, high13)}};
}

/* Turns the Float4s `load(source, lane)` into one vector for each component. */
INLINE Floats4 load_lanes(Float4 (*load)(const void *source, int lane), const void *source)
{
    Floats4 rows;
    UNROLLED
    for (int row = 0; row < 4; row++) {
        Float4 fours[FOURS];
        UNROLLED
        for (int i = 0; i < FOURS; i++)
            fours[i] = load(source, 4 * i + row);
        rows.c[row] = join_fours(fours);
    }
    return transpose4(rows);
}

/* Stores each lane's four components together, `stride` bytes after the previous lane's. */
INLINE void store_lanes(void *address, size_t stride, Floats4 value)
{
    Floats4 rows = transpose4(value);
    UNROLLED
    for (int row = 0; row < 4; row++) {
        Float4 fours[FOURS];
        split_fours(rows.c[row], fours);
        UNROLLED
        for (int i = 0; i < FOURS; i++)
            memcpy((char *)address + (size_t)(4 * i + row) * stride, &fours[i], sizeof(Float4));
    }
}

#endif
