/* SPDX-License-Identifier: MIT */
#include "send.h"

#include "boot_link.h"
#include "fail.h"
#include "times.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define BAR "##############################"

typedef enum {
    ANSWER_NONE,
    ANSWER_TAKEN,
    ANSWER_AGAIN,
    ANSWER_START_OVER, /* the board has lost the blocks before this one */
    ANSWER_STARTING
} answer_t;

typedef struct {
    const port_t *port;
    const image_t *image;
    patience_t patience;
    uint32_t offset, size; /* of the block that is on its way */
    unsigned repeats;
    bool heard_bootloader, heard_other;
} sender_t;

static void show_progress(const sender_t *sender) {
    int width = sizeof BAR - 1;
    if (isatty(STDERR_FILENO))
        fprintf(stderr, "[%-*.*s] %u of %u bytes\033[K\r", width,
                (int)(sender->offset * width / sender->image->size), BAR, sender->offset,
                sender->image->size);
}

static void clear_progress(void) {
    if (isatty(STDERR_FILENO))
        fputs("\033[K", stderr);
}

static _Noreturn void give_up(const sender_t *sender, answer_t answer) {
    clear_progress();
    fprintf(stderr, "t6963-upload: %s: ", sender->port->path);
    if (answer != ANSWER_NONE)
        fputs("the image keeps arriving damaged; try another cable or USB socket, and close other "
              "programs that use the port\n",
              stderr);
    else if (sender->heard_bootloader)
        fprintf(stderr,
                "the board stopped answering after %u of %u bytes; check its cable and "
                "supply, then upload again\n",
                sender->offset, sender->image->size);
    else if (sender->heard_other)
        fputs("something answers, but not the bootloader; check the port, and write the bitstream "
              "with `make flash`\n",
              stderr);
    else
        fputs("the board is silent; write the bitstream with `make flash`, and check the port (an "
              "iCEBreaker has two: use the second)\n",
              stderr);
    exit(answer == ANSWER_NONE ? EXIT_NO_ANSWER : EXIT_UPLOAD_FAILED);
}

/* A byte at a time, to leave the program's own output for the monitor. */
static bool read_line(sender_t *sender, char *line, size_t size, int64_t deadline) {
    size_t length = 0;
    for (uint8_t byte; port_receive(sender->port, &byte, 1, deadline);) {
        sender->heard_other = true;
        if (byte == '\n') {
            line[length] = '\0';
            return true;
        }
        if (length + 1 == size) { /* an answer may follow a program's unfinished line */
            length /= 2;
            memmove(line, line + size - 1 - length, length);
        }
        if (isprint(byte))
            line[length++] = (char)byte;
    }
    return false;
}

static const char *after(const char *line, const char *start) {
    const char *found = strstr(line, start);
    return found ? found + strlen(start) : NULL;
}

/* Fails if another try cannot help. */
static answer_t answer_refusal(const sender_t *sender, const char *why) {
    if (after(why, BOOT_WHY_TOO_LARGE))
        fail("%s: %s; " REMEDY_TOO_LARGE, sender->port->path, why);
    if (after(why, BOOT_WHY_OTHER_ISA))
        fail("%s: %s; build it with ISA=rv32i", sender->port->path, why);
    return ANSWER_START_OVER;
}

/* ANSWER_NONE for a line that is garbled, late or somebody else's. */
static answer_t understand(const sender_t *sender, const char *line) {
    uint32_t end = sender->offset + sender->size;
    const char *rest;
    if ((rest = after(line, BOOT_SAYS_GOT))) {
        if (strcmp(rest, "0") == 0)
            return ANSWER_START_OVER;
        return strtoul(rest, NULL, 10) == end ? ANSWER_TAKEN : ANSWER_NONE;
    }
    if ((rest = after(line, BOOT_SAYS_REFUSED)))
        return answer_refusal(sender, rest);
    if (after(line, BOOT_SAYS_AGAIN) || after(line, BOOT_SAYS_WAITING))
        return ANSWER_AGAIN;
    if (after(line, BOOT_SAYS_STARTING))
        return end == sender->image->size ? ANSWER_STARTING : ANSWER_START_OVER;
    return ANSWER_NONE;
}

static answer_t send_block(sender_t *sender) {
    uint8_t start_and_block[1 + BOOT_BLOCK_MAX_BYTES] = {BOOT_BLOCK_START};
    uint8_t *block = start_and_block + 1;
    uint32_t checked = BOOT_BLOCK_AT_DATA + sender->size;
    boot_put(block, 4, sender->offset);
    boot_put(block + BOOT_BLOCK_AT_SIZE, 2, sender->size);
    memcpy(block + BOOT_BLOCK_AT_DATA, sender->image->bytes + sender->offset, sender->size);
    boot_put(block + checked, 4, boot_crc32(block, checked));

    int64_t deadline = wall_clock_ms() + sender->patience.timeout_ms;
    answer_t answer = ANSWER_NONE;
    char line[400];
    if (port_send(sender->port, start_and_block, 1 + checked + 4, deadline))
        while (answer == ANSWER_NONE && read_line(sender, line, sizeof line, deadline))
            answer = understand(sender, line);
    sender->heard_bootloader |= answer != ANSWER_NONE;
    return answer;
}

/* Unanswered, the first block is not repeated: that calls for another break. */
static answer_t send_block_until_taken(sender_t *sender) {
    for (unsigned retry = 0;; retry++, sender->repeats++) {
        answer_t answer = send_block(sender);
        bool again = answer == ANSWER_AGAIN || (answer == ANSWER_NONE && sender->offset > 0);
        if (!again || retry == sender->patience.retries)
            return answer;
    }
}

static answer_t send_all(sender_t *sender) {
    port_send_break(sender->port);
    sender->offset = 0;
    sender->size = BOOT_HEADER_BYTES;
    for (;;) {
        show_progress(sender);
        answer_t answer = send_block_until_taken(sender);
        if (answer != ANSWER_TAKEN)
            return answer;
        sender->offset += sender->size;
        uint32_t left = sender->image->size - sender->offset;
        if (left == 0)
            return ANSWER_START_OVER; /* the last block's answer is never "got" */
        sender->size = left < BOOT_BLOCK_MAX_DATA ? left : BOOT_BLOCK_MAX_DATA;
    }
}

void send_image(const port_t *port, const image_t *image, patience_t patience) {
    sender_t sender = {.port = port, .image = image, .patience = patience};
    int64_t started = wall_clock_ms();
    uint32_t furthest = 0;
    answer_t answer;
    for (unsigned retry = 0; (answer = send_all(&sender)) != ANSWER_STARTING; retry++) {
        furthest = sender.offset > furthest ? sender.offset : furthest;
        if (retry == patience.retries) {
            sender.offset = furthest;
            give_up(&sender, answer);
        }
        sender.repeats++;
    }
    clear_progress();
    fprintf(stderr, "sent %u bytes in %.1f s", image->size,
            (double)(wall_clock_ms() - started) / 1000);
    if (sender.repeats > 0)
        fprintf(stderr, ", with %u %s", sender.repeats, sender.repeats == 1 ? "retry" : "retries");
    fputs("; the program is running\n", stderr);
}
