/* SPDX-License-Identifier: MIT */
/* What each call puts on the glass, against pictures worked out dot by dot. */
#include <string.h>

#include "lcd_fixture.h"
#include "t6963_ra6963.h"

static const struct {
    const char *name;
    unsigned font;
} panels[] = {
    {"g24064a", 6},    {"lm24064d", 8}, {"yb12864", 6}, {"yb160128", 7}, {"yb240128", 8},
    {"lcd240128a", 5}, {"dual", 6},     {"dual", 8},    {"100x50", 8},   {"640x128", 8},
};
#define PANELS (sizeof panels / sizeof panels[0])

static const uint8_t wedge[8] = {0x01, 0x03, 0x07, 0x0F, 0x1F, 0x3F, 0x7F, 0x00};
static const uint8_t wedge_code = 0xC3;

static uint8_t expected[T6963M_MAX_HEIGHT][T6963M_MAX_WIDTH];

static unsigned random_below(unsigned limit) {
    static uint32_t seed = 1;
    seed = seed * 1664525 + 1013904223;
    return (seed >> 8) % limit;
}

static lcd_fixture_t *open_blank(const char *name, unsigned font, const t6963_layout_t *layout) {
    memset(expected, 0, sizeof expected);
    return lcd_fixture_open(name, font, layout);
}

static void expect_byte(const t6963_t *lcd, unsigned column, unsigned y, unsigned byte) {
    unsigned font = lcd->module.font_width;
    for (unsigned dot = 0; dot < font; dot++)
        expected[y][column * font + dot] = byte >> (font - 1 - dot) & 1;
}

static void expect_wedge(const t6963_t *lcd, unsigned column, unsigned row, unsigned invert) {
    for (unsigned line = 0; line < 8; line++)
        expect_byte(lcd, column, row * 8 + line, wedge[line] ^ invert);
}

static void put_wedge(t6963_t *lcd, unsigned column, unsigned row) {
    assert_ok(t6963_set_glyphs(lcd, wedge_code, wedge, 1));
    assert_ok(t6963_write_rows(lcd, T6963_AREA_TEXT, column, row, &wedge_code, 1, 1, 1));
}

static void assert_picture(lcd_fixture_t *fixture) {
    const uint8_t *dots = lcd_fixture_picture(fixture);
    const t6963m_config_t *config = &fixture->model.config;
    for (unsigned y = 0; y < config->height; y++)
        for (unsigned x = 0; x < config->width; x++)
            if (dots[y * config->width + x] != expected[y][x])
                fail_msg("dot (%u, %u) of %ux%u", x, y, config->width, config->height);
    t6963m_check_picture(&fixture->model, fixture->link.time);
}

static void random_rectangles_land_on_every_panel(void **state) {
    (void)state;
    static uint8_t source[128 * 400];
    for (size_t i = 0; i < sizeof source; i++)
        source[i] = random_below(256);

    for (size_t i = 0; i < PANELS; i++) {
        lcd_fixture_t *fixture = open_blank(panels[i].name, panels[i].font, NULL);
        t6963_t *lcd = &fixture->lcd;
        assert_picture(fixture);
        for (unsigned round = 0; round < 24; round++) {
            bool whole_rows = round % 8 < 4, packed = round % 8 < 2;
            unsigned column = whole_rows ? 0 : random_below(lcd->columns);
            unsigned width = whole_rows ? lcd->columns : random_below(lcd->columns - column + 1);
            unsigned stride = packed ? width : random_below(400);
            unsigned top = random_below(lcd->height), rows = random_below(lcd->height - top + 1);
            assert_ok((round % 2 ? t6963_start_rows : t6963_write_rows)(lcd, 0, column, top, source,
                                                                        width, rows, stride));
            for (unsigned y = 0; y < rows; y++)
                for (unsigned x = 0; x < width; x++)
                    expect_byte(lcd, column + x, top + y, source[y * stride + x]);
            assert_picture(fixture);
        }
        assert_true(!lcd->transport.ops->start_rows || fixture->late.rectangles > 0);

        assert_ok(t6963_clear(lcd, 0));
        memset(expected, 0, sizeof expected);
        assert_picture(fixture);
        lcd_fixture_close(fixture);
    }
}

