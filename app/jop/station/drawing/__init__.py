"""Derives the picture of a station from its plan."""

from jop.protocol.diagram import Diagram
from jop.reading.findings import Finding
from jop.station.drawing.layout import Layout
from jop.station.model import Station


def draw(station: Station) -> Diagram:
    """The diagram, without whatever `drawing_findings` says cannot be drawn."""
    return Layout(station).diagram


def drawing_findings(station: Station) -> list[Finding]:
    """Errors for places that cannot be read, and warnings for labels that have no room."""
    return Layout(station).sheet.findings
