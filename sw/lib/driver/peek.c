/* SPDX-License-Identifier: MIT */
/* Screen peek and copy, which take the picture as it is shown. */
#include "internal.h"

static t6963_result_t check_screen_access(const t6963_t *lcd, unsigned column, unsigned y) {
    const t6963_settings_t *settings = &lcd->settings;
    if (column >= lcd->columns || y >= lcd->height)
        return T6963_ERR_ARGUMENT;
    bool shows_page = lcd->layout.pages && settings->layers & T6963_LAYER_GRAPHICS &&
                      !(settings->mode & T6963_MODE_ATTRIBUTES);
    if (!shows_page || lcd->pitch != lcd->module.columns || lcd->transport.write_only)
        return T6963_ERR_UNSUPPORTED;
    return T6963_OK;
}

t6963_result_t t6963_peek(t6963_t *lcd, unsigned column, unsigned y, uint8_t *byte) {
    T6963_TRY(check_screen_access(lcd, column, y));
    unsigned address = t6963_address(lcd, lcd->settings.page, column, y);
    return t6963_query_at(lcd, address, T6963_CMD_PEEK, byte);
}

t6963_result_t t6963_copy_row(t6963_t *lcd, unsigned y) {
    if (lcd->module.dual_scan)
        return T6963_ERR_UNSUPPORTED;
    T6963_TRY(check_screen_access(lcd, 0, y));
    unsigned address = t6963_address(lcd, lcd->settings.page, 0, y);
    return t6963_command_at(lcd, address, T6963_CMD_COPY, 0, 0);
}
