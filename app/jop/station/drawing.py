"""Derives the picture of a station from its plan."""

from jop.protocol.diagram import Diagram
from jop.station.model import Station


def draw(station: Station) -> Diagram:
    return Diagram(station.name)
