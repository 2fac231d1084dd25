/* SPDX-License-Identifier: MIT */
/* Reset and interrupt entry. The program is loaded into RAM whole, so .data needs no copying. */

#include "soc_hw.h"

/* For the linker script, which cannot read a header. */
    .globl __ram_base
    .set __ram_base, SOC_RAM_BASE

/* PicoRV32's interrupt instructions. q0 holds the return address, q1 the lines. */
#define GETQ(rd, q)  .insn r 0x0b, 4, 0, rd, x##q, zero
#define RETIRQ       .insn r 0x0b, 0, 2, zero, zero, zero

/* Applies sw or lw to each register that a C function may change. */
.macro caller_saved op
    .set offset, 0
    .irp reg, ra, t0, t1, t2, t3, t4, t5, t6, a0, a1, a2, a3, a4, a5, a6, a7
        \op \reg, offset(sp)
        .set offset, offset + 4
    .endr
.endm

    .section .vectors, "ax"
    .option push
    .option norelax
    .globl _start
_start:
    j reset

    .org 0x10
    addi sp, sp, -64
    caller_saved sw
    GETQ(a0, 1)
    GETQ(a1, 0)
    call soc_irq_dispatch
    caller_saved lw
    addi sp, sp, 64
    RETIRQ

reset:
    la gp, __global_pointer$
    .option pop
    la tp, __tls_base

    /* The stack starts at the top of whatever RAM this SoC has. */
    li t0, SOC_RAM_SIZE_ADDRESS
    lw t0, 0(t0)
    li sp, SOC_RAM_BASE
    add sp, sp, t0

    la t0, __bss_start
    la t1, __bss_end
    j 2f
1:  sw zero, 0(t0)
    sw zero, 4(t0)
    addi t0, t0, 8
2:  bltu t0, t1, 1b

    /* Turns on the fault interrupts. */
    li a0, 0
    call soc_irq_restore

    call __libc_init_array
    li a0, 0
    li a1, 0
    call main
    tail exit
