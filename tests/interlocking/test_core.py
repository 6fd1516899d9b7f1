"""The interlocking alone: its inputs, its snapshots, and what the scheduler tracks."""

import pytest
from msgspec.structs import replace
from tests.script.harness import Run

from jop.interlocking.core import Interlocking
from jop.interlocking.memory import Count
from jop.interlocking.scheduler import Phase, Scheduler, TrackedTable
from jop.protocol.actions import Conduct, Occupy
from jop.protocol.inputs import Submit, Tick
from jop.protocol.obstacles import Why
from jop.script.headless import SCRIPT


@pytest.fixture
def run():
    return Run()("UZ VZPK2; VC L 1K; train 2 on 2K L; train 1 on 4K L; wait 10s; RC L")


def the_next_ten_minutes(interlocking):
    steps = []
    while (due := interlocking.next_due()) is not None and due < 600_000:
        steps.append(interlocking.step(Tick(due)))
    return [step for step in steps if step.states]


@pytest.mark.parametrize("form", ["whole", "memory alone", "restored input"])
def test_each_form_of_a_snapshot_goes_on_alike(run, form):
    snapshot, interlocking = run.engine.snapshot().interlocking, Interlocking(run.engine.station)
    if form == "restored input":
        interlocking.step(run.engine.restored_step().input)
    else:
        interlocking.restore(snapshot if form == "whole" else replace(snapshot, derived=None))
    assert interlocking.states == run.engine.states
    run.engine.advance(600_000)
    assert the_next_ten_minutes(interlocking) == run.engine.take_steps() != []


def test_a_snapshot_gets_the_menus_of_the_interlocking_that_restores_it(run):
    plain = Interlocking(run.engine.station, watched=False)
    plain.restore(run.engine.snapshot().interlocking)
    assert not any(getattr(state, "menu", ()) for state in plain.states.values())
    watched = Interlocking(run.engine.station)
    watched.restore(plain.snapshot())
    assert watched.states == run.engine.states


def test_it_skips_no_timer_and_takes_nothing_that_is_for_a_port(run):
    interlocking = Interlocking(run.engine.station)
    interlocking.restore(before := run.engine.snapshot().interlocking)
    with pytest.raises(ValueError, match="would skip the timer"):
        interlocking.step(Tick(600_000))
    (acted,) = interlocking.step(Submit(Occupy("1K", True), SCRIPT)).events
    assert acted.answer.obstacles[0].why is Why.NOT_SIMULATED
    interlocking.step(Conduct("begin"))
    assert interlocking.snapshot().memory == before.memory


@pytest.mark.parametrize(
    "read",
    [
        lambda table: table.get("new"),
        lambda table: "new" in table,
        list,
        len,
        lambda table: list(table.values()),
        lambda table: list(table.items()),
    ],
)
def test_a_rule_hears_of_an_entry_that_appears_or_goes_however_it_has_looked(read):
    scheduler, seen = Scheduler(), []
    table = TrackedTable(scheduler, Count)
    scheduler.wake((Phase.ROUTE, "rule"))
    for entry in (None, Count(1), None):
        table.put("new", entry)
        scheduler.settle(lambda job: seen.append(bool(read(table))))
    assert seen == [False, True, False]


def test_the_scheduler_does_not_remember_trains_that_have_gone():
    run, sizes = Run(), []
    for number in range(3):
        run(f"train {number} on 1K L; remove {number}")
        readers = run.engine.snapshot().interlocking.derived.subscriptions.readers
        sizes.append(sum(map(len, readers)))
    assert len(set(sizes)) == 1
