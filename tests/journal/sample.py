"""A small record with something of every kind, and the means to tamper with it."""

import sqlite3
from contextlib import closing
from datetime import datetime

from jop.journal.schema import FILE
from jop.journal.writer import Journal
from jop.loading import find_station
from jop.protocol.actions import DONE, Operator, Order
from jop.protocol.events import Acted, Documented, Outcome, Step
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import CrossingState, SectionState
from jop.protocol.terms import CrossingSignal, Health, Occupancy

STATION_FILE = find_station("bukovina")
ORIGIN = datetime(2025, 3, 1, 7, 0).astimezone()
MINUTE = 60_000
NOVAK, DVORAK = Operator("Novák", "a"), Operator("Dvořák", "b")


def section(name, occupancy=Occupancy.FREE):
    return SectionState(id=name, occupancy=occupancy)


def crossing(signal):
    return CrossingState(id="VZPK1", signal=signal, health=Health.OK)


def note(at, text, operator=DVORAK):
    return Step(at, (Acted(Order("STIT", "1K", text=text), operator, DONE),))


def zuz(at, outcome):
    conditions = (Obstacle(Why.OCCUPIED, "1K"),)
    return Step(at, (Documented(1, Order("ZUZ", "VZPK1"), NOVAK, conditions, outcome),))


STEPS = [
    Step(0, states=(section("1K"), crossing(CrossingSignal.NONE))),
    Step(MINUTE, (Acted(Order("UZ", "VZPK1"), NOVAK, DONE),), (crossing(CrossingSignal.STUJ),)),
    note(2 * MINUTE, "výměna pražců"),
    Step(3 * MINUTE, states=(section("1K", Occupancy.OCCUPIED),)),
    zuz(4 * MINUTE, Outcome.ASKED),
    zuz(5 * MINUTE, Outcome.CONFIRMED),
]


def busy_steps(count):
    """A step a second, with states that come and go."""
    kinds = list(Occupancy)
    return [
        Step(
            n * 1000,
            states=(section(f"{n % 7}K", kinds[n % 3]),),
            gone=(f"{(n + 3) % 7}K",) * (n > 0),
        )
        for n in range(count)
    ]


def write(folder, steps=STEPS, memory=None):
    with Journal(folder, STATION_FILE, ORIGIN) as journal:
        journal.record(steps, memory)
    return folder


def tamper(folder, script):
    with closing(sqlite3.connect(folder / FILE)) as database:
        triggers = database.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'")
        drops = "".join(f"DROP TRIGGER {name};" for (name,) in triggers.fetchall())
        database.executescript(drops + script)
