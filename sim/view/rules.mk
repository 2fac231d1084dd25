# What every simulation shares: the module's options, its reports and its picture.

USES_sim/view := sim/model sw/tools/common

# With all that it needs.
VIEW_SOURCES := $(wildcard sim/view/*.c) $(MODEL_SOURCES) $(COMMON_SOURCES)
VIEW_LIBS     = $(shell pkg-config --libs sdl2 libpng) -lgif -lm

CFLAGS_sim/view = -D_XOPEN_SOURCE=700 \
	$(patsubst -I%,-isystem %,$(shell pkg-config --cflags sdl2 libpng))
