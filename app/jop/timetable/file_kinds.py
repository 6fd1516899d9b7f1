"""Tells a workbook from text, and names the kinds of file that are mistaken for a timetable."""

from contextlib import suppress
from pathlib import Path

SUFFIXES = (".csv", ".xlsx")
"""Those of the files that are read."""
OTHER_SPREADSHEETS = (".xls", ".ods")

_SAVE = "save it as .xlsx or CSV"
_OLD_EXCEL = f"is an old Excel workbook (.xls), or one with a password; {_SAVE}, with no password"
_PDF = "is a PDF, not a timetable; put its table into a spreadsheet, and " + _SAVE
_PANEL = "is a panel of hJOP, not a timetable; `jop import` makes a station from its .opnl"
_BY_START = {
    b"\xd0\xcf\x11\xe0": _OLD_EXCEL,
    b"%PDF-": _PDF,
    b"\x89PNG": "is a PNG picture, not a timetable",
    b"\xff\xd8\xff": "is a JPEG picture, not a timetable",
    b"{\\rtf": "is an RTF document, not a timetable",
    b"\x1f\x8b": "is a gzip archive; unpack it",
    b"<?xml": f"is an XML file; {_SAVE}",
    b"<!DOCTYPE": f"is a web page; {_SAVE}",
    b"<html": f"is a web page; {_SAVE}",
}
_BY_SUFFIX = {
    ".xls": _OLD_EXCEL,
    ".xlsb": f"is a binary Excel workbook (.xlsb); {_SAVE}",
    ".ods": f"is an OpenDocument spreadsheet (.ods); {_SAVE}",
    ".numbers": f"is a Numbers spreadsheet; {_SAVE}",
    ".odt": "is an OpenDocument text, not a timetable",
    ".doc": "is a Word document, not a timetable",
    ".docx": "is a Word document, not a timetable",
    ".pdf": _PDF,
    ".bpnl": _PANEL,
    ".opnl": _PANEL,
    ".spnl": _PANEL,
}
_BY_MEMBER = {"xl/workbook.bin": ".xlsb", "word/document.xml": ".docx", "content.xml": ".ods"}


def is_meant_as_timetable(file: Path) -> bool:
    """Whether its name is that of a table or a document, and not of a station or an exercise."""
    return file.suffix.lower() in (*SUFFIXES, ".tsv", ".xlsm", *_BY_SUFFIX)


def is_zip(file: Path) -> bool:
    return _start(file).startswith(b"PK\x03\x04")


def other_kind(file: Path) -> str | None:
    """Says what a file that could not be read is instead, if its name or first bytes tell."""
    start = _start(file)
    by_start = (cause for mark, cause in _BY_START.items() if start.startswith(mark))
    return (_BY_SUFFIX.get(file.suffix.lower()) or next(by_start, None)) if start else None


def other_archive(file: Path, members: list[str]) -> str:
    """Says what a ZIP archive is that holds no workbook."""
    suffixes = (file.suffix.lower(), *(_BY_MEMBER.get(name, "") for name in members))
    causes = filter(None, map(_BY_SUFFIX.get, suffixes))
    return next(causes, "is a ZIP archive that holds no Excel workbook; unpack it")


def _start(file: Path) -> bytes:
    with suppress(OSError):
        if file.is_file():  # A pipe can be read only once.
            with file.open("rb") as stream:
                return stream.read(16)
    return b""
