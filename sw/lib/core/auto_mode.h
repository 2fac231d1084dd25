/* SPDX-License-Identifier: MIT */
/*
 * The commands around a run of bytes in auto mode: address, B0 or B1, the bytes, B2.
 * Not for programs.
 *
 * They are inline, so that a caller with a fixed `command` pays for no call.
 */
#ifndef T6963_CORE_AUTO_MODE_H
#define T6963_CORE_AUTO_MODE_H

#include <stdint.h>

#include "t6963_commands.h"
#include "t6963_result.h"

/* As a transport's `command`. */
typedef t6963_result_t t6963_command_sender_t(void *context, uint8_t code, uint16_t operands,
                                              unsigned count);

/* `mode` is T6963_CMD_AUTO_WRITE or T6963_CMD_AUTO_READ. */
static inline t6963_result_t t6963_auto_begin(t6963_command_sender_t *command, void *context,
                                              uint8_t mode, unsigned address) {
    T6963_TRY(command(context, T6963_CMD_ADDRESS, (uint16_t)address, 2));
    return command(context, mode, 0, 0);
}

static inline t6963_result_t t6963_auto_end(t6963_command_sender_t *command, void *context) {
    return command(context, T6963_CMD_AUTO_RESET, 0, 0);
}

#endif
