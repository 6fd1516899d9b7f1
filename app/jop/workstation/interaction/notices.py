"""What the diagram tells besides its symbols: where incidents are, and its tooltips."""

from html import escape

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QToolTip

from jop.protocol.diagram import CrossingShape
from jop.protocol.incidents import Incident
from jop.workstation.diagram.incidents import incidents_at, incidents_of, is_current
from jop.workstation.diagram.view import DiagramView
from jop.workstation.feed import Feed
from jop.workstation.trains import journey, labels_on
from jop.workstation.wording import full_name, incident_text, time_of_day


class Notices(QObject):
    """Keeps a diagram's marks of incidents and its tooltip up with a feed."""

    happened = Signal(str)
    """The words for the incidents that have just come."""

    def __init__(self, feed: Feed, diagram: DiagramView) -> None:
        super().__init__(diagram)
        self._feed, self._diagram, self._element = feed, diagram, ""
        self._train: str | None = None
        """The train whose number is under the cursor."""
        self._shown: list[Incident] = []
        feed.ticked.connect(self._follow)
        diagram.cursor_moved.connect(self._point)
        self._follow()

    def _follow(self) -> None:
        feed, before = self._feed, self._shown
        self._shown = [each for each in incidents_of(feed) if is_current(feed, each)]
        self._diagram.set_incidents(frozenset(each.element for each in self._shown))
        if news := [incident_text(feed, each) for each in self._shown if each not in before]:
            self.happened.emit(self.tr("INCIDENT: {what}").format(what=news[-1]))
        self._show_tip()

    def _point(self) -> None:
        diagram = self._diagram
        pointed = diagram.cursor_element() or "", diagram.train_at(diagram.cursor_point())
        if pointed != (self._element, self._train):
            self._element, self._train = pointed
            QToolTip.hideText()
            self._show_tip()

    def _show_tip(self) -> None:
        is_pointing = self._feed.live and (self._element or self._train)
        lines = escape("\n".join(self._lines())) if is_pointing else ""
        # Qt would take a tooltip that looks like HTML for that, so it is given as such, escaped.
        self._diagram.setToolTip(lines and f'<p style="white-space: pre">{lines}</p>')

    def _lines(self) -> list[str]:
        feed, element = self._feed, self._element
        numbers = [self._train] if self._train else [n.number for n in labels_on(feed, element)]
        trains = (line for number in numbers for line in journey(feed, number))
        incidents = (
            f"{time_of_day(feed, each.at)} {incident_text(feed, each)}"
            for each in incidents_at(feed, element)
        )
        names = [full_name(feed, element)] if isinstance(feed.shape(element), CrossingShape) else []
        return [*names, *trains, *incidents]
