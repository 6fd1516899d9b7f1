"""Derives the picture of a station from its plan."""

from jop.protocol.diagram import Diagram
from jop.reading.findings import Finding
from jop.station.drawing.layout import Layout, read_areas
from jop.station.drawing.sheet import Sheet
from jop.station.format import StationSpec
from jop.station.model import Station


def draw(station: Station) -> Diagram:
    """The diagram, without whatever `drawing_findings` says cannot be drawn."""
    return Layout(station).diagram


def drawing_findings(station: Station) -> list[Finding]:
    """Errors for places that cannot be read, and warnings for labels that have no room."""
    return Layout(station).sheet.findings


def unreadable_places(spec: StationSpec) -> list[Finding]:
    """Errors in the places of platforms, texts and the office, found without drawing."""
    sheet = Sheet()
    read_areas(spec.platforms, sheet)
    for n, text in enumerate(spec.texts):
        sheet.read_spot(("texts", n, "at"), text.at)
    if spec.office is not None:
        sheet.read_spot(("office",), spec.office)
    return sheet.findings
