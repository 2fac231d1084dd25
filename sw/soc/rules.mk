# The run-time and the SoC's devices, which firmware.mk builds.

USES_sw/soc := sw/hal sw/lib/core sw/lib/driver

SOC_SOURCES := $(wildcard sw/soc/*.c)
