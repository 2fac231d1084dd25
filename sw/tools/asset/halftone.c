/* SPDX-License-Identifier: MIT */
#include "halftone.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "allocate.h"

static unsigned in_proportion(uint64_t side, unsigned new_other, unsigned other) {
    unsigned scaled = (side * new_other + other / 2) / other;
    return scaled ? scaled : 1;
}

static void choose_size(const picture_t *picture, const halftone_t *settings, unsigned *width,
                        unsigned *height) {
    *width = settings->width;
    *height = settings->height;
    if (settings->fit && *width && *height) {
        bool width_binds = *width * picture->height <= *height * picture->width;
        *(width_binds ? height : width) = 0;
    }
    if (!*width && !*height)
        *width = picture->width;
    if (!*height)
        *height = in_proportion(picture->height, *width, picture->width);
    if (!*width)
        *width = in_proportion(picture->width, *height, picture->height);
}

/*
 * Scaling takes the mean of the area that a dot covers, so thin lines still count when a picture
 * shrinks and edges stay sharp when it grows. Along an axis, in units that keep all of it whole,
 * pixel i spans i * dots to (i + 1) * dots, and dot j spans j * pixels to (j + 1) * pixels.
 */
static unsigned overlap(unsigned pixel, unsigned pixels, unsigned dot, unsigned dots) {
    unsigned start = pixel * dots > dot * pixels ? pixel * dots : dot * pixels;
    unsigned end =
        (pixel + 1) * dots < (dot + 1) * pixels ? (pixel + 1) * dots : (dot + 1) * pixels;
    return end > start ? end - start : 0;
}

static uint8_t mean_level(const picture_t *picture, const bitmap_t *bitmap, unsigned x,
                          unsigned y) {
    uint64_t sum = 0, area = (uint64_t)picture->width * picture->height;
    assert(area > 0);
    unsigned tall, wide;
    for (unsigned v = y * picture->height / bitmap->height;
         (tall = overlap(v, picture->height, y, bitmap->height)); v++)
        for (unsigned u = x * picture->width / bitmap->width;
             (wide = overlap(u, picture->width, x, bitmap->width)); u++)
            sum += (uint64_t)tall * wide * picture->grey[(size_t)v * picture->width + u];
    return (sum + area / 2) / area;
}

bool halftone(const picture_t *picture, const halftone_t *settings, bitmap_t *bitmap) {
    unsigned width, height;
    choose_size(picture, settings, &width, &height);
    if (!picture_size_allowed(width, height))
        return false;
    *bitmap = bitmap_create(width, height);

    /* Floyd and Steinberg's error for this row and the next, with a spare column at each end. */
    size_t span = width + 2;
    float *errors = allocate(2 * span * sizeof *errors);
    for (unsigned y = 0; y < height; y++) {
        float *here = errors + y % 2 * span + 1, *below = errors + (y + 1) % 2 * span + 1;
        memset(below - 1, 0, span * sizeof *errors);
        for (unsigned x = 0; x < width; x++, here++, below++) {
            float level = mean_level(picture, bitmap, x, y) + *here;
            bool dark = level < settings->threshold;
            if (dark != settings->invert)
                bitmap_set(bitmap, x, y);
            if (settings->dither) {
                float share = (level - (dark ? BLACK : WHITE)) / 16;
                here[1] += 7 * share;
                below[-1] += 3 * share;
                below[0] += 5 * share;
                below[1] += share;
            }
        }
    }
    free(errors);
    return true;
}
