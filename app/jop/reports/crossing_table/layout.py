"""Lays out a crossing's table as headed blocks of cells, in the order of TS annex B."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from jop.design.calculation import Calculation, Figures
from jop.design.formulas import is_long, transmitter_times
from jop.design.ways import Way
from jop.language import msg
from jop.protocol.terms import CrossingKind, Direction, RouteKind
from jop.reading.findings import Finding, Key, Severity, figure, printable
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


def lay_out(station: Station, table: Calculation, findings: Sequence[Finding]) -> Printout:
    return _Layout(station, table, findings).printout()


class _Layout:
    def __init__(self, station: Station, table: Calculation, findings: Sequence[Finding]) -> None:
        self.station, self.table = station, table
        self.crossing, self.spec = table.crossing, table.crossing.spec
        self.key: Key = ("crossings", self.crossing.id)
        self.findings = [
            each
            for each in findings
            if each.key[:2] == self.key
            or (each.severity is Severity.SAFETY and each.key[0] != "crossings")
        ]
        self.is_vzpk = self.spec.kind is CrossingKind.VZPK

    def printout(self) -> Printout:
        title = self._title(msg("CROSSING TABLE") if self.is_vzpk else msg("LEVEL CROSSING TABLE"))
        blocks = self._basics(), self._times(), self._critical(), self._volno(), self._stuj()
        notes = [
            msg("t_v and t_ks follow TS 1/2018-Z. The other formulas were fitted to its annex B."),
            msg("t_zv and t_n are calculated; t_zvs and t_ns are approved, and are used."),
            self._approval(),
            *dict.fromkeys(map(self._finding, self.findings)),
        ]
        filled = [block for block in (*blocks, self._runaway()) if block.rows]
        return Printout(title, filled, notes, self._title(msg("SITUATION PLAN")))

    def _finding(self, finding: Finding) -> str:
        """Words a finding. One about a row begins with the row's signal."""
        note = f"{msg(finding.severity)}: {finding.cause} [{msg(finding.clause)}]"
        match finding.key:
            case ("crossings", _, "routes", int(index), *_):
                return f"{self.spec.routes[index].signal}: {note}"
        return note

    def _title(self, words: str) -> str:
        """TS 3.9: a table is a draft until it is approved, which an unsafe one cannot be."""
        is_unsafe = any(each.severity is Severity.SAFETY for each in self.findings)
        draft = f"{msg('DRAFT')} – " if is_unsafe or not self.spec.approved else ""
        return f"{draft}{words} {self.spec.label or self.crossing.id}"

    def _approval(self) -> str:
        if not self.spec.approved:
            return msg("Nobody has approved this table; its values are only proposed.")
        if self.spec.approved is True:
            return msg("The station file does not say who approved this table.")
        return f"{msg('Approved')}: {self.spec.approved}"

    def _block(self, heading: str, columns: list[str], rows: Rows) -> Block:
        return Block(heading, columns, rows)

    def _verdict(self, key: Key, *pairs: tuple[float | Fraction, float | None]) -> str:
        """Whether the approved values at `key` are unsafe, or merely not the calculated ones."""
        if any(f.severity is Severity.SAFETY and f.key[: len(key)] == key for f in self.findings):
            return msg("UNSAFE")
        differs = any(
            theirs is not None and figure(ours) != figure(theirs) for ours, theirs in pairs
        )
        return msg("differs") if differs else ""

    def _basics(self) -> Block:
        spec, inputs, table = self.spec, self.spec.inputs, self.table
        code = f"VZPK {spec.type.removeprefix('VZPK ')}" if self.is_vzpk else spec.type
        barriers = msg("with barriers") if spec.barriers else msg("without barriers")
        speed = max(
            (row.approved.speed for row in (*table.routes, *table.approaches)), default=None
        )
        lines: list[dict[str, Cell]] = [
            {
                msg("Line"): self.station.spec.railway,
                msg("Station"): self.station.name,
                msg("At km"): Km(spec.km),
            },
            {
                msg("Type"): code,
                msg("Barriers"): barriers,
                msg("Name"): spec.label or self.crossing.id,
            },
            {"d_p (m)": inputs.d_p, "t_r (s)": inputs.t_r, "V_t (km/h)": speed},
            {"d_s (m)": inputs.d_s, "t_b1 (s)": inputs.t_b1, "V_s (km/h)": inputs.V_s},
            {"d_T (m)": table.d_T, "t_b2 (s)": inputs.t_b2, "V_v (km/h)": inputs.V_v},
            {"s_p (m)": inputs.s_p, "t_v (s)": table.t_v, msg("turns"): inputs.turns},
            {"d_v (m)": inputs.d_v, "t_rc (s)": inputs.t_rc, "L_z (m)": table.L_z},
        ]
        rows: Rows = [[c for k, v in line.items() for c in (k, v)] for line in lines]
        return self._block(msg("BASIC DATA"), [], rows)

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
            words = msg("a transmitter's command")
            rows.append([f"{words} (s)", f"{least}–{most}", spec.transmitter, ""])
        for words, key, time in self._chosen_times():
            if time is not None:
                rows.append([f"{words} (s)", None, time, self._verdict(self.key + key)])
        columns = [msg("quantity"), msg("calculated"), msg("approved"), msg("note")]
        return self._block(msg("CALCULATED AND APPROVED TIMES"), columns, rows)

    def _chosen_times(self) -> Iterator[tuple[str, Key, float | None]]:
        spec = self.spec
        yield "t_A", ("t_A",), spec.t_A
        yield msg("platform button"), ("platform_button",), spec.platform_button
        yield msg("walking time"), ("inputs", "walking_time"), spec.inputs.walking_time or None
        for part, time in enumerate(spec.limit or (), start=1):
            yield msg("limit time, part {part}", part=part), ("limit",), time
        if spec.barriers:
            yield msg("pre-ring time"), ("barriers", "pre_ring"), spec.barriers.pre_ring
            yield msg("lowering"), ("barriers", "lowering"), spec.barriers.lowering
            yield msg("raising"), ("barriers", "raising"), spec.barriers.raising

    def _critical(self) -> Block:
        rows, edges = Rows(), self.spec.edges
        for n, (row, t_k) in enumerate(zip(self.spec.critical, self.table.t_k, strict=True)):
            edge = edges and Km(min(edges) if row.direction is Direction.L else max(edges))
            verdict = self._verdict((*self.key, "critical", n), (t_k, row.t_k))
            direction = _direction(row.direction)
            rows.append([row.track, direction, edge, row.L_D, row.t_r, t_k, row.t_k, verdict])
        times = ["L_D (m)", "t_r (s)", "t_k (s)", f"t_k {msg('approved')}"]
        return self._block(
            msg("CRITICAL TIME"),
            [msg("track"), msg("direction"), msg("edge at km"), *times, msg("note")],
            rows,
        )

    def _volno(self) -> Block:
        always = [track.section for track in self.crossing.tracks.values() if not track.exempt]
        rows = Rows()
        for row in self.spec.volno:
            signals = ", ".join(row.unless_route_from)
            excuses = (
                row.unless_at_stop and f"{row.unless_at_stop}=0",
                signals and f"{msg('locked in a route from')} {signals}",
                row.unless_diverted_by,
            )
            if text := f" {msg('or')} ".join(filter(None, excuses)):
                rows.append([row.section, text])
            else:
                always.append(row.section)
        rows.insert(0, [", ".join(always), f"({msg('always free')})"])
        heading = (
            msg("VOLNO AND THE POSITIVE SIGNAL") if self.spec.positive_signal else msg("VOLNO")
        )
        return self._block(heading, [msg("sections"), msg("need not be free while")], rows)

    def _stuj(self) -> Block:
        lengths = ["L_p (m)", f"L_p {msg('approved')}", "L_ps (m)", msg("starts at km")]
        times = ["t_zv (s)", "t_zvs (s)", "t_n (s)", "t_ns (s)", msg("while free")]
        columns = [
            msg("name"),
            msg("movement"),
            msg("deciding points"),
            "V (km/h)",
            *lengths,
            *times,
            msg("note"),
        ]
        figures = (*self.table.routes, *self.table.approaches)
        rows = [row for each in figures for row in self._stuj_rows(each)]
        return self._block(msg("STŮJ") if self.is_vzpk else msg("WARNING"), columns, rows)

    def _stuj_rows(self, row: Figures) -> Iterator[list[Cell]]:
        approved = row.approved
        pairs = (row.L_p, approved.L_p), (row.t_zv, approved.t_zvs), (row.t_n, approved.t_ns)
        start = None if approved.approach_km is None else Km(approved.approach_km)
        yield [
            *(approved.label, movement(row), " ".join(deciding_points(row))),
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
            occupied = (f"{s} {msg('unless')} {to}" if to else s for s, to in sections.items())
            text = msg("guarded by the crew (TS 2.4)") if track.exempt else ", ".join(occupied)
            cover = ", ".join(map(str, track.cover))
            rows.append([name, text, cover, self._verdict((*self.key, "tracks", name))])
        columns = [msg("track"), msg("while occupied"), msg("when out of position"), msg("note")]
        return self._block(msg("WITHOUT A ROUTE"), columns, rows)


def movement(row: Figures) -> str:
    """Names the movement that a row is for, as TS annex B does: `Lc2–2aK (+L–2K)`."""
    approved = row.approved
    if isinstance(approved, ApproachSpec):
        details = [*approved.indicators, *[msg("on request")] * (approved.approach_km is None)]
        name = f"{msg('track')} {approved.track}, {_direction(approved.direction)}"
        return f"{name} ({', '.join(details)})" if details else name
    routes = [passing.route for passing in row.passings]
    routes = [route for route in routes if route.kind is RouteKind.TRAIN] or routes
    name = f"{approved.signal}–{'/'.join(dict.fromkeys(route.end for route in routes))}"
    if approved.after:
        front = row.ways[0].section_at(row.passings[0].distance)
        name += f" (+{approved.after}–{front})"
    if approved.kind == "calling-on":
        return msg("{name} (calling-on)", name=name)
    return name if approved.kind == "train" else msg("{name} (shunt)", name=name)


def _direction(direction: Direction) -> str:
    return msg("L") if direction is Direction.L else msg("S")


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
