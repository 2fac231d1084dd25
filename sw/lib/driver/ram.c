/* SPDX-License-Identifier: MIT */
/* Runs and rectangles of display RAM, moved in auto mode. */
#include "internal.h"

typedef enum {
    WRITE,
    START, /* a write that may go on after the call */
    FILL,
    READ,
} action_t;

/* One run in auto mode. `data` is a pointer, or for FILL the byte. */
static t6963_result_t run(const t6963_transport_t *transport, unsigned address, uintptr_t data,
                          size_t count, action_t action) {
    const t6963_transport_ops_t *ops = transport->ops;
    void *context = transport->context;
    T6963_TRY(ops->command(context, T6963_CMD_ADDRESS, address, 2));
    T6963_TRY(ops->command(context, T6963_CMD_AUTO_WRITE + (action == READ), 0, 0));
    if (action == READ)
        T6963_TRY(ops->read(context, (uint8_t *)data, count));
    else if (action == FILL)
        T6963_TRY(ops->fill(context, (uint8_t)data, count));
    else
        T6963_TRY(ops->write(context, (const uint8_t *)data, count));
    return ops->command(context, T6963_CMD_AUTO_RESET, 0, 0);
}

/* Rows of `width` bytes: `pitch` apart in display RAM, and `stride` apart in `data`. */
static t6963_result_t transfer(t6963_t *lcd, unsigned address, uintptr_t data, size_t width,
                               action_t action, unsigned rows, size_t stride) {
    if (width == 0 || rows == 0)
        return T6963_OK;
    if (width == lcd->pitch && width == stride) {
        stride = width *= rows;
        rows = 1;
    }
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    const t6963_transport_t *transport = &lcd->transport;
    t6963_result_t result;
    if (action == START && transport->ops->start_rows && width <= UINT16_MAX && rows <= 256 &&
        stride - width <= 255) {
        t6963_rows_t rectangle = {(const uint8_t *)data, address, width, rows, stride, lcd->pitch};
        result = transport->ops->start_rows(transport->context, &rectangle);
    } else {
        do {
            result = run(transport, address, data, width, action);
            address += lcd->pitch;
            data += stride;
        } while (result == T6963_OK && --rows);
    }
    return t6963_guard_leave(&lcd->guard, result);
}

static t6963_result_t transfer_range(t6963_t *lcd, unsigned address, uintptr_t data, size_t count,
                                     action_t action) {
    if (!t6963_is_in_ram(lcd, address, count))
        return T6963_ERR_ARGUMENT;
    return transfer(lcd, address, data, count, action, 1, count);
}

t6963_result_t t6963_write(t6963_t *lcd, unsigned address, const uint8_t *bytes, size_t count) {
    return transfer_range(lcd, address, (uintptr_t)bytes, count, WRITE);
}

t6963_result_t t6963_start_write(t6963_t *lcd, unsigned address, const uint8_t *bytes,
                                 size_t count) {
    return transfer_range(lcd, address, (uintptr_t)bytes, count, START);
}

t6963_result_t t6963_fill(t6963_t *lcd, unsigned address, uint8_t byte, size_t count) {
    return transfer_range(lcd, address, byte, count, FILL);
}

t6963_result_t t6963_read(t6963_t *lcd, unsigned address, uint8_t *bytes, size_t count) {
    if (lcd->transport.write_only)
        return T6963_ERR_UNSUPPORTED;
    return transfer_range(lcd, address, (uintptr_t)bytes, count, READ);
}

/* 0 if the layout has no such area. */
static unsigned area_rows(const t6963_t *lcd, t6963_area_t area) {
    if (area == T6963_AREA_TEXT || (area == T6963_AREA_ATTRIBUTES && lcd->layout.attributes))
        return lcd->rows + lcd->layout.spare_rows;
    return (unsigned)area < lcd->layout.pages ? lcd->height : 0;
}

static t6963_result_t transfer_rectangle(t6963_t *lcd, t6963_area_t area, unsigned column,
                                         unsigned row, uintptr_t data, unsigned width,
                                         unsigned rows, size_t stride, action_t action) {
    unsigned height = area_rows(lcd, area);
    if (height == 0 || row > height || rows > height - row || column > lcd->pitch ||
        width > lcd->pitch - column)
        return T6963_ERR_ARGUMENT;

    unsigned half = height >> lcd->module.dual_scan;
    while (rows) {
        unsigned part = row < half && rows > half - row ? half - row : rows;
        T6963_TRY(transfer(lcd, t6963_address(lcd, area, column, row), data, width, action, part,
                           stride));
        if (action != FILL)
            data += part * stride;
        row += part;
        rows -= part;
    }
    return T6963_OK;
}

t6963_result_t t6963_write_rows(t6963_t *lcd, t6963_area_t area, unsigned column, unsigned row,
                                const uint8_t *source, unsigned width, unsigned rows,
                                size_t stride) {
    return transfer_rectangle(lcd, area, column, row, (uintptr_t)source, width, rows, stride,
                              WRITE);
}

t6963_result_t t6963_start_rows(t6963_t *lcd, t6963_area_t area, unsigned column, unsigned row,
                                const uint8_t *source, unsigned width, unsigned rows,
                                size_t stride) {
    return transfer_rectangle(lcd, area, column, row, (uintptr_t)source, width, rows, stride,
                              START);
}

t6963_result_t t6963_clear(t6963_t *lcd, t6963_area_t area) {
    return transfer_rectangle(lcd, area, 0, 0, 0, lcd->pitch, area_rows(lcd, area), lcd->pitch,
                              FILL);
}

t6963_result_t t6963_set_glyphs(t6963_t *lcd, unsigned code, const uint8_t *rows, unsigned count) {
    if (code > 255 || count > 256 - code)
        return T6963_ERR_ARGUMENT;
    if (code + lcd->layout.glyphs < 256)
        return T6963_ERR_UNSUPPORTED;
    unsigned address = lcd->glyph_address + code * 8;
    if (lcd->module.dual_scan)
        T6963_TRY(t6963_write(lcd, address + T6963_LOWER_HALF, rows, count * 8));
    return t6963_write(lcd, address, rows, count * 8);
}
