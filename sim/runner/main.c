/* SPDX-License-Identifier: MIT */
/* Runs an example against the model until it is done, with the view and exit codes of t6963-sim. */
#include "design.h"
#include "view.h"

#include <stdlib.h>

#define PERIOD ((1000 * T6963M_MS + EXAMPLE_HZ - 1) / EXAMPLE_HZ)
#define DEADLINE (2000 * T6963M_MS)
#define RESET_CLOCKS 16
#define CLOCKS_PER_UPDATE (EXAMPLE_HZ / 1000)

static void parse_arguments(view_options_t *options, cable_t *cable, int argc, char **argv) {
    static const struct option own[] = {
        {"unplugged", no_argument, NULL, 'u'}, {"help", no_argument, NULL, 'h'}, {0}};
    for (int id; (id = view_next_option(options, argc, argv, own)) != -1;) {
        if (id == 'h') {
            printf("usage: %s [OPTION]...\n  --unplugged           leave the module off\n%s",
                   argv[0], view_options_help);
            exit(0);
        }
        cable->unplugged = cable->floats_low = true;
    }
    if (optind != argc)
        fail("unexpected argument '%s'; see --help", argv[optind]);
}

int main(int argc, char **argv) {
    view_options_t options = view_default_options("example");
    options.module = "240x64";
    options.hold_window = true;
    cable_t cable = {0};
    parse_arguments(&options, &cable, argc, argv);

    view_t *view = view_open(&options);
    wiring_t wiring;
    wiring_init(&wiring, view_model(view));
    wiring.cable = cable;

    uint64_t now = 0;
    uint32_t ended = 0;
    for (uint64_t clock = 0; !ended && now < DEADLINE; clock++, now += PERIOD) {
        bool reset = clock < RESET_CLOCKS;
        uint32_t outputs = design_clock(reset, wiring_sense(&wiring, now, NULL));
        if ((outputs & PINS_ALL) != wiring.fpga)
            wiring_drive(&wiring, now, outputs & PINS_ALL);
        ended = reset ? 0 : outputs & (DESIGN_DONE | DESIGN_ERROR);
        if (clock % CLOCKS_PER_UPDATE == 0 && !view_update(view, now))
            return view_close(view, now);
    }

    bool done = ended == DESIGN_DONE;
    view_before_print(view);
    fprintf(stderr, "%s after %.3f ms\n",
            done    ? "done"
            : ended ? "the design reported an error"
                    : "time-out",
            (double)now / T6963M_MS);
    int bus_status = view_close(view, now);
    return done ? bus_status : ended ? EXIT_RUN_FAILED : EXIT_TIMED_OUT;
}
