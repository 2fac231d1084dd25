CFLAGS_tests/driver := $(LCD_FIXTURE_CFLAGS)

$(foreach test,$(wildcard tests/driver/test_*.c),$(eval $(call library_test,$(test))))
