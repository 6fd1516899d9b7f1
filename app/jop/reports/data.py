"""Crossing tables as JSON: calculated values under their symbols, approved ones beside them."""

import json
from collections.abc import Sequence

import msgspec
from msgspec.structs import asdict

from jop.design.table import Figures, Table
from jop.reading.findings import Located
from jop.reports.movements import deciding_points, movement
from jop.station.format import RouteRowSpec


def as_json(tables: list[Table], findings: Sequence[Located]) -> str:
    document = {table.crossing.id: _crossing(table, findings) for table in tables}
    plain = msgspec.to_builtins(document, enc_hook=lambda exact: round(float(exact), 6))
    return json.dumps(plain, indent=2, ensure_ascii=False) + "\n"


def _crossing(table: Table, findings: Sequence[Located]) -> dict[str, object]:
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
