"""Finds what bars the signal Volno, and a road crossing's positive signal."""

from collections.abc import Iterator

from jop.interlocking.crossing import calling_on, movements
from jop.interlocking.crossing.approaches import occupied_approach
from jop.interlocking.crossing.equipment import is_in_fault
from jop.interlocking.obstacles import not_free
from jop.interlocking.site import Site
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import CrossingKind
from jop.station.format import VolnoSpec
from jop.station.model import Crossing, Setting


def bars(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    """Lists the conditions of Volno that do not hold, but for the transmitter's (TS 3.8).

    TS3 4.3b: while a road crossing is held open on the spot, its keeper answers for the table's
    sections.
    """
    yield from _general_bars(site, crossing)
    if not (crossing.spec.kind is CrossingKind.ROAD and site.equipment[crossing.id].is_held_open):
        yield from _sections(site, crossing)


def _general_bars(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    yield from _causes_of_stuj(site, crossing)
    yield from _fault(site, crossing)
    yield from not_free(site, (track.section for track in crossing.tracks.values()))
    yield from _exempt_sidings(site, crossing)
    yield from _calling_on(site, crossing)
    yield from _emergency_shunting(site, crossing)


def shows_positive(site: Site, crossing: Crossing) -> bool:
    """Whether a road crossing shows its white light (LET 3–6).

    LET 5: it does not depend on emergency opening, which neither lights it nor puts it out. LET 4:
    a calling-on aspect with no route puts it out, however the points lie.
    """
    return crossing.spec.positive_signal and not (
        any(_general_bars(site, crossing))
        or any(_sections(site, crossing))
        or any(calling_on.bare_signals(site, crossing))
    )


def _causes_of_stuj(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    """Bars Volno for a cause of Stůj, even one that is postponed, suspended or under VOP.

    TS 3.8, 3.19 ask for that. LET 6, TS3 4.3a: only a positive signal may stay on through a
    postponement, and Volno with it.
    """
    known = site.crossings[crossing.id]
    for cause in known.causes:
        if cause.postponed_until is None or not crossing.spec.positive_signal:
            why = Why.STUJ_ON_TRACK if cause.track else Why.STUJ_GIVEN
            yield Obstacle(why, crossing.id, cause.track or "")
    if known.given_since is not None and not known.causes:
        yield Obstacle(Why.STUJ_GIVEN, crossing.id)


def _fault(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    """Bars Volno at a crossing in fault, since no failure may bring it about (TS 2.22)."""
    if is_in_fault(site, crossing):
        yield Obstacle(Why.CROSSING_FAULT, crossing.id)


def _sections(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    """Names the table's sections that are neither free nor excused (TS 3.8, TS3 4.3)."""
    for row in crossing.spec.volno:
        if site.is_obstructed(row.section) and not _is_excused(site, crossing, row):
            yield from not_free(site, [row.section])


def _is_excused(site: Site, crossing: Crossing, row: VolnoSpec) -> bool:
    """Whether a vehicle in the row's section cannot be coming (TS annex B).

    It is in front of a signal at stop, in a leaving route, or led away by points.
    """
    if row.unless_at_stop and site.at_stop(row.unless_at_stop):
        return True
    if crossing.spec.positive_signal and row.section in _postponing(site, crossing):
        return True
    locking = site.locking_on(row.section)
    if locking and site.route_of(locking).signal in row.unless_route_from:
        return row.section not in locking.vacated
    return row.section in site.crossings[crossing.id].diverted


def _postponing(site: Site, crossing: Crossing) -> Iterator[str]:
    """Names the sections whose trains are still too far away for the warning to start (LET 6)."""
    postponed = {c.track for c in site.crossings[crossing.id].causes if c.postponed_until}
    for movement in movements.movements(site, crossing):
        if movement.passing.track.name in postponed:
            yield from occupied_approach(site, movement.passing)


def note_diverted(site: Site, crossing: Crossing) -> None:
    """Notes the occupied sections whose vehicles the points lead away from the crossing.

    TS annex B: points excuse a section only if a route locked them before it was occupied.
    """
    earlier = site.crossings[crossing.id].diverted

    def is_diverted(section: str, setting: Setting) -> bool:
        if not (site.is_occupied(section) and site.lies(*setting)):
            return False
        is_locked = bool(site.points[setting.points].lockings)
        return section in earlier or (is_locked and site.turns_occupied(section))

    diverted = tuple(s for s, setting in crossing.diverted.items() if is_diverted(s, setting))
    if diverted != earlier:
        site.crossings.change(crossing.id, diverted=diverted)


def _exempt_sidings(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    """Bars Volno during shunting on an exempt siding.

    TS 2.4: that gives no Stůj, but Volno would call people into its way.
    """
    for track in crossing.tracks.values():
        if track.exempt:
            yield from not_free(site, track.runaway)
            if movement := movements.movement_on(site, crossing, track):
                yield Obstacle(Why.SECTION_LOCKED, track.section, movement.signal)


def _calling_on(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    """Bars Volno during the calling-on aspect, and for a time after it (TS 3.13, 3.14)."""
    for record in site.crossings[crossing.id].calling_on.values():
        if record.commanded:
            yield Obstacle(Why.CALLING_ON, record.signal)
        elif calling_on.bars_volno(site, record):
            until = None if site.lockings.get(record.locking) else record.barred_until
            yield Obstacle(Why.AFTER_CALLING_ON, record.signal, until=until)


def _emergency_shunting(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    """Bars Volno while an emergency shunting route is locked, and until ZUZ (TS 3.17)."""
    for movement in movements.movements(site, crossing):
        if movement.locking.emergency and not movement.is_train:
            yield Obstacle(Why.EMERGENCY_LOCK, movement.passing.track.section)
    if site.crossings[crossing.id].emergency_shunt:
        yield Obstacle(Why.AFTER_EMERGENCY_SHUNT, crossing.id)
