CFLAGS_tests/gfx := $(LCD_FIXTURE_CFLAGS)

GFX_TEST_HELPERS := $(filter-out tests/gfx/test_%,$(wildcard tests/gfx/*.c))
$(call asan_objects,$(GFX_TEST_HELPERS)): | need-test

$(foreach test,$(wildcard tests/gfx/test_*.c),\
	$(eval $(call library_test,$(test),$(GFX_TEST_HELPERS))))

SEED  ?= 1
FLIPS ?= 1000

.PHONY: soak soak-flips
soak: soak-flips
soak-flips: $(BUILD)/bin/t6963-sim | need-test
	$(Q)$(TEST_PYTHON) -m gfx.flips $(call quote,$(SEED)) $(call quote,$(FLIPS))
