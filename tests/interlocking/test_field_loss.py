import pytest
from tests.journal.sample import NOVAK
from tests.script.harness import controlled

from jop.engine.engine import Engine
from jop.protocol.actions import Confirm, Order
from jop.protocol.field import FieldStatus, Show
from jop.protocol.states import PENDING
from jop.protocol.terms import Aspect
from jop.simulation.field import Field

EMERGENCY = [Order("PN", "DL"), Order("PN", "L", "1K"), Order("PP", "Lc2", "2aK")]
ORDINARY = [Order("VC", "L", "1K"), Order("PC", "Se1", "1K"), Order("VC", "Lc2", "2aK")]


def attach(engine):
    for indication in (*Field(engine.station).report(), FieldStatus(True)):
        engine.step(indication)


def give(engine, order):
    assert engine.act(order, NOVAK).result != "refused"
    if pending := engine.states.get(PENDING):
        assert engine.act(Confirm(pending.number, pending.revision), NOVAK).result == "done"


def aspects_after_return(engine, signal):
    engine.take_steps()
    attach(engine)
    engine.advance(engine.now + 60_000)
    outputs = [output for step in engine.take_steps() for output in step.outputs]
    return {each.aspect for each in outputs if isinstance(each, Show) and each.signal == signal}


@pytest.mark.parametrize("order", EMERGENCY + ORDINARY)
def test_no_aspect_comes_back_with_the_field(bukovina, order):
    engine = controlled(Engine(bukovina, simulated=False), NOVAK)
    attach(engine)
    give(engine, order)
    engine.step(FieldStatus(False))
    assert engine.states[order.element].aspect is Aspect.STOP
    assert aspects_after_return(engine, order.element) == {Aspect.STOP}


@pytest.mark.parametrize("order", EMERGENCY)
def test_none_that_was_given_meanwhile_lights_late(bukovina, order):
    engine = controlled(Engine(bukovina, simulated=False), NOVAK)
    give(engine, order)
    assert aspects_after_return(engine, order.element) == {Aspect.STOP}
