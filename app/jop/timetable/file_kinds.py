"""Tells a workbook from text, and names the kinds of file that are mistaken for a timetable."""

from contextlib import suppress
from pathlib import Path

from jop.language import msg, template

SUFFIXES = (".csv", ".xlsx")
"""Those of the files that are read."""
OTHER_SPREADSHEETS = (".xls", ".ods")

_OLD_EXCEL = template(
    "is an old Excel workbook (.xls), or one with a password; "
    "save it as .xlsx or CSV, with no password"
)
_PDF = template(
    "is a PDF, not a timetable; put its table into a spreadsheet, and save it as .xlsx or CSV"
)
_PANEL = template(
    "is a panel of hJOP, not a timetable; `jop import` makes a station from its .opnl"
)
_BY_START = {
    b"\xd0\xcf\x11\xe0": _OLD_EXCEL,
    b"%PDF-": _PDF,
    b"\x89PNG": template("is a PNG picture, not a timetable"),
    b"\xff\xd8\xff": template("is a JPEG picture, not a timetable"),
    b"{\\rtf": template("is an RTF document, not a timetable"),
    b"\x1f\x8b": template("is a gzip archive; unpack it"),
    b"<?xml": template("is an XML file; save it as .xlsx or CSV"),
    b"<!DOCTYPE": template("is a web page; save it as .xlsx or CSV"),
    b"<html": template("is a web page; save it as .xlsx or CSV"),
}
_BY_SUFFIX = {
    ".xls": _OLD_EXCEL,
    ".xlsb": template("is a binary Excel workbook (.xlsb); save it as .xlsx or CSV"),
    ".ods": template("is an OpenDocument spreadsheet (.ods); save it as .xlsx or CSV"),
    ".numbers": template("is a Numbers spreadsheet; save it as .xlsx or CSV"),
    ".odt": template("is an OpenDocument text, not a timetable"),
    ".doc": template("is a Word document, not a timetable"),
    ".docx": template("is a Word document, not a timetable"),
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
    cause = _BY_SUFFIX.get(file.suffix.lower()) or next(by_start, None)
    return msg(cause) if start and cause else None


def other_archive(file: Path, members: list[str]) -> str:
    """Says what a ZIP archive is that holds no workbook."""
    suffixes = (file.suffix.lower(), *(_BY_MEMBER.get(name, "") for name in members))
    causes = filter(None, map(_BY_SUFFIX.get, suffixes))
    return msg(next(causes, template("is a ZIP archive that holds no Excel workbook; unpack it")))


def _start(file: Path) -> bytes:
    with suppress(OSError):
        if file.is_file():  # A pipe can be read only once.
            with file.open("rb") as stream:
                return stream.read(16)
    return b""
