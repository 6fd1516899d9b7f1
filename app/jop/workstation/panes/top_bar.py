"""The upper edge: which station this is, who works it, and whether its picture can be trusted."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QSizePolicy

from jop.protocol.terms import Right, Role
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.panes.liveness import LivenessMark
from jop.workstation.panes.pace import PaceButtons
from jop.workstation.widgets import fill, label, row, set_tone
from jop.workstation.wording import control_text

ROOMY = 1200
"""The width from which all the speeds fit beside the operator's name."""


class TopBar(QFrame):
    def __init__(self, feed: Feed) -> None:
        super().__init__()
        self.setObjectName("edge")
        self._feed = feed
        self.name, self.notice, self.link = label(tone="title"), label(tone="notice"), label()
        self.operator, self.pace, self.mark = label(), PaceButtons(), LivenessMark()
        self.clock = label(tone="clock")
        # A fixed size spares the whole window a new layout every second.
        self.clock.setFixedSize(190, 26)
        self.operator.setFont(theme.font(12))
        self.setFixedHeight(34)
        self.operator.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        for badge in (self.notice, self.link):
            badge.setFixedHeight(24)
        self.clock.setAccessibleName(self.tr("Date and time"))
        self.link.setAccessibleName(self.tr("State of the link"))
        self.operator.setAccessibleName(self.tr("Operator and control"))
        parts = self.name, self.notice, self.link, self.operator, self.pace, self.clock, self.mark
        fill(self, row(*parts, grow=3, gap=14), 8, 1)
        feed.standing_changed.connect(self._show_standing)
        feed.ticked.connect(self._show_time)
        self._show_standing()
        self._show_time()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.pace.set_compact(self.width() < ROOMY)

    def _show_standing(self) -> None:
        feed = self._feed
        self.name.setText(feed.name)
        self.notice.setText(self.tr("REPLAY") if feed.recorded else self.tr("SIMULATION"))
        self.notice.setVisible(feed.recorded or feed.simulated)
        self.link.setText(self.tr("● Link up") if feed.live else self.tr("NO LINK"))
        self.link.setVisible(not feed.recorded)
        set_tone(self.link, "good" if feed.live else "lost")
        set_tone(self.clock, "clock" if feed.live else "stale-clock")
        self.operator.setText(self._operator_text())
        set_tone(self.operator, "dim" if feed.in_control else "notable")
        rights = feed.snapshot.rights if feed.snapshot else ()
        self.pace.setVisible(feed.simulated and not feed.recorded and Right.SIMULATE in rights)
        self.pace.setEnabled(feed.live)

    def _operator_text(self) -> str:
        snapshot = self._feed.snapshot
        if snapshot is None or not self._feed.commandable:
            return ""
        roles = {
            Role.OBSERVER: self.tr("observer"),
            Role.DISPATCHER: self.tr("dispatcher"),
            Role.INSTRUCTOR: self.tr("instructor"),
            Role.MAINTAINER: self.tr("maintainer"),
        }
        return f"{snapshot.you.name} ({roles[snapshot.role]})\n{control_text(self._feed)}"

    def _show_time(self) -> None:
        if self._feed.snapshot:
            self.clock.setText(f"{self._feed.date_of(self._feed.clock.now):%d.%m.%Y %H:%M:%S}")
            self.pace.show_clock(self._feed.clock)
