"""Training's pane in the main window: the guide to an exercise."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QWidget

from jop.protocol.actions import Conduct
from jop.protocol.training import Attempt
from jop.workstation.panes.station_view import StationView
from jop.workstation.training.wording import verdict_text, who_text
from jop.workstation.widgets import (
    column,
    fill,
    label,
    push_button,
    row,
    scroll_area,
    set_tone,
)
from jop.workstation.wording import remaining, time_of_day

GUIDE_WIDTH = 310
FRESH = 20_000
"""How long a new message stands out."""


class GuidePane(QWidget):
    """The pane beside the diagram in an exercise: time, hint, messages, goals and briefing."""

    result_asked = Signal()

    def __init__(self, view: StationView, language: str) -> None:
        super().__init__()
        self._view, self._feed, self._language = view, view.feed, language
        self.title, self.mode = label(tone="title", wrap=True), label(tone="dim", wrap=True)
        self.time, self.hint = label(tone="strong", wrap=True), label(tone="notice", wrap=True)
        self.latest, self.earlier = label(wrap=True), label(tone="dim", wrap=True)
        self.goals, self.briefing = label(wrap=True), label(wrap=True)
        self.begin = push_button(self.tr("Begin"), lambda: view.send(Conduct("begin")))
        self.finish = push_button(self.tr("Finish"), lambda: view.send(Conduct("finish")))
        self.result = push_button(self.tr("Result…"), self.result_asked.emit)
        self.hint.setAccessibleName(self.tr("Hint"))
        self.latest.setAccessibleName(self.tr("Latest message"))
        goals, briefing = (label(t, "strong") for t in (self.tr("Goals"), self.tr("Briefing")))
        texts = self.latest, self.earlier, goals, self.goals, briefing, self.briefing
        body = scroll_area(self.tr("Messages, goals and briefing"), *texts)
        clock = row(self.time, self.begin, self.finish, self.result, grow=0)
        fill(self, column(self.title, self.mode, clock, self.hint, body, grow=4, gap=6), 8, 6)
        self.setMinimumWidth(240)
        self._feed.training_changed.connect(self._show)
        self._feed.ticked.connect(self._show_time)
        self._show()

    def sizeHint(self) -> QSize:
        return QSize(GUIDE_WIDTH, 300)

    def _show(self) -> None:
        attempt, language = self._feed.attempt, self._language
        hint = attempt.hint if attempt else None
        self._view.diagram.set_pointer(hint.element if hint else None)
        if attempt is None:
            return
        self.title.setText(attempt.card.title.of(language))
        self.mode.setText(who_text(attempt))
        self.briefing.setText(attempt.card.briefing.of(language))
        self.hint.setText(hint.text.of(language) if hint else "")
        self.hint.setVisible(hint is not None)
        goals = zip(attempt.card.goals, attempt.goals, strict=False)
        self.goals.setText(
            "\n".join(f"{'○' if at is None else '✓'} {goal.of(language)}" for goal, at in goals)
        )
        self.begin.setText(self.tr("Continue") if self._feed.clock.now else self.tr("Begin"))
        self.begin.setVisible(not attempt.begun and not attempt.result)
        self.finish.setVisible(attempt.begun and not attempt.result)
        self.result.setVisible(attempt.result is not None)
        self._show_messages(attempt)
        self._show_time()

    def _show_messages(self, attempt: Attempt) -> None:
        lines = [
            f"{time_of_day(self._feed, each.at)}  {each.text.of(self._language)}"
            for each in reversed(attempt.messages)
        ]
        newest = sum(each.at == attempt.messages[-1].at for each in attempt.messages)
        for widget, part in ((self.latest, lines[:newest]), (self.earlier, lines[newest:])):
            widget.setText("\n".join(part))
            widget.setVisible(bool(part))

    def _show_time(self) -> None:
        feed = self._feed
        if (attempt := feed.attempt) is None:
            return
        left = remaining(feed, attempt.card.duration)
        if attempt.result:
            left = verdict_text(attempt.result)
        elif not (attempt.begun or feed.clock.now):
            left = self.tr("Read the briefing, then begin")
        elif feed.clock.paused:
            left = self.tr("Paused, {time}").format(time=left)
        self.time.setText(left)
        is_fresh = bool(attempt.messages) and feed.clock.now - attempt.messages[-1].at < FRESH
        set_tone(self.latest, "pending" if is_fresh else "notable")
