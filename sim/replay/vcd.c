/* SPDX-License-Identifier: MIT */
/* Value change dumps (IEEE 1364), as simulators and logic analysers write them. */
#include "allocate.h"
#include "capture.h"
#include "times.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define MAX_SCOPE 4096
#define MAX_DEPTH 256
#define ID_SLOTS (1U << 18)

enum {
    ID_UNSEEN,
    ID_DECLARED,
    ID_IN_USE
};

typedef struct {
    capture_t *capture;
    input_t *input;
    char *rest; /* of the present line */

    char scope[MAX_SCOPE];
    size_t scope_lengths[MAX_DEPTH];
    unsigned depth;

    /* A tick is multiplier / divisor picoseconds. */
    uint64_t multiplier, divisor, last_tick;
    uint64_t time;
    bool changed;

    /* By hash, so that memory is fixed. A clash only lets an undeclared code pass unnoticed. */
    uint8_t ids[ID_SLOTS];
} vcd_t;

static bool is_space(char c) {
    return c && (unsigned char)c <= ' ';
}

/* The next word, which lasts until the one after it is read; NULL at the end. */
static char *next_word(vcd_t *vcd) {
    char *word = vcd->rest;

    for (;;) {
        while (word && is_space(*word))
            word++;
        if (word && *word)
            break;
        word = vcd->rest = input_line(vcd->input);
        if (!word)
            return NULL;
    }
    char *end = word;
    while ((unsigned char)*end > ' ')
        end++;
    vcd->rest = end + (*end != '\0');
    *end = '\0';
    return word;
}

static bool is(const char *word, const char *keyword) {
    return strcasecmp(word, keyword) == 0;
}

static uint8_t *id_slot(vcd_t *vcd, const char *id) {
    uint32_t hash = 0;
    while (*id)
        hash = hash * 97 + (unsigned char)*id++;
    return &vcd->ids[hash % ID_SLOTS];
}

/* Joins the words up to $end with spaces, dropping those that do not fit. */
static bool read_section(vcd_t *vcd, char *text, size_t size) {
    size_t used = 0;

    text[0] = '\0';
    for (const char *word; (word = next_word(vcd));) {
        if (is(word, "$end"))
            return true;
        if (used < size)
            used += snprintf(text + used, size - used, "%s%s", used ? " " : "", word);
    }
    return input_error(vcd->input, "the file ends before a section's $end; export it again");
}

/* The header. */

static bool set_timescale(vcd_t *vcd, const char *text) {
    char *unit = NULL;
    unsigned long count = strtoul(text, &unit, 10);

    vcd->divisor = 1;
    if (is(unit + (*unit == ' '), "fs") && count <= 1000000) {
        vcd->multiplier = count;
        vcd->divisor = 1000;
    } else if (!time_parse(text, &vcd->multiplier)) {
        vcd->multiplier = 0;
    }
    if (vcd->multiplier == 0)
        return input_error(vcd->input, "bad $timescale '%.40s'; it should be such as 1 ns", text);
    vcd->last_tick = TIME_MAX / vcd->multiplier;
    return true;
}

static bool enter_scope(vcd_t *vcd, const char *text) {
    const char *space = strchr(text, ' '), *name = space ? space + 1 : text;
    size_t used = strlen(vcd->scope);

    if (vcd->depth == MAX_DEPTH || used + strlen(name) + 1 >= sizeof vcd->scope)
        return input_error(vcd->input,
                           "scopes nest over %d deep or %d bytes; dump only the module's pins",
                           MAX_DEPTH, MAX_SCOPE);
    vcd->scope_lengths[vcd->depth++] = used;
    snprintf(vcd->scope + used, sizeof vcd->scope - used, "%s.", name);
    return true;
}

/* "wire 8 ! lcd_db [7:0]". An analyser's channel names may hold spaces. */
static bool declare(vcd_t *vcd, char *text) {
    char *name = NULL, *end = NULL;
    const char *type = strtok_r(text, " ", &name), *size = strtok_r(NULL, " ", &name);
    const char *id = strtok_r(NULL, " ", &name);
    unsigned long width = id ? strtoul(size, &end, 10) : 0;

    if (!id || *end || !name || !*name || strlen(id) >= PINMAP_MAX_ID)
        return input_error(vcd->input,
                           "bad $var; it needs a type, a width, a short code and a name");
    *id_slot(vcd, id) = ID_DECLARED;
    if (width > 0 && width <= INPUT_MAX_LINE && !is(type, "real") && !is(type, "string"))
        pinmap_offer(&vcd->capture->map, &(channel_t){vcd->scope, name, width, id});
    return true;
}

/* sigrok writes "Acquisition with 12/16 channels at 24 MHz". */
static void note_sample_rate(vcd_t *vcd, const char *comment) {
    static const char lead[] = "channels at ";
    const char *found = strstr(comment, lead);
    double rate = 0;

    if (found && vcd->capture->sample_rate == 0 && rate_parse(found + strlen(lead), &rate))
        vcd->capture->sample_rate = rate;
}

static bool take_section(vcd_t *vcd, const char *keyword, char *text) {
    if (is(keyword, "$var"))
        return declare(vcd, text);
    if (is(keyword, "$timescale"))
        return set_timescale(vcd, text);
    if (is(keyword, "$scope"))
        return enter_scope(vcd, text);
    if (is(keyword, "$upscope") && vcd->depth > 0)
        vcd->scope[vcd->scope_lengths[--vcd->depth]] = '\0';
    else if (is(keyword, "$comment"))
        note_sample_rate(vcd, text);
    return true;
}

