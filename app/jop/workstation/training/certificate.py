"""A result as a PDF, to print or to hand in."""

from collections.abc import Iterable
from datetime import datetime
from html import escape
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QImage, QTextDocument

from jop.pdf import PdfDocument
from jop.protocol.training import Assessment, Attempt
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.training import words
from jop.workstation.wording import span, time_of_day

_DPI = 96
_MARGIN_MM = 16


def save_pdf(path: Path, feed: Feed, attempt: Attempt, charts: QImage, language: str) -> None:
    """Raises OSError."""
    assert attempt.result is not None
    title = attempt.card.title.of(language)
    document = PdfDocument(title, theme.font(12), dpi=_DPI, margin_mm=_MARGIN_MM)
    document.setDocumentMargin(0)
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl("charts"), charts)
    picture = f'<p><img src="charts" width="{document.pageSize().width():.0f}"></p>'
    document.setHtml(_text(feed, attempt, attempt.result, language) + picture)
    path.write_bytes(document.to_bytes())


def _text(feed: Feed, attempt: Attempt, result: Assessment, language: str) -> str:
    card = attempt.card
    facts = (
        (tr("Trainee"), attempt.trainee),
        (tr("Date"), f"{datetime.now():%d.%m.%Y %H:%M}"),
        (tr("Station"), card.station),
        (tr("Mode"), words.mode_text(exam=attempt.exam)),
        (tr("Time taken"), span(result.ended)),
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
            words.reason_text(each, language),
            words.clause_text(each),
        )
        for each in result.findings
    ]
    people = [(line,) for line in words.pedestrians_lines(feed, result.pedestrians)]
    parts = (
        _tag("h1", card.title.of(language)) + _tag("h2", words.verdict_text(result)),
        "" if result.passed else _tag("p", words.failure_text(result)),
        _table(facts),
        _tag("h3", tr("Goals")) + _table(goals),
        _tag("h3", tr("Points lost")) + _table(lost or [(tr("No point was lost."),)], border=1),
        _tag("h3", tr("Pedestrians")) + _table(people) if people else "",
        _tag("h3", tr("Course of the exercise")),
    )
    return "".join(parts)


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def _table(rows: Iterable[Iterable[str]], border: int = 0) -> str:
    body = "".join(f"<tr>{''.join(_tag('td', cell) for cell in row)}</tr>" for row in rows)
    style = 'cellspacing="0" cellpadding="3" style="border-collapse: collapse"'
    return f'<table border="{border}" {style}>{body}</table>'
