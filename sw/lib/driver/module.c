/* SPDX-License-Identifier: MIT */
#include "t6963_module.h"

#include <ctype.h>
#include <stddef.h>

static const struct {
    const char *name;
    t6963_module_t module;
} named[] = {
#define T6963_MODULE(name, width, height, columns, ram_kb, fs_font, osc_hz)                        \
    {#name, {width, height, columns, 8, ram_kb, false}},
#include "t6963_modules.def"
#undef T6963_MODULE
};

const char *t6963_module_name(unsigned index) {
    return index < sizeof named / sizeof named[0] ? named[index].name : NULL;
}

static bool is_called(const char *lower_case, const char *name) {
    while (*lower_case && *lower_case == tolower((unsigned char)*name)) {
        lower_case++;
        name++;
    }
    return !*lower_case && !*name;
}

/* Reads a decimal number and moves past it. 0 if there is none, or it is above `limit`. */
static unsigned read_size(const char **text, unsigned limit) {
    unsigned value = 0;
    while (isdigit((unsigned char)**text) && value <= limit)
        value = value * 10 + (unsigned)(*(*text)++ - '0');
    return value <= limit ? value : 0;
}

static bool describe_generic(t6963_module_t *module, const char *name, unsigned font_width) {
    static const uint8_t straps[] = {32, 40, 64, 80};

    unsigned width = read_size(&name, 640);
    if (width == 0 || tolower((unsigned char)*name++) != 'x')
        return false;
    unsigned height = read_size(&name, 128);
    if (height == 0 || *name)
        return false;

    /* Makers strap enough columns for the narrow font, where there are enough. */
    unsigned narrow = font_width < 6 ? font_width : 6;
    size_t strap = 0;
    while (strap + 1 < sizeof straps && straps[strap] * narrow < width)
        strap++;
    *module =
        (t6963_module_t){.width = width, .height = height, .columns = straps[strap], .ram_kb = 32};
    return true;
}

t6963_result_t t6963_module_find(t6963_module_t *module, const char *name, unsigned font_width) {
    if (!name || font_width < 5 || font_width > 8)
        return T6963_ERR_ARGUMENT;

    unsigned index = 0;
    while (t6963_module_name(index) && !is_called(named[index].name, name))
        index++;
    t6963_module_t found;
    if (t6963_module_name(index))
        found = named[index].module;
    else if (!describe_generic(&found, name, font_width))
        return T6963_ERR_ARGUMENT;

    if (found.columns * font_width < found.width)
        return T6963_ERR_NO_FIT;
    found.font_width = font_width;
    *module = found;
    return T6963_OK;
}
