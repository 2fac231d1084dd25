# Verilog to C++ to object files, for every program that holds a Verilated design.

VERILATOR_INCLUDE = $(shell $(VERILATOR) --getenv VERILATOR_ROOT)/include
VERILATED_FLAGS   = -std=c++17 -isystem $(VERILATOR_INCLUDE) -isystem $(VERILATOR_INCLUDE)/vltstd
VERILATED_CXX     = $(CXX) -O2 $(VERILATED_FLAGS)
VERILATED_RUNTIME := $(BUILD)/verilated/verilated.o $(BUILD)/verilated/verilated_threads.o
VERILATED_FST     := $(BUILD)/verilated/verilated_fst_c.o
VERILATED_LIBS    := -pthread -latomic

$(VERILATED_RUNTIME) $(VERILATED_FST): | need-sim
	$(call say,CXX)
	$(Q)$(VERILATED_CXX) -O1 -w -c $(VERILATOR_INCLUDE)/$(basename $(@F)).cpp -o $@

# $(eval $(call verilated,FOLDER/CLASS.o,SOURCES,VERILATOR FLAGS[,COMPILER FLAGS])): one object
# file, with the class's headers beside it. It is made again when the flags change.
define verilated
$(1:.o=.flags): FORCE
	$$(call record,$(3) $(2))

$(1): $(2) $(1:.o=.flags) | need-sim
	$$(call say,VERIL)
	$(Q)rm -f $(1:.o=)*.cpp
	$(Q)$(VERILATOR) --cc -O3 --prefix $(notdir $(1:.o=)) --Mdir $$(@D) $(3) $(2) >$(1:.o=.log)
	$(Q)cat $(1:.o=)*.cpp | $$(VERILATED_CXX) -w $(4) -I$$(@D) -x c++ -c - -o $$@
endef

# $(eval $(call shim,OBJECT,SOURCE.cpp,VERILATED OBJECTS[,FLAGS])): compiles and lints the C++ that
# gives C a design. The object file goes in the folder of the design's.
define shim
$(1): $(2) $(3) | $(HEADER_LINKS)
	$$(call say,CXX)
	$(Q)$$(VERILATED_CXX) $(WARNINGS) $(4) -isystem $$(@D) -MMD -MP -c $$< -o $$@

$(1:.o=.tidy): $(2) $(1) .clang-tidy | need-lint
	$$(call say,TIDY)
	$$(call tidy,$$(VERILATED_FLAGS) $(4) -isystem $$(@D))

lint: $(1:.o=.tidy)
-include $(1:.o=.d)
endef
