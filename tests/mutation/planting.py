"""The faults of the two tables here, and copies of the sources that hold one each."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

from support.commands import ROOT


@dataclass(frozen=True)
class Fault:
    name: str
    source: Path
    good: str
    bad: str
    first: str  # the check to try first

    def plant(self, folder):
        """Writes the faulty file into the folder, and returns its path."""
        text = self.source.read_text()
        if text.count(self.good) != 1:
            raise ValueError(f"{self.name}: {self.source} must hold '{self.good}' exactly once")
        copy = folder / self.source.name
        copy.write_text(text.replace(self.good, self.bad))
        return copy


def read_faults(table, path_pattern):
    files = tomllib.loads(Path(__file__).with_name(table).read_text())
    return {
        name: Fault(name, ROOT / path_pattern.format(file), *row)
        for file, rows in files.items()
        for name, row in rows.items()
    }


PERIPHERAL_FAULTS = read_faults("peripheral.toml", "rtl/t6963/t6963_{}.v")
LIBRARY_FAULTS = read_faults("library.toml", "sw/lib/{}.c")
