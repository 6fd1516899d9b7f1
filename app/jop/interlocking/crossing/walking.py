"""Lets passenger information lead Stůj by the walking time (TS 4.1).

For a train that runs on under clear signals, the table's point for information sees to that. One
that is past that point when its route is set is announced later. Ours: its signal then waits for
the rest of the walking time, and its route gives no Stůj until then.
"""

from collections.abc import Iterator

from jop.interlocking.crossing.equipment import has_failed
from jop.interlocking.crossing.movements import Movement, guarded_passings
from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.parts import INFORMATION
from jop.protocol.states import CauseKind
from jop.protocol.terms import Millis, millis


def holds_stuj_off(site: Site, movement: Movement) -> bool:
    """Whether people still have time to walk, and the route's signal has yet to let a train by."""
    if _walking_until(site, movement) is None:
        return False
    locking, passing = movement
    may_be_past = locking.entered or any(map(site.may_hold_vehicle, passing.before))
    return not (locking.cleared or may_be_past)


def remaining_times(site: Site, locking: Locking) -> Iterator[Obstacle]:
    """Names the walking times that a signal awaits: on its own route, and on the next one."""
    if locking.cleared:
        return
    following = site.route_of(locking).next_signal
    for each in filter(None, (locking, site.locking_from(following) if following else None)):
        for passing in guarded_passings(site, site.route_of(each)):
            if (until := _walking_until(site, Movement(each, passing))) is not None:
                yield Obstacle(Why.WALKING_TIME, passing.crossing, until=until)


def _walking_until(site: Site, movement: Movement) -> Millis | None:
    """Finds when the walking time for a route's train ends, if there is any point in awaiting it.

    There is none once the route gives Stůj, or where the operator answers for the passengers.
    """
    locking, passing = movement
    name, track = passing.crossing, passing.track.name
    seconds = site.station.crossings[name].spec.inputs.walking_time
    since = site.crossings[name].informed_since.get(track) if seconds else None
    if since is None or site.has_run(seconds, since):
        return None
    causes = site.crossings[name].causes
    gives_stuj = any(c.kind is CauseKind.TRAIN_ROUTE and c.track == track for c in causes)
    is_confirmed = (
        locking.emergency or name in locking.waived or has_failed(site, name, INFORMATION)
    )
    return None if gives_stuj or is_confirmed else since + millis(seconds)
