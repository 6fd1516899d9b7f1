"""Writes crossing tables as text, CSV and JSON."""

import csv
import io
import json
from collections.abc import Iterator, Sequence

import msgspec
from msgspec.structs import asdict

from jop.design.calculation import Calculation, Figures
from jop.reading.findings import Located
from jop.reports.crossing_table.layout import (
    Block,
    Cell,
    Printout,
    cell_text,
    deciding_points,
    movement,
)
from jop.station.format import RouteRowSpec
from jop.text import inert

_WIDEST = 60
"""The widest that a column is padded to, so that one long cell does not widen the others."""


def as_text(printouts: list[Printout], *, comma: bool) -> str:
    return "\n".join(line for printout in printouts for line in _lines(printout, comma))


def _lines(printout: Printout, comma: bool) -> Iterator[str]:
    title = cell_text(printout.title, comma=comma)
    yield from (title, "=" * len(title), "")
    for block in printout.blocks:
        yield from (block.heading, *_grid(block, comma), "")
    yield from (*(cell_text(note, comma=comma) for note in printout.notes), "")


def _grid(block: Block, comma: bool) -> Iterator[str]:
    body = [[cell_text(cell, comma=comma) for cell in row] for row in block.rows]
    rows = [block.columns, *body] if block.columns else body
    filled = [any(column) for column in zip(*body, strict=True)]
    widths = [min(_WIDEST, max(map(len, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (text.ljust(w) for text, w, shown in zip(row, widths, filled, strict=True) if shown)
        yield f"  {'  '.join(cells)}".rstrip()


def as_csv(printouts: list[Printout], *, comma: bool) -> str:
    """Writes CSV. With a decimal comma the separator is a semicolon, as Czech Excel expects."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if comma else ",")
    for printout in printouts:
        writer.writerows([_csv_cell(cell, comma) for cell in row] for row in _rows(printout))
    return "\ufeff" + text.getvalue()


def _rows(printout: Printout) -> Iterator[Sequence[Cell]]:
    yield [printout.title]
    for block in printout.blocks:
        yield from ([], [block.heading])
        if block.columns:
            yield block.columns
        yield from block.rows
    yield from ([], *([note] for note in printout.notes), [])


def _csv_cell(cell: Cell, comma: bool) -> str:
    text = cell_text(cell, comma=comma)
    return inert(text) if isinstance(cell, str) else text


def as_json(tables: list[Calculation], findings: Sequence[Located]) -> str:
    """Writes the calculated values under their symbols, with the approved ones beside them."""
    document = {table.crossing.id: _crossing(table, findings) for table in tables}
    plain = msgspec.to_builtins(document, enc_hook=lambda exact: round(float(exact), 6))
    return json.dumps(plain, indent=2, ensure_ascii=False) + "\n"


def _crossing(table: Calculation, findings: Sequence[Located]) -> dict[str, object]:
    spec = table.crossing.spec
    chosen = ("t_L", "t_ks", "t_A", "limit", "platform_button", "barriers")
    return {
        "kind": spec.kind,
        "type": spec.type,
        "km": spec.km,
        **asdict(spec.inputs),
        **{
            symbol: getattr(table, symbol) for symbol in ("d_T", "t_v", "t_L", "L_z", "t_ks", "t_k")
        },
        "approval": spec.approved,
        "approved": {key: getattr(spec, key) for key in chosen},
        "critical": [
            {**asdict(row), "t_k": t_k, "approved": {"t_k": row.t_k}}
            for row, t_k in zip(spec.critical, table.t_k, strict=True)
        ],
        "tracks": {name: asdict(track) for name, track in spec.tracks.items()},
        "volno": [asdict(row) for row in spec.volno],
        "routes": [_row(row) for row in table.routes],
        "approaches": [_row(row) for row in table.approaches],
        "findings": [
            {
                "line": line,
                "severity": f.severity,
                "clause": f.clause,
                "cause": f.cause,
                "fix": f.fix,
            }
            for line, f in findings
            if f.key[:2] == ("crossings", table.crossing.id)
        ],
    }


def _row(row: Figures) -> dict[str, object]:
    spec = row.approved
    if isinstance(spec, RouteRowSpec):
        shorter = zip(spec.shorter, row.shorter, strict=True)
        particular: dict[str, object] = {
            "kind": spec.kind,
            "from": spec.signal,
            "to": spec.end,
            "after": spec.after,
            "shorter": [
                {"free": each.free, "t_n": t_n, "t_ns": each.t_ns} for each, t_n in shorter
            ],
        }
    else:
        particular = {
            "track": spec.track,
            "direction": spec.direction,
            "indicators": spec.indicators,
        }
    return {
        "label": spec.label,
        "movement": movement(row),
        **particular,
        "points": deciding_points(row),
        "speed": spec.speed,
        "approach_km": spec.approach_km,
        **{symbol: getattr(row, symbol) for symbol in ("L_p", "L_ps", "t_zv", "t_n")},
        "t_zvs": spec.t_zvs,
        "t_ns": spec.t_ns,
        "approved": {"L_p": spec.L_p},
    }
