/* SPDX-License-Identifier: MIT */
#include "fail.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char *program = "t6963";

void fail_set_program(const char *name) {
    program = name;
}

void fail(const char *format, ...) {
    char message[8192];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    /* Quoted input must not break the line or steer the terminal. */
    for (char *c = message; *c; c++)
        if (iscntrl((unsigned char)*c))
            *c = '?';
    fflush(stdout);
    fprintf(stderr, "%s: %s%s\n", program, message, isatty(STDERR_FILENO) ? "\033[K" : "");
    exit(EXIT_BAD_INPUT);
}
