"""Turns a crossing's memory into its output for the field and its state for the desks."""

from collections.abc import Iterator
from typing import Any

from jop.interlocking.crossing import equipment, local_box, movements, pedestrians, stuj, volno
from jop.interlocking.crossing.cause_table import limit_times
from jop.interlocking.site import Site
from jop.protocol.field import Drive
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import Cause, CauseKind, CrossingState, PanelState, Timer, TimerKind
from jop.protocol.terms import STATION, CrossingSignal, Health, Millis, millis
from jop.station.model import Crossing


def drive(site: Site, crossing: Crossing) -> Drive:
    """Makes the output that the crossing's lights, sound sources and barriers obey."""
    return Drive(
        crossing.id,
        lights=site.crossings[crossing.id].given_since is not None,
        beat=site.equipment[crossing.id].beat,
        sources=tuple(pedestrians.sources(site, crossing)),
        barriers_down=equipment.lowers_barriers(site, crossing),
        positive=crossing.spec.positive_signal and volno.shows_positive(site, crossing),
        information=pedestrians.information(site, crossing),
        announcement=pedestrians.announces_siding(site, crossing),
        report=bool(equipment.reported_to(site, crossing)),
    )


def state(
    site: Site, crossing: Crossing, driven: Drive, common: dict[str, Any], watched: bool
) -> CrossingState:
    """Makes the state that desks see. `common` has the fields that any element's state has."""
    spec, known, parts = crossing.spec, site.crossings[crossing.id], site.equipment[crossing.id]
    is_stuj = known.given_since is not None
    health = equipment.health(site, crossing)
    annulled = _annulled(site, crossing)
    # DNO: the white lamp shows that Stůj is given and that the crossing is not in fault.
    lamp = is_stuj and health is not Health.FAULT
    releases = parts.releases if spec.panel_nup else None
    return CrossingState(
        **common,
        signal=CrossingSignal.STUJ if is_stuj else parts.beat,
        health=health,
        since=known.given_since,
        warning_time_run=site.has_run(spec.t_L, equipment.warned_since(site, crossing.id)),
        causes=tuple(_causes(site, crossing)),
        volno_bars=tuple(dict.fromkeys(_volno_bars(site, crossing))) if watched else (),
        opened=stuj.is_opened(site, crossing),
        excluded=known.excluded,
        annulled=tuple(annulled),
        failed=parts.failed,
        info=driven.information,
        panel=PanelState(lamp, parts.panel_closed, parts.panel_opened, parts.openings, releases)
        if spec.panel
        else None,
        barriers=parts.barriers if spec.barriers else None,
        positive=driven.positive if spec.positive_signal else None,
        beat=parts.beat,
        sources=driven.sources,
        announcement=driven.announcement,
        repaired_at=known.repaired_at,
        doubted=tuple(
            each.passing.track.name
            for each in movements.movements(site, crossing)
            if each.is_in_doubt
        ),
        box=local_box.use(site, crossing) if spec.local_box else None,
        area=parts.area if spec.obstacle_detector else None,
        reported_to=equipment.reported_to(site, crossing),
        timers=tuple(dict.fromkeys(_timers(site, crossing, annulled))),
    )


def _causes(site: Site, crossing: Crossing) -> Iterator[Cause]:
    known = site.crossings[crossing.id]
    yield from known.causes
    if known.given_since is not None and known.closed_since is None:
        yield Cause(CauseKind.BARRIERS, known.given_since)


def _volno_bars(site: Site, crossing: Crossing) -> Iterator[Obstacle]:
    yield from volno.bars(site, crossing)
    if not pedestrians.is_called(site, crossing):
        yield Obstacle(Why.NO_TRANSMITTER, crossing.id)


def _annulled(site: Site, crossing: Crossing) -> dict[str, Millis]:
    return {
        section: since
        for track in crossing.tracks.values()
        for section in track.runaway
        if site.is_occupied(section)
        if (since := movements.annulled_since(site, crossing, section)) is not None
    }


def _timers(site: Site, crossing: Crossing, annulled: dict[str, Millis]) -> Iterator[Timer]:
    spec, failed_since = crossing.spec, site.whole[STATION].failed_since
    for cause in site.crossings[crossing.id].causes:
        if cause.postponed_until is not None:
            yield Timer(TimerKind.POSTPONEMENT, cause.since, cause.postponed_until)
        elif limits := limit_times(site, crossing, cause):
            yield Timer(TimerKind.LIMIT, cause.since, limits.stuj)
    if spec.t_A is not None:
        for since in annulled.values():
            yield Timer(TimerKind.ANNULMENT, since, since + millis(spec.t_A))
    if (
        failed_since is not None
        and spec.t_ks is not None
        and not site.has_run(spec.t_ks, failed_since)
    ):
        yield Timer(TimerKind.AUTOMATIC_OPENING, failed_since, failed_since + millis(spec.t_ks))
