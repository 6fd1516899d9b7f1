"""Writes crossing tables as PDF, each followed by its situation plan. It needs no display."""

import re
from collections.abc import Callable, Iterator, Sequence
from html import escape
from itertools import zip_longest

from PySide6.QtGui import QFont, QGuiApplication, QPainter

from jop.pdf import PdfDocument
from jop.reports.crossing_table.layout import Block, Cell, Printout, cell_text
from jop.reports.situation_plan.shapes import SituationPlan
from jop.reports.situation_plan.sheet import Sheet
from jop.workstation.theme import font_family

_DPI = 144
_MARGIN_MM = 12
_UNBROKEN = 20
"""Characters up to which a cell stays on one line."""
_SYMBOL = re.compile(r"\b([dtsLV])_(\w{1,3})\b")
_STYLE = """
table { border-collapse: collapse; margin-bottom: 8px; }
td, th { border: 1px solid black; padding: 1px 4px; vertical-align: middle; }
td { text-align: center; }
th { font-weight: normal; background-color: #f2f2f2; }
th.heading { font-weight: bold; background-color: #dddddd; }
.short { white-space: nowrap; }
h2 { text-align: center; }
p { margin: 0; }
"""


def as_pdf(
    printouts: list[Printout], plans: Sequence[SituationPlan], title: str, *, comma: bool
) -> bytes:
    if not QGuiApplication.instance():
        QGuiApplication(["jop", "-platform", "offscreen"])
    font = QFont(["Arial", "DejaVu Sans", font_family()], 7)
    document = PdfDocument(title, font, dpi=_DPI, margin_mm=_MARGIN_MM)
    document.setDefaultStyleSheet(_STYLE)
    parts: list[str | Callable[[QPainter], None]] = []
    for printout, plan in zip_longest(printouts, plans):
        parts.append(markup([printout], comma=comma))
        if plan:
            parts.append(Sheet(plan, printout.plan_title, comma=comma))
    return document.parts_to_bytes(parts)


def markup(printouts: list[Printout], *, comma: bool) -> str:
    return "".join(
        part for n, printout in enumerate(printouts) for part in _html(printout, n > 0, comma)
    )


def _html(printout: Printout, new_page: bool, comma: bool) -> Iterator[str]:
    yield f'<h2 style="page-break-before: {"always" if new_page else "auto"}">'
    yield f"{escape(printout.title)}</h2>"
    for block in printout.blocks:
        yield from _table(block, comma)
    yield from (f"<p>{_typeset(note, comma)}</p>" for note in printout.notes)


def _table(block: Block, comma: bool) -> Iterator[str]:
    yield '<table width="100%"><thead>'
    yield f'<tr><th class="heading" colspan="{len(block.rows[0])}">{block.heading}</th></tr>'
    if block.columns:
        yield f"<tr>{''.join(f'<th>{_heading(name)}</th>' for name in block.columns)}</tr>"
    yield "</thead>"
    for row in block.rows:
        yield "<tr>"
        for n, cell in enumerate(row):
            tag = "td" if block.columns or n % 2 else "th"
            is_short = len(cell_text(cell, comma=comma)) <= _UNBROKEN
            yield f'<{tag} class="{"short" if is_short else ""}">{_typeset(cell, comma)}</{tag}>'
        yield "</tr>"
    yield "</table>"


def _heading(name: str) -> str:
    """Typesets a column's heading with no word broken, and its unit on a line of its own."""
    words = " ".join(f"<nobr>{_typeset(word, comma=False)}</nobr>" for word in name.split())
    return words.replace(" <nobr>(", "<br><nobr>(")


def _typeset(cell: Cell, comma: bool) -> str:
    return _SYMBOL.sub(r"\1<sub>\2</sub>", escape(cell_text(cell, comma=comma)))