static void whole_rows_go_as_one_run(void **state) {
    (void)state;
    static const uint8_t frame[30 * 128];
    lcd_fixture_t *fixture = open_blank("240x128", 8, NULL);
    assert_ok(t6963_write_rows(&fixture->lcd, 0, 0, 0, frame, 30, 128, 30));
    assert_int_equal(lcd_fixture_take_transfers(fixture), sizeof frame + 5);
    lcd_fixture_close(fixture);
}

static void glyphs_bits_and_cursor_reach_both_corners(void **state) {
    (void)state;
    for (size_t i = 0; i < PANELS; i++) {
        lcd_fixture_t *fixture = open_blank(panels[i].name, panels[i].font, NULL);
        t6963_t *lcd = &fixture->lcd;
        unsigned right = lcd->text_columns - 1, bottom = lcd->text_rows - 1;

        put_wedge(lcd, 0, 0);
        put_wedge(lcd, right, bottom);
        expect_wedge(lcd, 0, 0, 0);
        expect_wedge(lcd, right, bottom, 0);

        unsigned address = t6963_address(lcd, 0, 2, lcd->height - 1);
        assert_ok(t6963_write_byte(lcd, address, 0x13));
        assert_ok(t6963_write_bit(lcd, address, 3, true));
        assert_ok(t6963_write_bit(lcd, address, 0, false));
        expect_byte(lcd, 2, lcd->height - 1, 0x1A);

        assert_ok(t6963_set_cursor(lcd, T6963_CURSOR_STEADY, 3));
        assert_ok(t6963_move_cursor(lcd, 4, bottom));
        for (unsigned line = 5; line < 8; line++)
            expect_byte(lcd, 4, bottom * 8 + line, 0xFF);
        assert_picture(fixture);
        lcd_fixture_close(fixture);
    }
}

static void the_cursor_reaches_every_row_of_both_halves(void **state) {
    (void)state;
    lcd_fixture_t *fixture = open_blank("dual", 8, NULL);
    t6963_t *lcd = &fixture->lcd;
    assert_ok(t6963_set_cursor(lcd, T6963_CURSOR_STEADY, 1));
    for (unsigned row = 0; row < 16; row++) {
        assert_ok(t6963_move_cursor(lcd, row + 3, row));
        memset(expected, 0, sizeof expected);
        expect_byte(lcd, row + 3, row * 8 + 7, 0xFF);
        assert_picture(fixture);
    }
    lcd_fixture_close(fixture);
}

static void the_layers_combine_and_switch_off(void **state) {
    (void)state;
    static const uint8_t stripes = 0x55;
    lcd_fixture_t *fixture = open_blank("128x64", 8, NULL);
    t6963_t *lcd = &fixture->lcd;
    put_wedge(lcd, 0, 0);
    assert_ok(t6963_write_rows(lcd, 0, 0, 0, &stripes, 1, 8, 0));

    for (unsigned step = 0; step < 6; step++) {
        static const uint8_t modes[] = {T6963_MODE_XOR, T6963_MODE_AND, T6963_MODE_OR};
        static const uint8_t layers[] = {T6963_LAYER_TEXT, T6963_LAYER_GRAPHICS, 0};
        assert_ok(step < 3 ? t6963_set_mode(lcd, modes[step])
                           : t6963_set_layers(lcd, layers[step - 3]));
        for (unsigned y = 0; y < 8; y++) {
            const unsigned text = wedge[y];
            const unsigned bytes[] = {text ^ stripes, text & stripes, text | stripes,
                                      text,           stripes,        0};
            expect_byte(lcd, 0, y, bytes[step]);
        }
        assert_picture(fixture);
    }
    lcd_fixture_close(fixture);
}

static void a_page_shows_only_once_it_is_flipped_to(void **state) {
    (void)state;
    lcd_fixture_t *fixture = open_blank("dual", 8, NULL);
    t6963_t *lcd = &fixture->lcd;
    assert_ok(t6963_write_rows(lcd, 1, 5, 60, wedge, 1, 8, 1));
    assert_picture(fixture);

    fixture->transfers = 0;
    assert_ok(t6963_show_page(lcd, 1));
    assert_int_equal(lcd_fixture_take_transfers(fixture), 3);
    for (unsigned y = 0; y < 8; y++)
        expect_byte(lcd, 5, 60 + y, wedge[y]);
    assert_picture(fixture);
    lcd_fixture_close(fixture);
}

