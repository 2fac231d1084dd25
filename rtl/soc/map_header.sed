# The memory map of t6963_soc.v as a header for C and assembly. Run it with sed -n -E.
1i\
/* SPDX-License-Identifier: MIT */\
/* Generated from rtl/soc/t6963_soc.v by `make regs`. */\
#ifndef SOC_MAP_H\
#define SOC_MAP_H\

s/^ *localparam \[31:0\] ([A-Z]+_BASE) = 32'h(....)_(....);.*/#define SOC_\1 0x\2\3u/p
$a\
\
#endif
