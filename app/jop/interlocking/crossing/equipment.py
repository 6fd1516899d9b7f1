"""Supervision of a crossing's lamps, sound sources, receiver and barriers."""

from jop.interlocking.alarms import raise_alarm
from jop.interlocking.site import Site
from jop.protocol.states import AlarmKind
from jop.protocol.terms import STATION, Barriers, Health
from jop.station.model import Crossing

NEAR = 4
"""TS 3.2: metres within which two crossings' sound sources must be told apart."""
MUTING = 2500
"""TS 3.2a: for between 2 and 3 s."""
BARRIER_MARGIN = 3
"""Seconds by which lowering may be overdue."""
_SUPERVISED_APART = ("info", "barriers")


def health(site: Site, crossing: Crossing) -> Health:
    if _is_in_fault(site, crossing):
        return Health.FAULT
    return Health.DEGRADED if is_degraded(site, crossing) else Health.OK


def is_degraded(site: Site, crossing: Crossing) -> bool:
    """TS 2.24, 2.27, TS3 4.4: a lamp channel, a sound source or the receiver has failed."""
    return any(part not in _SUPERVISED_APART for part in site.equipment[crossing.id].failed)


def _is_in_fault(site: Site, crossing: Crossing) -> bool:
    """TS 2.24, 2.28: a mast has no light or no sound. TS 3.7: the interlocking has failed."""
    if site.failed or site.whole[STATION].field_lost or _barriers_have_failed(site, crossing):
        return True
    failed = site.equipment[crossing.id].failed
    return any(part.endswith("1") and f"{part[:-1]}2" in failed for part in failed)


def lowers_barriers(site: Site, crossing: Crossing) -> bool:
    """TS 2.11: only after Stůj has been given for the pre-ring time."""
    barriers = crossing.spec.barriers
    since = site.crossings[crossing.id].closed_since if barriers else None
    return barriers is not None and site.has_run(barriers.pre_ring, since)


def _barriers_have_failed(site: Site, crossing: Crossing) -> bool:
    barriers, known = crossing.spec.barriers, site.equipment[crossing.id]
    if barriers is None:
        return False
    allowed = barriers.pre_ring + barriers.lowering + BARRIER_MARGIN
    is_overdue = site.has_run(allowed, site.crossings[crossing.id].closed_since)
    return "barriers" in known.failed or (is_overdue and known.barriers is not Barriers.DOWN)


def set_part(site: Site, crossing: str, part: str, failed: bool) -> None:
    """A further failure in the degraded state sounds again, unless it brings the fault's alarm."""
    before, whole = set(site.equipment[crossing].failed), site.station.crossings[crossing]
    was_degraded = is_degraded(site, whole)
    after = before | {part} if failed else before - {part}
    site.equipment.change(crossing, failed=tuple(sorted(after)))
    is_further = was_degraded and after > before and part not in _SUPERVISED_APART
    if is_further and not _is_in_fault(site, whole):
        raise_alarm(site, crossing, AlarmKind.DEGRADED)


def receive_transmitter(site: Site, crossing: str) -> None:
    """TS3 2.15: each command starts the time again."""
    if "receiver" not in site.equipment[crossing].failed:
        site.equipment.change(crossing, transmitter_at=site.now)


def has_transmitter_command(site: Site, crossing: Crossing, within: float) -> bool:
    received = site.equipment[crossing.id].transmitter_at
    return received is not None and not site.has_run(within, received)


def mute_neighbour(site: Site, crossing: Crossing, mast: str) -> None:
    """TS 3.2a: the button on a mast interrupts the near sound source of the other crossing."""
    for neighbour in crossing.spec.neighbours:
        if neighbour.mast == mast and neighbour.distance < NEAR:
            muted = site.equipment[neighbour.crossing].muted_until
            until = {**muted, neighbour.its_mast: site.now + MUTING}
            site.equipment.change(neighbour.crossing, muted_until=until)
