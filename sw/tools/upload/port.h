/* SPDX-License-Identifier: MIT */
/* The serial port, at 115200 baud. Deadlines are by wall_clock_ms(). Trouble ends in fail(). */
#ifndef UPLOAD_PORT_H
#define UPLOAD_PORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *path;
    int fd;
} port_t;

/* With no path, it fails with a list of the likely ones. */
port_t port_open(const char *path);

/* Resets the SoC into its bootloader, and drops what had been received. */
void port_send_break(const port_t *port);

/* False if the port would not take it all in time. */
bool port_send(const port_t *port, const uint8_t *bytes, size_t size, int64_t deadline);

/* Returns how many bytes came: at least one, or none by the deadline. */
size_t port_receive(const port_t *port, uint8_t *bytes, size_t size, int64_t deadline);

#endif
