/* SPDX-License-Identifier: MIT */
/*
 * From a module's name to its configuration. The driver reads names by itself, since the model may
 * share no code with it; tests/driver/test_layout.c holds the two to the same answers.
 */
#include "t6963m.h"

#include <ctype.h>
#include <stdlib.h>

static const struct {
    const char *name;
    unsigned width, height, columns, ram_kb, fs_font;
    uint32_t osc_hz;
} modules[] = {
#define T6963_MODULE(name, ...) {#name, __VA_ARGS__},
#include "t6963_modules.def"
#undef T6963_MODULE
};

static const char unknown_module[] = "unknown module; use"
#define T6963_MODULE(name, ...) " " #name ","
#include "t6963_modules.def"
#undef T6963_MODULE
                                     " or WxH such as 240x128";

static bool same_name(const char *given, const char *name) {
    while (*name && tolower((unsigned char)*given) == *name) {
        given++;
        name++;
    }
    return !*given && !*name;
}

static unsigned lines_for(unsigned height) {
    return (height + 15) / 16 * 2;
}

/* Reads digits, and gives 0 for none. */
static unsigned long read_number(const char **text) {
    char *end = NULL;
    if (!isdigit((unsigned char)**text))
        return 0;
    unsigned long number = strtoul(*text, &end, 10);
    *text = end;
    return number;
}

/* For "WxH". The config has its font and kind of scan. */
static const char *generic_module(t6963m_config_t *config, const char *size) {
    static const unsigned choices[] = {32, 40, 64, 80};
    unsigned font = config->font ? config->font : 8;
    unsigned halves = config->dual_scan ? 2 : 1;
    const char *unknown =
        config->dual_scan ? "dual scan needs a WxH module such as 640x200" : unknown_module;
    unsigned long width = read_number(&size);
    if (tolower((unsigned char)*size) != 'x')
        return unknown;
    size++;
    unsigned long height = read_number(&size);
    if (*size || width == 0 || height < halves)
        return unknown;
    if (width > 80UL * font)
        return "too wide: the chip scans at most 80 columns of the font's width";
    if (height > 128UL * halves)
        return "too tall: a single-scan module has at most 128 rows, and a dual-scan one 256";

    /* Makers strap enough columns for the narrow font too. */
    unsigned choice = 0;
    while (choice < 3 && choices[choice] * (font < 6 ? font : 6) < width)
        choice++;
    config->width = width;
    config->height = height;
    config->columns = choices[choice];
    config->lines = lines_for((height + halves - 1) / halves) * halves;
    config->ram_size = 32 * 1024;
    config->fs_font = 6;
    uint32_t hertz = 60 * 128 * config->columns * config->lines;
    config->osc_hz = hertz < 400000 ? 400000 : hertz > 5500000 ? 5500000 : hertz;
    return NULL;
}

static const char *configure(t6963m_config_t *config, const char *name, unsigned font,
                             bool dual_scan) {
    *config = (t6963m_config_t){.font = font, .dual_scan = dual_scan};
    if (font != 0 && (font < 5 || font > 8))
        return "the font width must be 5, 6, 7 or 8";
    /* The named modules are all single scan. */
    for (size_t i = 0; !dual_scan && i < sizeof modules / sizeof *modules; i++) {
        if (same_name(name, modules[i].name)) {
            config->width = modules[i].width;
            config->height = modules[i].height;
            config->columns = modules[i].columns;
            config->lines = lines_for(modules[i].height);
            config->ram_size = modules[i].ram_kb * 1024;
            config->fs_font = modules[i].fs_font;
            config->osc_hz = modules[i].osc_hz;
            return NULL;
        }
    }
    return generic_module(config, name);
}

const char *t6963m_config_for_module(t6963m_config_t *config, const char *name, unsigned font) {
    return configure(config, name, font, false);
}

const char *t6963m_config_for_dual_scan(t6963m_config_t *config, const char *size, unsigned font) {
    return configure(config, size, font, true);
}
