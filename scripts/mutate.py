"""Shows that the safety checks bite: breaks one rule at a time and reports what catches it.

Usage: python scripts/mutate.py [--only CHECK] [WORD...], in the environment of scripts/test.py.
With words, only the mutations whose names hold one are tried. The checkout is never changed.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
COPIED = ("app", "config", "tests")
MACHINES = "tests/properties/test_machines.py::test_safety"
SCENARIOS = "tests/script/test_scenarios.py"
MISSED = "not caught"


class Mutation(NamedTuple):
    name: str
    file: str
    right: str
    wrong: str
    station: str | None = "bukovina"
    """Where `jop verify` is to find an incident. None if the broken rule can cause none."""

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
        "if locking.entered and not _is_empty_again(site, locking):",
        "if False:",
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
        "dolany",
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
        None,
    ),
    Mutation(
        "ZUZ leaves the bar of Volno after PP",
        "crossing/commands.py",
        "        emergency_shunt=False,\n",
        "",
        None,
    ),
    Mutation(
        "A rule looks at the clock without the scheduler's knowledge",
        "site.py",
        "self.reached(since + millis(seconds))",
        "self.now >= since + millis(seconds)",
        None,
    ),
    Mutation(
        "PN's approach ends at the section in front of the signal",
        "crossing/approaches.py",
        "return bool(is_in_table) or round(seconds, 6) < t_l",
        "return bool(is_in_table)",
    ),
    Mutation(
        "A signal that leads up to PN awaits no delay",
        "crossing/covering_signals.py",
        "yield _Leg(way, SHUNTING_SPEED), sound",
        "yield _Leg(way, SHUNTING_SPEED), []",
    ),
    Mutation(
        "A delay counts Stůj in a fault",
        "crossing/equipment.py",
        "    if known.in_fault:\n        return None\n",
        "    return known.closed_since\n",
    ),
    Mutation(
        "A passage counts with the train still before the crossing",
        "crossing/movements.py",
        "if _has_rest_behind(site, movement) or not (",
        "if not (",
    ),
    Mutation(
        "A signal clears towards a train that is running in",
        "signals.py",
        "    yield from arrivals.oncoming(site, route)\n",
        "",
    ),
)


def run_in(tree: Path, *arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [sys.executable, "-m", *arguments],
        cwd=tree,
        env={**os.environ, "PYTHONPATH": str(tree / "app"), "PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
    )


def by_tests(tree: Path, suite: str) -> str:
    """Names the first test that fails, with the property that it names."""
    done = run_in(tree, "pytest", "-xq", "--tb=line", "-p", "no:pytest-qt", suite)
    if done.returncode == 0:
        return MISSED
    test = re.search(r"^FAILED \S+::\w+\[(\S+)\]", done.stdout, re.MULTILINE)
    if test is None:
        sys.exit(f"{suite} could not be run:\n{done.stdout}{done.stderr}")
    violated = re.search(r"Violation: ([^:]+):", done.stdout)
    return f"`{test[1]}`" + (f": {violated[1]}" if violated else "")


def by_search(tree: Path, station: str | None) -> str:
    """Names the incident that `jop verify` finds within its default bounds, and the round."""
    if station is None:
        return "causes no incident"
    done = run_in(tree, "jop", "verify", station, "--json", "--until", "scene", "-o", "found")
    if not done.stdout:
        sys.exit(f"jop verify could not be run:\n{done.stderr}")
    report = json.loads(done.stdout)
    if report["passed"]:
        return MISSED
    *_, last = (each["bounds"]["name"] for each in report["rounds"] if each["searched"])
    return f"`{station}`, {last}: {report['counterexamples'][0]['incident']['kind']}"


CHECKS: dict[str, Callable[[Path, str | None], str]] = {
    "machines": lambda tree, station: by_tests(tree, MACHINES),
    "scenarios": lambda tree, station: by_tests(tree, SCENARIOS),
    "verify": by_search,
}


def try_out(tree: Path, mutation: Mutation, checks: Sequence[str]) -> dict[str, str]:
    file = tree / mutation.path
    original = file.read_text("utf-8")
    if original.count(mutation.right) != 1:
        sys.exit(f"{mutation.path} must hold {mutation.right!r} exactly once")
    file.write_text(original.replace(mutation.right, mutation.wrong), "utf-8")
    results = {check: CHECKS[check](tree, mutation.station) for check in checks}
    file.write_text(original, "utf-8")
    return results


def main(arguments: Sequence[str]) -> int:
    """Prints a Markdown table. Fails if the state machines or the search miss a mutation."""
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("words", nargs="*")
    parser.add_argument("--only", choices=CHECKS, action="append", help="by default all")
    options = parser.parse_args(arguments)
    checks, words, survivors = options.only or list(CHECKS), options.words, 0
    chosen = [each for each in MUTATIONS if not words or any(w in each.name for w in words)]
    with TemporaryDirectory() as folder:
        tree = Path(folder)
        for name in COPIED:
            shutil.copytree(ROOT / name, tree / name, ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copy(ROOT / "pyproject.toml", tree)
        for check in checks:
            if check != "verify" and (found := CHECKS[check](tree, None)) != MISSED:
                sys.exit(f"Failing with no rule broken: {found}")
        print("| Broken rule |", " | ".join(checks), "|\n|---|" + "---|" * len(checks))
        for mutation in chosen:
            results = try_out(tree, mutation, checks)
            survivors += MISSED in (results.get("machines"), results.get("verify"))
            print("|", mutation.name, *(f"| {each}" for each in results.values()), "|", flush=True)
    return int(survivors > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
