"""Crossing tables as text and as CSV."""

import csv
import io
from collections.abc import Iterator, Sequence

from jop.reports.sheet import Block, Cell, Sheet, cell_text
from jop.text import inert

_WIDEST = 60
"""Characters. One very long cell must not widen every row."""


def as_text(sheets: list[Sheet], *, comma: bool) -> str:
    return "\n".join(line for sheet in sheets for line in _lines(sheet, comma))


def _lines(sheet: Sheet, comma: bool) -> Iterator[str]:
    title = cell_text(sheet.title, comma=comma)
    yield from (title, "=" * len(title), "")
    for block in sheet.blocks:
        yield from (block.heading, *_grid(block, comma), "")
    yield from (*(cell_text(note, comma=comma) for note in sheet.notes), "")


def _grid(block: Block, comma: bool) -> Iterator[str]:
    body = [[cell_text(cell, comma=comma) for cell in row] for row in block.rows]
    rows = [block.columns, *body] if block.columns else body
    filled = [any(column) for column in zip(*body, strict=True)]
    widths = [min(_WIDEST, max(map(len, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (text.ljust(w) for text, w, shown in zip(row, widths, filled, strict=True) if shown)
        yield f"  {'  '.join(cells)}".rstrip()


def as_csv(sheets: list[Sheet], *, comma: bool) -> str:
    """With a decimal comma the separator is a semicolon, as Czech Excel expects."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if comma else ",")
    for sheet in sheets:
        writer.writerows([_csv_cell(cell, comma) for cell in row] for row in _rows(sheet))
    return "\ufeff" + text.getvalue()


def _rows(sheet: Sheet) -> Iterator[Sequence[Cell]]:
    yield [sheet.title]
    for block in sheet.blocks:
        yield from ([], [block.heading])
        if block.columns:
            yield block.columns
        yield from block.rows
    yield from ([], *([note] for note in sheet.notes), [])


def _csv_cell(cell: Cell, comma: bool) -> str:
    text = cell_text(cell, comma=comma)
    return inert(text) if isinstance(cell, str) else text
