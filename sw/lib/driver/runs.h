/* SPDX-License-Identifier: MIT */
/*
 * Runs of bytes in auto mode, straight on a transport. Not for programs.
 *
 * Nothing is checked here. The caller holds the display's guard, and a run is not empty.
 */
#ifndef T6963_DRIVER_RUNS_H
#define T6963_DRIVER_RUNS_H

#include "t6963_transport.h"

t6963_result_t t6963_run_write(const t6963_transport_t *transport, unsigned address,
                               const uint8_t *bytes, size_t count);
t6963_result_t t6963_run_fill(const t6963_transport_t *transport, unsigned address, uint8_t byte,
                              size_t count);
t6963_result_t t6963_run_read(const t6963_transport_t *transport, unsigned address, uint8_t *bytes,
                              size_t count);

/* As t6963_rows_t, but of any size. */
typedef struct {
    const uint8_t *source;
    unsigned address, pitch, rows;
    size_t width, stride;
} t6963_runs_t;

/* A run for each row. The source is free on return. */
t6963_result_t t6963_runs_write(const t6963_transport_t *transport, const t6963_runs_t *runs);

/* The same by DMA, if the transport has it and the size suits. That reads the source later. */
t6963_result_t t6963_runs_start(const t6963_transport_t *transport, const t6963_runs_t *runs);

#endif
