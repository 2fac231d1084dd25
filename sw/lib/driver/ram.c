/* SPDX-License-Identifier: MIT */
/* Display RAM by address: runs of bytes, single bytes and bits. */
#include "internal.h"
#include "runs.h"

t6963_result_t t6963_write(t6963_t *lcd, unsigned address, const uint8_t *bytes, size_t count) {
    if (!t6963_is_in_ram(lcd, address, count))
        return T6963_ERR_ARGUMENT;
    if (count == 0)
        return T6963_OK;
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    return t6963_guard_leave(&lcd->guard, t6963_run_write(&lcd->transport, address, bytes, count));
}

t6963_result_t t6963_start_write(t6963_t *lcd, unsigned address, const uint8_t *bytes,
                                 size_t count) {
    if (!t6963_is_in_ram(lcd, address, count))
        return T6963_ERR_ARGUMENT;
    if (count == 0)
        return T6963_OK;
    t6963_runs_t one_run = {
        .source = bytes,
        .address = address,
        .pitch = lcd->pitch,
        .rows = 1,
        .width = count,
        .stride = count,
    };
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    return t6963_guard_leave(&lcd->guard, t6963_runs_start(&lcd->transport, &one_run));
}

t6963_result_t t6963_fill(t6963_t *lcd, unsigned address, uint8_t byte, size_t count) {
    if (!t6963_is_in_ram(lcd, address, count))
        return T6963_ERR_ARGUMENT;
    if (count == 0)
        return T6963_OK;
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    return t6963_guard_leave(&lcd->guard, t6963_run_fill(&lcd->transport, address, byte, count));
}

t6963_result_t t6963_read(t6963_t *lcd, unsigned address, uint8_t *bytes, size_t count) {
    if (lcd->transport.write_only)
        return T6963_ERR_UNSUPPORTED;
    if (!t6963_is_in_ram(lcd, address, count))
        return T6963_ERR_ARGUMENT;
    if (count == 0)
        return T6963_OK;
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    return t6963_guard_leave(&lcd->guard, t6963_run_read(&lcd->transport, address, bytes, count));
}

t6963_result_t t6963_write_byte(t6963_t *lcd, unsigned address, uint8_t byte) {
    return t6963_command_at(lcd, address, T6963_CMD_WRITE, byte, 1);
}

t6963_result_t t6963_read_byte(t6963_t *lcd, unsigned address, uint8_t *byte) {
    return t6963_query_at(lcd, address, T6963_CMD_READ, byte);
}

t6963_result_t t6963_write_bit(t6963_t *lcd, unsigned address, unsigned bit, bool set) {
    if (bit > 7)
        return T6963_ERR_ARGUMENT;
    return t6963_command_at(lcd, address, T6963_CMD_BIT + (set ? 8 : 0) + bit, 0, 0);
}
