/* SPDX-License-Identifier: MIT */
#include "output.h"

#include "allocate.h"
#include "buffer.h"
#include "fail.h"
#include "paths.h"

#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct output {
    const char *path;              /* as given */
    char *destination, *temporary; /* NULL for a device or a pipe, which cannot be replaced */
    FILE *stream;                  /* NULL once closed */
    output_t *next;
};

static output_t *unfinished;

static void remove_unfinished(void) {
    for (const output_t *output = unfinished; output; output = output->next)
        if (output->temporary)
            unlink(output->temporary);
}

static void die_tidily(int number) {
    remove_unfinished();
    raise(number);
}

static void arrange_tidying(void) {
    static const int fatal[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM};
    static bool arranged;
    struct sigaction action = {.sa_handler = die_tidily, .sa_flags = SA_RESETHAND}, before;

    if (arranged)
        return;
    arranged = true;
    atexit(remove_unfinished);
    signal(SIGXFSZ, SIG_IGN); /* so that a file-size limit shows as a failed write */
    for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++)
        if (sigaction(fatal[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
            sigaction(fatal[i], &action, NULL);
}

static _Noreturn void cannot_write(const char *path, int error) {
    const char *remedy = error == ENOENT                     ? "create its folder first"
                         : error == ENOSPC || error == EFBIG ? "free some space"
                                                             : "name a file that you can write";
    fail("cannot write %s: %s; %s", path, strerror(error), remedy);
}

/* Short, so that it is valid beside a destination whose name is as long as a name can be. */
static char *temporary_beside(const char *destination) {
    static unsigned serial;
    buffer_t name = {0};
    buffer_printf(&name, "%.*s.t6963-%ld-%u.tmp", (int)(base_name(destination) - destination),
                  destination, (long)getpid(), serial++);
    return (char *)name.data;
}

static void output_free(output_t *output) {
    free(output->destination);
    free(output->temporary);
    free(output);
}

output_t *output_open(const char *path) {
    if (!*path)
        fail("an output file has an empty name; give it one");
    if (access(path, W_OK) != 0 && errno != ENOENT)
        cannot_write(path, errno);

    output_t *output = allocate(sizeof *output);
    output->path = path;
    if (!is_special_file(path)) {
        /* Write through a symbolic link rather than replace it. */
        output->destination = resolve_path(path);
        output->temporary = temporary_beside(output->destination);
    }

    arrange_tidying();
    output->stream = fopen(output_temporary_path(output), output->temporary ? "wbx" : "wb");
    if (!output->stream) {
        int error = errno;
        output_free(output);
        cannot_write(path, error);
    }
    output->next = unfinished;
    unfinished = output;
    return output;
}

FILE *output_stream(output_t *output) {
    return output->stream;
}

const char *output_temporary_path(const output_t *output) {
    return output->temporary ? output->temporary : output->path;
}

static void close_stream(output_t *output) {
    bool damaged = ferror(output->stream);

    errno = 0;
    if (fclose(output->stream) != 0 || damaged)
        cannot_write(output->path, errno ? errno : ENOSPC);
    output->stream = NULL;
}

output_t *output_prepare(const char *path, const void *bytes, size_t size) {
    output_t *output = output_open(path);
    if (fwrite(bytes, 1, size, output->stream) != size)
        cannot_write(path, errno);
    close_stream(output);
    return output;
}

void output_commit(output_t *output) {
    if (output->stream)
        close_stream(output);
    if (output->temporary && rename(output->temporary, output->destination) != 0)
        cannot_write(output->path, errno);

    output_t **link = &unfinished;
    while (*link != output)
        link = &(*link)->next;
    *link = output->next;
    output_free(output);
}
