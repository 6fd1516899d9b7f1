"""A station's own day at a backend."""

from jop.backend.engine import Engine
from jop.loading import find_station
from jop.protocol.terms import HOUR, MINUTE
from jop.training.free_run import DEPTH, FreeRun
from jop.training.history import COPY_EVERY


def run(free, span):
    engine = free.history.run.engine
    for _ in range(span // MINUTE):
        engine.advance(engine.now + MINUTE)
        free.history.feed(engine.take_steps())
    return engine


def test_only_the_last_hours_are_kept_and_can_be_gone_back_to(bukovina):
    free = FreeRun(Engine(bukovina), find_station("bukovina"), 6 * HOUR)
    then, told = dict(run(free, 4 * HOUR + MINUTE).states), free.report()
    now = run(free, HOUR).now
    assert now - DEPTH - COPY_EVERY < free.history.earliest <= now - DEPTH
    assert all(step.at >= free.history.earliest for step in free.history.steps)
    free.rewind(now - HOUR)
    assert (free.history.run.engine.states, free.report()) == (then, told)
    free.rewind(0)
    assert free.history.run.engine.now == free.history.earliest > 0


def test_a_train_that_is_kept_waiting_grows_late(bukovina):
    free = FreeRun(Engine(bukovina), find_station("bukovina"), 6 * HOUR)
    run(free, 30 * MINUTE)
    before = free.report().trains[0]
    run(free, 10 * MINUTE)
    after = free.report().trains[0]
    assert (after.number, after.late) == (before.number, before.late + 10 * MINUTE)
