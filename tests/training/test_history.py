from jop.backend.engine import Engine
from jop.loading import find_station
from jop.protocol.actions import Operator, Order
from jop.training.free_run import FreeRun
from jop.training.history import MOST_STEPS, STEPS_A_COPY


def test_a_standing_clock_does_not_let_the_past_grow_and_it_can_still_be_rewound(bukovina):
    engine, operator = Engine(bukovina), Operator("dispatcher", "desk")
    history = FreeRun(engine, find_station("bukovina"), 0, traffic=False).history
    for number in range(2 * MOST_STEPS):
        engine.act(Order("STIT", "1K", text=str(number)), operator)
        history.feed(engine.take_steps())
    assert len(history.steps) <= MOST_STEPS + 2 * STEPS_A_COPY
    engine.advance(1000)
    engine.act(Order("STIT", "1K", text="later"), operator)
    history.feed(engine.take_steps())
    history.rewind(0)
    assert history.run.engine.states["1K"].note == str(2 * MOST_STEPS - 1)
