/* SPDX-License-Identifier: MIT */
/* Memory from the heap, to free(). Running out of it ends in fail(). */
#ifndef ALLOCATE_H
#define ALLOCATE_H

#include <stddef.h>

/* Zeroed. */
__attribute__((returns_nonnull)) void *allocate(size_t size);

/* As realloc. */
__attribute__((returns_nonnull)) void *reallocate(void *memory, size_t size);

#endif
