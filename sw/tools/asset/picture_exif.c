/* SPDX-License-Identifier: MIT */
/* Cameras store a picture as the sensor saw it, and note in Exif which way is up. */
#include <stdlib.h>
#include <string.h>

#include "allocate.h"
#include "picture.h"

enum {
    UPRIGHT = 1,
    ORIENTATION_TAG = 0x0112,
    ENTRY_SIZE = 12
};

/* A field of the TIFF structure inside the block, or 0 beyond its end. */
static uint32_t field(const uint8_t *tiff, size_t size, uint64_t at, unsigned bytes) {
    uint32_t value = 0;
    for (unsigned i = 0; at + bytes <= size && i < bytes; i++)
        value = value << 8 | tiff[at + (tiff[0] == 'M' ? i : bytes - 1 - i)];
    return value;
}

static unsigned find_orientation(const uint8_t *exif, size_t size) {
    static const char signature[] = "Exif\0";
    if (size < sizeof signature || memcmp(exif, signature, sizeof signature) != 0)
        return UPRIGHT;
    const uint8_t *tiff = exif + sizeof signature;
    size -= sizeof signature;

    uint64_t directory = field(tiff, size, 4, 4);
    unsigned count = field(tiff, size, directory, 2);
    for (uint64_t entry = directory + 2; count--; entry += ENTRY_SIZE)
        if (field(tiff, size, entry, 2) == ORIENTATION_TAG)
            return field(tiff, size, entry + 8, 2);
    return UPRIGHT;
}

void apply_exif_orientation(picture_t *picture, const uint8_t *exif, size_t size) {
    unsigned orientation = find_orientation(exif, size);
    if (orientation <= UPRIGHT || orientation > 8)
        return;
    /* 1 to 4 are: as it is, mirrored, both, flipped. 5 to 8 do the same after a transposition. */
    bool transpose = orientation > 4;
    bool mirror = orientation % 4 >= 2;
    bool flip = (orientation - 1) % 4 >= 2;

    picture_t turned = {transpose ? picture->height : picture->width,
                        transpose ? picture->width : picture->height,
                        allocate((size_t)picture->width * picture->height), picture->background};
    uint8_t *grey = turned.grey;
    for (unsigned y = 0; y < turned.height; y++) {
        for (unsigned x = 0; x < turned.width; x++) {
            size_t u = mirror ? turned.width - 1 - x : x;
            size_t v = flip ? turned.height - 1 - y : y;
            *grey++ = picture->grey[transpose ? u * picture->width + v : v * picture->width + u];
        }
    }
    free(picture->grey);
    *picture = turned;
}
