"""Crossing indicators (přejezdníky), which tell the driver that Stůj is given (TS 3.10c)."""

from jop.interlocking.crossing.causes import limit_times
from jop.interlocking.crossing.closing import is_in_force
from jop.interlocking.crossing.equipment import health
from jop.interlocking.site import Site
from jop.protocol.states import Cause, CauseKind
from jop.protocol.terms import Aspect, Health
from jop.station.model import Approach, Crossing

_OF_A_TRAIN = {CauseKind.APPROACH, CauseKind.REQUEST, CauseKind.BUTTON}


def aspect(site: Site, indicator: str) -> Aspect:
    """TS 4.3: where passenger information has failed, the white light of closed flashes."""
    served = {
        crossing.id: [each for each in crossing.approaches if indicator in each.spec.indicators]
        for crossing in site.crossings_by_indicator.get(indicator, ())
    }
    is_closed = bool(served) and all(
        any(_is_closed_for(site, site.station.crossings[name], each) for each in approaches)
        for name, approaches in served.items()
    )
    if not is_closed:
        return Aspect.OPEN
    is_silent = any("info" in site.equipment[name].failed for name in served)
    return Aspect.CLOSED_FLASHING if is_silent else Aspect.CLOSED


def _is_closed_for(site: Site, crossing: Crossing, approach: Approach) -> bool:
    known = site.crossings[crossing.id]
    return (
        health(site, crossing) is not Health.FAULT
        and approach.spec.track not in known.excluded
        and site.has_run(approach.spec.t_ns, known.closed_since)
        and any(_holds_closed(site, crossing, approach, cause) for cause in known.causes)
    )


def _holds_closed(site: Site, crossing: Crossing, approach: Approach, cause: Cause) -> bool:
    """TS 3.6: the first part of the limit time drops the aspect, while Stůj goes on."""
    is_its_train = cause.kind in _OF_A_TRAIN and cause.track == approach.spec.track
    if not is_its_train or cause.direction not in (None, approach.spec.direction):
        return False
    limits = limit_times(site, crossing, cause)
    return is_in_force(cause) and not (limits and site.reached(limits[0]))
