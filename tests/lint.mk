# Static checks of every tracked source. A folder adds its own as prerequisites of `lint`.

tracked = $(wildcard $(shell git ls-files --cached --others --exclude-standard $(1)))

C_FILES      = $(call tracked,'*.c' '*.h' '*.cpp')
SHELL_FILES  = .ci/run .setup/install $(call tracked,'*.sh')
TYPED_PYTHON = $(filter-out tests/%,$(call tracked,'*.py'))

# Folders that only the RISC-V compiler builds; sw/firmware.mk checks those.
FIRMWARE_ONLY += sw/soc/% sw/boot/% sw/apps/% tests/firmware/%
HOST_TIDY := $(patsubst %,$(BUILD)/tidy/%.ok,$(filter-out $(FIRMWARE_ONLY),$(call tracked,'*.c')))

# Recipe that checks $< under these flags. clang-tidy's count of what it ignored is left out.
tidy = $(Q)clang-tidy --quiet $< -- $(1) 2>$@.log && touch $@ || { cat $@.log; false; }

$(BUILD)/tidy/%.c.ok: %.c .clang-tidy $(call tracked,'*.h') | $(HEADER_LINKS) need-lint
	$(call say,TIDY)
	$(call tidy,$(C_RULES) $(call folder_flags,$<))

.PHONY: lint lint-format lint-scripts format
lint: lint-format lint-scripts $(HOST_TIDY)

lint-format: | need-lint
	$(Q)clang-format --dry-run --Werror $(C_FILES)
	$(Q)$(VENV)/bin/ruff format --quiet --check .

lint-scripts: | need-lint
	$(Q)shellcheck $(SHELL_FILES)
	$(Q)$(VENV)/bin/ruff check --quiet .
	$(Q)$(if $(TYPED_PYTHON),$(VENV)/bin/mypy --strict --cache-dir $(BUILD)/mypy $(TYPED_PYTHON))

format: | need-lint
	clang-format -i $(C_FILES)
	$(VENV)/bin/ruff check --quiet --fix-only .
	$(VENV)/bin/ruff format --quiet .
