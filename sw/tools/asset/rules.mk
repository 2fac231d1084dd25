# t6963-asset: pictures and fonts to C.

USES_sw/tools/asset := sw/tools/common sw/lib/t6963_asset.h

ASSET_SOURCES  := $(wildcard sw/tools/asset/*.c) $(COMMON_SOURCES)
ASSET_PACKAGES := freetype2 libjpeg libpng sdl2 zlib
ASSET_LIBS      = $(shell pkg-config --libs $(ASSET_PACKAGES)) -lgif

CFLAGS_sw/tools/asset = -D_XOPEN_SOURCE=700 \
	$(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(ASSET_PACKAGES)))

$(eval $(call tool,t6963-asset,$(ASSET_SOURCES),$$(ASSET_LIBS)))
