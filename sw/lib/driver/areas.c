/* SPDX-License-Identifier: MIT */
/* Rectangles within text, attributes or a page. In dual scan, each half gets its part. */
#include "internal.h"
#include "runs.h"

/* t6963_runs_write or t6963_runs_start. */
typedef t6963_result_t runs_sender_t(const t6963_transport_t *transport, const t6963_runs_t *runs);

/* 0 if the layout has no such area. */
static unsigned area_rows(const t6963_t *lcd, t6963_area_t area) {
    if (area == T6963_AREA_TEXT || (area == T6963_AREA_ATTRIBUTES && lcd->layout.attributes))
        return lcd->rows + lcd->layout.spare_rows;
    return (unsigned)area < lcd->layout.pages ? lcd->height : 0;
}

static t6963_result_t send_runs(t6963_t *lcd, t6963_runs_t *runs, runs_sender_t *send) {
    bool contiguous = runs->width == runs->pitch && runs->width == runs->stride;
    if (contiguous) {
        runs->width *= runs->rows;
        runs->stride = runs->width;
        runs->rows = 1;
    }
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    return t6963_guard_leave(&lcd->guard, send(&lcd->transport, runs));
}

static t6963_result_t send_rectangle(t6963_t *lcd, t6963_area_t area, unsigned column, unsigned row,
                                     const uint8_t *source, unsigned width, unsigned rows,
                                     size_t stride, runs_sender_t *send) {
    unsigned height = area_rows(lcd, area);
    if (height == 0 || row > height || rows > height - row || column > lcd->pitch ||
        width > lcd->pitch - column)
        return T6963_ERR_ARGUMENT;
    if (width == 0)
        return T6963_OK;

    unsigned middle = height >> lcd->module.dual_scan;
    unsigned bottom = row + rows;
    for (unsigned top = row, end; top < bottom; top = end) {
        end = top < middle && bottom > middle ? middle : bottom;
        t6963_runs_t runs = {
            .source = source + (top - row) * stride,
            .address = t6963_address(lcd, area, column, top),
            .pitch = lcd->pitch,
            .rows = end - top,
            .width = width,
            .stride = stride,
        };
        T6963_TRY(send_runs(lcd, &runs, send));
    }
    return T6963_OK;
}

t6963_result_t t6963_write_rows(t6963_t *lcd, t6963_area_t area, unsigned column, unsigned row,
                                const uint8_t *source, unsigned width, unsigned rows,
                                size_t stride) {
    return send_rectangle(lcd, area, column, row, source, width, rows, stride, t6963_runs_write);
}

t6963_result_t t6963_start_rows(t6963_t *lcd, t6963_area_t area, unsigned column, unsigned row,
                                const uint8_t *source, unsigned width, unsigned rows,
                                size_t stride) {
    return send_rectangle(lcd, area, column, row, source, width, rows, stride, t6963_runs_start);
}

t6963_result_t t6963_clear(t6963_t *lcd, t6963_area_t area) {
    unsigned height = area_rows(lcd, area);
    if (height == 0)
        return T6963_ERR_ARGUMENT;
    unsigned rows_at_once = height >> lcd->module.dual_scan;
    for (unsigned row = 0; row < height; row += rows_at_once)
        T6963_TRY(t6963_fill(lcd, t6963_address(lcd, area, 0, row), 0,
                             (size_t)rows_at_once * lcd->pitch));
    return T6963_OK;
}
