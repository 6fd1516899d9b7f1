"""What has to be known of a station to word what happens at it."""

from datetime import datetime
from typing import Protocol

from jop.dates import MILLISECOND, local
from jop.protocol.diagram import Diagram, Shape
from jop.protocol.terms import Millis


class Source(Protocol):
    """A desk's feed, or a journal."""

    @property
    def diagram(self) -> Diagram | None: ...

    def shape(self, element: str) -> Shape | None: ...

    def label(self, element: str) -> str: ...

    def date_of(self, time: Millis) -> datetime: ...


class DiagramSource:
    """A source with no desk: a diagram, and the date at which the station's clock began."""

    def __init__(self, diagram: Diagram | None, origin: datetime) -> None:
        self.diagram, self.origin = diagram, origin

    def shape(self, element: str) -> Shape | None:
        return self.diagram.shapes.get(element) if self.diagram else None

    def label(self, element: str) -> str:
        return self.diagram.label_of(element) if self.diagram else element

    def date_of(self, time: Millis) -> datetime:
        return local(self.origin + time * MILLISECOND)
