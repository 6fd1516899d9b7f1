import pytest
from tests.journal.sample import NOVAK

from jop.backend.engine import Engine
from jop.backend.field_input import take_in
from jop.protocol.actions import Confirm, Order
from jop.protocol.field import FieldStatus, Show
from jop.protocol.states import PENDING
from jop.protocol.terms import Aspect
from jop.simulation.field import Field

EMERGENCY = [Order("PN", "DL"), Order("PN", "L", "1K"), Order("PP", "Lc2", "2aK")]
ORDINARY = [Order("VC", "L", "1K"), Order("PC", "Se1", "1K"), Order("VC", "Lc2", "2aK")]


def attach(engine):
    for indication in (*Field(engine.station).report(), FieldStatus(True)):
        take_in(engine, indication)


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
    engine = Engine(bukovina, simulated=False)
    attach(engine)
    give(engine, order)
    take_in(engine, FieldStatus(False))
    assert engine.states[order.element].aspect is Aspect.STOP
    assert aspects_after_return(engine, order.element) == {Aspect.STOP}


@pytest.mark.parametrize("order", EMERGENCY)
def test_none_that_was_given_meanwhile_lights_late(bukovina, order):
    engine = Engine(bukovina, simulated=False)
    give(engine, order)
    assert aspects_after_return(engine, order.element) == {Aspect.STOP}
