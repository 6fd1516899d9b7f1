"""What a crossing tells pedestrians besides its lights: the beat, and news of arriving trains."""

from collections.abc import Iterator
from functools import cache

from jop.interlocking.crossing import local_box, volno
from jop.interlocking.crossing.approaches import occupied_approach
from jop.interlocking.crossing.cause_table import RULES
from jop.interlocking.crossing.equipment import (
    has_failed,
    has_siding_command,
    has_transmitter_command,
)
from jop.interlocking.crossing.movements import Movement, movements, rows_in_force
from jop.interlocking.site import Site
from jop.protocol.parts import CHANNELS, INFORMATION, Part, PartKind
from jop.protocol.states import CauseKind
from jop.protocol.terms import CrossingKind, CrossingSignal, Information
from jop.station.model import Crossing, Row

REGISTRATION = 20 * 60
"""TS 4.2: seconds for which a transmitter's command has the information spoken too."""


def set_beat(site: Site, name: str) -> None:
    """Sets the beat that the masts sound, and counts each new one.

    TS 2.25: a mast's two sound sources take turns, from one Stůj or Volno to the next.
    """
    beat, known = _beat(site, site.station.crossings[name]), site.equipment[name]
    if beat is not known.beat:
        site.equipment.change(name, beat=beat, turn=known.turn + (beat is not CrossingSignal.NONE))


def is_called(site: Site, crossing: Crossing) -> bool:
    """Whether a transmitter's command still holds, for about two minutes (TS 3.8, TS3 2.14)."""
    return has_transmitter_command(site, crossing, crossing.spec.transmitter)


def _beat(site: Site, crossing: Crossing) -> CrossingSignal:
    """Chooses between the beat of Stůj, that of Volno, and silence.

    TS 2.7: a VZPK sounds Stůj unasked. TS3 2.14: a road crossing does so only when called.
    """
    if site.crossings[crossing.id].given_since is not None:
        is_heard = crossing.spec.kind is CrossingKind.VZPK or is_called(site, crossing)
        return CrossingSignal.STUJ if is_heard else CrossingSignal.NONE
    is_safe = is_called(site, crossing) and not any(volno.bars(site, crossing))
    return CrossingSignal.VOLNO if is_safe else CrossingSignal.NONE


def sources(site: Site, crossing: Crossing) -> Iterator[str]:
    """Names each mast's source: the one whose turn it is or, if it has failed, its twin."""
    known = site.equipment[crossing.id]
    if known.beat is CrossingSignal.NONE:
        return
    turn = known.turn + local_box.swaps_sources(site, crossing)
    channels = CHANNELS if turn % 2 else CHANNELS[::-1]
    for mast in crossing.spec.masts:
        for name, place in _sound_sources(mast, channels):
            if name not in known.failed:
                if site.reached(known.muted_until.get(mast, 0)):
                    yield place
                break


@cache
def _sound_sources(mast: str, channels: tuple[int, ...]) -> list[tuple[str, str]]:
    """Gives the name and the place of a mast's sources, in the order of those channels."""
    parts = (Part(PartKind.SOUND, mast, channel) for channel in channels)
    return [(part.name, part.place) for part in parts]


def announces_siding(site: Site, crossing: Crossing) -> bool:
    """Whether a blind user is told that the crossing leads over a siding with no Stůj (TS 4.6)."""
    has_siding = any(track.exempt for track in crossing.tracks.values())
    return has_siding and has_siding_command(site, crossing)


def follow_arrivals(site: Site, crossing: Crossing) -> None:
    """Notes the tracks on which passengers are told of a train, ahead of Stůj.

    TS 4.1: that lasts from the table's point until the passage or the route's release.
    """
    if not crossing.spec.information:
        return
    known = site.crossings[crossing.id]
    tracks = [
        movement.passing.track.name
        for movement in movements(site, crossing)
        if movement.is_due and movement.is_train
        if movement.passing.track.name in known.informing or _is_arriving(site, movement)
    ]
    timed = tracks if crossing.spec.inputs.walking_time else ()
    since = {track: known.informed_since.get(track, site.now) for track in timed}
    site.crossings.change(crossing.id, informing=tuple(tracks), informed_since=since)


def information(site: Site, crossing: Crossing) -> Information:
    """Says whether passenger information is off, shown, or spoken too (TS 4.1–4.3)."""
    known = site.crossings[crossing.id]
    is_due = known.informing or any(RULES[cause.kind].is_announced for cause in known.causes)
    works = not has_failed(site, crossing.id, INFORMATION) and not site.failed
    if not (crossing.spec.information and is_due and works):
        return Information.OFF
    is_spoken = has_transmitter_command(site, crossing, REGISTRATION)
    return Information.AUDIBLE if is_spoken else Information.VISUAL


def _is_arriving(site: Site, movement: Movement) -> bool:
    """Whether a train has reached the table's point for passenger information.

    A train that is near enough to cause Stůj is announced, however it has come there.
    """
    passing = movement.passing
    if any(_is_within(site, row) for row in rows_in_force(site, passing)):
        return True
    if not any(row.spec.information_from for row in passing.rows):
        return False
    if site.station.crossings[passing.crossing].spec.inputs.walking_time:
        return bool(occupied_approach(site, passing))  # Its cause of Stůj may be held off.
    return any(
        cause.kind is CauseKind.TRAIN_ROUTE and cause.track == passing.track.name
        for cause in site.crossings[passing.crossing].causes
    )


def _is_within(site: Site, row: Row) -> bool:
    reach = row.way.get(row.spec.information_from or "", -1)
    return any(site.is_occupied(section) for section, near in row.way.items() if near <= reach)
