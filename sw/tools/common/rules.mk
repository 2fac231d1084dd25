# What every host program needs.

USES_sw/tools/common := sw/soc/soc_map.h

COMMON_SOURCES := $(wildcard sw/tools/common/*.c)

CFLAGS_sw/tools/common := -D_XOPEN_SOURCE=700
