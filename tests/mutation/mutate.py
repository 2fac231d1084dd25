"""Plants each fault in a copy of its source, and runs checks on that until one fails."""

import argparse
import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

from mutation import library, peripheral
from mutation.planting import LIBRARY_FAULTS, PERIPHERAL_FAULTS
from support.commands import BUILD, ROOT

OUT = (BUILD / "mutation").relative_to(ROOT)


def judge(name, proofs):
    """The check that catches this fault, or None."""
    folder = OUT / name
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    if name in LIBRARY_FAULTS:
        caught = library.catch(LIBRARY_FAULTS[name], folder)
    else:
        caught = peripheral.catch(PERIPHERAL_FAULTS[name], folder, proofs)
    if not caught:
        print(f"SURVIVED  {name:36} see {folder}", flush=True)
        return None
    check, failure = caught
    print(f"caught    {name:36} {check:19} {failure}", flush=True)
    return check


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--proof", action="append", required=True, help="a task of proofs.sby")
    parser.add_argument("names", nargs="*", metavar="FAULT", help="default: all")
    options = parser.parse_args()
    known = [*LIBRARY_FAULTS, *PERIPHERAL_FAULTS]
    if unknown := [name for name in options.names if name not in known]:
        parser.error(f"there is no fault named {', '.join(unknown)}")
    chosen = options.names or known

    for part, faults in (library, LIBRARY_FAULTS), (peripheral, PERIPHERAL_FAULTS):
        if faults.keys() & set(chosen) and (failure := part.failure_without_fault()):
            sys.exit(f"{failure} fails with no fault planted")

    proofs = [f"proof:{task}" for task in options.proof]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        catches = list(pool.map(lambda name: judge(name, proofs), chosen))

    print(f"{len(chosen)} faults planted, {catches.count(None)} survived")
    idle = [] if options.names else [proof for proof in proofs if proof not in catches]
    if idle:
        print(f"No fault was caught by {', '.join(idle)}")
    sys.exit(1 if idle or None in catches else 0)


if __name__ == "__main__":
    main()
