"""Derives the routes and their flank protection from the plan, with the file's amendments."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, pairwise

from msgspec.structs import replace

from jop.language import msg, template
from jop.protocol.terms import RouteKind, SignalType
from jop.reading.findings import Finding, Key
from jop.station.errors import PastLimit, PlanError
from jop.station.format import RouteSpec
from jop.station.model import SHUNTING_SPEED, Exit, Need, Plan, Route, Run, Setting, Signal
from jop.station.names import parse_setting
from jop.station.route_search import PathFinder, TooManyPaths

MAX_JOINT = 2
"""Metres by which a section may begin in front of its signal without consequence (TS 3.12)."""


def derive_routes(plan: Plan) -> dict[str, Route]:
    """The routes by id. Raises PlanError for an unfit amendment, and past the search's limits."""
    finder = PathFinder()
    table: dict[tuple[RouteKind, str], list[Route]] = defaultdict(list)
    # All the searching comes first, so that a plan past the limits is refused early.
    for kind, signal, path in list(_all_paths(plan, finder)):
        table[kind, signal.id].append(_route(plan, signal, kind, path))
    findings = []
    for n, spec in enumerate(plan.spec.routes):
        with _within_limits(("routes", n)):
            if fault := _amend(plan, finder, spec, table[spec.kind, spec.signal]):
                findings.append(Finding(("routes", n), *fault))
    if findings:
        raise PlanError(findings)
    return dict(_with_ids([route for routes in table.values() for route in routes]))


@contextmanager
def _within_limits(key: Key) -> Iterator[None]:
    try:
        yield
    except TooManyPaths as error:
        fix = msg("divide the track with signals, or the file into several stations")
        raise PastLimit([Finding(key, str(error), fix)]) from None


def _all_paths(plan: Plan, finder: PathFinder) -> Iterator[tuple[RouteKind, Signal, list[Exit]]]:
    for signal in plan.signals.values():
        for kind in _kinds(signal):
            with _within_limits(("signals", signal.id)):
                yield from ((kind, signal, path) for path in _paths(plan, finder, signal, kind))


def _kinds(signal: Signal) -> Iterator[RouteKind]:
    if signal.is_main:
        yield RouteKind.TRAIN
    if signal.serves_shunting:
        yield RouteKind.SHUNT


def _paths(plan: Plan, finder: PathFinder, signal: Signal, kind: RouteKind) -> list[list[Exit]]:
    """Paths to where a route must end, and for shunting also to the sections marked `route_end`."""

    def allowed(run: Run) -> bool:
        section = plan.sections[run.section].spec
        return not (section.siding if kind is RouteKind.TRAIN else section.line)

    def ends(run: Run) -> bool:
        marked = kind is RouteKind.SHUNT and plan.sections[run.section].spec.route_end
        return must_end(plan, kind, run) or (marked and _leaves_section(run))

    def onward(run: Run) -> Sequence[Exit]:
        return () if must_end(plan, kind, run) else [way for way in run.exits if allowed(way.run)]

    if signal.behind is None or not allowed(signal.behind):
        return []
    paths = list(finder.find(signal.behind, ends, onward))
    whole = {path[-1].run for path in paths if must_end(plan, kind, path[-1].run)}
    reached = {run.section for run in whole}
    return [path for path in paths if path[-1].run in whole or path[-1].run.section not in reached]


def must_end(plan: Plan, kind: RouteKind, run: Run) -> bool:
    """Whether a route of this kind can go no farther than the run.

    Both kinds end at a main signal and at the end of the track. A train route also ends on the
    line, and a shunting route at a signal for shunting and at the station's limit.
    """
    ahead = plan.signals.get(run.signal or "")
    if not run.exits or (ahead and ahead.is_main):
        return True
    if kind is RouteKind.TRAIN:
        return plan.sections[run.section].spec.line is not None
    return bool(ahead and ahead.serves_shunting) or _at_limit(plan, run)


def _leaves_section(run: Run) -> bool:
    return all(way.run.section != run.section for way in run.exits)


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
        needs=(*needs, *flank_protection(plan, path)),
        speed=min(speeds if kind is RouteKind.TRAIN else [*speeds, SHUNTING_SPEED]),
        next_signal=ahead.id if ahead else None,
        line=plan.sections[sections[-1]].spec.line,
        also_free=(reaches_in.section,) if reaches_in else (),
        fouls=tuple(section for section in dict.fromkeys(crossed) if section not in sections),
    )


