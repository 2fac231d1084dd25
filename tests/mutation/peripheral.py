"""The checks of the peripheral: `cases:MHZ/GROUP` of tests/peripheral, or `proof:TASK`.

Only a failed case or a counterexample is a catch: a copy that does not build stops the run.
"""

import re
import shutil

from support.commands import BUILD, run

# The quickest first. 25 MHz rounds times differently from 24.
CASES = ["24/modes", "24/errors", "24/dma", "24/reset", "24/queue", "25/modes"]
DEADLINE = 1800


def failed_case(folder, cases):
    mhz, group = cases.split("/")
    program = folder / mhz / "cases"
    result = run(program, group, status=None, timeout=DEADLINE)
    failed = re.search(r"\[  FAILED  \] ([a-z]\w+)", result.stdout)
    assert failed or result.returncode == 0, f"{program} {group} broke down:\n{result.stderr}"
    return failed and failed[1]


def try_cases(folder, cases):
    program = folder / cases.split("/")[0] / "cases"
    if not program.exists():
        sources = " ".join(map(str, sorted((folder / "rtl").glob("*.v"))))
        choices = [f"PERIPHERAL_OUT={folder}", f"IP_RTL={sources}"]
        # A fault may leave a signal unused, and lint is not what is being judged.
        run("make", *choices, "VERILATOR=verilator -Wno-fatal", program, timeout=DEADLINE)
    return failed_case(folder, cases)


def try_proof(folder, task):
    choices = [f"PROOFS={task}", f"T6963_RTL={folder / 'rtl'}", f"FORMAL_OUT={folder}"]
    result = run("make", "formal", *choices, status=None, timeout=DEADLINE)
    if result.returncode == 0:
        return None
    log = (folder / f"{task}.log").read_text()
    failed = re.search(r"(?:failed assertion|Unreached cover statement at \w+:) \S*\.(\w+)", log)
    assert "DONE (FAIL" in log and failed, f"{folder / task} gave no verdict:\n{result.stdout}"
    return failed[1]


def failure_without_fault():
    failures = (failed_case(BUILD / "tests/peripheral", cases) for cases in CASES)
    return next(filter(None, failures), None)


def catch(fault, folder, proofs):
    """The check that fails on this fault and the case or property in it, or None."""
    shutil.copytree(fault.source.parent, folder / "rtl")
    fault.plant(folder / "rtl")
    checks = [f"cases:{cases}" for cases in CASES] + proofs
    for check in sorted(checks, key=lambda check: check != fault.first):
        kind, name = check.split(":")
        if failure := {"cases": try_cases, "proof": try_proof}[kind](folder, name):
            return check, failure
    return None
