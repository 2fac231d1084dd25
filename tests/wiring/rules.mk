# The HAL on the RTL, through the level shifters, against the model.

WIRING := $(BUILD)/tests/wiring

CFLAGS_tests/wiring := -D_XOPEN_SOURCE=700 -DT6963_HAL_EXTERNAL_IO -Isw/hal -Isw/lib -Isim/model

$(eval $(call verilated,$(WIRING)/Vmasters.o,tests/wiring/masters.v $(IP_RTL),-Wall --top-module masters))
$(eval $(call shim,$(WIRING)/masters.o,tests/wiring/masters.cpp,$(WIRING)/Vmasters.o))

$(WIRING)/shifted_bus: $(call host_objects,$(wildcard tests/wiring/*.c) $(MODEL_SOURCES) \
		sw/lib/core/result.c) \
		$(EXTERNAL_HAL_OBJECTS) $(WIRING)/masters.o $(WIRING)/Vmasters.o \
		$(VERILATED_RUNTIME)
	$(call say,LINK)
	$(Q)$(CXX) $(SANITIZE) $^ $(VERILATED_LIBS) -o $@

TEST_BUILDS += $(WIRING)/shifted_bus
