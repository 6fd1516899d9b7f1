"""A run in which two desks do all sorts of things at random."""

from random import Random

from tests.training.playing import Recorded

from jop.loading import find_station
from jop.protocol import actions, field
from jop.protocol.actions import (
    Abort,
    Acknowledge,
    Confirm,
    FaultFamily,
    Operator,
    Order,
    SetFaultRates,
)
from jop.protocol.inputs import DeskLeft
from jop.protocol.states import PENDING, AlarmState
from jop.protocol.terms import HOUR, STATION, Direction
from jop.training.exercise_run import own_day

DESKS = Operator("Jana", "one"), Operator("Petr", "two")

ACTIONS = (
    Order("UZ", "VZPK2"),
    Order("ZUZ", "VZPK2"),
    Order("NUP", "VZPK2", track="2", direction=Direction.L),
    Order("VOP>", "VZPK2", track="4"),
    Order("VOP<", "VZPK2", track="4"),
    Order("PN", "L4", "1TK"),
    Order("RNZ", "L4"),
    Order("RC", "L"),
    Order("VC", "L", "4K", via=("V5",)),
    Order("VC", "nowhere", "1K"),
    Order("NUZ", "V1", more=("LK",)),
    Order("STIT", "1K", text='pozor # "výluka"'),
    Order("VZ", STATION),
    Order("PV", STATION),
    actions.Occupy("B2I", True),
    actions.Occupy("B2I", False),
    actions.Fault(STATION, "mains", True),
    actions.AddTrain("9", "Dubí", length=33.5, dwell=1500, departure=90_000, destination="Citice"),
    actions.AddTrain("8", "2K", stops=False, shunts=True),
    actions.HoldTrain("9", True),
    actions.HoldTrain("9", False),
    actions.WrittenOrder("8"),
    actions.ReverseTrain("8"),
    actions.RemoveTrain("8"),
    actions.WorkNeighbour("Citice", True),
    field.DriverRequest("VZPK2", "4"),
    field.PanelButton("VZPK2", "close", False),
    field.Transmitter("VZPK2"),
)


def new_run():
    return Recorded(own_day(find_station("bukovina"), 6 * HOUR + 20 * 60_000, seed=5))


def hand_to(engine, desk):
    if (holder := engine.control.holder) != desk and engine.control.present and holder:
        engine.act(Order("MP", STATION), holder)
    engine.act(Order("DP", STATION), desk)


def meddle(run, seed, turns=200):
    dice, engine = Random(seed), run.engine
    routes = list(engine.station.routes.values())
    for turn in range(turns):
        desk, route, pending = dice.choice(DESKS), dice.choice(routes), engine.states.get(PENDING)
        if turn == turns // 2:
            engine.step(SetFaultRates(dict.fromkeys(FaultFamily, 3)))
        if not pending:
            hand_to(engine, desk)
        match dice.randrange(8):
            case 0 | 1 if pending:
                engine.act(Confirm(pending.number, pending.revision), desk)
            case 2 if pending:
                engine.act(Abort(pending.number), desk)
            case 3 if pending:
                engine.step(DeskLeft(desk))
            case 4:
                alarms = (each for each in engine.states.values() if isinstance(each, AlarmState))
                engine.act(Acknowledge(tuple(alarm.occurrence for alarm in alarms)), desk)
            case 5:
                name = "VC" if route.kind == "train" else "PC"
                engine.act(Order(name, route.signal, route.end), desk)
            case _:
                engine.act(dice.choice(ACTIONS), desk)
        for _ in range(dice.randrange(4)):
            engine.advance(engine.now + dice.randrange(15_000))
        run.feed(engine.take_steps())
    return run
