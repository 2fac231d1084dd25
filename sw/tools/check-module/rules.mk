# Checks MODULE= before an app is built for it. The program is make's own, and is not installed.

USES_sw/tools/check-module := sw/lib/core sw/lib/driver

CHECK_MODULE := $(BUILD)/host/check-module

# In one step, since the usual rule would have set-up install every tool's libraries.
$(CHECK_MODULE): sw/tools/check-module/main.c sw/lib/driver/module.c $(LIB_HEADERS) \
		| $(HEADER_LINKS) need-firmware
	$(call say,CC)
	$(Q)$(CC) $(C_RULES) $(CFLAGS) $(call include_path,sw/lib/driver) $(filter %.c,$^) -o $@

# $(call check_module,NAME), in a recipe: stops make unless the name is known. After `make -n`
# there may be no program to ask.
check_module = $(if $(shell test ! -x $(CHECK_MODULE) || $(CHECK_MODULE) $(call quote,$(1)) || echo no),\
	$(error MODULE is '$(1)'; use WxH, at most 640x128, or one of: $(MODULE_NAMES)))
