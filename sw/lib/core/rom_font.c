/* SPDX-License-Identifier: MIT */
#include "t6963_rom.h"

enum {
    NO_BREAK_SPACE = 0xA0,
    PESETA = 0x20A7,
    FLORIN = 0x192,
};

/* Codes for U+00A0..U+00FF; 0 where there is none. */
#define LATIN1(code_point) [(code_point)-NO_BREAK_SPACE]
static const uint8_t latin1[0x60] = {
    LATIN1(0xC7) = 0x60, LATIN1(0xFC) = 0x61,
    LATIN1(0xE9) = 0x62, LATIN1(0xE2) = 0x63, /* Ç ü é â */
    LATIN1(0xE4) = 0x64, LATIN1(0xE0) = 0x65,
    LATIN1(0xE5) = 0x66, LATIN1(0xE7) = 0x67, /* ä à å ç */
    LATIN1(0xEA) = 0x68, LATIN1(0xEB) = 0x69,
    LATIN1(0xE8) = 0x6A, LATIN1(0xEF) = 0x6B, /* ê ë è ï */
    LATIN1(0xEE) = 0x6C, LATIN1(0xEC) = 0x6D,
    LATIN1(0xC4) = 0x6E, LATIN1(0xC5) = 0x6F, /* î ì Ä Å */
    LATIN1(0xC9) = 0x70, LATIN1(0xE6) = 0x71,
    LATIN1(0xC6) = 0x72, LATIN1(0xF4) = 0x73, /* É æ Æ ô */
    LATIN1(0xF6) = 0x74, LATIN1(0xF2) = 0x75,
    LATIN1(0xFB) = 0x76, LATIN1(0xF9) = 0x77, /* ö ò û ù */
    LATIN1(0xFF) = 0x78, LATIN1(0xD6) = 0x79,
    LATIN1(0xDC) = 0x7A, LATIN1(0xA2) = 0x7B, /* ÿ Ö Ü ¢ */
    LATIN1(0xA3) = 0x7C, LATIN1(0xA5) = 0x7D, /* £ ¥ */
};

int t6963_rom_code(uint32_t code_point) {
    if (code_point >= ' ' && code_point <= '~')
        return (int)code_point - ' ';
    if (code_point > NO_BREAK_SPACE && code_point <= 0xFF) {
        uint8_t code = latin1[code_point - NO_BREAK_SPACE];
        return code != 0 ? code : -1;
    }
    switch (code_point) {
    case NO_BREAK_SPACE:
        return 0x00;
    case PESETA:
        return 0x7E;
    case FLORIN:
        return 0x7F;
    default:
        return -1;
    }
}
