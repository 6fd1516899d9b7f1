"""A station's own day at a backend, and how far back it can be rewound."""

from tests.script.harness import controlled

from jop.loading import find_station
from jop.protocol.actions import Operator, Order
from jop.protocol.terms import HOUR, MINUTE
from jop.timetable.reading import timetable_of
from jop.timetable.schedule import Schedule
from jop.training import rewinding
from jop.training.free_run import FreeRun
from jop.training.rewinding import MOST_SNAPSHOTS, SNAPSHOT_EVERY, Rewinder

DEPTH = 2 * HOUR


def morning(station):
    timetable = timetable_of(station, find_station(station.name))
    return FreeRun(Schedule(station, timetable, start=6 * HOUR))


def run(free, span):
    for _ in range(span // MINUTE):
        free.engine.advance(free.engine.now + MINUTE)
    return free.engine


def test_only_the_last_hours_are_kept_and_can_be_gone_back_to(bukovina):
    rewinder = Rewinder((free := morning(bukovina)).engine, DEPTH)
    then, told = dict(run(free, 4 * HOUR + MINUTE).states), free.report()
    now = run(free, HOUR).now
    assert now - DEPTH - SNAPSHOT_EVERY < rewinder.earliest <= now - DEPTH
    rewinder.rewind(now - HOUR)
    assert (free.engine.states, free.report()) == (then, told)
    rewinder.rewind(0)
    assert free.engine.now == rewinder.earliest > 0


def test_a_standing_clock_does_not_let_the_past_grow(bukovina, monkeypatch):
    monkeypatch.setattr(rewinding, "INPUTS_A_SNAPSHOT", 10)
    operator = Operator("dispatcher", "desk")
    engine = controlled(morning(bukovina).engine, operator)
    rewinder = Rewinder(engine, DEPTH)
    for number in range(1005):
        engine.act(Order("STIT", "1K", text=str(number)), operator)
    assert len(rewinder._stretches) == MOST_SNAPSHOTS
    assert max(len(stretch.inputs) for stretch in rewinder._stretches) == 10
    engine.advance(1000)
    engine.act(Order("STIT", "1K", text="later"), operator)
    rewinder.rewind(0)
    assert engine.states["1K"].note == "1004"


def test_a_train_that_is_kept_waiting_grows_late(bukovina):
    run(free := morning(bukovina), 30 * MINUTE)
    before = free.report().trains[0]
    run(free, 10 * MINUTE)
    after = free.report().trains[0]
    assert (after.number, after.late) == (before.number, before.late + 10 * MINUTE)
