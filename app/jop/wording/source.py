"""What has to be known of a station to word what happens at it."""

from datetime import datetime
from typing import Protocol

from jop.protocol.diagram import Diagram, Shape
from jop.protocol.terms import Millis


class Source(Protocol):
    """A desk's feed, or a journal."""

    @property
    def diagram(self) -> Diagram | None: ...

    def shape(self, element: str) -> Shape | None: ...

    def label(self, element: str) -> str: ...

    def date_of(self, time: Millis) -> datetime: ...
