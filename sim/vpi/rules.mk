# The model as a plug-in for Icarus Verilog.

USES_sim/vpi := sim/model

MODEL_VPI := $(BUILD)/vpi/t6963_model.vpi

CFLAGS_sim/vpi = -fPIC $(patsubst -I%,-isystem %,$(filter -I%,$(shell iverilog-vpi --cflags)))

$(call host_objects,sim/vpi/t6963_vpi.c): | need-icarus

$(MODEL_VPI): $(call host_objects,sim/vpi/t6963_vpi.c $(MODEL_SOURCES))
	$(call say,LINK)
	$(Q)$(CC) $(LDFLAGS) $$(iverilog-vpi --ldflags) $^ -o $@

.PHONY: vpi
vpi: $(MODEL_VPI)

# Lints a test bench, to be named after it, together with the model's Verilog.
MODEL_LINT = $(VERILATOR) --lint-only -Wall --timing --bbox-sys --timescale 1ns/1ps sim/vpi/t6963_model.v
