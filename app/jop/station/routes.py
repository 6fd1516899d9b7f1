"""Derives the route table from the plan, with the amendments that the file makes."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

from msgspec.structs import replace

from jop.protocol.terms import Position, RouteKind, SignalType
from jop.station.findings import Finding, PlanError
from jop.station.format import RouteSpec
from jop.station.model import SHUNTING_SPEED, Exit, Need, Plan, Route, Run, Signal
from jop.station.names import parse_setting
from jop.station.paths import find_paths

MAX_JOINT = 2
"""Metres by which a section may begin in front of its signal without consequence (TS 3.12)."""


def derive_routes(plan: Plan) -> dict[str, Route]:
    table: dict[tuple[RouteKind, str], list[Route]] = defaultdict(list)
    for signal in plan.signals.values():
        for kind in _kinds(signal):
            table[kind, signal.id] += _routes_from(plan, signal, kind)
    findings = []
    for n, spec in enumerate(plan.spec.routes):
        if not _amend(plan, spec, table[spec.kind, spec.signal]):
            cause = f"no track leads from {spec.signal} to {spec.end} that way"
            findings.append(Finding(("routes", n), cause, "check `from`, `to` and `via`"))
    if findings:
        raise PlanError(findings)
    return dict(_with_ids([route for routes in table.values() for route in routes]))


def leads_via(route: Route, via: tuple[str, ...] | list[str]) -> bool:
    passed = {*route.sections, *(need.points for need in route.needs if not need.flank)}
    return passed.issuperset(via)


def _kinds(signal: Signal) -> Iterator[RouteKind]:
    if signal.is_main:
        yield RouteKind.TRAIN
    if signal.serves_shunting:
        yield RouteKind.SHUNT


def _routes_from(plan: Plan, signal: Signal, kind: RouteKind) -> Iterator[Route]:
    """A train route ends at a main signal, on the line or at the end of a running track.

    A shunting route ends at any signal, at the end of any track, or at the station's limit.
    """

    def allowed(way: Exit) -> bool:
        section = plan.sections[way.run.section].spec
        return not (section.siding if kind is RouteKind.TRAIN else section.line)

    def ends(run: Run) -> bool:
        ahead = plan.signals.get(run.signal or "")
        if not run.exits or (ahead and ahead.is_main):
            return True
        if kind is RouteKind.TRAIN:
            return plan.sections[run.section].spec.line is not None
        return bool(ahead and ahead.serves_shunting) or _at_limit(plan, run)

    if signal.behind and allowed(Exit(signal.behind)):
        for path in find_paths(signal.behind, ends, allowed):
            yield _route(plan, signal, kind, path)


def _at_limit(plan: Plan, run: Run) -> bool:
    """Whether the run ends at the back of an entry signal, or where the line begins."""
    for way in run.exits:
        facing_us = plan.signals.get(way.run.back.signal or "")
        if facing_us and facing_us.spec.type is SignalType.ENTRY:
            return True
    return all(plan.sections[way.run.section].spec.line for way in run.exits)


def _route(plan: Plan, signal: Signal, kind: RouteKind, path: list[Exit]) -> Route:
    runs = tuple(way.run for way in path)
    sections = tuple(dict.fromkeys(run.section for run in runs))
    needs = [Need(*way.setting, way.run.section) for way in path if way.setting]
    start = [signal.front.section] if signal.front else []
    speeds = [plan.sections[section].speed for section in (*start, *sections)]
    ahead = plan.signals.get(runs[-1].signal or "")
    reaches_in = ahead.behind if ahead and ahead.spec.joint > MAX_JOINT else None
    crossed = (s for run in runs[:-1] for s in plan.diamonds.get(run.shape[-1], ()))
    return Route(
        id="",
        kind=kind,
        signal=signal.id,
        sections=sections,
        runs=runs,
        needs=(*needs, *_flank_protection(plan, path, needs)),
        speed=min(speeds if kind is RouteKind.TRAIN else [*speeds, SHUNTING_SPEED]),
        next_signal=ahead.id if ahead else None,
        line=plan.sections[sections[-1]].spec.line,
        also_free=(reaches_in.section,) if reaches_in else (),
        fouls=tuple(section for section in dict.fromkeys(crossed) if section not in sections),
    )


def _flank_protection(plan: Plan, path: list[Exit], needs: list[Need]) -> Iterator[Need]:
    """Behind the unused leg of each turnout, the first derailer or points that can lead away."""
    settled = {need.points for need in needs}
    for before, way in pairwise(path):
        blades = plan.points[way.setting.points].blades if way.setting else ()
        legs = (leg for b in blades if b.at == way.run.shape[0] for leg in b.legs.values())
        for leg in legs:
            guard = None if leg in (way.run, before.run.back) else _guard(plan, leg)
            if guard and guard[0] not in settled:
                settled.add(guard[0])
                yield Need(*guard, way.run.section, flank=True)


def _guard(plan: Plan, leg: Run) -> tuple[str, Position] | None:
    run = leg
    while len(run.exits) == 1:
        following, setting = run.exits[0]
        if setting:
            return setting.points, setting.position.opposite
        if run.signal or following.back.signal or following is leg:
            break
        run = following
    return None


def _amend(plan: Plan, spec: RouteSpec, routes: list[Route]) -> bool:
    """Applies one of the file's `routes` to those from its signal; False if none fits."""
    chosen = [n for n, r in enumerate(routes) if r.end == spec.end and leads_via(r, spec.via)]
    if not chosen:
        added = None if spec.forbid else _added(plan, spec)
        if added is None:
            return False
        chosen = [len(routes)]
        routes.append(added)
    for n in reversed(chosen):
        if spec.forbid:
            del routes[n]
            continue
        route, needs = routes[n], routes[n].needs
        if spec.flank is not None:
            flank = (Need(*parse_setting(text), route.end, flank=True) for text in spec.flank)
            needs = (*(need for need in needs if not need.flank), *flank)
        routes[n] = replace(route, needs=needs, speed=spec.speed or route.speed)
    return True


def _added(plan: Plan, spec: RouteSpec) -> Route | None:
    """The best path to the destination, whatever signals stand on the way."""
    signal = plan.signals[spec.signal]

    def ends(run: Run) -> bool:
        return run.section == spec.end and all(way.run.section != spec.end for way in run.exits)

    paths = find_paths(signal.behind, ends, lambda way: True) if signal.behind else ()
    routes = (_route(plan, signal, spec.kind, path) for path in paths)
    return next((route for route in routes if leads_via(route, spec.via)), None)


def _with_ids(routes: list[Route]) -> Iterator[tuple[str, Route]]:
    variants = Counter[str]()
    for route in routes:
        name = f"{route.kind} {route.signal}–{route.end}"
        variants[name] += 1
        if variants[name] > 1:
            name += f" ({variants[name]})"
        yield name, replace(route, id=name)
