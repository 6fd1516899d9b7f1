"""The commands on a crossing, the drivers' requests and the emergency panel."""

from collections.abc import Iterator
from dataclasses import dataclass

from msgspec.structs import replace

from jop.interlocking import signals
from jop.interlocking.crossing import calling_on, movements
from jop.interlocking.crossing.approaches import calling_on_approach, occupied_approach, open_to
from jop.interlocking.crossing.cause_table import RULES, Nup
from jop.interlocking.handler import Handler, unless
from jop.interlocking.obstacles import listed, not_free
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.field import BoxButton, DriverRequest, PanelButton, PanelNup
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import Cause, CauseKind
from jop.protocol.terms import Direction
from jop.station.addressing import is_two_way
from jop.station.model import Crossing, Track


@dataclass(frozen=True)
class _Scope:
    """The part of a crossing that an order is for: all of it, a track, or one direction on it."""

    site: Site
    crossing: Crossing
    track: str | None = None
    direction: Direction | None = None

    def covers(self, track: str | None, direction: Direction | None) -> bool:
        return self.track in (None, track) and self.direction in (None, direction)

    def movements(self) -> Iterator[movements.Movement]:
        for each in movements.movements(self.site, self.crossing):
            if self.covers(each.passing.track.name, each.passing.direction):
                yield each

    def signals(self) -> Iterator[str]:
        """Names the signals that lead over the crossing now, by a route or by PN."""
        for movement in self.movements():
            if self.site.signals[movement.signal].locking == movement.locking.id:
                yield movement.signal
        for record in self.site.crossings[self.crossing.id].calling_on.values():
            if record.commanded and self.covers(record.track, record.direction):
                yield record.signal

    def not_at_stop(self) -> Iterator[Obstacle]:
        rows = (each.spec for each in self.crossing.approaches)
        indicators = (i for r in rows if self.covers(r.track, r.direction) for i in r.indicators)
        for signal in (*self.signals(), *indicators):
            if not self.site.at_stop(signal):
                yield Obstacle(Why.SIGNAL_CLEAR, signal)

    def unmet(self) -> list[Obstacle]:
        """Lists the signs that a vehicle may be coming, for the operator to confirm (TS 3.6)."""
        site, approached = self.site, list(self._approached())
        unseen = (Obstacle(Why.UNDETECTED, s) for s in approached if not site.is_detected(s))
        emergency_routes = (
            Obstacle(Why.ROUTE_SET, movement.signal, movement.passing.route.end)
            for movement in self.movements()
            if movement.locking.emergency
        )
        near = not_free(site, (*self._near(), *approached))
        return listed((*self.not_at_stop(), *emergency_routes, *near, *unseen))

    def _near(self) -> Iterator[str]:
        """Names the sections beside the crossing, and those with no signal at stop before it."""
        for track in self.crossing.tracks.values():
            if self.track in (None, track.name):
                yield from track.runaway
                yield from sorted(s for side in track.next_sections.values() for s in side)
            for direction in Direction:
                if self.covers(track.name, direction):
                    yield from open_to(self.site, track, direction)

    def _approached(self) -> Iterator[str]:
        """Names the sections of each approach in force: a route's, PN's, or one that needs none."""
        for movement in self.movements():
            yield from occupied_approach(self.site, movement.passing)
            yield from movement.passing.before
        for route, record in self.site.crossings[self.crossing.id].calling_on.items():
            if self.covers(record.track, record.direction):
                yield from calling_on_approach(
                    self.site, self.site.ways_over[self.crossing.id][route]
                )
        for each in self.crossing.approaches:
            if self.covers(each.spec.track, each.spec.direction):
                yield from each.sections


