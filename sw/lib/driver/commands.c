/* SPDX-License-Identifier: MIT */
/* Calls that come down to one command: single bytes and bits, status, peek and copy. */
#include "internal.h"

/* A command and its operands in one word. With AT, the address pointer is set first. */
#define COMMAND(code, count, operands) ((code) | (count) << 8 | (uint32_t)(operands) << 16)
#define AT 0x400u

static t6963_result_t send(const t6963_transport_t *transport, unsigned address, uint8_t *answer,
                           uint32_t command) {
    const t6963_transport_ops_t *ops = transport->ops;
    uint8_t code = (uint8_t)command;
    if (command & AT)
        T6963_TRY(ops->command(transport->context, T6963_CMD_ADDRESS, address, 2));
    T6963_TRY(ops->command(transport->context, code, command >> 16, command >> 8 & 3));
    if (code == T6963_CMD_PEEK || code == T6963_CMD_COPY)
        T6963_TRY(ops->sync(transport->context));
    return answer ? ops->read(transport->context, answer, 1) : T6963_OK;
}

/* Sends the command, then reads a byte unless `answer` is NULL. */
static t6963_result_t exchange(t6963_t *lcd, unsigned address, uint8_t *answer, uint32_t command) {
    if (answer && lcd->transport.write_only)
        return T6963_ERR_UNSUPPORTED;
    if (!t6963_is_in_ram(lcd, address, 1))
        return T6963_ERR_ARGUMENT;
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    return t6963_guard_leave(&lcd->guard, send(&lcd->transport, address, answer, command));
}

t6963_result_t t6963_command(t6963_t *lcd, uint8_t code, uint16_t operands, unsigned count) {
    if (count > 2)
        return T6963_ERR_ARGUMENT;
    return exchange(lcd, 0, NULL, COMMAND(code, count, operands));
}

t6963_result_t t6963_read_status(t6963_t *lcd, uint8_t *status) {
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    const t6963_transport_t *transport = &lcd->transport;
    return t6963_guard_leave(&lcd->guard, transport->ops->status(transport->context, status));
}

t6963_result_t t6963_read_byte(t6963_t *lcd, unsigned address, uint8_t *byte) {
    return exchange(lcd, address, byte, AT | T6963_CMD_READ);
}

t6963_result_t t6963_write_byte(t6963_t *lcd, unsigned address, uint8_t byte) {
    return exchange(lcd, address, NULL, AT | COMMAND(T6963_CMD_WRITE, 1, byte));
}

t6963_result_t t6963_write_bit(t6963_t *lcd, unsigned address, unsigned bit, bool set) {
    if (bit > 7)
        return T6963_ERR_ARGUMENT;
    return exchange(lcd, address, NULL, AT | (T6963_CMD_BIT + set * 8u + bit));
}

t6963_result_t t6963_set_address(t6963_t *lcd, unsigned address) {
    return exchange(lcd, address, NULL, COMMAND(T6963_CMD_ADDRESS, 2, address));
}

static bool is_step(t6963_step_t step) {
    return (unsigned)step <= T6963_STEP_NONE && step % 2 == 0;
}

t6963_result_t t6963_write_next(t6963_t *lcd, uint8_t byte, t6963_step_t step) {
    if (!is_step(step))
        return T6963_ERR_ARGUMENT;
    return exchange(lcd, 0, NULL, COMMAND(T6963_CMD_WRITE + step, 1, byte));
}

t6963_result_t t6963_read_next(t6963_t *lcd, uint8_t *byte, t6963_step_t step) {
    if (!is_step(step))
        return T6963_ERR_ARGUMENT;
    return exchange(lcd, 0, byte, T6963_CMD_READ + step);
}

/* Peeks, or with no `answer` copies. */
static t6963_result_t use_screen(t6963_t *lcd, unsigned column, unsigned y, uint8_t *answer) {
    const t6963_settings_t *settings = &lcd->settings;
    if (column >= lcd->columns || y >= lcd->height)
        return T6963_ERR_ARGUMENT;
    bool shows_page = lcd->layout.pages && settings->layers & T6963_LAYER_GRAPHICS &&
                      !(settings->mode & T6963_MODE_ATTRIBUTES);
    if (!shows_page || lcd->pitch != lcd->module.columns || lcd->transport.write_only)
        return T6963_ERR_UNSUPPORTED;
    return exchange(lcd, t6963_address(lcd, settings->page, column, y), answer,
                    AT | (answer ? T6963_CMD_PEEK : T6963_CMD_COPY));
}

t6963_result_t t6963_peek(t6963_t *lcd, unsigned column, unsigned y, uint8_t *byte) {
    return use_screen(lcd, column, y, byte);
}

t6963_result_t t6963_copy_row(t6963_t *lcd, unsigned y) {
    return lcd->module.dual_scan ? T6963_ERR_UNSUPPORTED : use_screen(lcd, 0, y, NULL);
}
