"""Training's pane in the main window: the guide to an exercise."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QWidget

from jop.protocol.actions import Conduct
from jop.protocol.training import Attempt, Hint
from jop.workstation.interaction.modes import Selecting
from jop.workstation.panes.station_view import StationView
from jop.workstation.training.question import ask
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
    """The pane beside the diagram in an exercise: the hint and the goals, and the rest below."""

    result_asked = Signal()

    def __init__(self, view: StationView, language: str) -> None:
        super().__init__()
        self._view, self._feed, self._language = view, view.feed, language
        self.title, self.mode = label(tone="strong", wrap=True), label(tone="dim", wrap=True)
        self.time, self.hint = label(tone="strong", wrap=True), label(tone="notice", wrap=True)
        self.latest, self.earlier = label(wrap=True), label(tone="dim", wrap=True)
        self.goals, self.briefing = label(wrap=True), label(wrap=True)
        self.begin = push_button(self.tr("Begin"), lambda: view.send(Conduct("begin")))
        self.finish = push_button(self.tr("Finish…"), self._ask_to_finish)
        self.result = push_button(self.tr("Result…"), self.result_asked.emit)
        self.hint.setAccessibleName(self.tr("Hint"))
        self.latest.setAccessibleName(self.tr("Latest message"))
        self.goals.setAccessibleName(self.tr("Goals"))
        self.briefing.setAccessibleName(self.tr("Briefing"))
        texts = self.hint, self.latest, self.goals, self.title, self.briefing, self.earlier
        self._body = scroll_area(self.tr("Messages, goals and briefing"), *texts)
        head = row(self.time, self.begin, self.result, grow=0)
        foot = row(self.mode, self.finish, grow=0)
        fill(self, column(head, self._body, foot, grow=1, gap=4), 8, 4)
        self._hint: Hint | None = None
        self.setMinimumWidth(240)
        self._feed.training_changed.connect(self._show)
        self._feed.ticked.connect(self._show_time)
        view.controller.mode_changed.connect(self._point)
        self._show()

    def sizeHint(self) -> QSize:
        return QSize(GUIDE_WIDTH, 300)

    def _show(self) -> None:
        attempt, language = self._feed.attempt, self._language
        self._show_hint(attempt.hint if attempt else None)
        if attempt is None:
            return
        self.title.setText(attempt.card.title.of(language))
        self.mode.setText(who_text(attempt))
        self.briefing.setText(attempt.card.briefing.of(language))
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

    def _show_hint(self, hint: Hint | None) -> None:
        """A mistake differs from a step by its sign as well as its colour. A wait is quiet."""
        self.hint.setVisible(hint is not None)
        if hint == self._hint:
            return
        self._hint = hint
        self._point()
        if hint and (hint.mistake or not hint.waits):
            self._body.verticalScrollBar().setValue(0)

    def _point(self) -> None:
        """Words the hint, and rings what is to be clicked next: a signal, then the destination.

        While another route or command is being chosen, no click would be right.
        """
        hint, mode = self._hint, self._view.controller.mode
        if hint is None:
            self.hint.clear()
            self._view.diagram.set_pointer("")
            return
        text, ringed = "✗ " * hint.mistake + hint.text.of(self._language), hint.element
        tone = "refused" if hint.mistake else "hint" if hint.waits else "notice"
        if isinstance(mode, Selecting) and hint.command:
            if (mode.command, mode.signal) == (hint.command, hint.element):
                ringed = hint.then or ringed
            else:
                wrong = self.tr("You have begun {command} from {signal}. Press Esc first.")
                wrong = wrong.format(command=mode.command, signal=self._feed.label(mode.signal))
                text, ringed, tone = f"✗ {wrong}\n{hint.text.of(self._language)}", "", "refused"
        self.hint.setText(text)
        set_tone(self.hint, tone)
        self._view.diagram.set_pointer(ringed)

    def _ask_to_finish(self) -> None:
        question = self.tr("Finish the exercise now? The result is recorded as it stands.")
        if (attempt := self._feed.attempt) and None in attempt.goals:
            question += " " + self.tr("Not every goal is reached, so it will be a fail.")
        ask(self, question, self.tr("Finish"), lambda: self._view.send(Conduct("finish")))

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
