/* SPDX-License-Identifier: MIT */
#include "marks.h"

void t6963_marks_widen(t6963_marks_t *marks, unsigned first_word, unsigned end_word) {
    volatile uint32_t *words = marks->words; /* so that the loops do not become a bytewise memset */
    unsigned first = marks->first;
    unsigned end = marks->end;
    if (first == end)
        first = end = first_word;
    while (first > first_word)
        words[--first] = 0;
    while (end < end_word)
        words[end++] = 0;
    marks->first = (uint16_t)first;
    marks->end = (uint16_t)end;
}

#define SHIFT_1(n) [(uint32_t)(T6963_DE_BRUIJN << (n)) >> 27] = (n)
#define SHIFT_4(n) SHIFT_1(n), SHIFT_1((n) + 1), SHIFT_1((n) + 2), SHIFT_1((n) + 3)
#define SHIFT_16(n) SHIFT_4(n), SHIFT_4((n) + 4), SHIFT_4((n) + 8), SHIFT_4((n) + 12)

const uint8_t t6963_de_bruijn_shifts[32] = {SHIFT_16(0), SHIFT_16(16)};