def _amend(
    plan: Plan, finder: PathFinder, spec: RouteSpec, routes: list[Route]
) -> tuple[str, str] | None:
    """Applies one of the file's `routes` to those from its signal, or gives a cause and a fix."""
    signal = plan.signals[spec.signal]
    if signal.is_indicator or (spec.kind is RouteKind.TRAIN and not signal.is_main):
        return msg("no {kind} route can start at {signal}", kind=spec.kind, signal=signal.id), msg(
            "check `from` and `kind`"
        )
    chosen = [n for n, r in enumerate(routes) if r.end == spec.end and r.leads_via(spec.via)]
    if not chosen:
        added = None if spec.forbid else _added(plan, finder, signal, spec)
        if added is None:
            if spec.forbid:
                text = template("no {kind} route leads from {signal} to {end} that way")
            else:
                text = template("no track leads from {signal} to {end} that way")
            cause = msg(text, kind=spec.kind, signal=spec.signal, end=spec.end)
            return cause, msg("check `from`, `to` and `via`")
        chosen = [len(routes)]
        routes.append(added)
    for n in reversed(chosen):
        if spec.forbid:
            del routes[n]
            continue
        routes[n] = _amended(routes[n], spec)
        held = Counter(need.points for need in routes[n].needs if need.flank)
        held.update({need.points for need in routes[n].needs if not need.flank})
        if twice := [points for points, times in held.items() if times > 1]:
            return msg("the route already holds {points}", points=twice[0]), msg(
                "take it out of `flank`"
            )
    return None


def _amended(route: Route, spec: RouteSpec) -> Route:
    needs = route.needs
    if spec.flank is not None:
        flank = (Need(*parse_setting(text), route.end, flank=True) for text in spec.flank)
        needs = (*(need for need in needs if not need.flank), *flank)
    return replace(route, needs=needs, speed=spec.speed or route.speed)


def _added(plan: Plan, finder: PathFinder, signal: Signal, spec: RouteSpec) -> Route | None:
    """The best path to the destination, whatever signals stand on the way."""

    def ends(run: Run) -> bool:
        return run.section == spec.end and _leaves_section(run)

    def onward(run: Run) -> Sequence[Exit]:
        return () if ends(run) else run.exits

    paths = finder.find(signal.behind, ends, onward, spec.via) if signal.behind else ()
    return next((_route(plan, signal, spec.kind, path) for path in paths), None)


def _with_ids(routes: list[Route]) -> Iterator[tuple[str, Route]]:
    variants = Counter[str]()
    for route in routes:
        name = f"{route.kind} {route.signal}–{route.end}"
        variants[name] += 1
        if variants[name] > 1:
            name += f" ({variants[name]})"
        yield name, replace(route, id=name)


def flank_protection(plan: Plan, path: list[Exit]) -> Iterator[Need]:
    """Finds, on each track that joins or crosses the path, the first points that can lead away.

    Diamonds come first: in a scissors crossover the other pair of points cannot guard both the
    diamond and the straight track, and must not be turned towards the diamond.
    """
    settled = {way.setting.points for way in path if way.setting}
    for arm, section in chain(_crossing_arms(plan, path), _unused_legs(plan, path)):
        guard = _guard(arm)
        if guard and guard.points not in settled:
            settled.add(guard.points)
            yield Need(*guard, section, flank=True)


def _crossing_arms(plan: Plan, path: list[Exit]) -> Iterator[tuple[Run, str]]:
    for before, way in pairwise(path):
        spot = way.run.shape[0]
        for section in plan.diamonds.get(spot, ()):
            for arm in plan.sections[section].runs:
                if arm.shape[0] == spot and arm not in (way.run, before.run.back):
                    yield arm, way.run.section


def _unused_legs(plan: Plan, path: list[Exit]) -> Iterator[tuple[Run, str]]:
    for before, way in pairwise(path):
        blades = plan.points[way.setting.points].blades if way.setting else ()
        for leg in (leg for b in blades if b.at == way.run.shape[0] for leg in b.legs.values()):
            if leg not in (way.run, before.run.back):
                yield leg, way.run.section


def _guard(arm: Run) -> Setting | None:
    """The setting of the first trailing points or derailer along an arm that leads away from it.

    None where a signal comes first, which protects by itself, or facing points, which cannot.
    """
    run = arm
    while len(run.exits) == 1:
        following, setting = run.exits[0]
        if setting:
            return Setting(setting.points, setting.position.opposite)
        if run.signal or following.back.signal or following is arm:
            break
        run = following
    return None


def route_name(route_id: str) -> str:
    """A route's id, such as `train L–1K`, with its kind in the user's language."""
    kind, _, way = route_id.partition(" ")
    if kind == RouteKind.TRAIN:
        return msg("train {way}", way=way)
    return msg("shunt {way}", way=way) if kind == RouteKind.SHUNT else route_id
