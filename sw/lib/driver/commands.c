/* SPDX-License-Identifier: MIT */
/* One command at a time, the status, and the chip's address pointer. */
#include "internal.h"

/* Steps on a transport. The caller holds the guard. */

/* Whether the chip refused a peek or copy is known only once that is done. */
static t6963_result_t send_command(const t6963_transport_t *transport, uint8_t code,
                                   uint16_t operands, unsigned count) {
    T6963_TRY(transport->ops->command(transport->context, code, operands, count));
    if (code == T6963_CMD_PEEK || code == T6963_CMD_COPY)
        return transport->ops->sync(transport->context);
    return T6963_OK;
}

static t6963_result_t send_query(const t6963_transport_t *transport, uint8_t code,
                                 uint8_t *answer) {
    T6963_TRY(send_command(transport, code, 0, 0));
    return transport->ops->read(transport->context, answer, 1);
}

static t6963_result_t send_address(const t6963_transport_t *transport, unsigned address) {
    return transport->ops->command(transport->context, T6963_CMD_ADDRESS, (uint16_t)address, 2);
}

/* Calls */

t6963_result_t t6963_command(t6963_t *lcd, uint8_t code, uint16_t operands, unsigned count) {
    if (count > 2)
        return T6963_ERR_ARGUMENT;
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    return t6963_guard_leave(&lcd->guard, send_command(&lcd->transport, code, operands, count));
}

t6963_result_t t6963_command_at(t6963_t *lcd, unsigned address, uint8_t code, uint16_t operands,
                                unsigned count) {
    if (!t6963_is_in_ram(lcd, address, 1))
        return T6963_ERR_ARGUMENT;
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    t6963_result_t result = send_address(&lcd->transport, address);
    if (result == T6963_OK)
        result = send_command(&lcd->transport, code, operands, count);
    return t6963_guard_leave(&lcd->guard, result);
}

t6963_result_t t6963_query_at(t6963_t *lcd, unsigned address, uint8_t code, uint8_t *answer) {
    if (lcd->transport.write_only)
        return T6963_ERR_UNSUPPORTED;
    if (!t6963_is_in_ram(lcd, address, 1))
        return T6963_ERR_ARGUMENT;
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    t6963_result_t result = send_address(&lcd->transport, address);
    if (result == T6963_OK)
        result = send_query(&lcd->transport, code, answer);
    return t6963_guard_leave(&lcd->guard, result);
}

t6963_result_t t6963_read_status(t6963_t *lcd, uint8_t *status) {
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    const t6963_transport_t *transport = &lcd->transport;
    return t6963_guard_leave(&lcd->guard, transport->ops->status(transport->context, status));
}

t6963_result_t t6963_set_address(t6963_t *lcd, unsigned address) {
    if (!t6963_is_in_ram(lcd, address, 1))
        return T6963_ERR_ARGUMENT;
    return t6963_command(lcd, T6963_CMD_ADDRESS, (uint16_t)address, 2);
}

static bool is_step(t6963_step_t step) {
    return step == T6963_STEP_UP || step == T6963_STEP_DOWN || step == T6963_STEP_NONE;
}

t6963_result_t t6963_write_next(t6963_t *lcd, uint8_t byte, t6963_step_t step) {
    if (!is_step(step))
        return T6963_ERR_ARGUMENT;
    return t6963_command(lcd, T6963_CMD_WRITE + step, byte, 1);
}

t6963_result_t t6963_read_next(t6963_t *lcd, uint8_t *byte, t6963_step_t step) {
    if (!is_step(step))
        return T6963_ERR_ARGUMENT;
    if (lcd->transport.write_only)
        return T6963_ERR_UNSUPPORTED;
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    return t6963_guard_leave(&lcd->guard, send_query(&lcd->transport, T6963_CMD_READ + step, byte));
}
