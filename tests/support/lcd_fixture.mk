# What a cmocka test needs to run the library on the model; see lcd_fixture.h.

LCD_FIXTURE_SOURCES := tests/support/lcd_fixture.c $(LIB_SOURCES) \
	$(MODEL_SOURCES) $(MODEL_TRANSPORT_SOURCES)
LCD_FIXTURE_CFLAGS  := -Isw/hal -Isw/lib -Isim/model -Isim/transport -Itests/support

CFLAGS_tests/support += $(LCD_FIXTURE_CFLAGS)
$(call asan_objects,tests/support/lcd_fixture.c): | need-test
