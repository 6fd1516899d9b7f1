"""Decides whether a crossing gives Stůj, and raises its alarms."""

from jop.interlocking.alarms import set_alarm
from jop.interlocking.crossing import calling_on, information, volno
from jop.interlocking.crossing.causes import Causes
from jop.interlocking.crossing.equipment import health, is_degraded
from jop.interlocking.site import Site
from jop.protocol.states import AlarmKind, Cause
from jop.protocol.terms import STATION, Barriers, Health, Millis, Supply, millis
from jop.station.model import Crossing


def control(site: Site, name: str) -> None:
    crossing = site.station.crossings[name]
    calling_on.follow(site, crossing)
    volno.note_diverted(site, crossing)
    causes, known = Causes(site, crossing).all(), site.crossings[name]
    has_power = site.whole[STATION].supply is not Supply.FLAT
    closed = has_power and any(map(is_in_force, causes)) and not is_opened(site, crossing)
    # TS3 4.2: Stůj goes on until the barriers are fully up.
    given = closed or (has_power and site.equipment[name].barriers is not Barriers.UP)
    site.crossings.change(
        name,
        causes=causes,
        closed_since=_since(site, known.closed_since, closed),
        given_since=_since(site, known.given_since, given),
    )
    information.follow(site, crossing)
    _raise_alarms(site, crossing)


def is_in_force(cause: Cause) -> bool:
    return not cause.excluded and cause.postponed_until is None


def is_opened(site: Site, crossing: Crossing) -> bool:
    """TS 3.19, DNO: emergency opening suspends Stůj, whatever its causes.

    NOT is the interlocking's own command, and so counts for nothing while that has failed.
    """
    if site.equipment[crossing.id].panel_opened:
        return True
    if site.failed:
        return opens_by_itself(site, crossing)
    return site.crossings[crossing.id].opened


def opens_by_itself(site: Site, crossing: Crossing) -> bool:
    """TS 3.7: t_ks after the interlocking has failed, unless the panel keeps it closed."""
    t_ks, since = crossing.spec.t_ks, site.whole[STATION].failed_since
    is_kept_closed = site.equipment[crossing.id].panel_closed
    return t_ks is not None and site.has_run(t_ks, since) and not is_kept_closed


def has_lasted_too_long(site: Site, crossing: Crossing) -> bool:
    """TS 3.18: Stůj has been given without a break for more than five minutes."""
    since = site.crossings[crossing.id].given_since
    return since is not None and site.reached(since + millis(crossing.spec.long_stuj) + 1)


def _since(site: Site, since: Millis | None, holds: bool) -> Millis | None:
    if not holds:
        return None
    return site.now if since is None else since


def _raise_alarms(site: Site, crossing: Crossing) -> None:
    name, minutes = crossing.id, f"{crossing.spec.long_stuj / 60:.3g}"
    set_alarm(site, name, AlarmKind.LONG_STUJ, has_lasted_too_long(site, crossing), minutes)
    set_alarm(site, name, AlarmKind.DEGRADED, is_degraded(site, crossing))
    set_alarm(site, name, AlarmKind.FAULT, health(site, crossing) is Health.FAULT)
    set_alarm(site, name, AlarmKind.INFORMATION, "info" in site.equipment[name].failed)