static void attributes_scroll_with_the_text_and_spare_the_page(void **state) {
    (void)state;
    static const uint8_t attributes[] = {T6963_ATTRIBUTE_REVERSE, T6963_ATTRIBUTE_HIDDEN};
    lcd_fixture_t *fixture = open_blank("240x64", 6, NULL);
    t6963_t *lcd = &fixture->lcd;
    for (unsigned column = 1; column <= 3; column++)
        put_wedge(lcd, column, 10);
    assert_ok(t6963_write_rows(lcd, T6963_AREA_ATTRIBUTES, 1, 10, attributes, 2, 1, 2));
    assert_ok(t6963_write_byte(lcd, t6963_address(lcd, 0, 9, 9), 0x21));

    assert_ok(t6963_set_layers(lcd, T6963_LAYER_TEXT));
    assert_ok(t6963_set_mode(lcd, T6963_MODE_ATTRIBUTES));
    assert_picture(fixture);
    assert_ok(t6963_scroll_text(lcd, 8));
    expect_wedge(lcd, 1, 2, 0xFF);
    expect_wedge(lcd, 3, 2, 0);
    assert_picture(fixture);

    assert_ok(t6963_set_mode(lcd, T6963_MODE_OR));
    assert_ok(t6963_set_layers(lcd, T6963_LAYER_TEXT | T6963_LAYER_GRAPHICS));
    expect_wedge(lcd, 1, 2, 0);
    expect_wedge(lcd, 2, 2, 0);
    expect_byte(lcd, 9, 9, 0x21);
    assert_picture(fixture);
    lcd_fixture_close(fixture);
}

static void a_ram_font_replaces_the_rom(void **state) {
    (void)state;
    lcd_fixture_t *fixture = open_blank("128x64", 8, &(t6963_layout_t){.glyphs = 256});
    t6963_t *lcd = &fixture->lcd;
    assert_ok(t6963_set_glyphs(lcd, 'A' - ' ', wedge, 1));
    assert_ok(t6963_print(lcd, 3, 1, "AB"));
    assert_ok(t6963_set_mode(lcd, T6963_MODE_OR + T6963_MODE_RAM_FONT));
    expect_wedge(lcd, 3, 1, 0);
    assert_picture(fixture);
    lcd_fixture_close(fixture);
}

static void print_writes_rom_codes_and_stops_at_the_edge(void **state) {
    (void)state;
    lcd_fixture_t *fixture = open_blank("128x64", 6, NULL);
    assert_ok(t6963_print(&fixture->lcd, 15, 2, "A~\xE4\xB8\xAD\n 0123"));
    assert_ok(t6963_sync(&fixture->lcd));
    static const uint8_t codes[] = {0x21, 0x5E, 0x1F, 0x1F, 0x00, 0x10, 0, 0, 0};
    assert_memory_equal(&fixture->model.ram[fixture->model.regs.text_home + 2 * 22 + 15], codes,
                        sizeof codes);
    lcd_fixture_close(fixture);
}

static void peek_and_copy_see_the_combined_picture(void **state) {
    (void)state;
    t6963_layout_t layout = {.pages = 2, .glyphs = 128, .hardware_pitch = true};
    lcd_fixture_t *fixture = open_blank("yb12864", 8, &layout);
    t6963_t *lcd = &fixture->lcd;
    put_wedge(lcd, 15, 7);
    assert_ok(t6963_show_page(lcd, 1));
    assert_ok(t6963_write_byte(lcd, t6963_address(lcd, 1, 15, 58), 0x80));

    uint8_t byte;
    assert_ok(t6963_peek(lcd, 15, 58, &byte));
    assert_int_equal(byte, 0x87);

    assert_ok(t6963_copy_row(lcd, 58));
    assert_ok(t6963_clear(lcd, T6963_AREA_TEXT));
    expect_byte(lcd, 15, 58, 0x87);
    assert_picture(fixture);

    /* Behind the driver's back, so that the chip refuses. */
    fixture->reports_allowed = true;
    assert_ok(t6963_command(lcd, 0x43, 16, 2));
    assert_int_equal(t6963_peek(lcd, 0, 0, &byte), T6963_ERR_PEEK);
    assert_int_equal(t6963_copy_row(lcd, 0), T6963_ERR_PEEK);
    assert_ok(t6963_sync(lcd));
    lcd_fixture_close(fixture);
}

