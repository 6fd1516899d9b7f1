"""The end of an exercise: the score, each lost point, and the debrief that shows how it came."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QPushButton, QWidget

from jop.protocol.training import Attempt, Finding
from jop.workstation.feed import Feed
from jop.workstation.language import worded
from jop.workstation.record.debrief import Debrief
from jop.workstation.save_dialog import ask_where_to_save
from jop.workstation.training import words
from jop.workstation.training.certificate import save_pdf
from jop.workstation.training.parts import push
from jop.workstation.widgets import column, fill, label, row, set_tone
from jop.workstation.window import MainWindow
from jop.workstation.wording import time_of_day

ASIDE = 340


class ResultWindow(QWidget):
    def __init__(
        self,
        window: MainWindow,
        feed: Feed,
        attempt: Attempt,
        ways_on: Mapping[str, Callable[[], None]],
    ) -> None:
        """`ways_on` are further buttons, by their texts."""
        super().__init__(window, Qt.WindowType.Window)
        assert attempt.result is not None
        self._feed, self._attempt, self._language = feed, attempt, window.language
        result, title = attempt.result, attempt.card.title.of(window.language)
        self.setWindowTitle(self.tr("Result: {exercise}").format(exercise=title))
        self.verdict = label(words.verdict_text(result), "done" if result.passed else "refused")
        self.verdict.setStyleSheet("font-size: 20px; padding: 8px")
        self.failure = label(words.failure_text(result), "strong", wrap=True)
        self.failure.setHidden(result.passed)
        self.findings = self._list(result.findings)
        self.debrief = Debrief(feed)
        self.debrief.set_plan(attempt.paths)
        self.debrief.set_marks(
            (each.at, words.reason_text(each, window.language)) for each in result.findings
        )
        self.debrief.go_to(result.ended)
        self.findings.currentRowChanged.connect(lambda n: self.debrief.go_to(result.findings[n].at))
        self.findings.clicked.connect(lambda at: self.debrief.go_to(result.findings[at.row()].at))
        if result.findings:
            self.findings.setCurrentRow(0)
        self.save = push(self.tr("Save as PDF…"), self._ask_for_file)
        self.ways_on: dict[str, QPushButton] = {t: push(t, act) for t, act in ways_on.items()}
        self.remark = label(wrap=True)
        self._lay_out(title, words.pedestrians_lines(feed, result.pedestrians))
        self.resize(window.size() * 0.96)
        if self.debrief.tail:
            self.save.setEnabled(False)
            self.debrief.tail.grown.connect(self._allow_saving)

    def save_to(self, file: str) -> None:
        charts = self.debrief.timeline_image()
        try:
            save_pdf(Path(file), self._feed, self._attempt, charts, self._language)
        except OSError as error:
            text = self.tr("{file} cannot be written: {cause}")
            self.remark.setText(text.format(file=file, cause=error.strerror))
            set_tone(self.remark, "refused")
        else:
            self.remark.setText(self.tr("Saved as {file}").format(file=file))
            set_tone(self.remark, "good")

    def _list(self, findings: tuple[Finding, ...]) -> QListWidget:
        listing = QListWidget()
        listing.setAccessibleName(self.tr("Points lost"))
        listing.setWordWrap(True)
        listing.setSpacing(3)
        listing.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        listing.setTextElideMode(Qt.TextElideMode.ElideNone)
        for each in findings:
            head = time_of_day(self._feed, each.at), f"−{each.points}", worded(each.category.text)
            reason = words.reason_text(each, self._language)
            listing.addItem(f"{'  '.join(head)}\n{reason} [{words.clause_text(each)}]")
        return listing

    def _lay_out(self, title: str, people: list[str]) -> None:
        attempt = self._attempt
        who = " · ".join(filter(None, [words.mode_text(exam=attempt.exam), attempt.trainee]))
        lost = self.tr("Points lost. Click one to see that moment.")
        caption = lost if self.findings.count() else self.tr("No point was lost.")
        head = label(title, "title", wrap=True), label(who, "dim", wrap=True), self.verdict
        parts = *head, self.failure, label(caption, wrap=True), self.findings
        foot = label("\n".join(people), "dim", wrap=True), self.remark
        buttons = row(*self.ways_on.values()), row(self.save, push(self.tr("Close"), self.close))
        aside = QWidget()
        aside.setFixedWidth(ASIDE)
        fill(aside, column(*parts, *foot, *buttons, grow=len(parts) - 1, gap=6))
        fill(self, row(aside, self.debrief, grow=1), 8, 8)

    def _allow_saving(self) -> None:
        """Once the charts have the whole run."""
        self.save.setEnabled(bool(self.debrief.tail and self.debrief.tail.complete))

    def _ask_for_file(self) -> None:
        name = f"{self._attempt.card.name}.pdf"
        ask_where_to_save(self, self.tr("Save as PDF…"), "PDF (*.pdf)", name, self.save_to)
