"""Makes a station out of a panel, step by step. Each step sees the plan that the last one left."""

from collections.abc import Mapping
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from jop.errors import InputError
from jop.importers.hjop.cells import Grid, find_platforms
from jop.importers.hjop.estimates import (
    CELL,
    LINE,
    TRACK,
    add_crossings,
    crossed_by,
    ends_of,
    kilometres,
)
from jop.importers.hjop.notes import Note, Notes, as_comments
from jop.importers.hjop.panel import Panel
from jop.importers.hjop.reading import read_panel
from jop.importers.hjop.texts import Captions, match_labels
from jop.importers.hjop.track import (
    find_derailers,
    lay_cells,
    lay_points,
    lay_signals,
    settle_signals,
)
from jop.importers.hjop.track_use import find_lines, route_ends, sort_tracks
from jop.language import msg
from jop.protocol.terms import SignalType
from jop.station.build import build_station
from jop.station.errors import PlanError
from jop.station.format import FORMAT, SectionSpec, StationSpec
from jop.station.topology import build_plan
from jop.station.writing import station_text

SPEED = 50

_Spec = TypeVar("_Spec", bound=Struct)


class Imported(NamedTuple):
    spec: StationSpec
    text: str
    notes: list[Note]


def import_panel(path: Path) -> Imported:
    """Converts a panel's file to a station and the text of its file. Raises InputError."""
    panel = read_panel(path)
    try:
        spec, notes = _Draft(panel, "".join(filter(str.isprintable, path.stem))).complete()
    except _NoTrack:
        raise InputError.at(
            path, None, msg("the panel is empty: it has no track to import")
        ) from None
    except PlanError as error:
        cause = msg("cannot be made into a station: {cause}", cause=error.findings[0].cause)
        raise InputError.at(path, None, cause) from None
    notes.sort(key=lambda note: (note.kind, bool(note.key)))
    source = msg("the hJOP panel {file}, version {version}", file=path.name, version=panel.version)
    text = station_text(spec, as_comments(source, notes), remarks={"speed": msg("assumed")})
    return Imported(spec, text, notes)


class _NoTrack(Exception):
    """The panel is empty."""


def _changed(table: dict[str, _Spec], key: str, values: Mapping[str, Any]) -> dict[str, _Spec]:
    """The table with `key` set in the elements that `values` names."""
    return {n: replace(s, **{key: values[n]}) if n in values else s for n, s in table.items()}


