"""Everybody else whom the instructor plays: blind users, drivers and the neighbours."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QWidget

from jop.protocol.actions import WorkNeighbour
from jop.protocol.field import DriverRequest, Transmitter
from jop.protocol.terms import Direction
from jop.workstation.feed import Feed
from jop.workstation.training.instructor.page import Page, Send
from jop.workstation.training.parts import offer, picker, push, scrolled
from jop.workstation.widgets import column, fill, label, row
from jop.workstation.wording import track_text


class PeoplePage(Page):
    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.crossing = self._elements(self.tr("Crossing"), (c.id for c in self._diagram.crossings))
        self.track = picker(self.tr("Track"))
        self.transmit = push(self.tr("Press a blind user's transmitter"), self._transmit)
        self.request = push(self.tr("A driver asks for Stůj"), self._request)
        self.neighbours = {
            line.id: QCheckBox(line.label.replace("&", "&&")) for line in self._diagram.lines
        }
        for line, box in self.neighbours.items():
            box.clicked.connect(partial(self._work, line))
        at_crossing = QWidget(enabled=bool(self._diagram.crossings))
        rows = row(self.crossing, self.transmit, grow=1), row(self.track, self.request, grow=1)
        fill(at_crossing, column(*rows, gap=6))
        about = self.tr("A worked neighbour's line changes direction only by ZTS and UTS.")
        parts = (
            label(self.tr("At a crossing"), "strong"),
            at_crossing,
            label(self.tr("Worked neighbours"), "strong"),
            label(about, "dim", wrap=True),
        )
        page = scrolled(self.tr("People and neighbours"), *parts, *self.neighbours.values())
        fill(self, column(page), 8, 8)
        self.crossing.currentIndexChanged.connect(self._offer_tracks)
        feed.ticked.connect(self._show)
        self._offer_tracks()
        self._show()

    def _offer_tracks(self) -> None:
        crossing = self.crossing.currentData()
        tracks = self._diagram.crossing(crossing).tracks if crossing else ()
        self._ways = [(track, way) for track in tracks for way in Direction]
        offer(self.track, ((track_text(*way), None) for way in self._ways))

    def _show(self) -> None:
        for line, box in self.neighbours.items():
            box.setChecked(line in self._backstage.worked)

    def _transmit(self) -> None:
        self._send(self.transmit.text(), Transmitter(self.crossing.currentData()))

    def _request(self) -> None:
        way = self._ways[self.track.currentIndex()]
        self._send(self.request.text(), DriverRequest(self.crossing.currentData(), *way))

    def _work(self, line: str, *_: object) -> None:
        worked = self.neighbours[line].isChecked()
        self._send(self._feed.label(line), WorkNeighbour(line, worked))
