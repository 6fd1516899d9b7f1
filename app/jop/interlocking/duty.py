"""The time with nobody on duty (výluka dopravní služby), in which the limit times apply.

TS 3.6b asks for the limit times then. The commands that begin and end it are ours.
"""

from collections.abc import Iterator

from jop.interlocking.crossing.cause_table import RULES
from jop.interlocking.handler import Handler, unless
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.terms import STATION


def off_duty(site: Site) -> bool | None:
    """Whether nobody is on duty now; None at a station that has no such times."""
    spec = site.station.spec
    if not spec.off_duty or spec.working != "staffed":
        return None
    return site.whole[STATION].off_duty_since is not None


def _standing_requests(site: Site, order: Order) -> Iterator[Obstacle]:
    """Names each Stůj that the limit time is going to end, for the operator to confirm."""
    for name, crossing in site.station.crossings.items():
        for cause in site.crossings[name].causes if crossing.spec.limit else ():
            if RULES[cause.kind].has_limit_time:
                yield Obstacle(Why.STUJ_ON_TRACK, name, cause.track or "", Effect.CONFIRM)


def _off_duty_is(off: bool) -> Handler:
    def withheld(site: Site, order: Order) -> Why | None:
        now = off_duty(site)
        return Why.NOT_EQUIPPED if now is None else unless(now != off, Why.NO_CHANGE)

    return Handler(
        lambda site, order: site.whole.change(STATION, off_duty_since=site.now if off else None),
        _standing_requests if off else lambda site, order: (),
        withheld,
    )


HANDLERS = {"VDS>": _off_duty_is(True), "VDS<": _off_duty_is(False)}
