/* SPDX-License-Identifier: MIT */
/*
 * For cmocka tests: the driver on the model. Any report from the model fails the test.
 *
 * See lcd_fixture.mk for building. This header includes cmocka's.
 */
#ifndef LCD_FIXTURE_H
#define LCD_FIXTURE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "late_transport.h"
#include "t6963.h"
#include "t6963_model_transport.h"

#define assert_ok(call) assert_int_equal((call), T6963_OK)

typedef struct {
    t6963_t lcd;
    t6963m_t model;
    t6963_model_link_t link;
    late_transport_t late;
    t6963_transport_t transport; /* straight to the model, or through `late` */
    t6963_module_t module;

    bool reports_allowed; /* set it before breaking a rule on purpose */
    unsigned transfers;   /* taken by the chip, status reads apart; a test may zero it */

    /* Called after each of those transfers, as an interrupt might be. */
    void (*interrupt)(void *context);
    void *interrupt_context;

    uint8_t dots[T6963M_MAX_WIDTH * T6963M_MAX_HEIGHT];
} lcd_fixture_t;

/*
 * An initialised driver. `name` is a module's, or "WxH", or "dual" for 240x128 in dual scan.
 * `layout` may be NULL.
 */
lcd_fixture_t *lcd_fixture_open(const char *name, unsigned font, const t6963_layout_t *layout);

/* The same just powered up, before t6963_init. */
lcd_fixture_t *lcd_fixture_power_up(const char *name, unsigned font, bool write_only);

/* Puts the late transport in front of the model. Call it once, before t6963_init. */
void lcd_fixture_make_late(lcd_fixture_t *fixture);

/* A cmocka group's set-up, after which every fixture is late. */
int lcd_fixture_all_late(void **state);

/* Runs the tests straight on the model, and again on the late transport. Call it last in main. */
#define run_direct_and_late(tests)                                                                 \
    (cmocka_run_group_tests_name("direct", tests, NULL, NULL) ||                                   \
     cmocka_run_group_tests_name("late", tests, lcd_fixture_all_late, NULL))

/* Has the model check the last picture too. */
void lcd_fixture_close(lcd_fixture_t *fixture);

/* Waits for the driver, then renders `dots`: width * height, row by row, 1 for an active dot. */
const uint8_t *lcd_fixture_picture(lcd_fixture_t *fixture);

/* Waits for the driver, and returns how many transfers there were since the last call. */
unsigned lcd_fixture_take_transfers(lcd_fixture_t *fixture);

/* Power fails and returns, which leaves noise in RAM and registers. */
void lcd_fixture_brown_out(lcd_fixture_t *fixture);

#endif
