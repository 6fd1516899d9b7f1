"""The end of an exercise or a shift: score, lost points and replay, in a window and as a PDF."""

from collections.abc import Callable, Iterable, Mapping
from datetime import datetime
from html import escape
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QListWidget, QPushButton, QWidget

from jop.errors import InputError
from jop.files import write_file
from jop.pdf import PdfDocument
from jop.protocol.training import Assessment, Attempt, Finding
from jop.workstation import theme
from jop.workstation.debrief.replay_view import ReplayView
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.training import wording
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
from jop.workstation.wording import duration_text, time_of_day

ASIDE = 340
SHIFT_ASIDE = 440

_DPI = 96
_MARGIN_MM = 16


class ResultWindow(QWidget):
    """The verdict and the lost points, beside a replay that shows how each came about."""

    def __init__(
        self,
        window: MainWindow,
        feed: Feed,
        attempt: Attempt,
        next_steps: Mapping[str, Callable[[], None]],
    ) -> None:
        """`next_steps` are further buttons, by their texts."""
        super().__init__(window, Qt.WindowType.Window)
        assert attempt.result is not None
        self._feed, self._attempt, self._language = feed, attempt, window.language
        result, title = attempt.result, attempt.card.title.of(window.language)
        name = self.tr("Summary – {exercise}") if result.shift else self.tr("Result: {exercise}")
        self.setWindowTitle(name.format(exercise=title))
        self.verdict = label(wording.verdict_text(result), "done" if result.passed else "refused")
        self.verdict.setStyleSheet("font-size: 20px; padding: 8px")
        self.failure = label(wording.failure_text(result), "strong", wrap=True)
        self.failure.setHidden(result.passed)
        self.findings = self._list(result.findings)
        self.replay = ReplayView(feed)
        self.replay.set_plan(attempt.paths)
        self.replay.set_marks(
            (each.at, wording.reason_text(each, window.language)) for each in result.findings
        )
        self.replay.go_to(result.ended)
        self.findings.currentRowChanged.connect(lambda n: self.replay.go_to(result.findings[n].at))
        self.findings.clicked.connect(lambda at: self.replay.go_to(result.findings[at.row()].at))
        if result.findings:
            self.findings.setCurrentRow(0)
        self.save = push_button(self.tr("Save as PDF…"), self._ask_for_file)
        self.next_steps: dict[str, QPushButton] = {
            t: push_button(t, act) for t, act in next_steps.items()
        }
        self.remark = label(wrap=True)
        self.summary = {
            heading: label("\n".join(lines), wrap=True)
            for heading, lines in wording.summary_lines(feed, result).items()
        }
        people = [] if result.shift else wording.pedestrians_lines(feed, result.pedestrians)
        self._lay_out(title, people)
        self.resize(window.size() * 0.96)
        if self.replay.recent:
            self.save.setEnabled(False)
            self.replay.recent.grown.connect(self._allow_saving)

    def save_to(self, file: str) -> None:
        charts = self.replay.timeline_image()
        try:
            save_pdf(Path(file), self._feed, self._attempt, charts, self._language)
        except InputError as error:
            text = self.tr("{file} cannot be written: {cause}")
            self.remark.setText(text.format(file=file, cause=error.cause.partition(": ")[2]))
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
            reason = wording.reason_text(each, self._language)
            listing.addItem(f"{'  '.join(head)}\n{reason} [{wording.clause_text(each)}]")
        return listing

    def _lay_out(self, title: str, people: list[str]) -> None:
        attempt = self._attempt
        hours = wording.hours_text(self._feed, attempt) if attempt.card.shift else ""
        who = " · ".join(filter(None, [hours, wording.who_text(attempt)]))
        lost = self.tr("Points lost. Click one to see that moment.")
        caption = lost if self.findings.count() else self.tr("No point was lost.")
        head = label(title, "title", wrap=True), label(who, "dim", wrap=True), self.verdict
        parts = *head, self.failure, *self._summary(), label(caption, wrap=True), self.findings
        foot = label("\n".join(people), "dim", wrap=True), self.remark
        buttons = (
            row(*self.next_steps.values()),
            row(self.save, push_button(self.tr("Close"), self.close)),
        )
        aside = QWidget()
        aside.setFixedWidth(SHIFT_ASIDE if self.summary else ASIDE)
        layout = column(*parts, *foot, *buttons, grow=len(parts) - 1, gap=6)
        layout.setStretch(len(parts) - 3, 2 if self.summary else 0)
        fill(aside, layout)
        fill(self, row(aside, self.replay, grow=1), 8, 8)

    def _summary(self) -> list[QWidget]:
        """A shift's figures, which scroll where there is no room for all."""
        pairs = ((label(heading, "strong"), text) for heading, text in self.summary.items())
        parts = [part for pair in pairs for part in pair]
        return [scroll_area(self.tr("Summary of the shift"), *parts)] if parts else []

    def _allow_saving(self) -> None:
        """Enables saving once the charts have the whole run."""
        self.save.setEnabled(bool(self.replay.recent and self.replay.recent.complete))

    def _ask_for_file(self) -> None:
        name = f"{self._attempt.card.name}.pdf"
        ask_where_to_save(self, self.tr("Save as PDF…"), "PDF (*.pdf)", name, self.save_to)


