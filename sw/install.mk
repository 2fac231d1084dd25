# `make install [PREFIX=] [DESTDIR=]`: the tools, and both libraries built for this PC.

VERSION := 0.1.0

INSTALL_HEADERS := $(MODEL_HEADERS) $(MODEL_TRANSPORT_HEADERS) $(HAL_HEADERS) $(LIB_HEADERS)
INSTALL_LIBRARIES := $(BUILD)/lib/libt6963model.a $(BUILD)/lib/libt6963.a
INSTALL_PACKAGES  := $(BUILD)/lib/t6963model.pc $(BUILD)/lib/t6963.pc

# pkg-config needs the prefix absolute, and its spaces escaped. Not every shell expands PREFIX=~/x.
space := $() $()
home_prefix    = $(if $(filter ~/%,$(firstword $(PREFIX))),$(patsubst ~/%,$(HOME)/%,$(PREFIX)),$(PREFIX))
install_prefix = $(if $(filter /%,$(firstword $(home_prefix) /)),,$(CURDIR)/)$(home_prefix)
install_path   = $(call quote,$(DESTDIR)$(install_prefix)$(1))

$(BUILD)/lib/libt6963model.a: $(call host_objects,$(MODEL_SOURCES))
$(BUILD)/lib/libt6963.a: $(call host_objects,$(HAL_SOURCES) $(LIB_SOURCES) $(MODEL_TRANSPORT_SOURCES))
$(INSTALL_LIBRARIES):
	$(call say,AR)
	$(Q)rm -f $@ && $(AR) qcs $@ $^

$(BUILD)/lib/t6963model.pc: ABOUT := A model of the T6963C graphic LCD module, for testing drivers
$(BUILD)/lib/t6963.pc: ABOUT := Driver, console and graphics for T6963C graphic LCD modules
# Only the transport onto the model needs it, and only if a program uses that.
$(BUILD)/lib/t6963.pc: REQUIRES := t6963model
$(INSTALL_PACKAGES): $(BUILD)/lib/%.pc: FORCE
	@mkdir -p $(@D)
	$(Q)rm -f $@ && printf '%s\n' $(call quote,prefix=$(subst $(space),\ ,$(install_prefix))) '' \
		'Name: $*' 'Description: $(ABOUT)' 'Version: $(VERSION)' 'Requires: $(REQUIRES)' \
		'Cflags: -I$${prefix}/include/t6963' 'Libs: -L$${prefix}/lib -l$*' >$@

.PHONY: install
install: $(TOOLS) $(INSTALL_LIBRARIES) $(INSTALL_PACKAGES)
	$(Q)for folder in $(foreach f,/bin /include/t6963 /lib /lib/pkgconfig,$(call install_path,$(f))); do \
		mkdir -p "$$folder" 2>/dev/null && test -w "$$folder" || { \
		printf 'cannot write to %s; choose another PREFIX, or use sudo\n' "$$folder" >&2; exit 2; }; \
	done
	$(Q)install -m 755 $(TOOLS) $(call install_path,/bin)
	$(Q)install -m 644 $(INSTALL_HEADERS) $(call install_path,/include/t6963)
	$(Q)install -m 644 $(INSTALL_LIBRARIES) $(call install_path,/lib)
	$(Q)install -m 644 $(INSTALL_PACKAGES) $(call install_path,/lib/pkgconfig)
	@printf 'Installed in %s. If pkg-config does not look there, add %s to PKG_CONFIG_PATH.\n' \
		$(call install_path,) $(call quote,$(install_prefix)/lib/pkgconfig)
