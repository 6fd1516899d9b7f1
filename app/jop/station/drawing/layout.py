"""Puts a station on the sheet: first what has a fixed place, then the labels by importance."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain

from jop.language import msg
from jop.protocol.diagram import (
    ARROW,
    MODES_WIDTH,
    BladeShape,
    Box,
    Caption,
    Diagram,
    LineShape,
    OfficeShape,
    PlatformShape,
    Point,
    PointsShape,
    SectionShape,
    SignalShape,
    Stretch,
)
from jop.protocol.terms import STATION, Direction
from jop.reading.findings import Finding, Key
from jop.station.drawing.crossings import lay_roads, name_crossing
from jop.station.drawing.sheet import Sheet, beside, near, width_of
from jop.station.drawing.stretches import (
    lay_stretches,
    middle,
    set_number,
    spare_berth,
    with_berths,
)
from jop.station.format import PlatformSpec
from jop.station.grid import Spot, heading
from jop.station.grid_text import parse_path
from jop.station.model import Blade, Line, Points, Section, Signal, Station

_ABOVE, _BELOW = -1, 1
_OFFICE_HEIGHT = 2
_OFFICE_MARGINS = 4

MAX_AREA = 5_000
"""The largest area of a platform, in cells."""


def _shown(label: str | None, default: str) -> str:
    return default if label is None else label


class Layout:
    """Draws a station. The result is in `diagram`, and what was wrong in `sheet.findings`."""

    def __init__(self, station: Station) -> None:
        self._station = station
        self.sheet = Sheet()
        self._stretches = lay_stretches(station)
        self._signal_places = dict(_signal_places(station))
        self._lay_fixtures()
        self.diagram = self._draw()

    def _lay_fixtures(self) -> None:
        station = self._station
        for run in station.runs[::2]:
            self.sheet.lay_track(run.shape)
        blades = (blade.at for points in station.points.values() for blade in points.blades)
        for spot in (*self._signal_places.values(), *blades, *station.diamonds):
            self.sheet.cover(Box.around(spot))

    def _draw(self) -> Diagram:
        station, sheet = self._station, self.sheet
        areas = read_areas(station.spec.platforms, sheet)
        roads = lay_roads(station, areas.values(), sheet)
        platforms = [
            _lay_platform(n, station.spec.platforms[n], a, sheet) for n, a in areas.items()
        ]
        numbers = {name: self._number(section) for name, section in station.sections.items()}
        points = tuple(map(self._points, station.points.values()))
        signals = tuple(map(self._signal, station.signals.values()))
        crossings = tuple(name_crossing(c, roads[c.id], sheet) for c in station.crossings.values())
        lines = tuple(map(self._line, station.lines.values()))
        texts = tuple(self._texts())
        office = self._office()
        names = chain(texts, numbers.values(), *(each.captions for each in (*crossings, *lines)))
        sheet.keep_frames_off(each.number.box for each in platforms if each.number)
        sheet.keep_frames_off(name.box for name in names if name)
        sheet.keep_frames_off(Box.around(signal.at) for signal in signals)
        sheet.keep_frames_off(crossing.road.box for crossing in crossings)
        self._stretches = {name: with_berths(each, sheet) for name, each in self._stretches.items()}
        berths = {name: spare_berth(each, sheet) for name, each in self._stretches.items()}
        sections = tuple(
            self._section(each, numbers[name], berths[name])
            for name, each in station.sections.items()
        )
        return Diagram(
            name=station.name,
            bounds=sheet.bounds,
            office=office,
            sections=sections,
            points=points,
            signals=signals,
            lines=lines,
            crossings=crossings,
            platforms=tuple(platforms),
            texts=texts,
            parts={name: parts for name in station.kinds if (parts := station.parts(name))},
        )

    def _number(self, section: Section) -> Caption | None:
        key, stretches = ("sections", section.id, "number"), self._stretches[section.id]
        text = self.sheet.shortened(key, section.spec.number or "")
        if not text:
            return None
        if number := set_number(text, stretches, self.sheet):
            return number
        return next(iter(self.sheet.label(key, text, middle(stretches), _ABOVE)), None)

    def _section(self, section: Section, number: Caption | None, berth: Box) -> SectionShape:
        stretches = self._stretches[section.id]
        has_points = any(fork for stretch in stretches for fork in stretch.forks)
        # A track number or the points' numbers name a section well enough.
        name = "" if number or has_points else _shown(section.spec.label, section.id)
        return SectionShape(
            id=section.id,
            label=section.spec.label or section.id,
            captions=self._minor_label(section, name, stretches),
            stretches=tuple(stretches),
            berth=berth,
            number=number,
            detected=section.spec.detected,
        )

    def _minor_label(
        self, section: Section, text: str, stretches: list[Stretch]
    ) -> tuple[Caption, ...]:
        """Places a section's name by its line, clear of its trains. With no room it is left out."""
        text = self.sheet.shortened(("sections", section.id), text)
        spot, width = middle(stretches), width_of(text)
        berths = [each.berth for each in stretches if each.berth]
        places = (
            at
            for at in beside(spot, width, _BELOW)
            if 1 <= abs(at[1] - spot[1]) <= 1.5
            and not any(map(Box.around(at, width).meets, berths))
        )
        box = self.sheet.claim(places, width) if text else None
        return (Caption(text, box.centre),) if box else ()

    def _signal(self, signal: Signal) -> SignalShape:
        spec, at = signal.spec, self._signal_places[signal.id]
        right_of_track = _BELOW if spec.direction is Direction.L else _ABOVE
        name = _shown(spec.label, signal.id)
        return SignalShape(
            id=signal.id,
            label=name or signal.id,
            captions=self.sheet.label(("signals", signal.id), name, at, right_of_track),
            at=at,
            direction=spec.direction,
            type=spec.type,
            main=signal.is_main,
            shunting=signal.serves_shunting,
        )

    def _points(self, points: Points) -> PointsShape:
        table = "derailers" if points.derailer else "points"
        name = _shown(getattr(self._station.spec, table)[points.id].label, points.id)
        numbers = name.split("/")
        if len(numbers) != len(points.blades):
            numbers = [name] * len(points.blades)
        captions = (
            caption
            for number, blade in zip(numbers, points.blades, strict=True)
            for caption in self.sheet.label((table, points.id), number, blade.at, _outside(blade))
        )
        return PointsShape(
            id=points.id,
            label=name or points.id,
            captions=tuple(captions),
            blades=tuple(map(self._blade, points.blades)),
            derailer=points.derailer,
            self_restoring=points.self_restoring,
        )

    def _blade(self, blade: Blade) -> BladeShape:
        section = self._station.sections[blade.toe.section]
        return BladeShape(blade.at, section.id, tuple(_arms(blade)), section.spec.detected)

    def _line(self, line: Line) -> LineShape:
        """Places the arrow and the neighbour's name side by side, above the line's far end."""
        key = ("sections", line.sections[0], "line")
        out = 1 if line.outward is Direction.L else -1
        captions, arrow = self._over_the_end(line, out) or self._by_the_entry(key, line, out)
        return LineShape(
            id=line.id,
            label=line.id,
            captions=captions,
            arrow=arrow,
            outward=line.outward,
            sections=line.sections,
        )

    def _over_the_end(self, line: Line, out: int) -> tuple[tuple[Caption, ...], Point] | None:
        """Sets a line's name over its arrow at the far end, where they do not widen the picture."""
        stretches = (stretch for section in line.sections for stretch in self._stretches[section])
        path = (point for stretch in stretches for point in stretch.path)
        end, y = max(path, key=lambda point: out * point[0])
        width = max(ARROW, width_of(line.id))
        rows = (y - 1.5, y + 1.5, y - 2.5, y + 2.5)
        box = self.sheet.claim(((end - out * (width / 2 - 0.25), row) for row in rows), width, 2)
        if not box:
            return None
        x, row = box.centre
        away = 0.5 if row > y else -0.5
        arrow = x + out * (width - ARROW) / 2, row - away
        return (Caption(line.id, (x, row + away)),), arrow

    def _by_the_entry(self, key: Key, line: Line, out: int) -> tuple[tuple[Caption, ...], Point]:
        """Sets a line's arrow and name in one row by its entry, or with no room the arrow alone."""
        width = ARROW + 0.5 + width_of(line.id)
        x, y = middle(self._stretches[line.sections[0]])
        if line.entry:
            x, y = line.entry.shape[0].x - out * (width / 2 - 0.5), line.entry.shape[0].y
        places = (*beside((x, y), width, _ABOVE), *near((x + out * (width + 1), y)))
        if box := self.sheet.claim(places, width):
            x, y = box.centre
            name = Caption(line.id, (x + out * (ARROW + 0.5) / 2, y))
            return (name,), (x - out * (width - ARROW) / 2, y)
        self.sheet.no_room(key, line.id, (x, y))
        return (), (self.sheet.claim(near((x, y)), ARROW) or Box.around((x, y - 1))).centre

    def _texts(self) -> Iterator[Caption]:
        for n, spec in enumerate(self._station.spec.texts):
            if spot := self.sheet.read_spot(("texts", n, "at"), spec.at):
                text = self.sheet.shortened(("texts", n), spec.text)
                centre = spot.x - 0.5 + width_of(text) / 2, spot.y
                yield from self.sheet.write(("texts", n), text, spot, near(centre))

    def _office(self) -> OfficeShape:
        """Places the office near where the file asks, or else above the middle of the plan."""
        spec, sheet = self._station.spec, self.sheet
        name = sheet.shortened(("name",), spec.name)
        size = width_of(name) + _OFFICE_MARGINS, _OFFICE_HEIGHT
        spot = None if spec.office is None else sheet.read_spot(("office",), spec.office)
        box = sheet.claim(near(spot), *size) if spot else None
        if not box:
            if spot:
                sheet.no_room(("office",), name, spot)
            plan = sheet.bounds
            box = Box.around((plan.centre[0], plan.top - _OFFICE_HEIGHT), *size)
            sheet.cover(box)
        return OfficeShape(
            id=STATION,
            label=spec.name or STATION,
            captions=(Caption(name, box.centre),),
            box=box,
            modes=self._modes(box),
        )

    def _modes(self, office: Box) -> Box | None:
        """Finds room for the modes beside the office, or else over the whole plan."""
        (x, y), away = office.centre, (office.width + MODES_WIDTH) / 2 + 1
        places = (
            (x + away, y),
            (x - away, y),
            (x, y - 2),
            (x, y + 2),
            (x, self.sheet.bounds.top - 1),
        )
        return self.sheet.claim(places, MODES_WIDTH)


