/* SPDX-License-Identifier: MIT */
/*
 * Shows byte streams on the model as the terminal example would, for the Python tests.
 *
 * Usage: render MODULE FONT_WIDTH 5x8|unifont [STREAM...]
 *
 * For each STREAM file it writes STREAM.shown and STREAM.blanked, one byte a dot, in the two
 * phases of blinking. With none it prints the ROM's 128 x 8 x 8 dots as digits.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "console_rig.h"

extern const t6963_font_t font_5x8, font_unifont;

static void save_picture(rig_t *rig, const char *stream, bool shown) {
    char name[4096];
    assert_true(snprintf(name, sizeof name, "%s.%s", stream, shown ? "shown" : "blanked") > 0);
    FILE *file = fopen(name, "wb");
    assert_non_null(file);
    rig_wait_for_blink(rig, shown);
    size_t count = rig->lcd->width * rig->lcd->height;
    assert_int_equal(fwrite(lcd_fixture_picture(rig->fixture), 1, count, file), count);
    assert_int_equal(fclose(file), 0);
}

/* Flushes at uneven points, within characters and sequences too. */
static void play(rig_t *rig, const char *stream, uint32_t *seed) {
    FILE *file = fopen(stream, "rb");
    assert_non_null(file);
    assert_ok(t6963_console_print(&rig->console, "\033c"));
    uint8_t bytes[64];
    size_t count;
    while ((count = fread(bytes, 1, 1 + noise_next(seed, sizeof bytes), file)) > 0) {
        assert_ok(t6963_console_feed(&rig->console, bytes, count));
        assert_ok(t6963_console_flush(&rig->console));
    }
    assert_int_equal(fclose(file), 0);
}

int main(int argc, char **argv) {
    assert_true(argc >= 4);
    t6963_console_options_t options = {
        .font = strcmp(argv[3], "unifont") == 0 ? &font_unifont : &font_5x8,
        .keep_column = true,
        .cursor = T6963_CURSOR_BLINKING,
    };
    lcd_fixture_all_late(NULL); /* as on the SoC */
    rig_t *rig = rig_open(lcd_fixture_open(argv[1], strtoul(argv[2], NULL, 10), NULL), &options);
    uint32_t seed = 1;
    for (int i = 4; i < argc; i++) {
        play(rig, argv[i], &seed);
        save_picture(rig, argv[i], true);
        save_picture(rig, argv[i], false);
    }
    for (size_t i = 0; argc == 4 && i < sizeof rig->rom; i++)
        putchar('0' + ((const uint8_t *)rig->rom)[i]);
    rig_close(rig);
    return 0;
}
