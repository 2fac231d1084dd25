/* SPDX-License-Identifier: MIT */
/* Picoseconds to and from text, and the PC's own clock. */
#ifndef TIMES_H
#define TIMES_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* About 106 days. Nothing longer is read, so that sums of times cannot overflow. */
#define TIME_MAX (UINT64_MAX / 2)

/* Reads a number and a unit (s, ms, us, ns or ps), such as "250ms" or "1.5 us", or a bare 0. */
bool time_parse(const char *text, uint64_t *time);

/* Reads a rate such as "24MHz" or "500 kHz". */
bool rate_parse(const char *text, double *hertz);

typedef struct {
    char text[32];
} time_text_t;

/* In the largest unit that fits, to the nanosecond or better: "79 ns", "12.500041 ms". */
time_text_t time_format(uint64_t time);

/* Milliseconds of real time since some moment. It never goes back. */
int64_t wall_clock_ms(void);

#ifdef __cplusplus
}
#endif

#endif
