"""Reads the platforms' areas and numbers them."""

from itertools import chain

from jop.protocol.diagram import Box, Caption, PlatformShape
from jop.reading.findings import Finding
from jop.station.drawing.sheet import Sheet, width_of
from jop.station.format import PlatformSpec
from jop.station.grid import parse_path

MAX_AREA = 5_000
"""Of one platform, in cells."""


def read_areas(specs: dict[str, PlatformSpec], sheet: Sheet) -> dict[str, Box]:
    areas = {}
    for name, spec in specs.items():
        try:
            areas[name] = _area(spec.area)
        except ValueError as error:
            fix = 'give two opposite corners, such as "10,4 30,4"'
            sheet.findings.append(Finding(("platforms", name, "area"), str(error), fix))
    return areas


def lay_platform(name: str, spec: PlatformSpec, area: Box, sheet: Sheet) -> PlatformShape:
    """The number goes into the bar, as near its middle as the roads allow."""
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
        raise ValueError(f'"{text}" has {len(corners)} corners')
    box = Box.spanning(*corners).grown(0.5, 0.5)
    if box.width * box.height > MAX_AREA:
        raise ValueError(f'"{text}" covers more than {MAX_AREA} cells')
    return box
