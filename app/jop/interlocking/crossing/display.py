"""A crossing's state for the desks, and its outputs for the field."""

from collections.abc import Iterator
from typing import Any

from jop.interlocking.crossing import closing, equipment, information, movements, sound, volno
from jop.interlocking.crossing.causes import limit_times
from jop.interlocking.site import Site
from jop.protocol.field import Drive
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import Cause, CauseKind, CrossingState, PanelState, Timer, TimerKind
from jop.protocol.terms import STATION, CrossingSignal, Health, Millis, millis
from jop.station.model import Crossing


def show(site: Site, crossing: Crossing, common: dict[str, Any]) -> tuple[CrossingState, Drive]:
    spec, known, parts = crossing.spec, site.crossings[crossing.id], site.equipment[crossing.id]
    is_stuj = known.given_since is not None
    health = equipment.health(site, crossing)
    annulled = _annulled(site, crossing)
    # DNO: the white lamp shows that Stůj is given and that the crossing is not in fault.
    lamp = is_stuj and health is not Health.FAULT
    state = CrossingState(
        **common,
        signal=CrossingSignal.STUJ if is_stuj else parts.beat,
        health=health,
        since=known.given_since,
        warning_time_run=site.has_run(spec.t_L, known.closed_since),
        causes=tuple(_causes(site, crossing)),
        volno_bars=tuple(dict.fromkeys(_volno_bars(site, crossing))),
        opened=closing.is_opened(site, crossing),
        excluded=known.excluded,
        annulled=tuple(annulled),
        failed=parts.failed,
        info=information.given(site, crossing),
        panel=PanelState(lamp, parts.panel_closed, parts.panel_opened, parts.openings)
        if spec.panel
        else None,
        barriers=parts.barriers if spec.barriers else None,
        positive=volno.shows_positive(site, crossing) if spec.positive_signal else None,
        beat=parts.beat,
        sources=tuple(sound.sources(site, crossing)),
        announcement=sound.announces_siding(site, crossing),
        timers=tuple(dict.fromkeys(_timers(site, crossing, annulled))),
    )
    return state, Drive(
        crossing.id,
        lights=is_stuj,
        beat=state.beat,
        sources=state.sources,
        barriers_down=equipment.lowers_barriers(site, crossing),
        positive=bool(state.positive),
        information=state.info,
        announcement=state.announcement,
    )


def _causes(site: Site, crossing: Crossing) -> Iterator[Cause]:
    known = site.crossings[crossing.id]
    yield from known.causes
    if known.given_since is not None and known.closed_since is None:
        yield Cause(CauseKind.BARRIERS, known.given_since)


def _volno_bars(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    yield from volno.bars(site, crossing)
    if not sound.is_called(site, crossing):
        yield Obstacle(Why.NO_TRANSMITTER, crossing.id)


def _annulled(site: Site, crossing: Crossing) -> dict[str, Millis]:
    return {
        section: since
        for track in crossing.tracks.values()
        for section in track.runaway
        if site.is_occupied(section)
        if (since := movements.annulled_since(site, crossing, track, section)) is not None
    }


def _timers(site: Site, crossing: Crossing, annulled: dict[str, Millis]) -> Iterator[Timer]:
    spec, failed_since = crossing.spec, site.whole[STATION].failed_since
    for cause in site.crossings[crossing.id].causes:
        if cause.postponed_until is not None:
            yield Timer(TimerKind.POSTPONEMENT, cause.since, cause.postponed_until)
        elif limits := limit_times(site, crossing, cause):
            yield Timer(TimerKind.LIMIT, cause.since, limits[1])
    if spec.t_A is not None:
        for since in annulled.values():
            yield Timer(TimerKind.ANNULMENT, since, since + millis(spec.t_A))
    if (
        failed_since is not None
        and spec.t_ks is not None
        and not site.has_run(spec.t_ks, failed_since)
    ):
        yield Timer(TimerKind.AUTOMATIC_OPENING, failed_since, failed_since + millis(spec.t_ks))
