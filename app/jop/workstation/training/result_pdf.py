"""A result as a PDF to print: its words first, and then the charts, together on one page."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from html import escape
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QImage, QTextDocument

from jop.files import write_file
from jop.pdf import PdfDocument
from jop.protocol.training import Assessment, Attempt
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.training import wording
from jop.workstation.wording import duration_text, time_of_day

_DPI = 96
_MARGIN_MM = 16
_SHEET = """
h1 { font-size: 20px } h2 { font-size: 16px } p { margin: 4px 0 }
table { margin-top: 14px; border-collapse: collapse }
th { font-size: 13px; text-align: left; border-bottom: 1px solid black }
td, th { padding: 3px 10px 3px 0 } td { border-bottom: 1px solid #d0d0d0 }
"""


def save_pdf(
    path: Path, feed: Feed, attempt: Attempt, charts: tuple[QImage, QImage], language: str
) -> None:
    """`charts` are the timeline and the train graph. Raises InputError."""
    assert attempt.result is not None
    title = attempt.card.title.of(language)
    document = PdfDocument(title, theme.font(11), dpi=_DPI, margin_mm=_MARGIN_MM)
    document.setDocumentMargin(0)
    document.keep_foot_free()
    document.setDefaultStyleSheet(_SHEET)
    width, pictures = document.pageSize().width(), []
    for number, chart in enumerate(charts):
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(f"{number}"), chart)
        size = f'width="{width:.0f}" height="{width * chart.height() / chart.width():.0f}"'
        pictures.append(f'<p><img src="{number}" {size}></p>')
    words = _head(feed, attempt, attempt.result, title) + _body(feed, attempt, language)
    document.setHtml(words)
    pages = document.pageCount()
    document.setHtml(words + _course(attempt, *pictures, breaks=False))
    if document.pageCount() > pages:
        document.setHtml(words + _course(attempt, *pictures, breaks=True))
    footer = " · ".join(filter(None, [title, attempt.trainee_name]))
    write_file(path, document.to_numbered_bytes(footer))


def _head(feed: Feed, attempt: Attempt, result: Assessment, title: str) -> str:
    card = attempt.card
    facts = {
        tr("Trainee"): attempt.trainee_name,
        tr("Date"): f"{datetime.now():%d.%m.%Y %H:%M}",
        tr("Station"): card.station,
        tr("Shift"): wording.hours_text(feed, attempt) if card.shift else "",
        tr("Mode"): wording.attempt_mode_text(attempt),
        tr("Time taken"): duration_text(result.ended),
    }
    why = wording.failure_text(result), wording.exam_result_text(attempt)
    return "".join(
        [
            _tag("h1", title) + _tag("h2", wording.verdict_text(result)),
            *(_tag("p", text) for text in why if text),
            _table("", [fact for fact in facts.items() if fact[1]], (18, 82)),
        ]
    )


def _body(feed: Feed, attempt: Attempt, language: str) -> str:
    result = attempt.result
    assert result is not None
    goals = [
        (tr("not reached") if at is None else time_of_day(feed, at), goal.of(language))
        for goal, at in zip(attempt.card.goals, result.goals, strict=False)
    ]
    lost = [
        (
            time_of_day(feed, each.at),
            f"−{each.points}",
            wording.reason_text(each, language, feed),
            f"{worded(each.category.text)}; {wording.clause_text(each)}",
        )
        for each in result.findings
    ]
    people = {tr("Pedestrians"): wording.pedestrians_lines(feed, result.pedestrians)}
    lists = wording.summary_lines(feed, result) or people
    return "".join(
        [
            _table(tr("Goals"), goals, (18, 82)),
            _table(tr("What was done well"), list(zip(wording.merit_lines(feed, result)))),
            _table(tr("Points lost"), lost, (11, 7, 52, 30))
            or _table(tr("Points lost"), [(tr("No point was lost."),)]),
            *(_table(heading, list(zip(lines))) for heading, lines in lists.items()),
        ]
    )


def _course(attempt: Attempt, timeline: str, graph: str, *, breaks: bool) -> str:
    """The charts with their keys. With `breaks` they begin a page."""
    heading = tr("Course of the shift") if attempt.card.shift else tr("Course of the exercise")
    marks = tr(
        "Timeline. A dark bar at a crossing is Stůj, and a light one Volno. ● command,"
        " ◆ documented command, ✕ refused, ★ incident; ▼ in the last lane, points lost."
    )
    lines = tr("Train graph. A solid line is a train's run, and a dashed one its plan.")
    style = "page-break-before: always" if breaks else ""
    return "".join(
        [
            f'<h2 style="{style}">{escape(heading)}</h2>',
            timeline + _tag("p", marks) + "<p>&nbsp;</p>",
            graph + _tag("p", lines),
        ]
    )


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def _table(heading: str, rows: Sequence[Iterable[str]], widths: Sequence[int] = (100,)) -> str:
    """A table whose heading is repeated on each page. `widths` are per cent. Empty with no rows."""
    head = f'<thead><tr><th colspan="{len(widths)}">{escape(heading)}</th></tr></thead>'
    lines = (
        "".join(
            f'<td width="{w}%">{escape(cell)}</td>' for w, cell in zip(widths, row, strict=True)
        )
        for row in rows
    )
    body = "".join(f"<tr>{line}</tr>" for line in lines)
    return f'<table width="100%">{head if heading else ""}{body}</table>' if rows else ""
