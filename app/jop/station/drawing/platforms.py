"""Reads the platforms' areas."""

from jop.protocol.diagram import Box, PlatformShape
from jop.station.drawing.sheet import Sheet
from jop.station.findings import Finding, Key
from jop.station.format import PlatformSpec
from jop.station.grid import parse_path

MAX_AREA = 5_000
"""Of one platform, in cells."""


def lay_platforms(specs: dict[str, PlatformSpec], sheet: Sheet) -> list[PlatformShape]:
    platforms = []
    for name, spec in specs.items():
        key: Key = ("platforms", name)
        try:
            box = _area(spec.area)
        except ValueError as error:
            fix = 'give two opposite corners, such as "10,4 30,4"'
            sheet.findings.append(Finding((*key, "area"), str(error), fix))
            continue
        sheet.cover(box)
        number = sheet.shortened(key, name if spec.label is None else spec.label)
        platforms.append(PlatformShape(box, number))
    return platforms


def _area(text: str) -> Box:
    corners = parse_path(text)
    if len(corners) != 2:
        raise ValueError(f'"{text}" has {len(corners)} corners')
    box = Box.spanning(*corners).grown(0.5, 0.5)
    if box.width * box.height > MAX_AREA:
        raise ValueError(f'"{text}" covers more than {MAX_AREA} cells')
    return box
