/* SPDX-License-Identifier: MIT */
/* Finding the text in C source. Comments, code and the names of included files need no glyphs. */
#ifndef ASSET_LITERALS_H
#define ASSET_LITERALS_H

#include "buffer.h"

/* Appends the contents of the string and character literals in C source, with escapes resolved. */
void text_of_literals(const buffer_t *source, buffer_t *text);

#endif
