"""The end of an exercise or a shift: what went well and what did not, beside its replay."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QStackedWidget, QTabWidget, QWidget
from shiboken6 import isValid

from jop.errors import InputError
from jop.protocol.actions import Answer
from jop.protocol.messages import Retry
from jop.protocol.terms import Result, Right
from jop.protocol.training import Attempt, Finding
from jop.workstation.debrief.replay_view import ReplayView
from jop.workstation.feed import Feed
from jop.workstation.language import worded
from jop.workstation.training import wording
from jop.workstation.training.model_replay import ModelReplay
from jop.workstation.training.moment_list import MomentList
from jop.workstation.training.result_pdf import save_pdf
from jop.workstation.widgets import (
    ask_where_to_save,
    column,
    fill,
    label,
    push_button,
    row,
    scroll_area,
    set_tone,
)
from jop.workstation.window import MainWindow
from jop.workstation.wording import obstacles_text, time_of_day

ASIDE_SHARE, LEAST_ASIDE, MOST_ASIDE = 0.3, 330, 500
LEAST_WIDTH = 900
EVEN_STORY = 6
"""With this many lines, what was done well gets as much room as the lost points."""
ROOM_FOR_BOTH_CHARTS = 620
"""In a lower window the replay opens with the timeline alone."""


class ResultWindow(QWidget):
    """The verdict, the merits and the lost points, with the run and the model answer as replays."""

    def __init__(
        self,
        window: MainWindow,
        feed: Feed,
        attempt: Attempt,
        next_steps: Mapping[str, Callable[[], None]],
    ) -> None:
        """`next_steps` are further buttons, by their texts. The first is the one proposed."""
        super().__init__(window, Qt.WindowType.Window)
        assert attempt.result is not None
        self._feed, self._attempt, self._language = feed, attempt, window.language
        self._result = result = attempt.result
        title = attempt.card.title.of(window.language)
        name = self.tr("Summary – {exercise}") if result.shift else self.tr("Result: {exercise}")
        self.setWindowTitle(name.format(exercise=title))
        self.verdict = label(wording.verdict_text(result), "done" if result.passed else "refused")
        self.verdict.setStyleSheet("font-size: 20px; padding: 6px")
        why = wording.failure_text(result), wording.exam_result_text(attempt)
        self.failure = label("\n".join(filter(None, why)), "strong", wrap=True)
        if not any(why):
            self.failure.hide()
        self.findings = MomentList(self.tr("Points lost"))
        for each in result.findings:
            self.findings.add(each.at, self._finding_text(each))
        self.retry = push_button(self.tr("Try again from before this"), self._retry)
        self.retry_note, self.remark = label(tone="dim", wrap=True), label(wrap=True)
        self.remark.hide()
        self.merits: list[QLabel] = []
        self.summary = {
            heading: label("\n".join(lines), wrap=True)
            for heading, lines in wording.summary_lines(feed, result).items()
        }
        self.save = push_button(self.tr("Save as PDF…"), self._ask_for_file)
        self.next_steps = {text: push_button(text, act) for text, act in next_steps.items()}
        self.replay = ReplayView(feed)
        self.model: ModelReplay | None = None
        self.resize(window.size() * 0.96)
        self.setMinimumWidth(LEAST_WIDTH)
        self._lay_out(title)
        self._prepare_replay()
        self.findings.currentRowChanged.connect(self._offer_retry)
        feed.link_or_control_changed.connect(self._offer_retry)
        self.findings.setCurrentRow(0)

    def save_to(self, file: str) -> None:
        charts = self.replay.printed_charts()
        try:
            save_pdf(Path(file), self._feed, self._attempt, charts, self._language)
        except InputError as error:
            text = self.tr("{file} cannot be written: {cause}")
            self._say(text.format(file=file, cause=error.cause.partition(": ")[2]), "refused")
        else:
            self._say(self.tr("Saved as {file}").format(file=file), "good")

    def resizeEvent(self, _event: QResizeEvent) -> None:
        share = round(self.width() * ASIDE_SHARE)
        self._aside.setFixedWidth(min(max(LEAST_ASIDE, share), MOST_ASIDE))

    def _finding_text(self, finding: Finding) -> str:
        time, category = time_of_day(self._feed, finding.at), worded(finding.category.text)
        reason = wording.reason_text(finding, self._language, self._feed)
        return f"{time}  −{finding.points}  {category}\n{reason} [{wording.clause_text(finding)}]"

    def _lay_out(self, title: str) -> None:
        attempt = self._attempt
        hours = wording.hours_text(self._feed, attempt) if attempt.card.shift else ""
        who = " · ".join(filter(None, [hours, wording.who_text(attempt)]))
        head = label(title, "title", wrap=True), label(who, "dim", wrap=True), self.verdict
        self._asides = QStackedWidget()
        self._asides.addWidget(self._review())
        buttons = QGridLayout()
        close = push_button(self.tr("Close"), self.close)
        every = [*self.next_steps.values(), self.save, close]
        for index, button in enumerate(every, odd := len(every) % 2):
            if odd and button is every[0]:
                buttons.addWidget(button, 0, 0, 1, 2)
            else:
                buttons.addWidget(button, *divmod(index, 2))
        self._aside = aside = QWidget()
        fill(aside, column(*head, self.failure, self._asides, self.remark, buttons, grow=4, gap=6))
        self.tabs = QTabWidget(documentMode=True, tabBarAutoHide=True)
        self.tabs.tabBar().setAccessibleName(self.tr("Replays"))
        self.tabs.addTab(self.replay, self.tr("This run"))
        if not attempt.card.shift:
            self.tabs.addTab(QWidget(), self.tr("Model answer"))
        self.tabs.currentChanged.connect(self._turn_to)
        fill(self, row(aside, self.tabs, grow=1), 8, 6)

    def _review(self) -> QWidget:
        """The lost points if there are any, above all else that there is to say."""
        lost, page = QWidget(), QWidget()
        caption = label(self.tr("Points lost. Click one to see it."), "strong", wrap=True)
        fill(lost, column(caption, self.findings, self.retry, self.retry_note, grow=1, gap=4))
        story = self._story()
        layout = column(lost, scroll_area(self.tr("What was done well"), *story), gap=8)
        layout.setStretch(0, EVEN_STORY)
        layout.setStretch(1, min(max(len(story), 1), EVEN_STORY))
        fill(page, layout)
        lost.setVisible(bool(self._result.findings))
        return page

    def _story(self) -> list[QWidget]:
        feed, result = self._feed, self._result
        reached = [
            f"{time_of_day(feed, at)}  {goal.of(self._language)}"
            for goal, at in zip(self._attempt.card.goals, result.goals, strict=False)
            if at is not None
        ]
        people = [] if result.shift else wording.pedestrians_lines(feed, result.pedestrians)
        parts: list[QWidget] = []
        for heading, lines in (
            (self.tr("Goals reached"), reached),
            (self.tr("What was done well"), wording.merit_lines(feed, result)),
        ):
            parts += [label(heading, "strong"), *map(self._ticked, lines)] if lines else []
        for heading, text in self.summary.items():
            parts += label(heading, "strong"), text
        if people:
            parts += label(self.tr("Pedestrians"), "strong"), label("\n".join(people), wrap=True)
        return parts

    def _ticked(self, text: str) -> QWidget:
        line, tick = QWidget(), label("✓", "good")
        tick.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.merits.append(label(text, wrap=True))
        fill(line, row(tick, self.merits[-1], grow=1))
        return line

    def _prepare_replay(self) -> None:
        replay, findings = self.replay, self._result.findings
        replay.set_plan(self._attempt.paths)
        replay.set_marks(
            (each.at, wording.reason_text(each, self._language, self._feed)) for each in findings
        )
        replay.go_to(self._result.ended)
        self._fit(replay)
        self.findings.chosen.connect(replay.go_to)
        if replay.recent:
            self.save.setEnabled(False)
            replay.recent.grown.connect(self._allow_saving)

    def _fit(self, replay: ReplayView) -> None:
        if self.height() < ROOM_FOR_BOTH_CHARTS:
            replay.show_charts([replay.timeline])

    def _turn_to(self, tab: int) -> None:
        if tab and self.model is None:
            self.model = ModelReplay(self._feed, self._attempt, self)
            self._fit(self.model.replay)
            self._asides.addWidget(self.model.aside)
            if page := self.tabs.widget(tab):
                fill(page, column(self.model.replay))
        self._asides.setCurrentIndex(tab)

    def _offer_retry(self) -> None:
        """Says where another try from the chosen finding would begin, or why none can."""
        feed, retries, chosen = self._feed, self._attempt.retries, self.findings.currentRow()
        to = retries[chosen] if 0 <= chosen < len(retries) else None
        may = feed.in_control or bool(feed.snapshot and Right.SIMULATE in feed.snapshot.rights)
        self.retry.setEnabled(feed.live and may and to is not None)
        if to is None:
            note = self.tr("The run cannot be taken back that far.")
        elif self._attempt.exam:
            note = self.tr("From {time}, as practice. The exam's result stands.")
        else:
            note = self.tr("From {time}, paused. This result is kept.")
        self.retry_note.setText(note.format(time=time_of_day(feed, to or 0)))

    def _retry(self) -> None:
        """Asks for the rewind, which takes the result away and so closes this window."""
        self._feed.send(Retry(self.findings.currentRow()), self._tell_of_refusal)

    def _tell_of_refusal(self, answer: Answer) -> None:
        if answer.result is Result.REFUSED and isValid(self):
            self._say(obstacles_text(self._feed, answer.obstacles), "refused")

    def _say(self, text: str, tone: str) -> None:
        self.remark.setText(text)
        set_tone(self.remark, tone)
        self.remark.show()

    def _allow_saving(self) -> None:
        """Enables saving once the charts have the whole run."""
        self.save.setEnabled(bool(self.replay.recent and self.replay.recent.complete))

    def _ask_for_file(self) -> None:
        name = f"{self._attempt.card.name}.pdf"
        ask_where_to_save(self, self.tr("Save as PDF…"), "PDF (*.pdf)", name, self.save_to)
