/* SPDX-License-Identifier: MIT */
/* Bytes that grow as they are appended. Start from {0} and free `data`. */
#ifndef BUFFER_H
#define BUFFER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint8_t *data;
    size_t size, capacity;
} buffer_t;

/* Makes room for `count` more bytes and returns where they go. The size stays as it is. */
uint8_t *buffer_reserve(buffer_t *buffer, size_t count);

void buffer_append(buffer_t *buffer, const void *bytes, size_t count);
void buffer_printf(buffer_t *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));

bool buffer_starts_with(const buffer_t *buffer, const char *prefix);

#endif
