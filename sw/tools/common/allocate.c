/* SPDX-License-Identifier: MIT */
#include "allocate.h"

#include <stdlib.h>

#include "fail.h"

static void *checked(void *memory) {
    if (!memory)
        fail("out of memory; use a smaller input, or close other programs");
    return memory;
}

void *allocate(size_t size) {
    return checked(calloc(size ? size : 1, 1));
}

void *reallocate(void *memory, size_t size) {
    return checked(realloc(memory, size ? size : 1));
}
