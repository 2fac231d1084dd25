/* SPDX-License-Identifier: MIT */
/*
 * A transport that queues as the peripheral does, and reads the source of a rectangle as late as
 * it may. A caller that changes the source too early gets a wrong picture, and a rectangle that is
 * too large for the peripheral fails the test.
 */
#ifndef LATE_TRANSPORT_H
#define LATE_TRANSPORT_H

#include "t6963_transport.h"

#define LATE_QUEUE_SIZE 256

typedef struct {
    t6963_rows_t rows; /* or, if its source is NULL, a command */
    uint8_t code;
    uint16_t operands;
    unsigned count;
} late_job_t;

typedef struct {
    t6963_transport_t chip;
    late_job_t jobs[LATE_QUEUE_SIZE];
    unsigned count;
    unsigned entries; /* that the jobs would take in the peripheral: three for a rectangle */

    unsigned rectangles; /* how many were started */
    unsigned waits;      /* how often a caller had to wait for queued jobs */
    unsigned cost;       /* of all that was sent: 1 for a data byte and 2 for a command */
    unsigned fail_after; /* if not 0, a time-out strikes at that many more commands */
    t6963_result_t error;
} late_transport_t;

t6963_transport_t late_transport(late_transport_t *late, const t6963_transport_t *chip);

/* Time passes, and the queue runs empty. */
void late_drain(late_transport_t *late);

#endif
