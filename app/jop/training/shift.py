"""A shift: a stretch of the station's day, with more or fewer trains and faults, and a score."""

from collections.abc import Iterator
from itertools import count, islice, permutations
from pathlib import Path
from random import Random

from msgspec.structs import replace

from jop.errors import InputError
from jop.language import msg
from jop.loading import load_station
from jop.protocol.actions import FaultFamily
from jop.protocol.shifts import Faults, Shift, Traffic
from jop.protocol.terms import DAY, MINUTE, Direction, Millis
from jop.protocol.training import Card, Text
from jop.station.model import Station
from jop.timetable.meets import trains_in_conflict
from jop.timetable.model import Timetable, Working, legs_of
from jop.timetable.reading import timetable_of
from jop.timetable.schedule import Schedule, running_time
from jop.training.exercises.format import Exercise

NAME = "shift"
FAULTS_AN_HOUR = {Faults.NONE: 0, Faults.FEW: 0.6, Faults.MANY: 2}
SHARES = {
    FaultFamily.LAMP: 5,
    FaultFamily.SOUND: 2,
    FaultFamily.RECEIVER: 1,
    FaultFamily.INFORMATION: 1,
    FaultFamily.BARRIERS: 1,
    FaultFamily.POINTS: 2,
    FaultFamily.SECTION: 2,
    FaultFamily.SIGNAL: 3,
    FaultFamily.LINE: 2,
    FaultFamily.MAINS: 0.7,
    FaultFamily.INTERLOCKING: 0.3,
}
"""Of the faults, in twenty."""
EXTRA_EVERY = 30 * MINUTE
"""How often busy traffic has an extra train, and how often a station with no timetable has one."""
OPENING_AFTER = 2 * MINUTE
"""When the opening train leaves its neighbour. It is announced at once."""
_FIRST_EXTRA = 29_000
_DRAWS = 6


def shift_exercise(station_file: Path, shift: Shift) -> Exercise:
    """Makes the shift into an exercise that has no goals. Raises InputError."""
    station = load_station(station_file)
    timetable = _for_traffic(station, timetable_of(station, station_file), shift)
    if not timetable:
        cause = msg(
            "has no timetable beside it, and no platform between two lines for a shift's trains"
        )
        raise InputError.at(station_file, None, cause)
    return of_shift(station_file, station, _with_opening(station, timetable, shift), shift)


def of_shift(station_file: Path, station: Station, timetable: Timetable, shift: Shift) -> Exercise:
    """As `shift_exercise`, with the trains that it has chosen before."""
    title = Text(f"Směna: {station.name}", f"Shift at {station.name}")
    rate, whole = FAULTS_AN_HOUR[shift.faults], sum(SHARES.values())
    return Exercise(
        station_file=station_file,
        station=station,
        card=Card(NAME, station.name, 1, shift.length, title, Text(), (), (), shift.start, True),
        seed=shift.seed,
        start=shift.start,
        timetable=timetable,
        trains_for=shift.length,
        faults={family: rate * share / whole for family, share in SHARES.items() if rate},
        shift=shift,
    )


def _for_traffic(station: Station, timetable: Timetable, shift: Shift) -> Timetable:
    random = Random(f"traffic/{shift.seed}")
    patterns = _patterns(station, timetable)
    if not timetable:
        timetable = _extras(station, timetable, patterns, random)
    if shift.traffic is Traffic.BUSY:
        return timetable + _extras(station, timetable, patterns, random)
    if shift.traffic is Traffic.QUIET:
        return tuple(each for each in timetable if not _is_plain(each) or random.random() < 0.5)
    return timetable


def _is_plain(working: Working) -> bool:
    """Whether it is a train that no other depends on."""
    return not (working.shunts or working.starts or working.ends)


def _patterns(station: Station, timetable: Timetable) -> list[Working]:
    """The trains that extra ones are like: the timetable's, or short ones from line to line."""
    if plain := list(filter(_is_plain, timetable)):
        return plain
    lines = [line for line in station.lines.values() if line.entry]
    pairs = [(a, b) for a, b in permutations(lines, 2) if a.outward is not b.outward]
    tracks = [
        s for s in station.sections.values() if s.platform and not s.spec.line and s.room > 40
    ]
    trains = (
        Working("", "Os", origin.id, (track.id,), destination.id, 0, MINUTE, 40, 60)
        for origin, destination in pairs or [(line, line) for line in lines]
        for track in tracks
    )
    return [each for each in trains if not station.routes or legs_of(station, each)]


def _extras(
    station: Station, timetable: Timetable, patterns: list[Working], random: Random
) -> Timetable:
    """Draws a train for each half hour, and draws it again if it clashes with another."""
    slots = range(0, DAY, EXTRA_EVERY) if patterns else range(0)
    numbers = {way: list(islice(_free_numbers(timetable, way), len(slots))) for way in Direction}

    def drawn(slot: int) -> Working:
        pattern = random.choice(patterns)
        number = numbers[station.lines[pattern.origin].outward.opposite][slot]
        return _moved(pattern, number, slots[slot] + random.randrange(0, EXTRA_EVERY, MINUTE))

    extras = [drawn(slot) for slot in range(len(slots))]
    for _ in range(_DRAWS):
        clashing = trains_in_conflict(station, (*timetable, *extras))
        extras = [drawn(n) if each.number in clashing else each for n, each in enumerate(extras)]
    return tuple(extras)


def _with_opening(station: Station, timetable: Timetable, shift: Shift) -> Timetable:
    """Adds a train that is announced at once, if the shift asks for one and has none."""

    def begins_well(trains: Timetable) -> bool:
        soon = Schedule(station, trains, shift.seed, shift.start).services(MINUTE, 4 * MINUTE)
        return any(service.working.origin in station.lines for service in soon)

    patterns = _patterns(station, timetable)
    if not (shift.opening and patterns) or begins_well(timetable):
        return timetable

    def opening(pattern: Working) -> Working:
        there = shift.start + OPENING_AFTER + running_time(station, pattern, pattern.origin)
        numbers = _free_numbers(timetable, station.lines[pattern.origin].outward.opposite)
        # Whether a train runs late follows from its number.
        trains = (_moved(pattern, n, round(there / MINUTE) * MINUTE % DAY) for n in numbers)
        return next(train for train in trains if begins_well((train,)))

    kinds = {(each.origin, each.halts, each.destination): each for each in reversed(patterns)}
    simplest = sorted(
        kinds.values(), key=lambda each: (not each.stops, each.turns_back, each.length)
    )
    for train in map(opening, simplest):
        if train.number not in trains_in_conflict(station, (*timetable, train)):
            return (*timetable, train)
    return (*timetable, opening(simplest[0]))


def _moved(pattern: Working, number: str, at: Millis) -> Working:
    if pattern.arrival is None:
        return replace(pattern, number=number, departure=at)
    stay = min(pattern.departure - pattern.arrival, 3 * MINUTE)
    return replace(pattern, number=number, arrival=at, departure=at + stay)


def _free_numbers(timetable: Timetable, direction: Direction) -> Iterator[str]:
    """Numbers for extra trains: odd ones in direction L."""
    taken = {working.number for working in timetable}
    numbers = map(str, count(_FIRST_EXTRA + (direction is Direction.L), 2))
    return (number for number in numbers if number not in taken)