def _scope_of(site: Site, order: Order) -> _Scope:
    """Takes a track and a direction from an order only as far as its command has them."""
    crossing, takes = site.station.crossings[order.element], COMMANDS[order.name].takes
    if takes is Takes.NOTHING:
        return _Scope(site, crossing)
    track = crossing.tracks[order.track or ""]
    is_directed = takes is Takes.TRACK_AND_DIRECTION and is_two_way(track)
    return _Scope(site, crossing, track.name, order.direction if is_directed else None)


def _unmet(site: Site, order: Order) -> list[Obstacle]:
    return _scope_of(site, order).unmet()


def _start(site: Site, crossing: str, cause: Cause) -> None:
    """Adds a cause. A repeated request replaces the earlier one, and so starts its time again."""
    others = (c for c in site.crossings[crossing].causes if replace(c, since=cause.since) != cause)
    site.crossings.change(crossing, causes=(*others, cause))


def _close(site: Site, order: Order) -> None:
    if not any(cause.kind is CauseKind.UZ for cause in site.crossings[order.element].causes):
        _start(site, order.element, Cause(CauseKind.UZ, site.now))


def _cancel_closure(site: Site, order: Order) -> None:
    """Carries out ZUZ: ends UZ, the Stůj of a PN that is out, and the bar after PP.

    TS 3.15, 3.17 ask for that. LET 2: it does not end the Stůj of a route.
    """
    known = site.crossings[order.element]
    site.crossings.change(
        order.element,
        causes=tuple(cause for cause in known.causes if not RULES[cause.kind].ended_by_zuz),
        calling_on={
            k: replace(r, stuj=r.stuj and r.commanded) for k, r in known.calling_on.items()
        },
        emergency_shunt=False,
    )


def _release_track(site: Site, order: Order) -> None:
    """Carries out NUP: drops the signal, then ends the causes that await a passage in vain.

    TS 3.6, 3.14, 3.15: that takes in the Stůj of PN, and the ten minutes after it. It also
    ends the Stůj of a route whose passage was in doubt. A train that is in the approach keeps
    its Stůj, and loses only its crossing indicator.
    """
    scope = _scope_of(site, order)
    for signal in list(scope.signals()):
        signals.put_to_stop(site, signal)
    for movement in scope.movements():
        movements.accept_passage(site, movement)
    known = site.crossings[order.element]
    site.crossings.change(
        order.element,
        causes=tuple(filter(None, (_after_nup(scope, cause) for cause in known.causes))),
        calling_on={
            key: replace(calling_on.gone_out(site, record), stuj=False, barred_until=0)
            if scope.covers(record.track, record.direction)
            else record
            for key, record in known.calling_on.items()
        },
    )


def _after_nup(scope: _Scope, cause: Cause) -> Cause | None:
    """Gives what NUP leaves of a cause."""
    rules = RULES[cause.kind]
    if rules.ended_by_nup is Nup.NEVER or not scope.covers(cause.track, cause.direction):
        return cause
    is_approached = movements.is_approached(scope.site, scope.crossing, cause) or any(
        occupied_approach(scope.site, movement.passing)
        for movement in scope.movements()
        if movement.passing.track.name == cause.track
    )
    if rules.ended_by_nup is Nup.WITH_APPROACH_FREE and is_approached:
        return replace(cause, indicator_dropped=rules.closes_indicator)
    return None


def _opening_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    """Lists the obstacles of NOT>. A clear signal over the crossing refuses it (TS 3.19)."""
    scope = _scope_of(site, order)
    yield from scope.not_at_stop()
    yield from (each for each in scope.unmet() if each.why is not Why.SIGNAL_CLEAR)


def _exclusion_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    """Lists the obstacles of VOP>.

    It is refused while a route, or an indicator, lets a movement rely on that track's Stůj.
    """
    scope = _scope_of(site, order)
    for movement in scope.movements():
        yield Obstacle(Why.ROUTE_SET, movement.signal, movement.passing.route.end)
    yield from _opening_obstacles(site, order)


