"""Brings the rows that an earlier release has saved into today's form."""

from collections.abc import Mapping

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from jop.interlocking.memory import SignalMemory
from jop.protocol.field import Show
from jop.protocol.terms import STATION, Millis, Position
from jop.simulation.world import Boom, Neighbour, PointMachine, Train, World
from jop.station.model import SHUNTING_SPEED

_WORLD = "engine/world"


class _Throwing(Struct):
    to: Position
    arrives: Millis


class _WorldOfVersion1(Struct):
    trains: dict[str, Train] = {}
    at_minus: list[str] = []
    throwing: dict[str, _Throwing] = {}
    false_occupancy: list[str] = []
    faults: list[tuple[str, str]] = []
    booms: dict[str, Boom] = {}
    neighbours: dict[str, Neighbour] = {}
    flat_at: Millis | None = None


def upgraded(rows: Mapping[str, bytes]) -> Mapping[str, bytes]:
    """The rows, with the simulated world in tables. A journal of version 1 has it in one row."""
    if not rows.get(_WORLD):
        return rows
    old, world = msgspec.json.decode(rows[_WORLD], type=_WorldOfVersion1), World()
    # That version saved neither the aspects in the field nor which of them a driver could see.
    # Each is taken to have seen those of the interlocking, at the lowest speed.
    for row, data in rows.items():
        table, _, signal = row.partition("/")
        if table == "signals" and data:
            aspect = msgspec.json.decode(data, type=SignalMemory).aspect
            world.signals.put(signal, Show(signal, aspect, SHUNTING_SPEED))
    for serial, (number, train) in enumerate(old.trains.items(), 1):
        world.trains.put(number, replace(train, serial=serial, watching=tuple(world.signals)))
    for points in old.at_minus:
        world.points.put(points, PointMachine(Position.MINUS))
    for points, throwing in old.throwing.items():
        world.points.put(points, PointMachine(throwing.to, throwing.arrives))
    for section in old.false_occupancy:
        world.defects.change(section, false_occupancy=True)
    for element, part in sorted(old.faults):
        world.defects.change(element, parts=(*world.defects[element].parts, part))
    world.booms.restore(old.booms)
    world.neighbours.restore(old.neighbours)
    world.battery.change(STATION, flat_at=old.flat_at)
    return {row: data for row, data in rows.items() if row != _WORLD} | world.store.rows()
