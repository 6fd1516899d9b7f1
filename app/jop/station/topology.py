"""Joins the runs into a plan, and puts the points, derailers and signals on it."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, permutations

from jop.language import msg
from jop.protocol.terms import Direction, Position, SignalType
from jop.reading.findings import Finding, Key
from jop.station.errors import PlanError
from jop.station.format import PointsSpec, SignalSpec, StationSpec
from jop.station.grid import Spot, crookedness, heading
from jop.station.grid_text import parse_spot
from jop.station.model import Blade, Exit, Line, Plan, Points, Run, Section, Setting, Signal
from jop.station.runs import lay_runs, listed


def build_plan(spec: StationSpec) -> Plan:
    """Builds the track plan. Raises PlanError with the mistakes found in it."""
    return _Builder(spec).build()


class _Builder:
    def __init__(self, spec: StationSpec) -> None:
        self.spec = spec
        self.findings: list[Finding] = []
        self.places = dict(self._places())
        cuts = {spot for spots in self.places.values() for spot in spots}
        self.runs = lay_runs(spec, cuts, self.findings)
        self.leaving: dict[Spot, list[Run]] = defaultdict(list)
        for run in self.runs:
            self.leaving[run.shape[0]].append(run)
        self.taken: set[Spot] = set()

    def build(self) -> Plan:
        if self.findings:
            raise PlanError(self.findings)
        points = [*self._points(), *self._derailers()]
        diamonds = self._join_the_rest()
        signals = list(self._signals())
        if self.findings:
            raise PlanError(self.findings)
        sections = self._sections()
        return Plan(
            self.spec,
            tuple(self.runs),
            sections,
            {each.id: each for each in points},
            {each.id: each for each in signals},
            _lines(sections),
            diamonds,
        )

    def _fault(self, key: Key, spot: Spot, cause: str, fix: str) -> None:
        self.findings.append(Finding(key, cause, fix, spot=spot))

    def _places(self) -> Iterator[tuple[Key, list[Spot]]]:
        for table in ("points", "derailers", "signals"):
            for name, element in getattr(self.spec, table).items():
                key = (table, name, "at")
                try:
                    yield key, [parse_spot(text) for text in listed(element.at) or [""]]
                except ValueError as error:
                    self.findings.append(Finding(key, str(error)))

    def _claim(self, key: Key, spot: Spot, tracks: int, where: str) -> list[Run] | None:
        """The runs that leave a place, if it is vacant and has as many as the element needs."""
        runs = self.leaving.get(spot, [])
        if spot in self.taken:
            self._fault(
                key,
                spot,
                msg("{spot} already has points or a derailer", spot=spot),
                msg("move one of them"),
            )
        elif len(runs) != tracks:
            self._fault(
                key,
                spot,
                msg("{name} at {spot} is not {where}", name=key[1], spot=spot, where=where),
                msg("correct `at` or a path"),
            )
        else:
            self.taken.add(spot)
            return runs
        return None

    def _points(self) -> Iterator[Points]:
        for name, spec in self.spec.points.items():
            spots = self.places["points", name, "at"]
            plus = [spec.plus] * len(spots) if isinstance(spec.plus, str) else spec.plus
            if len(plus) != len(spots):
                cause = msg(
                    "{name} has {places} places but {values} values of `plus`",
                    name=name,
                    places=len(spots),
                    values=len(plus),
                )
                self._fault(("points", name, "plus"), spots[0], cause, msg("give one for each"))
                continue
            found = (self._blade(name, spec, *each) for each in zip(spots, plus, strict=True))
            blades = tuple(blade for blade in found if blade)
            yield self._wire(name, blades, spec.throw, self_restoring=spec.self_restoring)

    def _blade(self, name: str, spec: PointsSpec, spot: Spot, plus: str) -> Blade | None:
        key = ("points", name, "at")
        runs = self._claim(key, spot, 3, msg("where a track divides in two"))
        if runs is None:
            return None
        order = _toe_and_legs(runs, spec.toe)
        if order is None:
            cause = msg("the drawing does not show which way points {name} face", name=name)
            self._fault(
                key, spot, cause, msg('draw a diagonal leg, or add toe = "left" or "right"')
            )
            return None
        toe, straight, diverging = order
        legs = (straight, diverging) if plus == "straight" else (diverging, straight)
        return Blade(spot, toe, dict(zip(Position, legs, strict=True)), diverging)

    def _derailers(self) -> Iterator[Points]:
        for name, spec in self.spec.derailers.items():
            key = ("derailers", name, "at")
            (spot,) = self.places[key]
            if runs := self._claim(key, spot, 2, msg("on plain track")):
                blade = Blade(spot, runs[0], {Position.MINUS: runs[1]})
                yield self._wire(name, (blade,), spec.throw, derailer=True)

    def _wire(
        self, name: str, blades: tuple[Blade, ...], throw: float | None, **traits: bool
    ) -> Points:
        for _, toe, legs, _ in blades:
            toe.back.exits = tuple(Exit(leg, Setting(name, way)) for way, leg in legs.items())
            for way, leg in legs.items():
                leg.back.exits = (Exit(toe, Setting(name, way)),)
        runs = (run for blade in blades for run in (blade.toe, *blade.legs.values()))
        sections = tuple(dict.fromkeys(run.section for run in runs))
        time = self.spec.times.throw if throw is None else throw
        return Points(name, blades, sections, time, **traits)

    def _join_the_rest(self) -> dict[Spot, tuple[str, ...]]:
        """Joins plain track and diamonds, and returns the diamonds."""
        diamonds = {}
        for spot, runs in self.leaving.items():
            if spot in self.taken or len(runs) == 1:
                continue
            pairs = [p for p in combinations(runs, 2) if len(runs) == 2 or _in_line(*p)]
            if len(runs) > 4 or 2 * len(pairs) != len(runs):
                key = ("sections", runs[-1].section, "path")
                cause = msg(
                    "{count} tracks meet at {spot}, where there are no points",
                    count=len(runs),
                    spot=spot,
                )
                self._fault(
                    key,
                    spot,
                    cause,
                    msg('add points with at = "{spot}", or part the tracks', spot=spot),
                )
                continue
            for one, other in pairs:
                one.back.exits, other.back.exits = (Exit(other),), (Exit(one),)
            if len(runs) == 4:
                diamonds[spot] = tuple(dict.fromkeys(run.section for run in runs))
        return diamonds

    def _signals(self) -> Iterator[Signal]:
        for name, spec in self.spec.signals.items():
            key = ("signals", name, "at")
            (spot,) = self.places[key]
            signal = _place_signal(name, spec, spot, self.leaving.get(spot, []))
            if isinstance(signal, str):
                self._fault(
                    key,
                    spot,
                    msg("signal {name} at {spot} {fault}", name=name, spot=spot, fault=signal),
                    msg("correct `at`"),
                )
                continue
            if signal.front:
                signal.front.signal = name
            yield signal

    def _sections(self) -> dict[str, Section]:
        runs: dict[str, list[Run]] = defaultdict(list)
        for run in self.runs:
            runs[run.section].append(run)
        beside = {name for each in self.spec.platforms.values() for name in each.sections}
        return {
            name: Section(name, s, tuple(runs[name]), s.speed or self.spec.speed, name in beside)
            for name, s in self.spec.sections.items()
        }


def _heading(run: Run) -> tuple[int, int]:
    return heading(run.shape[0], run.shape[1])


def _alignment(one: Run, other: Run) -> int:
    """The dot product of two runs' headings: negative if they leave towards opposite sides."""
    (ax, ay), (bx, by) = _heading(one), _heading(other)
    return ax * bx + ay * by