def _signal_places(station: Station) -> Iterator[tuple[str, Point]]:
    """Where signals are drawn. Two at one border each step back into the section it ends."""
    count = Counter(signal.at for signal in station.signals.values())
    for signal in station.signals.values():
        back = -0.5 if signal.spec.direction is Direction.L else 0.5
        yield signal.id, Spot(signal.at.x + (back if count[signal.at] > 1 else 0), signal.at.y)


def _arms(blade: Blade) -> Iterator[Point]:
    for run in (blade.toe, *blade.legs.values()):
        dx, dy = heading(*run.shape[:2])
        yield blade.at.x + dx / 2, blade.at.y + dy / 2


def _outside(blade: Blade) -> int:
    """The side of a turnout, above or below, from which no leg leaves."""
    return _BELOW if sum(y - blade.at.y for _, y in _arms(blade)) < 0 else _ABOVE


def read_areas(specs: dict[str, PlatformSpec], sheet: Sheet) -> dict[str, Box]:
    areas = {}
    for name, spec in specs.items():
        try:
            areas[name] = _area(spec.area)
        except ValueError as error:
            fix = msg('give two opposite corners, such as "10,4 30,4"')
            sheet.findings.append(Finding(("platforms", name, "area"), str(error), fix))
    return areas


def _lay_platform(name: str, spec: PlatformSpec, area: Box, sheet: Sheet) -> PlatformShape:
    """Lays a platform, with its number in the bar as near the middle as the roads allow."""
    key = ("platforms", name)
    text = sheet.shortened(key, name if spec.label is None else spec.label)
    (x, y), width = area.centre, width_of(text) + 0.5
    play = int(area.width - width)
    places = ((x + shift / 2, y) for shift in sorted(range(-play, play + 1), key=abs))
    free = [place for place in places if sheet.is_empty(Box.around(place, width))]
    clear = (place for place in free if sheet.is_uncovered(Box.around(place, width + 4, 4)))
    spot = next(chain(clear, free), None)
    sheet.cover(area)
    if spot and text:
        return PlatformShape(area, Caption(text, spot))
    return PlatformShape(area, *sheet.label(key, text, area.centre, -1))


def _area(text: str) -> Box:
    corners = parse_path(text)
    if len(corners) != 2:
        raise ValueError(msg('"{text}" has {count} corners', text=text, count=len(corners)))
    box = Box.spanning(*corners).grown(0.5, 0.5)
    if box.width * box.height > MAX_AREA:
        raise ValueError(
            msg('"{text}" covers more than {max_area} cells', text=text, max_area=MAX_AREA)
        )
    return box
