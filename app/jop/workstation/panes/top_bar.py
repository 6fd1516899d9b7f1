"""The bar above the diagram: the station, who works it, its clock, and whether it is live."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from jop.protocol.messages import MAX_SPEED, Clock, SetClock
from jop.protocol.states import StationState
from jop.protocol.terms import STATION, Right, Role
from jop.protocol.training import OWN_USER
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.widgets import button, fill, label, row, set_tone
from jop.workstation.wording import control_text

MARK_BAR = 9
MARK_COLOURS = theme.PRIMARIES

SPEEDS = (1, 2, 5, 10, 30, MAX_SPEED)
FEW_SPEEDS = (1, 10, MAX_SPEED)

ROOMY = 1200
"""The width from which all the speeds fit beside the operator's name."""
NARROW = 780
"""The width below which the date and the word of a sound link give way."""


class LivenessMark(QWidget):
    """Red, green and blue bars that turn while the picture is live.

    They also prove that the screen shows all three colours.
    """

    def __init__(self) -> None:
        super().__init__()
        self._upright = True
        self.setFixedSize(MARK_BAR * len(MARK_COLOURS), MARK_BAR * len(MARK_COLOURS))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleName(self.tr("Liveness mark"))

    def turn(self) -> None:
        self._upright = not self._upright
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            for index, colour in enumerate(MARK_COLOURS):
                if self._upright:
                    painter.fillRect(index * MARK_BAR, 0, MARK_BAR, self.height(), QColor(colour))
                else:
                    painter.fillRect(0, index * MARK_BAR, self.width(), MARK_BAR, QColor(colour))


class SpeedButtons(QWidget):
    """Pause and speed of a simulation. They show what the clock does, not the last click."""

    asked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._paused = False
        self.pause = button(self.tr("Pause"))
        self.pause.clicked.connect(self.toggle_pause)
        self._shown: tuple[bool, float] | None = None
        name = self.tr("Speed {speed}×")
        self.speeds = {speed: button(f"{speed}×", name.format(speed=speed)) for speed in SPEEDS}
        for speed, choice in self.speeds.items():
            choice.clicked.connect(partial(self.run_at, speed))
        fill(self, row(self.pause, *self.speeds.values(), gap=2))

    def set_compact(self, compact: bool) -> None:
        """Shows fewer speeds or all of them. The Simulation menu keeps them all."""
        for speed, choice in self.speeds.items():
            choice.setVisible(not compact or speed in FEW_SPEEDS)

    def toggle_pause(self) -> None:
        self.asked.emit(SetClock(paused=not self._paused))

    def run_at(self, speed: int) -> None:
        self.asked.emit(SetClock(speed, paused=False))

    def show_clock(self, clock: Clock) -> None:
        if (pace := (clock.paused, clock.speed)) == self._shown:
            return
        self._paused, self._shown = clock.paused, pace
        set_tone(self.pause, "urgent" if clock.paused else "")
        for speed, choice in self.speeds.items():
            set_tone(choice, "chosen" if speed == clock.speed else "")


class TopBar(QFrame):
    def __init__(self, feed: Feed) -> None:
        super().__init__()
        self.setObjectName("edge")
        self._feed = feed
        self.name, self.notice, self.link = label(tone="title"), label(tone="notice"), label()
        self.operator, self.speed_buttons, self.mark = label(), SpeedButtons(), LivenessMark()
        self.off_duty = label(self.tr("NOBODY ON DUTY"), "notice")
        self.clock = label(tone="clock")
        # A fixed size spares the whole window a new layout every second.
        self.clock.setFixedSize(190, 26)
        self.operator.setFont(theme.font(12))
        self.setFixedHeight(34)
        self.operator.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        for badge in (self.notice, self.link, self.off_duty):
            badge.setFixedHeight(24)
        self.clock.setAccessibleName(self.tr("Date and time"))
        self.link.setAccessibleName(self.tr("State of the link"))
        self.operator.setAccessibleName(self.tr("Operator and control"))
        parts = (
            self.name,
            self.notice,
            self.link,
            self.off_duty,
            self.operator,
            self.speed_buttons,
            self.clock,
            self.mark,
        )
        fill(self, row(*parts, grow=4, gap=14), 8, 1)
        feed.link_or_control_changed.connect(self._show_link)
        feed.training_changed.connect(self._show_operator)
        feed.ticked.connect(self._show_time)
        self._show_link()
        self._show_time()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.speed_buttons.set_compact(self.width() < ROOMY)
        self.clock.setFixedWidth(84 if self.width() < NARROW else 190)
        self._show_link()
        self._show_time()

    def _show_link(self) -> None:
        feed = self._feed
        self.name.setText(feed.name)
        self.notice.setText(self.tr("REPLAY") if feed.recorded else self.tr("SIMULATION"))
        self.notice.setVisible(feed.recorded or feed.simulated)
        self.link.setText(self.tr("● Link up") if feed.live else self.tr("NO LINK"))
        self.link.setVisible(not (feed.recorded or (feed.live and self.width() < NARROW)))
        set_tone(self.link, "good" if feed.live else "lost")
        set_tone(self.clock, "clock" if feed.live else "stale-clock")
        self._show_operator()
        set_tone(self.operator, "dim" if feed.in_control else "notable")
        rights = feed.snapshot.rights if feed.snapshot else ()
        self.speed_buttons.setVisible(
            feed.simulated and not feed.recorded and Right.SIMULATE in rights
        )
        self.speed_buttons.setEnabled(feed.live)

    def _show_operator(self) -> None:
        feed = self._feed
        is_known = feed.snapshot and feed.commandable
        self.operator.setText(f"{self._who()}\n{control_text(feed)}" if is_known else "")

    def _who(self) -> str:
        """Who sits at this desk. In an exercise or a shift, the trainee is named too."""
        feed, snapshot = self._feed, self._feed.snapshot
        assert snapshot is not None
        trainee = feed.attempt.trainee_name if feed.attempt else ""
        is_on_duty = snapshot.role is Role.DISPATCHER or snapshot.you.name.endswith(OWN_USER)
        if trainee and is_on_duty and (feed.in_control or feed.control.holder is None):
            return self.tr("{name} (trainee)").format(name=trainee)
        roles = {
            Role.OBSERVER: self.tr("observer"),
            Role.DISPATCHER: self.tr("dispatcher"),
            Role.INSTRUCTOR: self.tr("instructor"),
            Role.MAINTAINER: self.tr("maintainer"),
        }
        you = f"{snapshot.you.name} ({roles[snapshot.role]})"
        return self.tr("{you} · trainee {name}").format(you=you, name=trainee) if trainee else you

    def _show_time(self) -> None:
        station = self._feed.states.get(STATION)
        self.off_duty.setVisible(isinstance(station, StationState) and bool(station.off_duty))
        if self._feed.snapshot:
            form = "%H:%M:%S" if self.width() < NARROW else "%d.%m.%Y %H:%M:%S"
            self.clock.setText(self._feed.date_of(self._feed.clock.now).strftime(form))
            self.speed_buttons.show_clock(self._feed.clock)
