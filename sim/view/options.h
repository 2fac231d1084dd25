/* SPDX-License-Identifier: MIT */
/* What the view itself needs of the common options. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "view.h"

/* Powers up `model` as the options describe it, without callbacks, or ends in fail(). */
void options_init_model(const view_options_t *options, t6963m_t *model);

#endif