static void single_transfers_step_the_address_pointer(void **state) {
    (void)state;
    lcd_fixture_t *fixture = open_blank("240x64", 8, NULL);
    t6963_t *lcd = &fixture->lcd;
    uint8_t bytes[4];
    assert_ok(t6963_set_address(lcd, 0x5000));
    assert_ok(t6963_write_next(lcd, 1, T6963_STEP_UP));
    assert_ok(t6963_write_next(lcd, 2, T6963_STEP_UP));
    assert_ok(t6963_write_next(lcd, 9, T6963_STEP_NONE));
    assert_ok(t6963_write_next(lcd, 3, T6963_STEP_DOWN));
    assert_ok(t6963_sync(lcd));
    assert_memory_equal(&fixture->model.ram[0x5000], "\1\2\3", 3);

    assert_ok(t6963_read_next(lcd, &bytes[0], T6963_STEP_DOWN));
    assert_ok(t6963_read_next(lcd, &bytes[1], T6963_STEP_NONE));
    assert_ok(t6963_read_next(lcd, &bytes[2], T6963_STEP_UP));
    assert_ok(t6963_read_next(lcd, &bytes[3], T6963_STEP_UP));
    assert_memory_equal(bytes, "\2\1\1\2", 4);

    assert_ok(t6963_start_write(lcd, 0x5003, wedge, 1));
    assert_ok(t6963_read(lcd, 0x5000, bytes, 4));
    assert_memory_equal(bytes, "\1\2\3\1", 4);
    lcd_fixture_close(fixture);
}

static void the_status_shows_the_blink_phase(void **state) {
    (void)state;
    lcd_fixture_t *fixture = lcd_fixture_open("128x64", 8, NULL);
    for (unsigned half_seconds = 0; half_seconds < 3; half_seconds++) {
        uint8_t status;
        fixture->link.time += T6963M_MS;
        assert_ok(t6963_read_status(&fixture->lcd, &status));
        assert_int_equal(status & 0x83, half_seconds % 2 ? 0x03 : 0x83);
        fixture->link.time += 500 * T6963M_MS;
    }
    lcd_fixture_close(fixture);
}

static void write_only_wiring_draws_but_cannot_read(void **state) {
    (void)state;
    memset(expected, 0, sizeof expected);
    lcd_fixture_t *fixture = lcd_fixture_power_up("yb12864", 8, true);
    t6963_t *lcd = &fixture->lcd;
    fixture->reports_allowed = true; /* of status checks skipped */
    assert_ok(t6963_init(lcd, &fixture->transport, &fixture->module, NULL));
    put_wedge(lcd, 2, 2);
    expect_wedge(lcd, 2, 2, 0);

    uint8_t byte;
    assert_int_equal(t6963_read(lcd, 0, &byte, 1), T6963_ERR_UNSUPPORTED);
    assert_int_equal(t6963_read_next(lcd, &byte, T6963_STEP_UP), T6963_ERR_UNSUPPORTED);
    assert_int_equal(t6963_read_status(lcd, &byte), T6963_ERR_UNSUPPORTED);
    assert_ok(t6963_check(lcd));
    assert_picture(fixture);
    assert_int_equal(fixture->model.errors, 0);
    lcd_fixture_close(fixture);
}

static void the_ra6963_takes_its_extra_commands(void **state) {
    (void)state;
    lcd_fixture_t *fixture = lcd_fixture_power_up("240x64", 8, false);
    t6963m_config_t config = fixture->model.config;
    config.ra6963 = true;
    assert_null(t6963m_init(&fixture->model, &config));
    t6963_t *lcd = &fixture->lcd;
    assert_ok(t6963_init(lcd, &fixture->transport, &fixture->module, NULL));

    assert_ok(t6963_ra6963_set_reverse(lcd, true));
    assert_ok(t6963_ra6963_set_blink(lcd, 90));
    assert_int_equal(t6963_ra6963_set_blink(lcd, 91), T6963_ERR_ARGUMENT);
    assert_ok(t6963_ra6963_set_cursor_follows(lcd, true));
    assert_ok(t6963_ra6963_select_rom(lcd, T6963_RA6963_ROM_0201));
    assert_ok(t6963_sync(lcd));
    assert_int_equal(fixture->model.regs.blink_frames, 90);
    assert_true(fixture->model.regs.cursor_moves);
    assert_int_equal(fixture->model.regs.rom_select, 3);
    memset(expected, 1, sizeof expected);
    assert_picture(fixture);
    lcd_fixture_close(fixture);
}

