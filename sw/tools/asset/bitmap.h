/* SPDX-License-Identifier: MIT */
/* One bit a dot, in the layout of t6963_bitmap_t. */
#ifndef ASSET_BITMAP_H
#define ASSET_BITMAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "allocate.h"

typedef struct {
    unsigned width, height, stride;
    uint8_t *bits; /* the caller frees them */
} bitmap_t;

static inline bitmap_t bitmap_create(unsigned width, unsigned height) {
    unsigned stride = (width + 7) / 8;
    return (bitmap_t){width, height, stride, allocate((size_t)stride * height)};
}

static inline size_t bitmap_size(const bitmap_t *bitmap) {
    return (size_t)bitmap->stride * bitmap->height;
}

static inline bool bitmap_get(const bitmap_t *bitmap, unsigned x, unsigned y) {
    return bitmap->bits[(size_t)y * bitmap->stride + x / 8] & 0x80 >> x % 8;
}

static inline void bitmap_set(bitmap_t *bitmap, unsigned x, unsigned y) {
    bitmap->bits[(size_t)y * bitmap->stride + x / 8] |= 0x80 >> x % 8;
}

#endif
