"""Lays out a crossing's table as headed blocks of cells, in the order of TS annex B."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from jop.design.calculation import Calculation, Figures
from jop.design.formulas import is_long, transmitter_times
from jop.design.ways import Way
from jop.protocol.terms import CrossingKind, Direction, RouteKind
from jop.reading.findings import Finding, Key, Severity, figure, printable
from jop.reports.crossing_table.czech import translator
from jop.reports.crossing_table.czech_findings import czech_note
from jop.station.format import ApproachSpec, RouteRowSpec
from jop.station.model import Station


class Km(NamedTuple):
    value: float


Cell: TypeAlias = str | float | Fraction | Km | None
Rows: TypeAlias = list[list[Cell]]


class Block(NamedTuple):
    heading: str
    columns: list[str]
    """The headings of the columns; none where captions and values alternate in each row."""
    rows: Rows


class Printout(NamedTuple):
    """The table of one crossing, ready to be written in any format but JSON."""

    title: str
    blocks: list[Block]
    notes: list[str]
    plan_title: str = ""
    """The heading of its situation plan."""


def cell_text(cell: Cell, *, comma: bool) -> str:
    if cell is None or isinstance(cell, str):
        return printable(cell or "")
    text = f"{cell.value:.3f}" if isinstance(cell, Km) else figure(cell)
    return text.replace(".", ",") if comma else text


def lay_out(
    station: Station, table: Calculation, findings: Sequence[Finding], *, czech: bool
) -> Printout:
    return _Layout(station, table, findings, czech).printout()


class _Layout:
    def __init__(
        self, station: Station, table: Calculation, findings: Sequence[Finding], czech: bool
    ) -> None:
        self.station, self.table, self.czech = station, table, czech
        self.crossing, self.spec = table.crossing, table.crossing.spec
        self.key: Key = ("crossings", self.crossing.id)
        self.findings = [
            each
            for each in findings
            if each.key[:2] == self.key
            or (each.severity is Severity.SAFETY and each.key[0] != "crossings")
        ]
        self.say = translator(czech)
        self.is_vzpk = self.spec.kind is CrossingKind.VZPK

    def printout(self) -> Printout:
        title = self._title("CROSSING TABLE" if self.is_vzpk else "LEVEL CROSSING TABLE")
        blocks = self._basics(), self._times(), self._critical(), self._volno(), self._stuj()
        notes = [
            self.say(
                "t_v and t_ks follow TS 1/2018-Z. The other formulas were fitted to its annex B."
            ),
            self.say("t_zv and t_n are calculated; t_zvs and t_ns are approved, and are used."),
            self._approval(),
            *dict.fromkeys(map(self._finding, self.findings)),
        ]
        filled = [block for block in (*blocks, self._runaway()) if block.rows]
        return Printout(title, filled, notes, self._title("SITUATION PLAN"))

    def _finding(self, finding: Finding) -> str:
        """Words a finding. One about a row begins with the row's signal."""
        note = czech_note(finding) if self.czech else _note(finding)
        match finding.key:
            case ("crossings", _, "routes", int(index), *_):
                return f"{self.spec.routes[index].signal}: {note}"
        return note

    def _title(self, words: str) -> str:
        """TS 3.9: a table is a draft until it is approved, which an unsafe one cannot be."""
        is_unsafe = any(each.severity is Severity.SAFETY for each in self.findings)
        draft = f"{self.say('DRAFT')} – " if is_unsafe or not self.spec.approved else ""
        return f"{draft}{self.say(words)} {self.spec.label or self.crossing.id}"

    def _approval(self) -> str:
        if not self.spec.approved:
            return self.say("Nobody has approved this table; its values are only proposed.")
        if self.spec.approved is True:
            return self.say("The station file does not say who approved this table.")
        return f"{self.say('Approved')}: {self.spec.approved}"

    def _block(self, heading: str, columns: list[str], rows: Rows) -> Block:
        return Block(self.say(heading), list(map(self.say, columns)), rows)

    def _verdict(self, key: Key, *pairs: tuple[float | Fraction, float | None]) -> str:
        """Whether the approved values at `key` are unsafe, or merely not the calculated ones."""
        if any(f.severity is Severity.SAFETY and f.key[: len(key)] == key for f in self.findings):
            return self.say("UNSAFE")
        differs = any(
            theirs is not None and figure(ours) != figure(theirs) for ours, theirs in pairs
        )
        return self.say("differs") if differs else ""

    def _basics(self) -> Block:
        spec, inputs, table = self.spec, self.spec.inputs, self.table
        code = f"VZPK {spec.type.removeprefix('VZPK ')}" if self.is_vzpk else spec.type
        barriers = self.say("with barriers" if spec.barriers else "without barriers")
        speed = max(
            (row.approved.speed for row in (*table.routes, *table.approaches)), default=None
        )
        lines: list[dict[str, Cell]] = [
            {"Line": self.station.spec.railway, "Station": self.station.name, "At km": Km(spec.km)},
            {"Type": code, "Barriers": barriers, "Name": spec.label or self.crossing.id},
            {"d_p (m)": inputs.d_p, "t_r (s)": inputs.t_r, "V_t (km/h)": speed},
            {"d_s (m)": inputs.d_s, "t_b1 (s)": inputs.t_b1, "V_s (km/h)": inputs.V_s},
            {"d_T (m)": table.d_T, "t_b2 (s)": inputs.t_b2, "V_v (km/h)": inputs.V_v},
            {"s_p (m)": inputs.s_p, "t_v (s)": table.t_v, "turns": inputs.turns},
            {"d_v (m)": inputs.d_v, "t_rc (s)": inputs.t_rc, "L_z (m)": table.L_z},
        ]
        rows: Rows = [[c for k, v in line.items() for c in (self.say(k), v)] for line in lines]
        return self._block("BASIC DATA", [], rows)

    def _times(self) -> Block:
        spec, rows = self.spec, Rows()
        for symbol, ours, theirs in (
            ("t_L", self.table.t_L, spec.t_L),
            ("t_ks", self.table.t_ks, spec.t_ks),
        ):
            verdict = self._verdict((*self.key, symbol), (ours, theirs))
            rows.append([f"{symbol} (s)", ours, theirs, verdict])
        if is_long(spec.inputs):
            least, most = transmitter_times(spec.inputs)
            words = self.say("a transmitter's command")
            rows.append([f"{words} (s)", f"{least}–{most}", spec.transmitter, ""])
        for words, key, time in self._chosen_times():
            if time is not None:
                rows.append([f"{self.say(words)} (s)", None, time, self._verdict(self.key + key)])
        columns = ["quantity", "calculated", "approved", "note"]
        return self._block("CALCULATED AND APPROVED TIMES", columns, rows)

    def _chosen_times(self) -> Iterator[tuple[str, Key, float | None]]:
        spec = self.spec
        yield "t_A", ("t_A",), spec.t_A
        yield "platform button", ("platform_button",), spec.platform_button
        for part, time in enumerate(spec.limit or (), start=1):
            yield f"limit time, part {part}", ("limit",), time
        if spec.barriers:
            yield "pre-ring time", ("barriers", "pre_ring"), spec.barriers.pre_ring
            yield "lowering", ("barriers", "lowering"), spec.barriers.lowering
            yield "raising", ("barriers", "raising"), spec.barriers.raising

    def _critical(self) -> Block:
        rows, edges = Rows(), self.spec.edges
        for n, (row, t_k) in enumerate(zip(self.spec.critical, self.table.t_k, strict=True)):
            edge = edges and Km(min(edges) if row.direction is Direction.L else max(edges))
            verdict = self._verdict((*self.key, "critical", n), (t_k, row.t_k))
            direction = self.say(row.direction)
            rows.append([row.track, direction, edge, row.L_D, row.t_r, t_k, row.t_k, verdict])
        times = ["L_D (m)", "t_r (s)", "t_k (s)", f"t_k {self.say('approved')}"]
        return self._block(
            "CRITICAL TIME", ["track", "direction", "edge at km", *times, "note"], rows
        )

    def _volno(self) -> Block:
        always = [track.section for track in self.crossing.tracks.values() if not track.exempt]
        rows = Rows()
        for row in self.spec.volno:
            signals = ", ".join(row.unless_route_from)
            excuses = (
                row.unless_at_stop and f"{row.unless_at_stop}=0",
                signals and f"{self.say('locked in a route from')} {signals}",
                row.unless_diverted_by,
            )
            if text := f" {self.say('or')} ".join(filter(None, excuses)):
                rows.append([row.section, text])
            else:
                always.append(row.section)
        rows.insert(0, [", ".join(always), f"({self.say('always free')})"])
        heading = "VOLNO AND THE POSITIVE SIGNAL" if self.spec.positive_signal else "VOLNO"
        return self._block(heading, ["sections", "need not be free while"], rows)

    def _stuj(self) -> Block:
        lengths = ["L_p (m)", f"L_p {self.say('approved')}", "L_ps (m)", "starts at km"]
        times = ["t_zv (s)", "t_zvs (s)", "t_n (s)", "t_ns (s)", "while free"]
        columns = ["name", "movement", "deciding points", "V (km/h)", *lengths, *times, "note"]
        figures = (*self.table.routes, *self.table.approaches)
        rows = [row for each in figures for row in self._stuj_rows(each)]
        return self._block("STŮJ" if self.is_vzpk else "WARNING", columns, rows)

    def _stuj_rows(self, row: Figures) -> Iterator[list[Cell]]:
        approved = row.approved
        pairs = (row.L_p, approved.L_p), (row.t_zv, approved.t_zvs), (row.t_n, approved.t_ns)
        start = None if approved.approach_km is None else Km(approved.approach_km)
        yield [
            *(approved.label, movement(row, self.say), " ".join(deciding_points(row))),
            *(approved.speed, row.L_p, approved.L_p, row.L_ps, start),
            *(row.t_zv, approved.t_zvs, row.t_n, approved.t_ns, None),
            self._verdict(row.key, *pairs),
        ]
        shorter = approved.shorter if isinstance(approved, RouteRowSpec) else []
        for n, (delay, t_n) in enumerate(zip(shorter, row.shorter, strict=True)):
            verdict = self._verdict((*row.key, "shorter", n), (t_n, delay.t_ns))
            yield [*[None] * 10, t_n, delay.t_ns, ", ".join(delay.free), verdict]

    def _runaway(self) -> Block:
        rows = Rows()
        for name, track in self.crossing.tracks.items():
            sections = {track.section: None, **track.runaway}
            occupied = (f"{s} {self.say('unless')} {to}" if to else s for s, to in sections.items())
            text = self.say("guarded by the crew (TS 2.4)") if track.exempt else ", ".join(occupied)
            cover = ", ".join(map(str, track.cover))
            rows.append([name, text, cover, self._verdict((*self.key, "tracks", name))])
        columns = ["track", "while occupied", "when out of position", "note"]
        return self._block("WITHOUT A ROUTE", columns, rows)


