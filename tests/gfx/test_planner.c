/* SPDX-License-Identifier: MIT */
/* What a flush costs the chip, against the cheapest plan there is. */

#include "rig.h"

enum {
    COLUMNS = 30,
    BYTES = COLUMNS * 128,
};

/* In the time of a data byte. */
enum {
    COMMAND = 2,
    ADDRESS = 2 + COMMAND,
    NEVER = 1000000,
};

static unsigned least(unsigned a, unsigned b) {
    return a < b ? a : b;
}

/* Tries every way: each byte is skipped if it may be, or sent by C0, or sent in auto mode. */
static unsigned cheapest(const bool *changed, bool rows_join) {
    unsigned skipped = 0, single = NEVER, automatic = NEVER; /* by what became of the last byte */
    for (int i = 0; i < BYTES; i++) {
        unsigned closed = least(single, automatic + COMMAND);
        unsigned anywhere = least(skipped, closed);
        if (i % COLUMNS == 0 && !rows_join)
            closed = automatic = NEVER;
        unsigned here = least(closed, anywhere + ADDRESS);
        skipped = changed[i] ? NEVER : anywhere;
        single = here + 1 + COMMAND;
        automatic = least(automatic, here + COMMAND) + 1;
    }
    return least(skipped, least(single, automatic + COMMAND));
}

/* Returns the cost of sending those bytes. */
static unsigned change(rig_t *rig, const bool *changed) {
    for (int i = 0; i < BYTES; i++) {
        if (changed[i]) {
            int x = i % COLUMNS * 8 + rig_random(rig, 0, 7);
            assert_ok(t6963_gfx_pixel(&rig->gfx, x, i / COLUMNS, T6963_INK_INVERT));
            reference_pixel(&rig->expected, x, i / COLUMNS, T6963_INK_INVERT);
        }
    }
    rig->fixture->late.cost = 0;
    rig_show(rig);
    return rig->fixture->late.cost;
}

static void the_cheapest_plan_is_known_for_simple_changes(void **state) {
    (void)state;
    static bool changed[BYTES];
    assert_int_equal(cheapest(changed, true), 0);
    changed[COLUMNS - 1] = true;
    assert_int_equal(cheapest(changed, true), ADDRESS + 1 + COMMAND);
    changed[COLUMNS + 1] = true;
    assert_int_equal(cheapest(changed, true), ADDRESS + COMMAND + 3 + COMMAND);
    assert_int_equal(cheapest(changed, false), 2 * (ADDRESS + 1 + COMMAND));
}

static void random_changes_cost_within_five_percent_of_the_cheapest(void **state) {
    (void)state;
    static const int per_thousand[] = {2, 10, 30, 60, 100, 150, 200, 300, 500, 900};
    static bool changed[BYTES];
    for (int variant = 0; variant < 4; variant++) {
        bool wide = variant % 2;
        t6963_gfx_mode_t mode = T6963_GFX_BUFFERED + variant / 2;
        rig_t *rig = rig_open((rig_options_t){"240x128", 8, mode, .hardware_pitch = wide});
        for (size_t round = 0; round < sizeof per_thousand / sizeof per_thousand[0]; round++) {
            for (int i = 0; i < BYTES; i++)
                changed[i] = rig_random(rig, 0, 999) < per_thousand[round];
            unsigned best = cheapest(changed, !wide);
            assert_in_range(change(rig, changed), best, best * 105 / 100);
        }
        rig_close(rig);
    }
}

static void evenly_spaced_changes_cost_within_five_percent_of_the_cheapest(void **state) {
    (void)state;
    static bool changed[BYTES];
    rig_t *rig = rig_open((rig_options_t){"240x128", 8, .mode = T6963_GFX_BUFFERED});
    for (int run = 1; run <= 3; run++) {
        for (int gap = 0; gap <= 10; gap++) {
            for (int i = 0; i < BYTES; i++)
                changed[i] = i < BYTES / 4 && i % (run + gap) < run;
            unsigned best = cheapest(changed, true);
            assert_in_range(change(rig, changed), best, best * 105 / 100);
        }
    }
    rig_close(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cheapest_plan_is_known_for_simple_changes),
        cmocka_unit_test(random_changes_cost_within_five_percent_of_the_cheapest),
        cmocka_unit_test(evenly_spaced_changes_cost_within_five_percent_of_the_cheapest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
