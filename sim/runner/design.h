/* SPDX-License-Identifier: MIT */
/* A Verilated example, for C. Its top has clk, rst, done, error and the lcd_* ports. */
#ifndef DESIGN_H
#define DESIGN_H

#include "wiring.h"

#ifdef __cplusplus
extern "C" {
#endif

enum {
    DESIGN_DONE = PINS_ALL + 1,
    DESIGN_ERROR = DESIGN_DONE << 1
};

/* One rising edge. Returns the pins as wiring.h has them, and the two bits above. */
uint32_t design_clock(bool reset, uint8_t db_in);

#ifdef __cplusplus
}
#endif

#endif