def save_pdf(path: Path, feed: Feed, attempt: Attempt, charts: QImage, language: str) -> None:
    """Writes the result and the charts as a PDF, to print or to hand in. Raises InputError."""
    assert attempt.result is not None
    title = attempt.card.title.of(language)
    document = PdfDocument(title, theme.font(12), dpi=_DPI, margin_mm=_MARGIN_MM)
    document.setDocumentMargin(0)
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl("charts"), charts)
    picture = f'<p><img src="charts" width="{document.pageSize().width():.0f}"></p>'
    document.setHtml(_certificate_html(feed, attempt, attempt.result, language) + picture)
    write_file(path, document.to_bytes())


def _certificate_html(feed: Feed, attempt: Attempt, result: Assessment, language: str) -> str:
    card = attempt.card
    facts = (
        (tr("Trainee"), attempt.trainee),
        (tr("Date"), f"{datetime.now():%d.%m.%Y %H:%M}"),
        (tr("Station"), card.station),
        (tr("Shift"), wording.hours_text(feed, attempt))
        if card.shift
        else (tr("Mode"), wording.mode_text(exam=attempt.exam)),
        (tr("Time taken"), duration_text(result.ended)),
    )
    goals = (
        (tr("not reached") if at is None else time_of_day(feed, at), goal.of(language))
        for goal, at in zip(card.goals, result.goals, strict=False)
    )
    lost = [
        (
            time_of_day(feed, each.at),
            f"−{each.points}",
            worded(each.category.text),
            wording.reason_text(each, language),
            wording.clause_text(each),
        )
        for each in result.findings
    ]
    people = {tr("Pedestrians"): wording.pedestrians_lines(feed, result.pedestrians)}
    figures = wording.summary_lines(feed, result) or people
    parts = (
        _tag("h1", card.title.of(language)) + _tag("h2", wording.verdict_text(result)),
        "" if result.passed else _tag("p", wording.failure_text(result)),
        _table(facts),
        "" if card.shift else _tag("h3", tr("Goals")) + _table(goals),
        _tag("h3", tr("Points lost")) + _table(lost or [(tr("No point was lost."),)], border=1),
        *(_tag("h3", name) + _table(zip(lines)) for name, lines in figures.items() if lines),
        _tag("h3", tr("Course of the shift") if card.shift else tr("Course of the exercise")),
    )
    return "".join(parts)


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def _table(rows: Iterable[Iterable[str]], border: int = 0) -> str:
    body = "".join(f"<tr>{''.join(_tag('td', cell) for cell in row)}</tr>" for row in rows)
    style = 'cellspacing="0" cellpadding="3" style="border-collapse: collapse"'
    return f'<table border="{border}" {style}>{body}</table>'
