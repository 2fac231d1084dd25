# The worked integrations. `make run-litex` and `make run-no-cpu` run them against the model.

# No CPU

NO_CPU_RTL := rtl/examples/no_cpu/no_cpu.v $(IP_RTL)

$(eval $(call example,no-cpu,$(NO_CPU_RTL),-Wall --top-module no_cpu -GCLK_HZ=$(EXAMPLE_HZ) \
	-GPICTURE='"rtl/examples/no_cpu/picture.hex"'))

# LiteX: the SoC's headers, then the firmware, then the SoC with that in its ROM.

USES_rtl/examples/litex := sw/hal sw/lib

LITEX        := $(EXAMPLES)/litex
LITEX_CFLAGS := $(C_RULES) $(call include_path,rtl/examples/litex) -isystem $(LITEX)
LITEX_PYTHON := $(wildcard rtl/examples/litex/*.py)
LITEX_SOC     = $(PYTHON) -B rtl/examples/litex/litex_soc.py $(LITEX) --clock-hz $(EXAMPLE_HZ)
LITEX_RTL    := rtl/examples/litex/litex_soc.vlt rtl/examples/litex/litex_board.v \
	$(LITEX)/litex_soc.v rtl/bus/t6963_wishbone.v $(IP_RTL) $(PICORV32)

$(LITEX)/generated/memory.ld: $(LITEX_PYTHON) .setup/pins.txt | need-litex need-cpu
	$(call say,LITEX)
	$(Q)$(LITEX_SOC)

$(LITEX)/firmware.bin: rtl/examples/litex/main.c $(LITEX)/generated/memory.ld \
		$(patsubst %.c,$(FW)/%.o,$(HAL_SOURCES) $(LIB_SOURCES))
	$(call say,LINK)
	$(Q)$(FW_CC) $(LITEX_CFLAGS) -O2 -T$(filter %.ld,$^) -Wl,--gc-sections \
		$(filter %.c %.o,$^) -o $(@:.bin=.elf)
	$(Q)$(CROSS)objcopy -O binary $(@:.bin=.elf) $@

$(LITEX)/litex_soc.v: $(LITEX)/firmware.bin
	$(call say,LITEX)
	$(Q)$(LITEX_SOC) --firmware $<

$(eval $(call example,litex,$(LITEX_RTL),$(SOC_VERILATOR_FLAGS) --top-module litex_board))

FIRMWARE_ONLY += rtl/examples/litex/%

.PHONY: lint-examples
lint: lint-examples
lint-examples: $(LITEX_RTL) | need-lint
	$(Q)$(call fw_tidy,rtl/examples/litex/main.c,$(LITEX_CFLAGS))
	$(Q)$(VERILATOR) --lint-only $(SOC_VERILATOR_FLAGS) --top-module litex_board $(LITEX_RTL)
	$(Q)$(MODEL_LINT) --top-module no_cpu_bench rtl/examples/no_cpu/no_cpu_bench.v $(NO_CPU_RTL)
