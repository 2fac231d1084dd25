/* SPDX-License-Identifier: MIT */
/*
 * Sets of bytes of the frame, one bit each. Not for programs.
 *
 * Only the words from `first` up to `end` count, and a word is zeroed as that range takes it in.
 * So it costs nothing to empty a set, and little to search a small one.
 */
#ifndef T6963_GFX_MARKS_H
#define T6963_GFX_MARKS_H

#include "t6963_gfx.h"

void t6963_marks_widen(t6963_marks_t *marks, unsigned first_word, unsigned end_word);

/* Makes ready for marking the bytes from `first` up to `end`. */
static inline void t6963_marks_reach(t6963_marks_t *marks, unsigned first, unsigned end) {
    unsigned first_word = first / 32;
    unsigned end_word = (end + 31) / 32;
    if (first_word < marks->first || end_word > marks->end)
        t6963_marks_widen(marks, first_word, end_word);
}

static inline void t6963_marks_empty(t6963_marks_t *marks) {
    marks->first = marks->end = 0;
    marks->all = false;
}

static inline bool t6963_marks_any(const t6963_marks_t *marks) {
    return marks->all || marks->first != marks->end;
}

static inline void t6963_mark(uint32_t *words, unsigned offset) {
    words[offset / 32] |= UINT32_C(1) << offset % 32;
}

/* From `first` to `last`, both included. */
static inline void t6963_mark_range(uint32_t *words, unsigned first, unsigned last) {
    uint32_t *word = &words[first / 32];
    uint32_t bits = UINT32_MAX << first % 32;
    for (; word != &words[last / 32]; bits = UINT32_MAX)
        *word++ |= bits;
    *word |= bits & UINT32_MAX >> (~last % 32);
}

/* Every five bits in a row of this number are different, so they tell how far it was shifted. */
#define T6963_DE_BRUIJN UINT32_C(0x077CB531)
extern const uint8_t t6963_de_bruijn_shifts[32];

/* The number of the lowest 1 bit, which must exist. */
static inline unsigned t6963_lowest_bit(uint32_t word) {
    return t6963_de_bruijn_shifts[(uint32_t)((word & -word) * T6963_DE_BRUIJN) >> 27];
}

#endif
