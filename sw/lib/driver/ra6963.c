/* SPDX-License-Identifier: MIT */
#include "t6963_ra6963.h"

enum {
    CMD_BLINK_TIME = 0x50,
    CMD_CURSOR_FOLLOWS = 0x60,
    CMD_SELECT_ROM = 0x70,
    CMD_REVERSE = 0xD0,
};

t6963_result_t t6963_ra6963_set_reverse(t6963_t *lcd, bool reverse) {
    /* Sources differ on whether it takes one operand or two; the value twice suits both. */
    return t6963_command(lcd, CMD_REVERSE, reverse ? 0x0101 : 0, 2);
}

t6963_result_t t6963_ra6963_set_blink(t6963_t *lcd, unsigned frames) {
    static const uint8_t choices[] = {4, 15, 30, 45, 60, 75, 90, 120};
    for (unsigned i = 0; i < sizeof choices; i++)
        if (choices[i] == frames)
            return t6963_command(lcd, CMD_BLINK_TIME, i, 2);
    return T6963_ERR_ARGUMENT;
}

t6963_result_t t6963_ra6963_set_cursor_follows(t6963_t *lcd, bool follows) {
    return t6963_command(lcd, CMD_CURSOR_FOLLOWS, follows, 2);
}

t6963_result_t t6963_ra6963_select_rom(t6963_t *lcd, t6963_ra6963_rom_t rom) {
    if ((unsigned)rom > T6963_RA6963_ROM_0201)
        return T6963_ERR_ARGUMENT;
    return t6963_command(lcd, CMD_SELECT_ROM, rom, 2);
}
