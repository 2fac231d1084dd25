/* SPDX-License-Identifier: MIT */
/* Tells make whether firmware will know a module's name, by asking the driver's own look-up. */
#include "t6963_module.h"

int main(int argc, char **argv) {
    t6963_module_t module;
    bool known = argc == 2 && t6963_module_find(&module, argv[1], 8) == T6963_OK;
    return known ? 0 : 1;
}
