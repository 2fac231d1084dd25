"""The size of the HAL and the chip driver: code and constants, linked at -Os.

driver_bytes counts every function in the files below, used or not, for rv32im. That is all that
t6963.h declares, and the HAL under it. Left out are module look-up, diagnosis, the software
transports, the RA6963's extras, the HAL's interrupt feed and timing setters, sw/lib/core, and the
C library.
"""

import os
import tempfile
from pathlib import Path

from support.commands import run

CROSS = os.environ.get("CROSS", "riscv64-unknown-elf-")
HAL = [f"sw/hal/t6963_hal{part}.c" for part in ("", "_transport", "_raw")]
DRIVER = [
    f"sw/lib/driver/{name}.c"
    for name in [
        "areas",
        "characters",
        "commands",
        "layout",
        "peek",
        "ram",
        "runs",
        "settings",
        "startup",
    ]
]


def size(sources, isa):
    with tempfile.TemporaryDirectory() as folder:
        linked = Path(folder) / "driver.elf"
        run(
            f"{CROSS}gcc",
            *("-Os", "-std=c11", "-mabi=ilp32", "--specs=picolibc.specs", "-Isw/lib"),
            *("-nostdlib", "-Wl,--no-gc-sections,--entry=0,--unresolved-symbols=ignore-all"),
            *sources,
            f"-march={isa}",
            *("-o", linked),
        )
        text, data = run(f"{CROSS}size", linked).stdout.splitlines()[1].split()[:2]
        return int(text) + int(data)


print(f"driver_bytes\t{size(HAL + DRIVER, 'rv32im')}")
print(f"driver_hal_bytes\t{size(HAL, 'rv32im')}")
print(f"driver_compressed_bytes\t{size(HAL + DRIVER, 'rv32imac')}")
