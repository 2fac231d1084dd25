/* SPDX-License-Identifier: MIT */
/* The chip's registers. They cannot be read, so all are worked out from lcd->settings. */
#include "internal.h"

/* The commands that take two operands. The other three hold their value in their code. */
static const uint8_t two_operand_codes[] = {
    T6963_CMD_TEXT_HOME,     T6963_CMD_TEXT_PITCH,   T6963_CMD_GRAPHIC_HOME,
    T6963_CMD_GRAPHIC_PITCH, T6963_CMD_GLYPH_OFFSET, T6963_CMD_CURSOR_POSITION,
};

/* Sends the registers whose values have changed, or `all`. */
static t6963_result_t send_registers(t6963_t *lcd, bool all) {
    const t6963_settings_t *settings = &lcd->settings;
    unsigned scrolled = settings->first_row * lcd->pitch;
    unsigned graphic_home = lcd->page_address + settings->page * lcd->page_size;
    unsigned layers = settings->layers;
    if (settings->mode & T6963_MODE_ATTRIBUTES) {
        graphic_home = lcd->attribute_address + scrolled;
        layers = layers & T6963_LAYER_TEXT ? T6963_LAYER_TEXT | T6963_LAYER_GRAPHICS : 0;
    } else if (lcd->layout.pages == 0) {
        layers &= T6963_LAYER_TEXT;
    }

    /* In dual scan the cursor's rows of the lower half count from 0x10. */
    unsigned cursor_row = settings->cursor_row;
    if (lcd->module.dual_scan && cursor_row >= lcd->rows / 2u)
        cursor_row += 0x10 - lcd->rows / 2u;

    const uint16_t wanted[] = {
        lcd->text_address + scrolled,
        lcd->pitch,
        graphic_home,
        lcd->pitch,
        lcd->glyph_address >> 11,
        settings->cursor_column | cursor_row << 8,
        T6963_CMD_MODE + settings->mode,
        T6963_CMD_CURSOR_HEIGHT + settings->cursor_height - 1,
        T6963_CMD_DISPLAY + layers + settings->cursor,
    };
    _Static_assert(sizeof wanted == sizeof lcd->registers, "one copy for each register");

    for (size_t i = 0; i < sizeof wanted / sizeof wanted[0]; i++) {
        if (wanted[i] == lcd->registers[i] && !all)
            continue;
        bool plain = i >= sizeof two_operand_codes;
        T6963_TRY(lcd->transport.ops->command(lcd->transport.context,
                                              plain ? wanted[i] : two_operand_codes[i], wanted[i],
                                              plain ? 0 : 2));
        lcd->registers[i] = wanted[i];
    }
    return T6963_OK;
}

/* Changes two settings at once. They are kept even if sending fails, for t6963_recover. */
static t6963_result_t set_both(t6963_t *lcd, unsigned first_value, unsigned second_value,
                               uint8_t *first, uint8_t *second) {
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    if (first) {
        *first = first_value;
        *second = second_value;
    }
    return t6963_guard_leave(&lcd->guard, send_registers(lcd, !first));
}

t6963_result_t t6963_send_settings(t6963_t *lcd) {
    return set_both(lcd, 0, 0, NULL, NULL);
}

static t6963_result_t set(t6963_t *lcd, unsigned value, uint8_t *setting) {
    return set_both(lcd, value, value, setting, setting);
}

t6963_result_t t6963_set_mode(t6963_t *lcd, unsigned mode) {
    unsigned combination = mode & ~(unsigned)T6963_MODE_RAM_FONT;
    if (combination > T6963_MODE_ATTRIBUTES || combination == 2)
        return T6963_ERR_ARGUMENT;
    if ((combination == T6963_MODE_ATTRIBUTES && !lcd->layout.attributes) ||
        (mode != combination && lcd->layout.glyphs < 256))
        return T6963_ERR_UNSUPPORTED;
    return set(lcd, mode, &lcd->settings.mode);
}

t6963_result_t t6963_set_layers(t6963_t *lcd, unsigned layers) {
    if (layers & ~(unsigned)(T6963_LAYER_TEXT | T6963_LAYER_GRAPHICS))
        return T6963_ERR_ARGUMENT;
    return set(lcd, layers, &lcd->settings.layers);
}

t6963_result_t t6963_show_page(t6963_t *lcd, unsigned page) {
    if (page >= lcd->layout.pages)
        return T6963_ERR_ARGUMENT;
    return set(lcd, page, &lcd->settings.page);
}

t6963_result_t t6963_scroll_text(t6963_t *lcd, unsigned first_row) {
    if (first_row > lcd->layout.spare_rows)
        return T6963_ERR_ARGUMENT;
    return set(lcd, first_row, &lcd->settings.first_row);
}

t6963_result_t t6963_set_cursor(t6963_t *lcd, t6963_cursor_t cursor, unsigned height) {
    if ((unsigned)cursor > T6963_CURSOR_BLINKING || height < 1 || height > 8)
        return T6963_ERR_ARGUMENT;
    return set_both(lcd, cursor, height, &lcd->settings.cursor, &lcd->settings.cursor_height);
}

t6963_result_t t6963_move_cursor(t6963_t *lcd, unsigned column, unsigned row) {
    if (column >= lcd->columns || row >= lcd->rows)
        return T6963_ERR_ARGUMENT;
    return set_both(lcd, column, row, &lcd->settings.cursor_column, &lcd->settings.cursor_row);
}
