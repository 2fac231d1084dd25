# FAULTS= names some of library.toml and peripheral.toml. The checks must first pass as they are.

.PHONY: mutate
mutate: formal $(foreach mhz,24 25,$(BUILD)/tests/peripheral/$(mhz)/cases) $(LIBRARY_TEST_BUILDS) \
		| need-test
	$(Q)$(TEST_PYTHON) -m mutation.mutate $(PROOFS:%=--proof %) $(FAULTS)
