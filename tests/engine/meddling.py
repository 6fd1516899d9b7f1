"""Inputs of every kind that can come from outside, drawn at random for any station."""

from jop.protocol import actions, field
from jop.protocol.actions import SIMULATION, Conduct, FaultFamily, Operator, Order, SetFaultRates
from jop.protocol.inputs import DeskCame, DeskLeft, JournalStatus, Submit, Tick
from jop.protocol.states import PENDING
from jop.protocol.terms import STATION, Direction
from jop.script.responses import aborting, acknowledging, confirming

DESKS = Operator("dispatcher", "one"), Operator("relief", "two")
INSTRUCTOR = Operator("instructor", "three")


def random_input(engine, dice):
    holder = engine.control.holder
    if holder is None or not engine.control.present:
        desk = dice.choice(DESKS)
        return dice.choice([DeskCame(desk, claims=True), Submit(Order("DP", STATION), desk)])
    match dice.choices(range(6), [10, 6, 4, 3, 1, 8 * (PENDING in engine.states)])[0]:
        case 0:
            due = engine.next_due() or engine.now
            return Tick(dice.choice([due, engine.now + dice.randrange(40_000)]))
        case 1:
            return Submit(_route(engine, dice) or _from_a_menu(engine, dice), holder)
        case 2:
            return Submit(_from_a_menu(engine, dice), holder)
        case 3:
            stimulus = _stimulus(engine, dice)
            return Submit(
                stimulus, holder if isinstance(stimulus, field.PanelButton) else INSTRUCTOR
            )
        case 4:
            return _upset(engine, dice, holder)
    return Submit(dice.choice([confirming, confirming, aborting])(engine.states), holder)


def _route(engine, dice):
    """Preferably from a signal that has a train in front of it."""
    station = engine.station
    taken = {station.runs[train.runs[-1]].signal for train in engine.field.world.trains.values()}
    routes = list(station.routes.values())
    if routes:
        route = dice.choice([each for each in routes if each.signal in taken] * 20 + routes)
        return Order("VC" if route.kind == "train" else "PC", route.signal, route.end)
    return None


def _from_a_menu(engine, dice):
    element = dice.choice(list(engine.station.kinds))
    if not (menu := engine.states[element].menu):
        return acknowledging(engine.states)
    item = dice.choice(menu)
    return Order(item.name, element, track=item.track, direction=item.direction, text="x")


def _stimulus(engine, dice):
    station, world = engine.station, engine.field.world
    section, line = dice.choice(list(station.sections)), dice.choice(list(station.lines))
    crossing = dice.choice(list(station.crossings.values()))
    number, on = dice.choice([*sorted(world.trains), "1", "2"]), dice.random() < 0.5
    parts = [(element, part) for element in station.kinds for part in station.parts(element)]
    return dice.choice(
        [
            actions.Occupy(
                dice.choice(world.false_occupancy or [section]), not world.false_occupancy
            ),
            actions.Fault(*dice.choice(world.faults or parts), not world.faults),
            actions.AddTrain(number, line, stops=on, destination=line),
            actions.AddTrain(number, section, dice.choice(list(Direction)), shunts=on),
            actions.HoldTrain(number, on),
            actions.ReverseTrain(number),
            actions.WrittenOrder(number),
            actions.RemoveTrain(number),
            actions.WorkNeighbour(line, on),
            field.Transmitter(crossing.id),
            field.DriverRequest(crossing.id, dice.choice(list(crossing.tracks)), Direction.L),
            field.PanelButton(crossing.id, dice.choice(["close", "open"]), on),
        ]
    )


def _upset(engine, dice, holder):
    return dice.choice(
        [
            DeskLeft(holder),
            DeskCame(holder),
            Submit(Order("MP", STATION), holder),
            Submit(acknowledging(engine.states), holder),
            Submit(field.Transmitter(next(iter(engine.station.crossings))), SIMULATION),
            JournalStatus(works=dice.random() < 0.8),
            SetFaultRates(dict.fromkeys(FaultFamily, dice.choice([0, 0.5, 4]))),
            Conduct(dice.choice(["begin", "finish"])),
        ]
    )
