"""Works out which sections trains may use, and where shunting routes end."""

from collections import defaultdict
from collections.abc import Collection

from jop.protocol.terms import RouteKind, SignalType
from jop.station.format import RouteSpec
from jop.station.model import Plan, Route, Section, Station


def sort_tracks(station: Station, marked: Collection[str]) -> tuple[set[str], list[RouteSpec]]:
    """The sidings, and the train routes to forbid because they lead into a stub.

    `station` has no sidings yet, so that it has every train route that the track allows.
    `marked` are the sections on which the panel lets a route end.
    """
    fronts = [(s.front.section, s.is_main) for s in station.signals.values() if s.front]
    running = {section for section, is_main in fronts if is_main}
    guarded = {section for section, is_main in fronts if not is_main}

    def doubts(route: Route) -> int:
        """Numbered tracks with no main signal on the way, and an end that is not for trains."""
        end = station.sections[route.end]
        is_terminus = (
            end.id in marked and end.spec.detected and (end.platform or end.id not in guarded)
        )
        ahead = station.signals.get(route.next_signal or "")
        ends_well = route.line or (ahead and ahead.is_main) or end.id in running or is_terminus
        passed = (station.sections[name] for name in route.sections[:-1] if name not in running)
        bad_end = 0 if ends_well else 1 if end.id in marked else 100
        return sum(bool(section.spec.number) for section in passed) + bad_end

    routes = [route for route in station.routes.values() if route.kind is RouteKind.TRAIN]
    # However doubtful, some route must lead to each main signal and some route on from it.
    best = [min(rivals, key=doubts) for rivals in _by_main_signal(station, routes)]
    wanted = [route for route in routes if not doubts(route)] + best
    used = running | {section for route in wanted for section in route.sections}
    sidings = {s.id for s in station.sections.values() if s.id not in used and not s.spec.line}
    return sidings, _stubs(routes, wanted, sidings)


def _by_main_signal(station: Station, routes: list[Route]) -> list[list[Route]]:
    """The routes from each main signal, and those to each."""
    groups: dict[tuple[str, str], list[Route]] = defaultdict(list)
    for route in routes:
        groups["from", route.signal].append(route)
        if route.next_signal and station.signals[route.next_signal].is_main:
            groups["to", route.next_signal].append(route)
    return list(groups.values())


def _stubs(routes: list[Route], wanted: list[Route], sidings: set[str]) -> list[RouteSpec]:
    """Forbids the unwanted routes to a dead end that no siding rules out already."""
    ends = {(route.signal, route.end) for route in wanted}
    stubs = dict.fromkeys(
        (route.signal, route.end)
        for route in routes
        if (route.signal, route.end) not in ends and sidings.isdisjoint(route.sections)
        if not route.runs[-1].exits
    )
    return [RouteSpec(kind=RouteKind.TRAIN, signal=s, end=e, forbid=True) for s, e in stubs]


def route_ends(plan: Plan, marked: Collection[str]) -> set[str]:
    """The marked sections that a shunting route would otherwise run through.

    On a section that is nothing but points, the mark chooses between variants and ends no route.
    """
    switched = {name for p in plan.points.values() if not p.derailer for name in p.sections}
    return {
        section.id
        for section in plan.sections.values()
        if section.id in marked and not section.spec.line and _is_open(plan, section)
        if section.id not in switched or section.spec.number or any(r.signal for r in section.runs)
    }


def _is_open(plan: Plan, section: Section) -> bool:
    """Whether there is a way out with no signal or station limit to stop a movement."""
    for run in section.runs:
        for following, _ in () if run.signal else run.exits:
            back = plan.signals.get(following.back.signal or "")
            if following.section != section.id and not (
                back and back.spec.type is SignalType.ENTRY
            ):
                return True
    return False
