"""The way back to rest: repair, clear the tracks, and then only commands that the menus offer."""

from tests.properties.invariants import require

from jop.protocol.actions import Fault, Obstruct, Occupy, RemoveTrain, TakeKey, WorkNeighbour
from jop.protocol.field import BoxButton, PanelButton, Transmitter
from jop.protocol.states import AlarmState
from jop.protocol.terms import STATION, Aspect, BoxUse, CrossingSignal, Lock


def repair(bench):
    for element, part in sorted(bench.world.faults):
        bench.act(Fault(element, part, False))
    for section in sorted(bench.world.false_occupancy):
        bench.act(Occupy(section, False))
    for name in bench.station.crossings:
        if panel := bench.states[name].panel:
            for button, is_pressed in (("close", panel.closed), ("open", panel.opened)):
                if is_pressed:
                    bench.act(PanelButton(name, button, False))
        if bench.states[name].box in (BoxUse.CLOSED, BoxUse.OPENED):
            for button in ("close", "open"):
                bench.act(BoxButton(name, button, False))
    for name, defects in sorted(bench.world.defects.items()):
        if defects.obstacle:
            bench.act(Obstruct(name, False))
        if defects.key_taken:
            bench.act(TakeKey(name, False))
    for line, neighbour in list(bench.world.neighbours.items()):
        if neighbour.worked:
            bench.act(WorkNeighbour(line, False))


def _use(bench, elements, *names):
    for element in elements:
        for name in names:
            for item in [item for item in bench.states[element].menu if item.name == name]:
                bench.command(name, element, track=item.track, direction=item.direction)


def _empty_the_stack(bench):
    for _ in range(len(bench.states[STATION].stack) + 1):
        _use(bench, [STATION], "PV", "ZZ")


def _unlock(bench):
    _use(bench, bench.station.signals, "ZAM<")
    _use(bench, bench.station.points, "ZAV<")
    _use(bench, bench.station.crossings, "NOT<", "VOP<")


def _release_dead_routes(bench):
    dead = [name for name in bench.station.signals if bench.states[name].aspect is Aspect.STOP]
    _use(bench, dead, "RNZ", "RC")


def _release_sections(bench):
    _use(bench, bench.station.sections, "NUZ")


def _release_crossings(bench):
    _use(bench, bench.station.crossings, "NUP", "ZUZ")


CHORES = (_empty_the_stack, _unlock, _unlock, _release_dead_routes, _release_dead_routes)


def come_to_rest(bench):
    station = bench.station
    bench.abort()
    repair(bench)
    _empty_the_stack(bench)
    _clear_the_tracks(bench)
    _use(bench, station.signals, "STUJ")
    for chore in (_unlock, _release_dead_routes, _release_sections):
        chore(bench)
    bench.wait(185_000)
    _use(bench, station.lines, "OTS")
    for _ in range(3):  # A neighbour may hold a train for which the line was locked.
        bench.wait(65_000)
        _clear_the_tracks(bench)
    _use(bench, station.points, "S+")
    _release_crossings(bench)
    bench.wait(20_000)
    bench.acknowledge()
    _check_rest(bench)


def _clear_the_tracks(bench):
    while bench.world.trains:
        bench.act(RemoveTrain(next(iter(bench.world.trains))))


def _check_rest(bench):
    station, states = bench.station, bench.states
    for name in station.crossings:
        bench.act(Transmitter(name))
    restless = [
        *(name for name in station.sections if states[name].lock is not Lock.NONE),
        *(name for name in station.sections if states[name].marked),
        *(name for name in station.points if states[name].locked or states[name].position != "+"),
        *(name for name in station.signals if states[name].aspect not in ("stop", "open")),
        *(name for name in station.signals if states[name].route is not Lock.NONE),
        *(name for name in station.lines if states[name].locked),
        *(name for name in station.crossings if states[name].signal is not CrossingSignal.VOLNO),
        *(key for key, state in states.items() if isinstance(state, AlarmState)),
    ]
    require(not restless, "rest", [states[name] for name in restless])
    bench.wait(9 * 3_600_000)
    require(bench.engine.next_due() is None, "rest", "a timer is still running")
    bench.tally["returns to rest"] += 1
