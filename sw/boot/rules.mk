# The boot ROM, for each ISA and each place of the image in flash: $(call boot_hex,OFFSET).

USES_sw/boot := sw/soc/soc_hw.h sw/soc/soc_map.h sw/soc/soc_regs.h

BOOT_SOURCES := sw/boot/boot.c sw/boot/boot_image.c

boot_hex = $(FW)/boot/$(1).hex

$(FW)/boot/%.elf: $(wildcard sw/boot/*) $(USES_sw/boot) | $(HEADER_LINKS) need-firmware
	$(call say,LINK)
	$(Q)$(FW_CC) $(C_RULES) -Os -flto $(call include_path,sw/boot) -DIMAGE_OFFSET=$* \
		-nostartfiles -Tsw/boot/boot.ld -Wl,--gc-sections $(filter %.c %.S,$^) -o $@

# Synthesis takes minutes, so it follows the ROM's words and not the time of the link.
$(FW)/boot/%.hex: $(FW)/boot/%.elf
	$(Q)$(CROSS)objcopy -O binary $< $(@:.hex=.bin)
	$(Q)od -An -v -w4 -tx4 --endian=little $(@:.hex=.bin) >$@.new
	$(Q)cmp -s $@.new $@ || cp $@.new $@

.PHONY: lint-boot
lint: lint-boot
lint-boot: | $(HEADER_LINKS) need-lint
	$(Q)$(call fw_tidy,$(wildcard sw/boot/*.c),$(C_RULES) $(call include_path,sw/boot) -DIMAGE_OFFSET=0)
