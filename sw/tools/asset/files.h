/* SPDX-License-Identifier: MIT */
/* Reading inputs whole. */
#ifndef ASSET_FILES_H
#define ASSET_FILES_H

#include "buffer.h"

enum {
    MAX_INPUT_MIB = 256,
    MAX_TEXT_MIB = 16
};

/* Unpacks gzip. Refuses a file that is over the limit, packed or unpacked. */
bool read_file(const char *path, unsigned limit_mib, buffer_t *content);
bool check_not_empty(const char *path, const buffer_t *content);

#endif
