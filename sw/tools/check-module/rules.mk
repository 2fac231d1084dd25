# Checks MODULE= before an app is built for it. The program is make's own, and is not installed.

USES_sw/tools/check-module := sw/lib/core sw/lib/driver

CHECK_MODULE := $(BUILD)/host/check-module
TEST_BUILDS  += $(CHECK_MODULE)

# In one step, since the usual rule would have set-up install every tool's libraries.
$(CHECK_MODULE): sw/tools/check-module/main.c sw/lib/driver/module.c $(LIB_HEADERS) \
		| $(HEADER_LINKS) need-cc
	$(call say,CC)
	$(Q)$(CC) $(C_RULES) $(CFLAGS) $(call include_path,sw/lib/driver) $(filter %.c,$^) -o $@

# An empty makefile for each name that passed. Including it has make check before all else.
$(BUILD)/modules/%.mk: $(CHECK_MODULE)
	$(if $(shell $< $* && echo known),,\
		$(error MODULE is '$*'; use WxH, at most 640x128, or one of: $(MODULE_NAMES)))
	@mkdir -p $(@D) && touch $@