def _in_line(one: Run, other: Run) -> bool:
    dx, dy = _heading(other)
    return _heading(one) == (-dx, -dy)


def _toe_and_legs(runs: list[Run], side: str | None) -> tuple[Run, Run, Run] | None:
    """The toe, the straight leg and the diverging one."""
    for toe, *legs in permutations(runs):
        if side:
            fits = _heading(toe)[0] == (-1 if side == "left" else 1)
            fits = fits and all(_alignment(toe, leg) <= 0 for leg in legs)
        else:
            fits = all(_alignment(toe, leg) < 0 for leg in legs)
        if fits:
            legs.sort(key=lambda leg: crookedness(_heading(toe), _heading(leg)))
            return toe, legs[0], legs[1]
    return None


def _place_signal(name: str, spec: SignalSpec, spot: Spot, runs: list[Run]) -> Signal | str:
    """The signal, or what is wrong with its place."""
    ahead = 1 if spec.direction is Direction.L else -1
    behind = [run for run in runs if _heading(run)[0] == ahead]
    front = [run.back for run in runs if run not in behind]
    if not runs:
        return msg("is not on a track")
    if len(behind) > 1 or len(front) > 1:
        return msg("needs plain track that runs to the left and to the right")
    if front and front[0].signal:
        return msg("stands where {signal} does", signal=front[0].signal)
    is_indicator = spec.type in (SignalType.INDICATOR, SignalType.REPEATER)
    if front and behind and front[0].section == behind[0].section and not is_indicator:
        return msg(
            "is inside section {section}, not at a border between sections",
            section=front[0].section,
        )
    return Signal(name, spec, spot, front[0] if front else None, behind[0] if behind else None)


def _lines(sections: dict[str, Section]) -> dict[str, Line]:
    members: dict[str, list[Section]] = defaultdict(list)
    for section in sections.values():
        if section.spec.line:
            members[section.spec.line].append(section)
    lines = {}
    for name, parts in members.items():
        out = next((run for part in parts for run in part.runs if not run.exits), None)
        ids = tuple(part.id for part in parts)
        lines[name] = Line(name, ids, out.direction if out else Direction.L, out and out.back)
    return lines
