"""Tells waiting passengers of an arriving train, ahead of Stůj (TS 4.1–4.3)."""

from jop.interlocking.crossing.equipment import has_transmitter_command
from jop.interlocking.crossing.movements import Movement, movements, rows_in_force
from jop.interlocking.site import Site
from jop.protocol.states import CauseKind
from jop.protocol.terms import Information
from jop.station.model import Crossing, Row

REGISTRATION = 20 * 60
"""TS 4.2: seconds for which a transmitter's command has the information spoken too."""


def follow(site: Site, crossing: Crossing) -> None:
    """TS 4.1: from the table's point until the passage or the route's release."""
    if not crossing.spec.information:
        return
    known = site.crossings[crossing.id]
    tracks = [
        movement.passing.track.name
        for movement in movements(site, crossing)
        if movement.is_due and movement.is_train
        if movement.passing.track.name in known.informing or _is_arriving(site, movement)
    ]
    site.crossings.change(crossing.id, informing=tuple(tracks))


def given(site: Site, crossing: Crossing) -> Information:
    known = site.crossings[crossing.id]
    is_due = known.informing or any(cause.kind is CauseKind.APPROACH for cause in known.causes)
    works = "info" not in site.equipment[crossing.id].failed and not site.failed
    if not (crossing.spec.information and is_due and works):
        return Information.OFF
    is_spoken = has_transmitter_command(site, crossing, REGISTRATION)
    return Information.AUDIBLE if is_spoken else Information.VISUAL


def _is_arriving(site: Site, movement: Movement) -> bool:
    """A train that is near enough to cause Stůj is announced, however it has come there."""
    passing = movement.passing
    if any(_is_within(site, row) for row in rows_in_force(site, passing)):
        return True
    return any(row.spec.information_from for row in passing.rows) and any(
        cause.kind is CauseKind.TRAIN_ROUTE and cause.track == passing.track.name
        for cause in site.crossings[passing.crossing].causes
    )


def _is_within(site: Site, row: Row) -> bool:
    reach = row.way.get(row.spec.information_from or "", -1)
    return any(site.is_occupied(section) for section, near in row.way.items() if near <= reach)
