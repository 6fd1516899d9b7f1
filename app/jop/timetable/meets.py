"""Finds the meets in a timetable that cannot work as booked, even with every train on time."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from msgspec.structs import replace

from jop.language import msg
from jop.protocol.terms import DAY, Millis
from jop.station.model import Station
from jop.timetable.cells import time_text
from jop.timetable.model import Timetable, Working
from jop.timetable.schedule import running_time
from jop.timetable.takeovers import takeovers


class _Booking(NamedTuple):
    """A train's time on a track or a line."""

    start: Millis
    end: Millis
    train: Working
    side: bool = False
    """Which way it runs, where only opposing trains are in each other's way."""


def impossible_meets(station: Station, timetable: Timetable) -> Iterator[tuple[Working, str]]:
    """The later train of each such meet, and the cause. Shunting moves have no times to judge."""
    trains = tuple(working for working in timetable if not working.shunts)
    too_long = list(_too_long(station, trains))
    yield from ((later, cause) for later, _, cause in too_long)
    named = {frozenset((one.number, other.number)) for one, other, _ in too_long}
    for later, other, cause in (*_on_one_track(trains), *_on_one_line(station, trains)):
        if frozenset((later.number, other.number)) not in named:
            yield later, cause


def trains_in_conflict(station: Station, timetable: Timetable) -> set[str]:
    """The numbers of both trains of each such meet."""
    trains = tuple(working for working in timetable if not working.shunts)
    meets = (*_too_long(station, trains), *_on_one_track(trains), *_on_one_line(station, trains))
    return {train.number for later, other, _ in meets for train in (later, other)}


_Meet = tuple[Working, Working, str]


def _on_one_track(trains: Timetable) -> Iterator[_Meet]:
    taken = takeovers(trains)
    handed_on = {working.number for working in taken.values()}
    tracks: dict[str, list[_Booking]] = defaultdict(list)
    for train in trains:
        start = _arrival(train)
        if before := taken.get(train.number):
            start -= (start - before.departure) % DAY
        if train.number not in handed_on:  # One millisecond more, since a passing takes time too.
            tracks[train.halts[0]].append(_Booking(start, train.departure + 1, train))
    for track, bookings in tracks.items():
        for later, other in _overlaps(bookings, opposing=False):
            first, second = (
                f"{before.number}/{each.number}"
                if (before := taken.get(each.number))
                else each.number
                for each in (other.train, later.train)
            )
            cause = msg(
                "trains {first} and {second} are both booked on {track} at {when}",
                first=first,
                second=second,
                track=track,
                when=_when(later),
            )
            yield (
                later.train,
                other.train,
                msg("{cause}; give one another track or time", cause=cause),
            )


def _on_one_line(station: Station, trains: Timetable) -> Iterator[_Meet]:
    lines: dict[str, list[_Booking]] = defaultdict(list)
    for train in trains:
        if not train.starts:
            start = _arrival(train) - _running(station, train, train.origin)
            lines[train.origin].append(_Booking(start, _arrival(train), train))
        if not train.ends:
            end = train.departure + _running(station, train, train.destination)
            lines[train.destination].append(_Booking(train.departure, end, train, True))
    for line, bookings in lines.items():
        for later, other in _overlaps(bookings, opposing=True):
            leaving, coming = (later, other) if later.side else (other, later)
            cause = msg(
                "trains {one} and {other} are booked against each other on the line to "
                "{line}: {leaving} leaves at {departure}, and {coming} arrives from there at "
                "{arrival}",
                one=other.train.number,
                other=later.train.number,
                line=line,
                leaving=leaving.train.number,
                departure=_when(leaving),
                coming=coming.train.number,
                arrival=time_text(coming.end % DAY),
            )
            yield (
                later.train,
                other.train,
                msg("{cause}; let them meet here, or further apart", cause=cause),
            )


def _too_long(station: Station, trains: Timetable) -> Iterator[_Meet]:
    """Finds opposing trains that must meet here, though each would block the other's way out."""
    ways: dict[frozenset[str], list[_Booking]] = defaultdict(list)
    for train in trains:
        if not train.stops and train.length > station.sections[train.halts[0]].room:
            start = train.departure - _running(station, train, train.origin)
            end = train.departure + _running(station, train, train.destination)
            booking = _Booking(start, end, train, train.origin < train.destination)
            ways[frozenset((train.origin, train.destination))].append(booking)
    for bookings in ways.values():
        for later, other in _overlaps(bookings, opposing=True):
            lengths = msg(" and ").join(
                msg(
                    "{length:g} m on {track} ({room:.0f} m)",
                    length=each.length,
                    track=track,
                    room=station.sections[track].room,
                )
                for each in (other.train, later.train)
                for track in each.halts
            )
            cause = msg(
                "trains {one} and {other} meet at {time}, but neither fits its track: {lengths}",
                one=other.train.number,
                other=later.train.number,
                time=time_text(later.train.departure % DAY),
                lengths=lengths,
            )
            yield later.train, other.train, msg("{cause}; let one wait at a neighbour", cause=cause)


def _overlaps(
    bookings: Iterable[_Booking], *, opposing: bool
) -> Iterator[tuple[_Booking, _Booking]]:
    """Each booking that begins during another, the day before's included, and that other."""
    days = [
        each._replace(start=start, end=start + each.end - each.start)
        for each in bookings
        for start in (each.start % DAY - DAY, each.start % DAY)
    ]
    longest: dict[bool, _Booking] = {}
    for booking in sorted(days, key=lambda each: each.start):
        other = longest.get(booking.side != opposing)
        if other and 0 <= booking.start < other.end and other.train is not booking.train:
            yield booking, other
        if booking.end >= longest.get(booking.side, booking).end:
            longest[booking.side] = booking


def _arrival(train: Working) -> Millis:
    return train.departure if train.arrival is None else train.arrival


def _running(station: Station, train: Working, line: str) -> Millis:
    return running_time(station, replace(train, origin=train.origin or line), line)


def _when(booking: _Booking) -> str:
    return time_text(booking.start % DAY)
