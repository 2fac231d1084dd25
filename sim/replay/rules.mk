# t6963-replay. All but main.c is free of the view, so that it can be fuzzed.

USES_sim/replay := sim/model sim/view sw/tools/common

REPLAY_SOURCES := $(filter-out sim/replay/main.c,$(wildcard sim/replay/*.c))

CFLAGS_sim/replay := -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64

$(eval $(call tool,t6963-replay,sim/replay/main.c $(REPLAY_SOURCES) $(VIEW_SOURCES),$$(VIEW_LIBS)))