class _Draft:
    """The station so far. `name` serves if the panel has none. Raises _NoTrack and PlanError."""

    def __init__(self, panel: Panel, name: str) -> None:
        self.panel, self.notes = panel, Notes()
        self.grid = grid = Grid(panel, self.notes)
        self.marked = {grid.ids[piece.name] for piece in panel.pieces if piece.ends_routes}
        texts = match_labels(panel, grid)
        self.labels = {name: "".join(t.text for t in lines) for name, lines in texts.items()}
        self.captions = Captions(panel, chain(*texts.values()), self.notes)
        self.spec = self._track(" – ".join(filter(None, self.captions.areas)) or name)
        for table in ("points", "derailers", "signals"):
            self._set(table, "label", self.labels)

    def complete(self) -> tuple[StationSpec, Notes]:
        self._find_lines()
        self._add_scenery()
        self._sort_tracks()
        self._add_lengths_and_crossings()
        self._note_the_rest()
        return self.spec, self.notes

    def _set(self, table: str, key: str, values: Mapping[str, Any]) -> None:
        self.spec = replace(self.spec, **{table: _changed(getattr(self.spec, table), key, values)})

    def _track(self, name: str) -> StationSpec:
        grid, panel = self.grid, self.panel
        network = lay_cells(grid)
        places = lay_signals(grid, network)
        points = lay_points(grid, network)
        settled = settle_signals(grid, network, places)
        numbers = {grid.ids[piece.name]: piece.number for piece in panel.pieces if piece.number}
        undetected, sections = grid.undetected(), {}
        for section, paths in network.paths().items():
            written = [" ".join(map(str, path)) for path in paths]
            sections[section] = SectionSpec(
                km=(0, 0),
                path=written if len(written) > 1 else written[0],
                number=numbers.get(section),
                label=numbers.get(section, ""),
                detected=section not in undetected,
            )
        if not sections:
            raise _NoTrack
        bare = (p.block for p in panel.pieces if p.block >= 0 and str(p.block) not in sections)
        self.notes.leave_out_all(msg("sections with no track:"), dict.fromkeys(bare))
        office = panel.areas[0].office if len(panel.areas) == 1 else None
        return StationSpec(
            format=FORMAT,
            name=name,
            speed=SPEED,
            office=str(office) if office else None,
            sections=sections,
            points=points,
            derailers=find_derailers(grid),
            signals=settled,
        )

    def _find_lines(self) -> None:
        plan = build_plan(self.spec)
        lines = find_lines(self.panel, self.grid, plan)
        names = self.captions.line_names(lines, {*self.grid.ids.values(), *plan.sections})
        line_of = {s: name for name, line in zip(names, lines, strict=True) for s in line.sections}
        entries = {signal.id: SignalType.ENTRY for line in lines for signal in line.entries}
        blocks = [
            signal.id
            for signal in plan.signals.values()
            if signal.is_main and signal.id not in entries
            if all(run and run.section in line_of for run in (signal.front, signal.behind))
        ]
        self._set("sections", "line", line_of)
        self._set("signals", "type", entries)
        self._set("signals", "shunting", dict.fromkeys(blocks, False))
        for name in blocks:
            self.notes.assume(msg("a block signal, which is worked by hand"), "signals", name)
        for points in plan.points.values():
            if points.sections[0] in line_of:
                table = "derailers" if points.derailer else "points"
                self.notes.warn(msg("on the open line, where no route locks it"), table, points.id)
        if lines:
            self.notes.assume(
                msg("the open lines ({names}) and their entry signals", names=", ".join(names))
            )
        if not any(line.end for line in lines):
            self.notes.warn(msg("no line leaves the panel, so no trains will come by themselves"))

    def _add_scenery(self) -> None:
        plan = build_plan(self.spec)
        switched = {section for points in plan.points.values() for section in points.sections}
        tracks = {n for n, s in self.spec.sections.items() if s.number or n not in switched}
        platforms = find_platforms(self.grid, tracks)
        self.spec = replace(self.spec, platforms=platforms, texts=self.captions.texts())

    def _sort_tracks(self) -> None:
        station = build_station(self.spec)
        unused, forbidden = sort_tracks(station, self.marked)
        self._set("sections", "siding", dict.fromkeys(unused, True))
        ends = route_ends(station, self.marked)
        self._set("sections", "route_end", dict.fromkeys(ends, True))
        self.spec = replace(self.spec, routes=forbidden)
        self.notes.assume(msg("the sidings: all track that no train needs to reach a main signal"))

    def _add_lengths_and_crossings(self) -> None:
        plan = build_plan(self.spec)
        crossed = (
            (section, spot.x)
            for road in self.panel.roads
            for spot, section in crossed_by(road, self.grid, self.spec).items()
        )
        km = kilometres(plan, crossed)
        ends = {name: ends_of(section, km) for name, section in plan.sections.items()}
        self._set("sections", "km", ends)
        self.notes.assume(
            msg(
                "every km: a cell is at least {cell} m, a track where trains stop {track} m "
                "and a line {line} m",
                cell=CELL,
                track=TRACK,
                line=LINE,
            )
        )
        self.spec = add_crossings(self.spec, self.panel.roads, self.grid, km)
        self._set("crossings", "label", self.labels)

    def _note_the_rest(self) -> None:
        self.notes.assume(
            msg("the speed, {speed} km/h everywhere, and the default times", speed=SPEED)
        )
        self.notes.assume(
            msg("no points are coupled; routes and flank protection follow from the plan")
        )
        if any(area.odd_westwards for area in self.panel.areas):
            self.notes.assume(
                msg("direction L is to the right, though the panel's odd one is leftwards")
            )
        if len(self.panel.areas) > 1:
            self.notes.assume(msg("one desk works all the control areas as one station"))
        spec = self.spec
        unnamed = {*spec.points, *spec.derailers, *spec.signals} - self.labels.keys()
        if unnamed:
            self.notes.assume(
                msg("{count} points and signals with no label show their ids", count=len(unnamed))
            )
        for what, spots in self.panel.controls.items():
            self.notes.leave_out_all(msg("{what} at", what=msg(what)), spots)
