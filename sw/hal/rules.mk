# Register-level access to the peripheral, as a transport for the library.

USES_sw/hal := sw/lib/core

HAL_SOURCES := $(wildcard sw/hal/*.c)
HAL_HEADERS := $(filter-out %_private.h,$(wildcard sw/hal/*.h))
