"""Shows that the safety checks bite: breaks one rule at a time and reports what catches it.

Usage: python scripts/mutate.py [WORD...], in the environment that scripts/test.py sets up.
With words, only the mutations whose names hold one are tried. The checkout is never changed.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
COPIED = ("app", "config", "tests")
SUITES = {
    "State machines": "tests/properties/test_machines.py::test_safety",
    "Scenarios": "tests/script/test_scenarios.py",
}


class Mutation(NamedTuple):
    name: str
    file: str
    right: str
    wrong: str

    @property
    def path(self) -> Path:
        return Path("app/jop/interlocking", self.file)


MUTATIONS = (
    Mutation(
        "A route is set over locked sections",
        "routes.py",
        "locked_by_others(site, (*route.sections, *route.fouls), own)",
        "()",
    ),
    Mutation(
        "A clear signal is not supervised",
        "routes.py",
        "signals.drop(site, locking, lost)",
        "pass",
    ),
    Mutation(
        "RC releases a route that a train has entered",
        "locks.py",
        "    if locking.entered:\n",
        "    if False:\n",
    ),
    Mutation(
        "S+ and S- throw occupied points",
        "points.py",
        "    yield from occupied(site, points)\n",
        "",
    ),
    Mutation(
        "S+ and S- throw locked points",
        "points.py",
        "yield Obstacle(Why.POINTS_LOCKED, points, site.route_of(locking).signal)",
        "pass",
    ),
    Mutation(
        "The approach ends at the section in front of the signal",
        "crossing/approaches.py",
        "if self._is_sooner(signal, seconds):",
        "if False:",
    ),
    Mutation(
        "Stůj is postponed for a second too long",
        "crossing/stuj.py",
        "wait = millis(min(times, default=0))",
        "wait = millis(min(times, default=-1) + 1)",
    ),
    Mutation(
        "The signal delay is a second short",
        "crossing/covering_signals.py",
        "not site.has_run(seconds, since)",
        "not site.has_run(seconds - 1, since)",
    ),
    Mutation(
        "The shorter delay holds with its section occupied",
        "crossing/covering_signals.py",
        " if not any(map(site.may_hold_vehicle, each.free))",
        "",
    ),
    Mutation(
        "PN gives no Stůj",
        "crossing/calling_on.py",
        "record.stuj or any(map(site.may_hold_vehicle, calling_on_approach(site, passing)))",
        "False",
    ),
    Mutation(
        "An indicator shows closed without its delay",
        "crossing/covering_signals.py",
        "has_run(approach.spec.t_ns,",
        "has_run(0,",
    ),
    Mutation(
        "Volno sounds whenever Stůj does not",
        "crossing/pedestrians.py",
        " and not any(volno.bars(site, crossing))",
        "",
    ),
    Mutation(
        "The five-minute alarm is a millisecond early",
        "crossing/stuj.py",
        "millis(crossing.spec.long_stuj) + 1",
        "millis(crossing.spec.long_stuj)",
    ),
    Mutation(
        "ZUZ leaves the bar of Volno after PP",
        "crossing/commands.py",
        "        emergency_shunt=False,\n",
        "",
    ),
    Mutation(
        "A rule looks at the clock without the scheduler's knowledge",
        "site.py",
        "self.reached(since + millis(seconds))",
        "self.now >= since + millis(seconds)",
    ),
)


def caught_by(tree: Path, suite: str) -> str | None:
    """The first test that fails, with the property that it names."""
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-xq", "--tb=line", "-p", "no:pytest-qt", suite],
        cwd=tree,
        env={**os.environ, "PYTHONPATH": str(tree / "app"), "PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
    )
    if done.returncode == 0:
        return None
    test = re.search(r"^FAILED \S+::(\S+)", done.stdout, re.MULTILINE)
    if test is None:
        sys.exit(f"{suite} could not be run:\n{done.stdout}{done.stderr}")
    violated = re.search(r"Violation: ([^:]+):", done.stdout)
    return f"`{test[1]}`" + (f": {violated[1]}" if violated else "")


def try_out(tree: Path, mutation: Mutation) -> list[str | None]:
    file = tree / mutation.path
    original = file.read_text("utf-8")
    if original.count(mutation.right) != 1:
        sys.exit(f"{mutation.path} must hold {mutation.right!r} exactly once")
    file.write_text(original.replace(mutation.right, mutation.wrong), "utf-8")
    results = [caught_by(tree, suite) for suite in SUITES.values()]
    file.write_text(original, "utf-8")
    return results


def main(words: list[str]) -> int:
    """Prints a Markdown table. Fails if the state machines let a mutation through."""
    chosen = [each for each in MUTATIONS if not words or any(w in each.name for w in words)]
    survivors = 0
    with TemporaryDirectory() as folder:
        tree = Path(folder)
        for name in COPIED:
            shutil.copytree(ROOT / name, tree / name, ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copy(ROOT / "pyproject.toml", tree)
        if failing := [found for suite in SUITES.values() if (found := caught_by(tree, suite))]:
            sys.exit(f"Failing with no rule broken: {', '.join(failing)}")
        print("| Broken rule |", " | ".join(SUITES), "|\n|---|" + "---|" * len(SUITES))
        for mutation in chosen:
            results = try_out(tree, mutation)
            survivors += results[0] is None
            print("|", mutation.name, *(f"| {r or 'not caught'}" for r in results), "|", flush=True)
    return int(survivors > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
