/* SPDX-License-Identifier: MIT */
#include "times.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

typedef struct {
    const char *name;
    double size;
} unit_t;

/* Reads a number that is not negative, and one of `units`, which end in a null name. */
static bool parse_quantity(const char *text, const unit_t *units, double *value) {
    char *end = NULL;

    if (!isdigit((unsigned char)*text) && *text != '.')
        return false;
    *value = strtod(text, &end);
    if (end == text)
        return false;
    end += strspn(end, " ");
    for (; units->name; units++) {
        if (strcasecmp(end, units->name) == 0) {
            *value *= units->size;
            return true;
        }
    }
    return !*end && *value == 0;
}

bool time_parse(const char *text, uint64_t *time) {
    static const unit_t units[] = {{"s", 1e12}, {"ms", 1e9}, {"us", 1e6}, {"\u00B5s", 1e6},
                                   {"ns", 1e3}, {"ps", 1},   {NULL, 0}};
    double value = 0;

    if (!parse_quantity(text, units, &value) || value >= (double)TIME_MAX)
        return false;
    *time = (uint64_t)(value * 2 + 1) / 2;
    return true;
}

bool rate_parse(const char *text, double *hertz) {
    static const unit_t units[] = {{"Hz", 1}, {"kHz", 1e3}, {"MHz", 1e6}, {"GHz", 1e9}, {NULL, 0}};
    return parse_quantity(text, units, hertz) && *hertz >= 1 && *hertz <= 1e12;
}

time_text_t time_format(uint64_t time) {
    static const struct {
        const char *name;
        uint64_t size, step;
        int decimals;
    } units[] = {{"s", 1000000000000, 1000, 9},
                 {"ms", 1000000000, 1000, 6},
                 {"us", 1000000, 1000, 3},
                 {"ns", 1000, 1, 3}};
    time_text_t result;
    size_t u = 0;

    while (u < 3 && time < units[u].size)
        u++;
    int length =
        snprintf(result.text, sizeof result.text, "%" PRIu64 ".%0*" PRIu64, time / units[u].size,
                 units[u].decimals, time % units[u].size / units[u].step);
    while (result.text[length - 1] == '0')
        length--;
    if (result.text[length - 1] == '.')
        length--;
    snprintf(result.text + length, sizeof result.text - length, " %s", units[u].name);
    return result;
}

int64_t wall_clock_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}
