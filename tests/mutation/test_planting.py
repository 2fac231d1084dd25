"""The whole mutation run is slow and outside CI, so this keeps its faults in step with the code."""

import dataclasses

import pytest
from mutation.library import PROGRAMS
from mutation.planting import LIBRARY_FAULTS, PERIPHERAL_FAULTS


def test_every_fault_changes_its_file(tmp_path):
    for fault in *PERIPHERAL_FAULTS.values(), *LIBRARY_FAULTS.values():
        assert fault.plant(tmp_path).read_text() != fault.source.read_text()


def test_names_are_distinct_and_checks_exist():
    assert not PERIPHERAL_FAULTS.keys() & LIBRARY_FAULTS.keys()
    assert {fault.first for fault in LIBRARY_FAULTS.values()} <= PROGRAMS.keys()


def test_a_stale_fault_is_refused(tmp_path):
    stale = dataclasses.replace(PERIPHERAL_FAULTS["never_done"], good="no such text")
    with pytest.raises(ValueError, match="exactly once"):
        stale.plant(tmp_path)
