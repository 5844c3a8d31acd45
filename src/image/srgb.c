#include "image/srgb.h"

#include "base/exact_math.h"
#include "system/lock.h"

static uint8_t linear_bytes[256];

static void fill_table(void)
{
    for (int byte = 0; byte < 256; byte++) {
        double value = byte / 255.0;
        value = value <= 0.04045 ? value / 12.92 : hs_pow((value + 0.055) / 1.055, 2.4);
        linear_bytes[byte] = (uint8_t)(255 * value + 0.5);
    }
}

Surface *hs_decode_srgb(Surface *encoded)
{
    static Once once = ONCE_INITIALIZER;
    hs_once(&once, fill_table);
    Surface *linear = hs_surface_clone(encoded);
    if (!linear)
        return NULL;
    const uint8_t *end = surface_address(linear, 0, 0, linear->layers);
    for (uint8_t *texel = linear->pixels; texel < end; texel += sizeof(PackedColor))
        for (int channel = 0; channel < 3; channel++)
            texel[channel] = linear_bytes[texel[channel]];
    return linear;
}