def _note(finding: Finding) -> str:
    return f"{finding.severity}: {finding.cause} [{finding.clause}]"


def movement(row: Figures, say: Callable[[str], str] = str) -> str:
    """Names the movement that a row is for, as TS annex B does: `Lc2–2aK (+L–2K)`."""
    approved = row.approved
    if isinstance(approved, ApproachSpec):
        details = [*approved.indicators, *[say("on request")] * (approved.approach_km is None)]
        name = f"{say('track')} {approved.track}, {say(approved.direction)}"
        return f"{name} ({', '.join(details)})" if details else name
    routes = [passing.route for passing in row.passings]
    routes = [route for route in routes if route.kind is RouteKind.TRAIN] or routes
    name = f"{approved.signal}–{'/'.join(dict.fromkeys(route.end for route in routes))}"
    if approved.after:
        front = row.ways[0].section_at(row.passings[0].distance)
        name += f" (+{approved.after}–{front})"
    return name if approved.kind == "train" else f"{name} ({say(approved.kind)})"


def deciding_points(row: Figures) -> list[str]:
    """The points at which another track joins the approach, as they lie for this row."""
    each = [_joining(way, row.L_ps or 0) for way in row.ways]
    return [setting for setting in each[0] if all(setting in other for other in each)]


def _joining(way: Way, length: float) -> list[str]:
    return [
        str(setting)
        for inner, outer in pairwise(way.segments)
        if outer.near < length and len(inner.run.back.exits) > 1
        for run, setting in inner.run.back.exits
        if run is outer.run.back
    ]
