/* SPDX-License-Identifier: MIT */
#include "t6963_utf8.h"

#include <stdbool.h>

/* False if no sequence of several bytes starts with this byte. */
static bool begin(t6963_utf8_t *decoder, uint8_t byte) {
    if (byte < 0xC2 || byte > 0xF4)
        return false;
    decoder->missing = byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
    decoder->partial = byte & (0x3Fu >> decoder->missing);
    /* Narrowing the second byte rules out overlong forms, surrogates and all past U+10FFFF. */
    decoder->low = byte == 0xE0 ? 0xA0 : byte == 0xF0 ? 0x90 : 0x80;
    decoder->high = byte == 0xED ? 0x9F : byte == 0xF4 ? 0x8F : 0xBF;
    return true;
}

/* False if the byte cannot come next. */
static bool extend(t6963_utf8_t *decoder, uint8_t byte) {
    if (byte < decoder->low || byte > decoder->high)
        return false;
    decoder->partial = decoder->partial << 6 | (byte & 0x3Fu);
    decoder->missing--;
    decoder->low = 0x80;
    decoder->high = 0xBF;
    return true;
}

uint32_t t6963_utf8_next(const char **text) {
    uint8_t first = (uint8_t) * *text;
    if (first == 0)
        return 0;
    ++*text;
    if (first < 0x80)
        return first;

    t6963_utf8_t decoder;
    if (!begin(&decoder, first))
        return T6963_REPLACEMENT;
    for (; decoder.missing > 0; ++*text) {
        if (!extend(&decoder, (uint8_t) * *text))
            return T6963_REPLACEMENT;
    }
    return decoder.partial;
}

unsigned t6963_utf8_feed(t6963_utf8_t *decoder, uint8_t byte, uint32_t code_points[2]) {
    unsigned count = 0;
    if (decoder->missing > 0) {
        if (extend(decoder, byte)) {
            code_points[0] = decoder->partial;
            return decoder->missing == 0;
        }
        decoder->missing = 0;
        code_points[count++] = T6963_REPLACEMENT;
    }
    if (byte < 0x80)
        code_points[count++] = byte;
    else if (!begin(decoder, byte))
        code_points[count++] = T6963_REPLACEMENT;
    return count;
}
