CFLAGS_tests/core := $(LCD_FIXTURE_CFLAGS)

$(eval $(call library_test,tests/core/test_characters.c))
