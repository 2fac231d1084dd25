/* SPDX-License-Identifier: MIT */
/* Text in the chip's own cells, and glyphs of the user's for it. */
#include "internal.h"
#include "t6963_utf8.h"

t6963_result_t t6963_print(t6963_t *lcd, unsigned column, unsigned row, const char *text) {
    uint8_t codes[80]; /* the most columns that the chip has */
    unsigned count = 0;
    if (column >= lcd->text_columns)
        return T6963_ERR_ARGUMENT;
    while (*text && column + count < lcd->text_columns) {
        uint32_t character = t6963_utf8_next(&text);
        codes[count++] = (character >= ' ' && character <= '~' ? character : '?') - ' ';
    }
    return t6963_write_rows(lcd, T6963_AREA_TEXT, column, row, codes, count, 1, count);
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
