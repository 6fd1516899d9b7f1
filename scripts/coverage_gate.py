"""Fails unless the interlocking's own tests take 97% of its branches, and of its lines.

Usage: python scripts/coverage_gate.py, in the environment that scripts/test.py sets up.

Only `tests/interlocking` counts. Those tests draw nothing at random and use no real clock, so the
figure is the same on each run, and a branch counts only where a test of the rules takes it.
"""

import json
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parents[1]
TESTS = "tests/interlocking"
LEAST_PERCENT = 97


def judge(totals: dict[str, int]) -> int:
    """Prints both shares, and gives the exit status.

    They are judged apart: coverage.py's own total mixes them, so that lines can hide branches.
    """
    counts = {
        "branches": (totals["covered_branches"], totals["num_branches"]),
        "lines": (totals["covered_lines"], totals["num_statements"]),
    }
    for what, (taken, total) in counts.items():
        print(f"{taken} of {total} {what}, {taken / total:.2%}; {LEAST_PERCENT}% are needed")
    return int(any(100 * taken < LEAST_PERCENT * total for taken, total in counts.values()))


def main() -> int:
    with TemporaryDirectory() as folder:
        data, report = Path(folder, "data"), Path(folder, "report.json")
        for command, *arguments in (
            ("run", "-m", "pytest", "-q", TESTS),
            ("report",),
            ("json", "-q", "-o", str(report)),
        ):
            coverage = [sys.executable, "-m", "coverage", command, f"--data-file={data}"]
            if subprocess.call([*coverage, *arguments], cwd=ROOT):
                return 1
        return judge(json.loads(report.read_bytes())["totals"])


if __name__ == "__main__":
    sys.exit(main())
