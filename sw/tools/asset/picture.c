/* SPDX-License-Identifier: MIT */
#include "picture.h"

#include <inttypes.h>
#include <stdlib.h>

#include "allocate.h"
#include "refusal.h"
#include "text.h"

/* Plain PBM and XBM files are text, to which an editor may have added a byte-order mark. */
static bool decode_text_format(const buffer_t *file, picture_t *picture) {
    buffer_t plain = {0};
    file = text_without_mark(file, &plain);
    bool ok = is_pnm(file)   ? decode_pnm(file, picture)
              : is_xbm(file) ? decode_xbm(file, picture)
                             : refuse("not a PNG, BMP, JPEG, GIF, PBM, PGM, PPM or XBM picture; "
                                      "save it as one of those");
    free(plain.data);
    return ok;
}

bool picture_decode(const buffer_t *file, picture_t *picture) {
    if (buffer_starts_with(file, "\x89PNG"))
        return decode_png(file, picture);
    if (buffer_starts_with(file, "BM"))
        return decode_bmp(file, picture);
    if (buffer_starts_with(file, "\xFF\xD8"))
        return decode_jpeg(file, picture);
    if (buffer_starts_with(file, "GIF8"))
        return decode_gif(file, picture);
    return decode_text_format(file, picture);
}

bool picture_size_allowed(int64_t width, int64_t height) {
    if (width < 1 || height < 1)
        return refuse("the picture has no pixels; save it again");
    if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_MEGAPIXELS * 1000000)
        return refuse("%" PRId64 "x%" PRId64
                      " is over the limit of %d pixels a side and %d million "
                      "in all; make it smaller",
                      width, height, MAX_SIDE, MAX_MEGAPIXELS);
    return true;
}

bool picture_create(picture_t *picture, int64_t width, int64_t height) {
    if (!picture_size_allowed(width, height))
        return false;
    *picture = (picture_t){width, height, allocate(width * height), picture->background};
    return true;
}

uint8_t grey_of(unsigned red, unsigned green, unsigned blue) {
    return (299 * red + 587 * green + 114 * blue + 500) / 1000; /* ITU-R BT.601 */
}

void picture_set_rgba_row(picture_t *picture, unsigned y, const uint8_t *rgba) {
    uint8_t *row = picture->grey + (size_t)y * picture->width;
    for (unsigned x = 0; x < picture->width; x++, rgba += 4) {
        unsigned level = grey_of(rgba[0], rgba[1], rgba[2]), alpha = rgba[3];
        row[x] = (level * alpha + picture->background * (255 - alpha) + 127) / 255;
    }
}

bool fail_damaged(const char *format, const char *detail) {
    return refuse("cannot decode this %s file (%s); save it again", format, detail);
}
