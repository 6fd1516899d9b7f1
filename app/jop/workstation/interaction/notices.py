"""What the diagram tells besides its symbols: where incidents are, and its tooltips."""

from html import escape

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QToolTip

from jop.protocol.diagram import CrossingShape
from jop.protocol.incidents import Incident
from jop.protocol.states import is_label
from jop.workstation.diagram.incidents import incidents_at, incidents_of, is_current
from jop.workstation.diagram.view import DiagramView
from jop.workstation.feed import Feed
from jop.workstation.wording import full_name, incident_text, length_text, time_of_day


class Notices(QObject):
    """Keeps a diagram's marks of incidents and its tooltip up with a feed."""

    happened = Signal(str)
    """The words for the incidents that have just come."""

    def __init__(self, feed: Feed, diagram: DiagramView) -> None:
        super().__init__(diagram)
        self._feed, self._diagram, self._element = feed, diagram, ""
        self._shown: list[Incident] = []
        feed.ticked.connect(self._follow)
        diagram.hovered.connect(self._point_at)
        self._follow()

    def _follow(self) -> None:
        feed, before = self._feed, self._shown
        self._shown = [each for each in incidents_of(feed) if is_current(feed, each)]
        self._diagram.set_incidents(frozenset(each.element for each in self._shown))
        if news := [incident_text(feed, each) for each in self._shown if each not in before]:
            self.happened.emit(self.tr("INCIDENT: {what}").format(what=news[-1]))
        self._show_tip()

    def _point_at(self, element: str) -> None:
        self._element = element
        QToolTip.hideText()
        self._show_tip()

    def _show_tip(self) -> None:
        lines = escape("\n".join(self._lines())) if self._element and self._feed.live else ""
        # Qt would take a tooltip that looks like HTML for that, so it is given as such, escaped.
        self._diagram.setToolTip(lines and f'<p style="white-space: pre">{lines}</p>')

    def _lines(self) -> list[str]:
        feed, element = self._feed, self._element
        trains = [
            ", ".join(
                filter(None, [self.tr("Train {train}").format(train=n.number), length_text(n)])
            )
            for n in filter(is_label, feed.states.values())
            if n.section == element
        ]
        incidents = (
            f"{time_of_day(feed, each.at)} {incident_text(feed, each)}"
            for each in incidents_at(feed, element)
        )
        names = [full_name(feed, element)] if isinstance(feed.shape(element), CrossingShape) else []
        return [*names, *trains, *incidents]
