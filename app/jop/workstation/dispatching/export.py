"""Writes the train log, and after it the fault book, as CSV and as PDF."""

import codecs
import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from html import escape

from jop.pdf import PdfDocument
from jop.protocol.papers import FaultEntry, LogNote, LogRow
from jop.text import inert
from jop.workstation import theme
from jop.workstation.dispatching import wording
from jop.workstation.feed import Feed
from jop.workstation.language import tr

_STYLE = "h2, p, th, td { color: black } table { border-collapse: collapse }"
_DPI = 144
_MARGIN_MM = 12
_PAGE_ROWS = 50
"""Each page is a table of its own, since Qt is slow to print a long one."""
_TIMES = ("expected", "booked_arrival", "arrived", "announced", "booked_departure", "departed")


def as_csv(feed: Feed) -> bytes:
    """Gives CSV with the byte order mark and the semicolons that Czech Excel expects."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerow((tr("Time"), *wording.full_headings(), tr("Note")))
    for paper in _in_order(feed):
        time = f"{feed.date_of(paper.at):%d.%m.%Y %H:%M}"
        if isinstance(paper, LogRow):
            writer.writerow((time, *_csv_cells(feed, paper), ""))
        else:
            blanks = [""] * len(wording.LogCells._fields)
            writer.writerow((time, *blanks, inert(wording.note_text(feed, paper))))
    if faults := _faults(feed):
        writer.writerows([(), (tr("Fault book"),), wording.fault_headings()])
        for entry in faults:
            found = f"{feed.date_of(entry.found):%d.%m.%Y %H:%M}"
            writer.writerow((found, *map(inert, wording.fault_cells(feed, entry)[1:])))
    return codecs.BOM_UTF8 + text.getvalue().encode()


def as_pdf(feed: Feed) -> bytes:
    title = tr("Train log – {station}").format(station=feed.name)
    document = PdfDocument(title, theme.font(12), dpi=_DPI, margin_mm=_MARGIN_MM)
    document.setDocumentMargin(0)
    document.setDefaultStyleSheet(_STYLE)
    pages = list(_pages(feed, title, wording.headings(), list(_html_rows(feed))))
    if faults := [_html_row(wording.fault_cells(feed, entry)) for entry in _faults(feed)]:
        title = " – ".join([tr("Fault book"), feed.name])
        pages += _pages(feed, title, wording.fault_headings(), faults)
    return document.parts_to_bytes(pages)


def _pages(feed: Feed, title: str, headings: Iterable[str], rows: Sequence[str]) -> Iterator[str]:
    top = (
        f"<h2>{escape(title)}</h2><p>{feed.date_of(feed.clock.now):%d.%m.%Y %H:%M}</p>"
        '<table width="100%" border="1" cellpadding="3">'
        f"<thead>{_html_row(headings, 'th')}</thead>"
    )
    for first in range(0, len(rows) or 1, _PAGE_ROWS):
        yield f"{top}{''.join(rows[first : first + _PAGE_ROWS])}</table>"


def _html_row(texts: Iterable[str], tag: str = "td") -> str:
    return f"<tr>{''.join(f'<{tag}>{escape(text)}</{tag}>' for text in texts)}</tr>"


def _faults(feed: Feed) -> list[FaultEntry]:
    entries = (paper for paper in feed.papers.values() if isinstance(paper, FaultEntry))
    return sorted(entries, key=lambda entry: (entry.found, entry.id))


def _in_order(feed: Feed) -> list[LogRow | LogNote]:
    papers = (paper for paper in feed.papers.values() if isinstance(paper, LogRow | LogNote))
    return sorted(papers, key=lambda paper: (paper.at, paper.id))


def _csv_cells(feed: Feed, row: LogRow) -> Iterator[str]:
    """Leaves the times and the delay for a spreadsheet to reckon with. The rest is users' text."""
    cells = wording.cells_of(feed, row)._replace(delay=str(row.delay))
    for field, text in cells._asdict().items():
        yield text if field in (*_TIMES, "delay") else inert(text)


def _html_rows(feed: Feed) -> Iterator[str]:
    across, day = f'<tr><td colspan="{len(wording.LogCells._fields)}">', None
    for paper in _in_order(feed):
        if (date := feed.date_of(paper.at)).date() != day:
            day = date.date()
            yield f"{across}<b>{date:%d.%m.%Y}</b></td></tr>"
        if isinstance(paper, LogRow):
            yield _html_row(wording.cells_of(feed, paper))
        else:
            yield f"{across}{date:%H:%M} {escape(wording.note_text(feed, paper))}</td></tr>"
