/* SPDX-License-Identifier: MIT */
/* Which calls leave their source to the DMA, and which are done with it when they return. */
#include <string.h>

#include "lcd_fixture.h"

static const uint8_t *text_ram(lcd_fixture_t *fixture) {
    assert_ok(t6963_sync(&fixture->lcd));
    return &fixture->model.ram[fixture->lcd.text_address];
}

static void the_transport_does_read_late(void **state) {
    (void)state;
    lcd_fixture_t *fixture = lcd_fixture_open("240x64", 8, NULL);
    uint8_t bytes[] = {1, 2};
    assert_ok(t6963_start_rows(&fixture->lcd, T6963_AREA_TEXT, 0, 0, &bytes[0], 1, 1, 1));
    assert_ok(t6963_start_write(&fixture->lcd, fixture->lcd.text_address + 1, &bytes[1], 1));
    assert_true(t6963_busy(&fixture->lcd));
    memset(bytes, 9, sizeof bytes);
    assert_memory_equal(text_ram(fixture), "\x09\x09", 2);
    lcd_fixture_close(fixture);
}

static void a_write_is_done_with_its_source_on_return(void **state) {
    (void)state;
    lcd_fixture_t *fixture = lcd_fixture_open("240x64", 8, NULL);
    t6963_t *lcd = &fixture->lcd;
    uint8_t bytes[8];

    memset(bytes, 1, sizeof bytes);
    assert_ok(t6963_write_rows(lcd, T6963_AREA_TEXT, 0, 0, bytes, 2, 1, 2));
    memset(bytes, 2, sizeof bytes);
    assert_ok(t6963_write(lcd, lcd->text_address + 2, bytes, 2));
    memset(bytes, 3, sizeof bytes);
    assert_ok(t6963_set_glyphs(lcd, 0x80, bytes, 1));
    memset(bytes, 4, sizeof bytes);

    assert_memory_equal(text_ram(fixture), "\1\1\2\2", 4);
    assert_memory_equal(&fixture->model.ram[lcd->glyph_address + 0x80 * 8], "\3\3\3\3\3\3\3\3", 8);
    lcd_fixture_close(fixture);
}

/* It turns the text into codes on its stack, which the next call uses again. */
static void print_leaves_nothing_for_the_dma_to_read(void **state) {
    (void)state;
    lcd_fixture_t *fixture = lcd_fixture_open("240x64", 8, NULL);
    assert_ok(t6963_print(&fixture->lcd, 0, 0, "AB"));
    assert_ok(t6963_print(&fixture->lcd, 2, 0, "CD"));
    assert_int_equal(fixture->late.rectangles, 0);
    assert_memory_equal(text_ram(fixture), "\x21\x22\x23\x24", 4);
    lcd_fixture_close(fixture);
}

static void a_rectangle_goes_by_dma_up_to_its_limits_and_arrives_beyond_them(void **state) {
    (void)state;
    static const struct {
        unsigned rows, stride;
        bool by_dma;
    } cases[] = {
        {256, 2, true}, {257, 2, false}, {3, 2 + 255, true}, {3, 2 + 256, false}, {3, 1, false},
    };
    static uint8_t source[1024];
    for (size_t i = 0; i < sizeof source; i++)
        source[i] = 1 + i % 251;

    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        lcd_fixture_t *fixture =
            lcd_fixture_open("240x64", 8, &(t6963_layout_t){.spare_rows = 255});
        assert_ok(t6963_start_rows(&fixture->lcd, T6963_AREA_TEXT, 5, 0, source, 2, cases[i].rows,
                                   cases[i].stride));
        assert_int_equal(fixture->late.rectangles, cases[i].by_dma);
        const uint8_t *ram = text_ram(fixture);
        for (unsigned row = 0; row < cases[i].rows; row++)
            assert_memory_equal(ram + row * 30 + 5, source + row * cases[i].stride, 2);
        assert_int_equal(ram[cases[i].rows * 30 + 5], 0);
        lcd_fixture_close(fixture);
    }
}

static void all_of_64_kb_is_too_long_for_the_dma_but_arrives(void **state) {
    (void)state;
    static uint8_t source[0x10000];
    memset(source, 0x5A, sizeof source);
    lcd_fixture_t *fixture = lcd_fixture_power_up("240x64", 8, false);
    t6963m_config_t config = fixture->model.config;
    config.ram_size = sizeof source;
    assert_null(t6963m_init(&fixture->model, &config));
    fixture->module.ram_kb = 64;
    assert_ok(t6963_init(&fixture->lcd, &fixture->transport, &fixture->module, NULL));

    assert_ok(t6963_start_write(&fixture->lcd, 0, source, sizeof source));
    assert_ok(t6963_sync(&fixture->lcd));
    assert_memory_equal(fixture->model.ram, source, sizeof source);
    lcd_fixture_close(fixture);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_transport_does_read_late),
        cmocka_unit_test(a_write_is_done_with_its_source_on_return),
        cmocka_unit_test(print_leaves_nothing_for_the_dma_to_read),
        cmocka_unit_test(a_rectangle_goes_by_dma_up_to_its_limits_and_arrives_beyond_them),
        cmocka_unit_test(all_of_64_kb_is_too_long_for_the_dma_but_arrives),
    };
    return cmocka_run_group_tests(tests, lcd_fixture_all_late, NULL);
}
