# Compiling C for the PC: plain for the tools, and under sanitizers for the tests.
#
# A folder's rules.mk sets USES_<folder> (see layers.mk), puts any other flags in CFLAGS_<folder>,
# and adds its programs to TOOLS.

CC       := $(if $(filter default,$(origin CC)),gcc,$(CC))
CFLAGS   ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror -Wshadow
C_RULES  := -std=c11 $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

folder_of    = $(patsubst %/,%,$(dir $(1)))
folder_flags = $(call include_path,$(call folder_of,$(1))) $(CFLAGS_$(call folder_of,$(1)))
host_objects = $(patsubst %.c,$(BUILD)/host/%.o,$(1))
asan_objects = $(patsubst %.c,$(BUILD)/asan/%.o,$(1))

$(BUILD)/host/%.o: %.c | $(HEADER_LINKS) need-host
	$(call say,CC)
	$(Q)$(CC) $(C_RULES) $(CFLAGS) $(call folder_flags,$<) -MMD -MP -c $< -o $@

$(BUILD)/asan/%.o: %.c | $(HEADER_LINKS) need-host
	$(call say,CC)
	$(Q)$(CC) $(C_RULES) $(SANITIZE) $(call folder_flags,$<) -MMD -MP -c $< -o $@

# $(eval $(call host_program,OUTPUT,SOURCES,LIBRARIES)). Write a library that needs
# pkg-config as $$(NAME_LIBS), so that it is looked up after set-up.
define host_program
$(1): $(call host_objects,$(2))
	$$(call say,LINK)
	$(Q)$(CC) $(LDFLAGS) $$^ $(3) -o $$@
endef

define asan_program
$(1): $(call asan_objects,$(2))
	$$(call say,LINK)
	$(Q)$(CC) $(SANITIZE) $$^ $(3) -o $$@
endef

# $(eval $(call tool,NAME,SOURCES,LIBRARIES)): build/bin/NAME, and its sanitized twin for tests.
define tool
$(call host_program,$(BUILD)/bin/$(1),$(2),$(3))
$(call asan_program,$(BUILD)/asan/bin/$(1),$(2),$(3))
TOOLS += $(BUILD)/bin/$(1)
TEST_BUILDS += $(BUILD)/asan/bin/$(1)
tools: $(BUILD)/bin/$(1)
endef

.PHONY: tools
-include $(shell find $(BUILD)/host $(BUILD)/asan -name '*.d' 2>/dev/null)
