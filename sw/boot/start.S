/* SPDX-License-Identifier: MIT */
/* The ROM's entry. It leaves interrupts masked, so a program starts as if from reset. */

#include "soc_hw.h"

/* For the linker script, which cannot read a header. */
    .globl __rom_base
    .set __rom_base, SOC_ROM_BASE

    .section .entry, "ax"
    .globl _start
_start:
    li s0, SOC_RAM_BASE
    li t0, SOC_RAM_SIZE_ADDRESS
    lw t0, 0(t0)
    add sp, s0, t0
    call main
    jr s0