static bool read_header(vcd_t *vcd) {
    pinmap_t *map = &vcd->capture->map;
    char keyword[32] = "", text[1024];

    while (!is(keyword, "$enddefinitions")) {
        const char *word = next_word(vcd);
        if (!word)
            return input_error(vcd->input, "the file ends before $enddefinitions; export it again");
        if (!*keyword && (is(word, "META") || (*word != '$' && capture_is_remark(word)))) {
            vcd->rest = NULL;
            continue;
        }
        if (*word != '$')
            return input_error(vcd->input,
                               "found '%.20s' where a VCD's header has a $keyword; "
                               "export it again",
                               word);
        snprintf(keyword, sizeof keyword, "%s", word);
        if (!read_section(vcd, text, sizeof text) || !take_section(vcd, keyword, text))
            return false;
    }
    if (vcd->multiplier == 0)
        return input_error(vcd->input, "there is no $timescale; add one: $timescale 1 ns $end");
    if (!pinmap_finish(map, vcd->input))
        return false;
    for (unsigned i = 0; i < map->wire_count; i++)
        *id_slot(vcd, map->wires[i].id) = ID_IN_USE;
    return true;
}

/* The changes. */

/* Shifts one digit into `value`. VHDL simulators add weak and undefined levels to 0, 1, x and z. */
static bool add_digit(levels_t *value, char digit) {
    bool high = digit == '1', unknown = false;

    if (digit != '0' && digit != '1') {
        high = digit == 'h' || digit == 'H';
        unknown = !high && digit != 'l' && digit != 'L';
        if (unknown && !strchr("xXzZuUwW-", digit))
            return false;
    }
    value->high = value->high << 1 | high;
    value->unknown = value->unknown << 1 | unknown;
    return true;
}

static bool same_id(const char *a, const char *b) {
    while (*a && *a == *b) {
        a++;
        b++;
    }
    return *a == *b;
}

static bool change(vcd_t *vcd, const char *id, levels_t value) {
    pinmap_t *map = &vcd->capture->map;

    if (!id || !*id)
        return input_error(vcd->input, "a value names no signal; export the file again");
    uint8_t use = *id_slot(vcd, id);
    if (use == ID_UNSEEN)
        return input_error(vcd->input, "no $var declares '%.20s'; export the file again", id);
    for (unsigned i = 0; use == ID_IN_USE && i < map->wire_count; i++) {
        if (same_id(map->wires[i].id, id)) {
            pinmap_drive(map, &map->wires[i], value);
            if (!vcd->changed)
                vcd->capture->line = vcd->input->line;
            vcd->changed = true;
            break;
        }
    }
    return true;
}

static bool change_vector(vcd_t *vcd, const char *digits) {
    levels_t value = {0};

    if (!*digits || !add_digit(&value, *digits))
        return input_error(vcd->input, "bad vector 'b%.20s'; its digits are 0, 1, x and z", digits);
    if (value.unknown) /* a leading x or z extends to the left */
        value.unknown = UINT64_MAX;
    for (const char *digit = digits + 1; *digit; digit++)
        if (!add_digit(&value, *digit))
            return input_error(vcd->input, "bad digit '%c' in a vector; use 0, 1, x or z", *digit);
    return change(vcd, next_word(vcd), value);
}

static bool pass_on(vcd_t *vcd) {
    capture_t *capture = vcd->capture;

    vcd->changed = false;
    return capture->on_sample(capture->user, vcd->time, capture->map.levels);
}

static bool advance(vcd_t *vcd, const char *digits) {
    const char *digit = digits;
    uint64_t tick = 0;

    for (; *digit >= '0' && *digit <= '9' && tick <= TIME_MAX / 10; digit++)
        tick = tick * 10 + (*digit - '0');
    if (isdigit((unsigned char)*digit) || tick > vcd->last_tick)
        return input_error(vcd->input, "time #%.30s is too large; check $timescale", digits);
    if (*digit || digit == digits)
        return input_error(vcd->input, "bad time '#%.20s'; it should be a whole number", digits);

    uint64_t time = tick * vcd->multiplier;
    if (vcd->divisor > 1)
        time /= vcd->divisor;
    if (time < vcd->time)
        return input_error(vcd->input,
                           "time runs backwards at #%.30s; if the file is cut short, "
                           "delete this line",
                           digits);
    bool going = time == vcd->time || !vcd->changed || pass_on(vcd);
    vcd->time = time;
    return going;
}

static bool take_word(vcd_t *vcd, const char *word) {
    levels_t value = {0};
    char ignored[1];

    switch (*word) {
    case '#':
        return advance(vcd, word + 1);
    case 'b':
    case 'B':
        return change_vector(vcd, word + 1);
    case 'r':
    case 'R':
    case 's':
    case 'S': /* reals and strings */
        return change(vcd, next_word(vcd), (levels_t){.unknown = UINT64_MAX});
    case '$': /* $dumpvars and its like only bracket ordinary changes */
        return !is(word, "$comment") || read_section(vcd, ignored, sizeof ignored);
    default:
        if (!add_digit(&value, *word))
            return input_error(vcd->input, "'%.20s' is neither a time nor a value; remove it",
                               word);
        return change(vcd, word + 1, value);
    }
}

void vcd_read(capture_t *capture) {
    vcd_t *vcd = allocate(sizeof *vcd);

    vcd->capture = capture;
    vcd->input = &capture->input;
    bool going = read_header(vcd);
    for (const char *word; going && (word = next_word(vcd));)
        going = take_word(vcd, word);
    if (going && !capture->input.error[0])
        pass_on(vcd);
    free(vcd);
}