static void a_refused_call_sends_nothing(void **state) {
    (void)state;
    lcd_fixture_t *fixture = open_blank("g24064a", 8, &(t6963_layout_t){.pages = 1, .glyphs = 128});
    t6963_t *lcd = &fixture->lcd;
    uint8_t byte = 0;
    const t6963_result_t out_of_range[] = {
        t6963_write(lcd, 8192, &byte, 1),
        t6963_fill(lcd, 1, 0, 8192),
        t6963_fill(lcd, 1, 0, SIZE_MAX),
        t6963_read(lcd, 0x10000, &byte, 1),
        t6963_write_byte(lcd, 0x8000, 0),
        t6963_write_bit(lcd, 0, 8, true),
        t6963_set_address(lcd, 8192),
        t6963_write_next(lcd, 0, (t6963_step_t)1),
        t6963_write_rows(lcd, 1, 0, 0, &byte, 1, 1, 1),
        t6963_write_rows(lcd, -3, 0, 0, &byte, 1, 1, 1),
        t6963_write_rows(lcd, 0, 30, 0, &byte, 1, 1, 1),
        t6963_write_rows(lcd, 0, 0, 64, &byte, 1, 1, 1),
        t6963_start_rows(lcd, 0, 1, 1, &byte, -1u, 1, 0),
        t6963_start_rows(lcd, 0, 1, 1, &byte, 1, -1u, 0),
        t6963_clear(lcd, T6963_AREA_ATTRIBUTES),
        t6963_print(lcd, 30, 0, "x"),
        t6963_print(lcd, 0, 8, "x"),
        t6963_set_glyphs(lcd, 255, wedge, 2),
        t6963_set_mode(lcd, 2),
        t6963_set_mode(lcd, 5),
        t6963_set_layers(lcd, 1),
        t6963_show_page(lcd, 1),
        t6963_scroll_text(lcd, 1),
        t6963_set_cursor(lcd, T6963_CURSOR_STEADY, 0),
        t6963_set_cursor(lcd, T6963_CURSOR_STEADY, 9),
        t6963_move_cursor(lcd, 30, 0),
        t6963_move_cursor(lcd, 0, 8),
        t6963_peek(lcd, 0, 64, &byte),
        t6963_command(lcd, 0x24, 0, 3),
    };
    const t6963_result_t not_in_this_layout[] = {
        t6963_set_mode(lcd, T6963_MODE_ATTRIBUTES),
        t6963_set_mode(lcd, T6963_MODE_RAM_FONT),
        t6963_set_glyphs(lcd, 127, wedge, 1),
        t6963_peek(lcd, 0, 0, &byte),
        t6963_copy_row(lcd, 0),
    };
    for (size_t i = 0; i < sizeof out_of_range / sizeof out_of_range[0]; i++)
        if (out_of_range[i] != T6963_ERR_ARGUMENT)
            fail_msg("call %zu: %s", i, t6963_result_text(out_of_range[i]));
    for (size_t i = 0; i < sizeof not_in_this_layout / sizeof not_in_this_layout[0]; i++)
        assert_int_equal(not_in_this_layout[i], T6963_ERR_UNSUPPORTED);
    assert_int_equal(lcd_fixture_take_transfers(fixture), 0);
    lcd_fixture_close(fixture);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_rectangles_land_on_every_panel),
        cmocka_unit_test(whole_rows_go_as_one_run),
        cmocka_unit_test(glyphs_bits_and_cursor_reach_both_corners),
        cmocka_unit_test(the_cursor_reaches_every_row_of_both_halves),
        cmocka_unit_test(the_layers_combine_and_switch_off),
        cmocka_unit_test(a_page_shows_only_once_it_is_flipped_to),
        cmocka_unit_test(attributes_scroll_with_the_text_and_spare_the_page),
        cmocka_unit_test(a_ram_font_replaces_the_rom),
        cmocka_unit_test(print_writes_rom_codes_and_stops_at_the_edge),
        cmocka_unit_test(peek_and_copy_see_the_combined_picture),
        cmocka_unit_test(single_transfers_step_the_address_pointer),
        cmocka_unit_test(the_status_shows_the_blink_phase),
        cmocka_unit_test(write_only_wiring_draws_but_cannot_read),
        cmocka_unit_test(the_ra6963_takes_its_extra_commands),
        cmocka_unit_test(a_refused_call_sends_nothing),
    };
    return run_direct_and_late(tests);
}