def _opened_is(opened: bool) -> Handler:
    return Handler(
        lambda site, order: site.crossings.change(order.element, opened=opened),
        _opening_obstacles if opened else lambda site, order: (),
        lambda site, order: unless(site.crossings[order.element].opened != opened, Why.NO_CHANGE),
    )


def _excluded_is(excluded: bool) -> Handler:
    def carry_out(site: Site, order: Order) -> None:
        tracks = set(site.crossings[order.element].excluded) ^ {order.track or ""}
        site.crossings.change(order.element, excluded=tuple(sorted(tracks)))

    def withheld(site: Site, order: Order) -> Why | None:
        is_excluded = order.track in site.crossings[order.element].excluded
        return unless(is_excluded != excluded, Why.NO_CHANGE)

    return Handler(carry_out, _exclusion_obstacles if excluded else _unmet, withheld)


def request(site: Site, asked: DriverRequest) -> None:
    """Starts Stůj for a driver who asks by radio or with the platform button (TS 3.4, 3.5).

    With a platform on one side only, the train is taken to be leaving that.
    """
    track: Track = site.station.crossings[asked.crossing].tracks[asked.track]
    direction = asked.direction or next(iter(track.departures), None)
    kind = CauseKind.REQUEST if asked.by == "radio" else CauseKind.BUTTON
    _start(site, asked.crossing, Cause(kind, site.now, "", track.name, direction))


def _warn_of_departure(site: Site, order: Order) -> None:
    """Carries out VO, the button Výstraha při odjezdu, as a request by radio (TS 3.6)."""
    request(site, DriverRequest(order.element, order.track or "", order.direction))


def _no_departure_button(site: Site, order: Order) -> Why | None:
    crossing: Crossing = site.station.crossings[order.element]
    has_platform = crossing.tracks[order.track or ""].departures
    return unless(crossing.spec.departure_button and has_platform, Why.NOT_EQUIPPED)


def press_panel(site: Site, button: PanelButton) -> None:
    """Takes in a button of the emergency panel.

    DNO: Nouzové otevření is counted, cannot be refused, and first puts the signals to stop.
    """
    name, known = button.crossing, site.equipment[button.crossing]
    if button.button == "close":
        site.equipment.change(name, panel_closed=button.pressed)
        return
    if button.pressed and not known.panel_opened:
        _stop_for_opening(site, name)
        site.equipment.change(name, openings=known.openings + 1)
    site.equipment.change(name, panel_opened=button.pressed)


def pull_nup(site: Site, button: PanelNup) -> None:
    """Takes in the panel's button for NUP, which is counted in place of a confirmation (TS 3.6)."""
    name = button.crossing
    site.equipment.change(name, releases=site.equipment[name].releases + 1)
    _release_track(site, Order("NUP", name, track=button.track, direction=button.direction))


def press_box(site: Site, button: BoxButton) -> None:
    """Takes in a button of the local control box (TS 3.23). `local_box.py` has their effects."""
    name = button.crossing
    if button.button == "close":
        site.equipment.change(name, box_closed=button.pressed)
    elif button.button == "open":
        if button.pressed:
            _stop_for_opening(site, name)
        site.equipment.change(name, box_opened=button.pressed)
    elif button.pressed:
        site.equipment.change(name, tested_at=site.now)


def _stop_for_opening(site: Site, crossing: str) -> None:
    for signal in list(_Scope(site, site.station.crossings[crossing]).signals()):
        signals.put_to_stop(site, signal, [Obstacle(Why.CROSSING_OPENED, crossing)])


HANDLERS = {
    "UZ": Handler(_close),
    "ZUZ": Handler(_cancel_closure, _unmet),
    "NOT>": _opened_is(True),
    "NOT<": _opened_is(False),
    "VO": Handler(_warn_of_departure, withheld=_no_departure_button),
    "NUP": Handler(_release_track, _unmet),
    "VOP>": _excluded_is(True),
    "VOP<": _excluded_is(False),
}
