"""What the calling-on aspect at a covering signal does to a crossing (TS 3.13–3.15)."""

from collections.abc import Iterator

from msgspec.structs import replace

from jop.interlocking.crossing.approaches import calling_on_approach
from jop.interlocking.memory import CallingOn
from jop.interlocking.site import Site
from jop.protocol.terms import Aspect, RouteKind
from jop.station.model import Crossing, Passing

VOLNO_BAR = 10 * 60 * 1000
"""TS 3.14: the milliseconds for which there is no Volno after a calling-on aspect with no route."""


def follow(site: Site, crossing: Crossing) -> None:
    """Keeps the crossing's record of PN up to date, for each way that leads over it."""
    earlier = site.crossings[crossing.id].calling_on
    signals = site.signals_over[crossing.id]
    if not earlier and not any(site.signals[signal].calling_on for signal in signals):
        return
    records = {
        key: record
        for key, passing in site.ways_over[crossing.id].items()
        if key in earlier or site.signals[passing.route.signal].calling_on
        if (record := _follow(site, passing, earlier.get(key)))
    }
    site.crossings.change(crossing.id, calling_on=records)


def _is_towards(site: Site, passing: Passing) -> bool:
    """Whether PN is commanded, and no facing points are detected leading elsewhere (TS 3.13)."""
    commanded = site.signals[passing.route.signal].calling_on
    return commanded and all(map(site.may_lie, passing.facing))


def bars_volno(site: Site, record: CallingOn) -> bool:
    """Whether a PN still bars Volno.

    TS 3.14: it does until its emergency route is released or, with none, for ten minutes.
    """
    is_locked = site.lockings.get(record.locking) is not None
    return record.commanded or is_locked or not site.reached(record.barred_until)


def bare_signals(site: Site, crossing: Crossing) -> Iterator[str]:
    """Names the covering signals where PN is commanded with no route, however the points lie."""
    for signal in site.signals_over[crossing.id]:
        if site.signals[signal].calling_on and site.locking_from(signal) is None:
            yield signal


def _follow(site: Site, passing: Passing, record: CallingOn | None) -> CallingOn | None:
    if passing.track.exempt:
        return None
    if _is_towards(site, passing):
        return _while_commanded(site, passing, record)
    if record and record.commanded:
        is_turned_away = site.signals[record.signal].calling_on
        if is_turned_away and record.lit:
            return record  # The ten minutes count from its going out.
        if is_turned_away and not record.stuj and not record.barred_until:
            return None  # The points have only just been thrown away from the crossing.
        record = gone_out(site, record)
    return record and _after_going_out(site, passing, record)


def _while_commanded(site: Site, passing: Passing, record: CallingOn | None) -> CallingOn:
    """Updates the record of a commanded PN. An occupied approach starts Stůj (TS 3.13)."""
    signal = passing.route.signal
    record = record or CallingOn(signal, passing.track.name, passing.direction)
    locking = site.locking_from(signal)
    is_its_route = locking and locking.emergency and site.route_of(locking).kind is RouteKind.TRAIN
    return replace(
        record,
        commanded=True,
        lit=record.lit or site.signals[signal].aspect is Aspect.CALLING_ON,
        locking=locking.id if locking and is_its_route else None,
        passed=record.passed and record.commanded,
        stuj=record.stuj or any(map(site.may_hold_vehicle, calling_on_approach(site, passing))),
    )


def gone_out(site: Site, record: CallingOn) -> CallingOn:
    """Marks a record's PN as out, and starts the ten minutes if it has no route (TS 3.14)."""
    until = record.barred_until if record.locking else site.now + VOLNO_BAR
    return replace(record, commanded=False, barred_until=until)


def _after_going_out(site: Site, passing: Passing, record: CallingOn) -> CallingOn | None:
    """Updates the record of a PN that is out, and drops it once it has no effect left.

    A driver who has seen PN may still come. TS 3.15: with the passage made, Stůj ends.
    """
    barred, stuj = bars_volno(site, record), record.stuj
    if record.passed:
        front = site.front_of(record.signal)
        stuj = stuj and any(map(site.is_obstructed, (*passing.before, *filter(None, [front]))))
    elif barred:
        stuj = stuj or any(map(site.turns_occupied, calling_on_approach(site, passing)))
    locking = record.locking if site.lockings.get(record.locking) else None
    return replace(record, stuj=stuj, locking=locking) if stuj or barred else None
