"""What the pages of the instructor's desk have in common."""

from collections.abc import Callable, Iterable
from typing import TypeAlias

from PySide6.QtWidgets import QComboBox, QWidget

from jop.protocol.messages import Deed
from jop.protocol.training import Backstage
from jop.workstation.feed import Feed
from jop.workstation.training.parts import picker

Send: TypeAlias = Callable[[str, Deed], None]
"""Takes the words under which the answer is to be reported, and the request."""


class Page(QWidget):
    """It shows what the backend says, not what was last clicked."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__()
        assert feed.diagram is not None
        self._feed, self._diagram, self._send = feed, feed.diagram, send

    @property
    def _backstage(self) -> Backstage:
        return self._feed.backstage or Backstage()

    def _elements(self, name: str, elements: Iterable[str]) -> QComboBox:
        return picker(name, ((self._feed.label(each), each) for each in elements))
