# The library's transport onto the model: the one place where the two meet on a PC.

USES_sim/transport := sim/model sw/lib/core sw/lib/transport

MODEL_TRANSPORT_SOURCES := $(wildcard sim/transport/*.c)
MODEL_TRANSPORT_HEADERS := $(wildcard sim/transport/*.h)
