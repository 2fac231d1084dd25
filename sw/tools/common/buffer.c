/* SPDX-License-Identifier: MIT */
#include "buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "allocate.h"

uint8_t *buffer_reserve(buffer_t *buffer, size_t count) {
    if (!buffer->data || buffer->capacity - buffer->size < count) {
        buffer->capacity = 2 * buffer->size + count;
        buffer->data = reallocate(buffer->data, buffer->capacity);
    }
    return buffer->data + buffer->size;
}

void buffer_append(buffer_t *buffer, const void *bytes, size_t count) {
    if (count)
        memcpy(buffer_reserve(buffer, count), bytes, count);
    buffer->size += count;
}

void buffer_printf(buffer_t *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    va_start(arguments, format);
    vsnprintf((char *)buffer_reserve(buffer, length + 1), length + 1, format, arguments);
    va_end(arguments);
    buffer->size += length;
}

bool buffer_starts_with(const buffer_t *buffer, const char *prefix) {
    size_t length = strlen(prefix);
    return buffer->size >= length && memcmp(buffer->data, prefix, length) == 0;
}
