"""The readings as text, as JSON and as the manual's table."""

import json
import os
import platform
import re
from collections.abc import Iterator, Mapping
from importlib.metadata import version
from pathlib import Path

from .figures import FIGURES, Reading

_HEADINGS = "Name", "Value", "Baseline", "Ratio", "At most", "Holds", "Note"


def as_json(readings: Mapping[str, Reading]) -> str:
    figures = {
        name: {"value": each.value, "baseline": each.baseline, "ratio": each.ratio}
        for name, each in readings.items()
    }
    return json.dumps(figures, indent=2)


def as_text(readings: Mapping[str, Reading], display: str) -> str:
    rows = [_HEADINGS, *_rows(readings)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    return "\n".join([*lines, "", _machine(display)])


def as_markdown(readings: Mapping[str, Reading], display: str) -> str:
    head, *rows = (f"| {' | '.join(row)} |" for row in (_HEADINGS, *_rows(readings)))
    return "\n".join([head, "|---" * len(_HEADINGS) + "|", *rows, "", _machine(display)])


def _rows(readings: Mapping[str, Reading]) -> Iterator[tuple[str, ...]]:
    for name, reading in readings.items():
        unit, limit = FIGURES[name].unit, FIGURES[name].limit
        amounts = (f"{_number(each)} {unit}" for each in (reading.value, reading.baseline))
        verdict = (_number(limit), "yes" if reading.ratio <= limit else "NO") if limit else ("", "")
        yield name, *amounts, _number(reading.ratio), *verdict, reading.note


def _number(number: float) -> str:
    """Three significant figures, with no exponent."""
    return f"{float(f'{number:.3g}'):,.9f}".rstrip("0").removesuffix(".")


def _machine(display: str) -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text() if cpuinfo.exists() else "")
    hardware = f"{model[1] if model else platform.processor()}, {os.cpu_count()} cores"
    software = f"Python {platform.python_version()}, PySide6 {version('PySide6-Essentials')}"
    return f"Measured on {hardware}; {platform.system()}, {software}. Display: {display}."
