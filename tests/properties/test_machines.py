"""Seeded state machines on the bundled stations and Olšany, as docs/verification.md describes.

JOP_STEPS is the number of steps to check, over all stations; run with `-s` to see the tally.
"""

import os
import subprocess
import sys
from collections import Counter
from itertools import count
from pathlib import Path
from random import Random

import pytest
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, rule, run_state_machine_as_test
from tests.properties import moves
from tests.properties.bench import Bench
from tests.properties.rest import come_to_rest
from tests.script.harness import bundled

STEPS = int(os.environ.get("JOP_STEPS", 24_000))
SHARES = {"bukovina": 0.35, "lipova": 0.4, "dolany": 0.1, "olsany": 0.15}
BATCH = settings(
    max_examples=5,
    stateful_step_count=60,
    deadline=None,
    database=None,
    phases=[Phase.generate, *([Phase.shrink] if "JOP_SHRINK" in os.environ else [])],
    report_multiple_bugs=False,
    suppress_health_check=list(HealthCheck),
)


def machine_for(station, tally, batch):
    class Machine(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            self.bench = Bench(station, tally)
            self.has_failed = False

        # One rule for all moves: Hypothesis would leave most of many rules out of each run.
        @rule(move=st.sampled_from(moves.MOVES), dice=st.integers(0, 2**16))
        def play(self, move, dice):
            self.has_failed = True
            moves.play(self.bench, move, Random(f"{batch} {dice} {len(self.bench.log)}"))
            self.has_failed = False
            tally["rules"] += 1

        def teardown(self):
            if not self.has_failed:
                self.bench.review()
                come_to_rest(self.bench)

    return seed(batch)(Machine)


@pytest.mark.parametrize("name", SHARES)
def test_safety(name):
    station, tally = bundled(name), Counter()
    for batch in count():
        run_state_machine_as_test(machine_for(station, tally, batch), settings=BATCH)
        # What Hypothesis draws differs between its versions, so a thin sample is given more time.
        is_thin = _hardly_seen(station, tally) or tally["crossings in time"] < tally["steps"] / 500
        if tally["steps"] >= STEPS * SHARES[name] * (10 if is_thin else 1):
            break
    print(f"\n{name}:", *(f"{n:12} {what}" for what, n in sorted(tally.items())), sep="\n")

    assert _hardly_seen(station, tally) == []
    assert tally["crossings in time"] >= tally["steps"] / 500
    excused = sum(n for what, n in tally.items() if what.startswith("excused: short-warning"))
    excused -= tally["excused: short-warning, exempt-siding"]  # No Stůj is ever due there.
    assert excused < tally["crossings in time"] / 3


def _hardly_seen(station, tally):
    """No property may hold merely because nothing happened."""
    aspects = ("proceed", "shunt", "calling-on") if station.routes else ("closed",)
    expected = [
        *(f"at {crossing}" for crossing in station.crossings),
        *(f"on {aspect}" for aspect in aspects),
        *(("routes set", "points thrown") if station.routes else ()),
        *("Volno with trains about", "alarms on time", "restarts", "reviews", "returns to rest"),
    ]
    return [what for what in expected if tally[what] < 5]


def test_the_judge_imports_nothing_from_the_interlocking():
    imports = "import sys, tests.properties.invariants, jop.simulation.judge.judge"
    modules = _python("-c", f"{imports}; print(*sys.modules)").split()
    assert "jop.simulation.judge.excuses" in modules
    assert [name for name in modules if name.startswith("jop.interlocking")] == []


def test_the_same_inputs_give_the_same_steps():
    """In two processes, which hash strings, and so order sets, differently."""
    first, second = (_python("-m", "tests.properties.digest", PYTHONHASHSEED=n) for n in "12")
    assert first == second
    assert int(first.split()[0]) > 500


def _python(*arguments, **environment):
    return subprocess.check_output(
        [sys.executable, *arguments],
        cwd=Path(__file__).parents[2],
        env={**os.environ, **environment},
        text=True,
    )
