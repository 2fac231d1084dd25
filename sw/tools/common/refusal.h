/* SPDX-License-Identifier: MIT */
/*
 * Why a reader refused its input. It records the reason and returns false, so that its caller may
 * add to it or try something else, and a fuzzer may go on. In the end, give the reason to fail().
 */
#ifndef REFUSAL_H
#define REFUSAL_H

#include <stdbool.h>

/* Always false. The arguments may include refusal(), to add context to an earlier reason. */
#define refuse(...) (record_refusal(__VA_ARGS__), false)

__attribute__((format(printf, 1, 2))) void record_refusal(const char *format, ...);

/* The last reason. */
const char *refusal(void);

#endif
