"""Supervision of a crossing's lamps, sound sources, receiver and barriers."""

from jop.interlocking.alarms import raise_alarm, set_alarm
from jop.interlocking.site import Site
from jop.protocol.events import Reported
from jop.protocol.field import SIDING_COMMAND, Transmitter
from jop.protocol.parts import BARRIERS, INFORMATION, RECEIVER, TIMERS, Part, PartKind, part_named
from jop.protocol.states import AlarmKind
from jop.protocol.terms import STATION, Barriers, Health, Millis
from jop.station.model import Crossing

NEAR = 4
"""TS 3.2: metres within which two crossings' sound sources must be told apart."""
MUTING = 2500
"""TS 3.2a: milliseconds for which a mast's button mutes its neighbour; from 2 to 3 s."""
BARRIER_MARGIN = 3
"""Seconds by which lowering may be overdue."""
_DEGRADING = {PartKind.LAMP, PartKind.SOUND, PartKind.RECEIVER, PartKind.TIMER, PartKind.DETECTOR}
"""Passenger information has an alarm of its own, and failed barriers are a fault."""
_NONE = frozenset[Part]()


def _failed_parts(site: Site, crossing: str) -> frozenset[Part]:
    failed = site.equipment[crossing].failed
    return frozenset(map(part_named, failed)) if failed else _NONE


def has_failed(site: Site, crossing: str, part: Part) -> bool:
    return part in _failed_parts(site, crossing)


def health(site: Site, crossing: Crossing) -> Health:
    if is_in_fault(site, crossing):
        return Health.FAULT
    return Health.DEGRADED if is_degraded(site, crossing) else Health.OK


def is_degraded(site: Site, crossing: Crossing) -> bool:
    """Whether a lamp channel, a sound source, the receiver, a timer or the detector has failed.

    TS 2.24, 2.27, TS3 4.4: the first three are the degraded state. The others are ours.
    """
    failed = _failed_parts(site, crossing.id)
    return bool(failed) and any(part.kind in _DEGRADING for part in failed)


def is_in_fault(site: Site, crossing: Crossing) -> bool:
    """Whether the crossing cannot be relied on to warn.

    TS 2.24, 2.28: a mast has no light or no sound. TS 3.7: the interlocking has failed. Failed
    barriers, the loss of both pre-ring timers and a lost field count too.
    """
    if site.failed or site.whole[STATION].field_lost or _barriers_have_failed(site, crossing):
        return True
    failed = _failed_parts(site, crossing.id)
    return bool(failed) and any(part.twin in failed for part in failed)


def keep_alarms(site: Site, name: str) -> None:
    """Keeps the alarms of a crossing's equipment in step with its failures."""
    crossing = site.station.crossings[name]
    set_alarm(site, name, AlarmKind.DEGRADED, is_degraded(site, crossing))
    set_alarm(site, name, AlarmKind.FAULT, is_in_fault(site, crossing))
    set_alarm(site, name, AlarmKind.INFORMATION, has_failed(site, name, INFORMATION))


def note_fault(site: Site, crossing: Crossing) -> None:
    """Keeps track of a fault during Stůj, and of its end."""
    known = site.crossings[crossing.id]
    if known.closed_since is None:
        site.crossings.change(crossing.id, in_fault=False, repaired_at=None)
    elif is_in_fault(site, crossing):
        site.crossings.change(crossing.id, in_fault=True, repaired_at=None)
    elif known.in_fault:
        site.crossings.change(crossing.id, in_fault=False, repaired_at=site.now)


def warned_since(site: Site, crossing: str) -> Millis | None:
    """Says since when people have been warned without a break. Every delay counts from then.

    TS annex B, 2.24, 2.28: it is the start of Stůj or the end of a fault, whichever is later.
    """
    known = site.crossings[crossing]
    if known.in_fault:
        return None
    return known.closed_since if known.repaired_at is None else known.repaired_at


def lowers_barriers(site: Site, crossing: Crossing) -> bool:
    """Whether the barriers are to be down: Stůj has lasted for the pre-ring time (TS 2.11).

    Of two timers either will do. With both failed nothing starts the barriers down.
    """
    barriers = crossing.spec.barriers
    since = site.crossings[crossing.id].closed_since if barriers else None
    if barriers is None or not site.has_run(barriers.pre_ring, since):
        return False
    has_started = site.equipment[crossing.id].barriers is not Barriers.UP
    return has_started or not _failed_parts(site, crossing.id).issuperset(TIMERS)


def _barriers_have_failed(site: Site, crossing: Crossing) -> bool:
    if (barriers := crossing.spec.barriers) is None:
        return False
    allowed = barriers.pre_ring + barriers.lowering + BARRIER_MARGIN
    is_overdue = site.has_run(allowed, site.crossings[crossing.id].closed_since)
    is_late = is_overdue and site.equipment[crossing.id].barriers is not Barriers.DOWN
    return is_late or has_failed(site, crossing.id, BARRIERS)


def set_part(site: Site, crossing: str, part: Part, failed: bool) -> None:
    """Notes that a part has failed or been repaired.

    A further failure in the degraded state sounds again, unless it brings the fault's alarm.
    """
    before, whole = _failed_parts(site, crossing), site.station.crossings[crossing]
    was_degraded = is_degraded(site, whole)
    after = before | {part} if failed else before - {part}
    site.equipment.change(crossing, failed=tuple(sorted(each.name for each in after)))
    is_further = was_degraded and after > before and part.kind in _DEGRADING
    if is_further and not is_in_fault(site, whole):
        raise_alarm(site, crossing, AlarmKind.DEGRADED)
    recipient = site.station.spec.infrastructure_dispatcher
    if recipient and part == INFORMATION and after != before:
        site.events.append(Reported(recipient, crossing, failed))


def reported_to(site: Site, crossing: Crossing) -> str:
    """Names the infrastructure dispatcher while the information has failed (TS 4.3)."""
    recipient = site.station.spec.infrastructure_dispatcher
    return recipient if recipient and has_failed(site, crossing.id, INFORMATION) else ""


def receive_transmitter(site: Site, received: Transmitter) -> None:
    """Notes a transmitter's command, if the receiver works.

    TS3 2.15: each command starts the time again.
    """
    if has_failed(site, received.crossing, RECEIVER):
        return
    if received.command in (None, SIDING_COMMAND):
        site.equipment.change(received.crossing, transmitter_at=site.now)
    else:
        site.equipment.change(received.crossing, other_command_at=site.now)


def has_transmitter_command(site: Site, crossing: Crossing, within: float) -> bool:
    """Whether a command of any number has come within so many seconds."""
    known = site.equipment[crossing.id]
    return _is_recent(site, known.transmitter_at, within) or _is_recent(
        site, known.other_command_at, within
    )


def has_siding_command(site: Site, crossing: Crossing) -> bool:
    """Whether command 5, or one with no number, still holds (TS 4.6)."""
    return _is_recent(site, site.equipment[crossing.id].transmitter_at, crossing.spec.transmitter)


def _is_recent(site: Site, received: Millis | None, within: float) -> bool:
    return received is not None and not site.has_run(within, received)


def mute_neighbour(site: Site, crossing: Crossing, mast: str) -> None:
    """Interrupts the other crossing's near sound source, as a mast's button does (TS 3.2a)."""
    for neighbour in crossing.spec.neighbours:
        if neighbour.mast == mast and neighbour.distance < NEAR:
            muted = site.equipment[neighbour.crossing].muted_until
            until = {**muted, neighbour.its_mast: site.now + MUTING}
            site.equipment.change(neighbour.crossing, muted_until=until)
