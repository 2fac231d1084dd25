/* SPDX-License-Identifier: MIT */
/* UTF-8 at the edges of each length, and the ROM's characters against the data sheet's chart. */
#include "lcd_fixture.h"
#include "t6963_rom.h"
#include "t6963_utf8.h"

#define BAD T6963_REPLACEMENT

static void utf8_gives_one_replacement_for_each_broken_piece(void **state) {
    (void)state;
    static const struct {
        const char *bytes;
        uint32_t code_points[5]; /* ending in 0 */
    } cases[] = {
        {"\x7F\xC2\x80\xDF\xBF", {0x7F, 0x80, 0x7FF}},
        {"\xE0\xA0\x80\xED\x9F\xBF\xEE\x80\x80", {0x800, 0xD7FF, 0xE000}},
        {"\xF0\x90\x80\x80\xF4\x8F\xBF\xBF", {0x10000, 0x10FFFF}},
        {"\xC1\xBF", {BAD, BAD}},                   /* overlong */
        {"\xE0\x9F\xBF", {BAD, BAD, BAD}},          /* overlong */
        {"\xF0\x8F\xBF\xBF", {BAD, BAD, BAD, BAD}}, /* overlong */
        {"\xED\xA0\x80", {BAD, BAD, BAD}},          /* a surrogate */
        {"\xF4\x90\x80\x80", {BAD, BAD, BAD, BAD}}, /* past U+10FFFF */
        {"\xE4\xB8!\xE4", {BAD, '!', BAD}},         /* cut short */
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        const char *text = cases[i].bytes;
        const uint32_t *expected = cases[i].code_points;
        do
            assert_int_equal(t6963_utf8_next(&text), *expected);
        while (*expected++);
    }
}

static void the_rom_has_ascii_and_32_more(void **state) {
    (void)state;
    static const uint32_t from_60[] = U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ";
    for (uint32_t code_point = 0; code_point < 0x3000; code_point++) {
        int expected = code_point >= 0x20 && code_point <= 0x7E ? (int)code_point - 0x20 : -1;
        for (int i = 0; i < 32; i++)
            if (from_60[i] == code_point)
                expected = 0x60 + i;
        if (code_point == 0xA0) /* the no-break space */
            expected = 0;
        assert_int_equal(t6963_rom_code(code_point), expected);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(utf8_gives_one_replacement_for_each_broken_piece),
        cmocka_unit_test(the_rom_has_ascii_and_32_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
