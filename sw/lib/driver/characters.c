/* SPDX-License-Identifier: MIT */
#include "t6963.h"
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
