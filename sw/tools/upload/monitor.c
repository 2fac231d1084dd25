/* SPDX-License-Identifier: MIT */
#include "monitor.h"

#include "fail.h"
#include "times.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#define STEP_MS 200

static volatile sig_atomic_t stopped;
static struct termios users_settings;

static void stop(int signal_number) {
    (void)signal_number;
    stopped = 1;
}

static void restore_keyboard(void) {
    tcsetattr(STDIN_FILENO, TCSANOW, &users_settings);
}

/* Keys go to the board one by one, and it is for the board to echo them. */
static void take_keyboard(void) {
    if (tcgetattr(STDIN_FILENO, &users_settings) != 0)
        return;
    atexit(restore_keyboard);
    struct termios settings = users_settings;
    settings.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    settings.c_iflag &= ~(tcflag_t)ICRNL;
    settings.c_cc[VMIN] = 1;
    settings.c_cc[VSUSP] = _POSIX_VDISABLE;
    tcsetattr(STDIN_FILENO, TCSANOW, &settings);
}

static void show_output(const port_t *port) {
    uint8_t bytes[256];
    size_t count = port_receive(port, bytes, sizeof bytes, wall_clock_ms() + STEP_MS);
    if ((fwrite(bytes, 1, count, stdout) != count || fflush(stdout) != 0) && !stopped)
        fail("cannot write the board's output: %s; send it elsewhere", strerror(errno));
}

/* False at the end of the input. */
static bool pass_input(const port_t *port) {
    uint8_t byte;
    if (read(STDIN_FILENO, &byte, 1) != 1)
        return false;
    if (!port_send(port, &byte, 1, wall_clock_ms() + STEP_MS))
        fail("%s takes no more input; unplug the board and plug it in again", port->path);
    return true;
}

void monitor(const port_t *port) {
    const int signals[] = {SIGINT, SIGQUIT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
        signal(signals[i], stop);
    take_keyboard();
    fprintf(stderr, "monitoring %s; Ctrl-C ends it\n", port->path);

    /* Input is read only when the port has room, so a piped file never holds up the output. */
    bool more_input = true;
    while (!stopped) {
        struct pollfd room = {.fd = port->fd, .events = POLLOUT};
        bool full = poll(&room, 1, 0) == 0;
        struct pollfd ends[] = {
            {.fd = port->fd, .events = full ? POLLIN | POLLOUT : POLLIN},
            {.fd = more_input && !full ? STDIN_FILENO : -1, .events = POLLIN},
        };
        if (poll(ends, 2, STEP_MS) <= 0)
            continue;
        if (ends[0].revents & ~POLLOUT)
            show_output(port);
        if (ends[1].revents)
            more_input = pass_input(port);
    }
}
