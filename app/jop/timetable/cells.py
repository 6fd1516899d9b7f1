"""Reads the cells of a timetable as people write them: times, figures and train numbers."""

import re

from jop.language import msg
from jop.protocol.terms import DAY, HOUR, MINUTE, Millis
from jop.reading.words import Unreadable, Words
from jop.text import fold

LATEST = 30 * HOUR
"""A time may be written on past midnight, as `24:03`, up to but not including this."""

_TIME = re.compile(
    r"(\d{1,2}) ?[:.,] ?([0-5]\d)(?:[:.]([0-5]\d)|(?P<half> ?[½⁵]|[.,]5| 1/2)|[.,]0)?"
    r"(?: ?(?:h|hod)\.?)?"
)
_SHARE_OF_DAY = re.compile(r"[01][.,]\d{5,20}")
_SCIENTIFIC = re.compile(r"\d([.,]\d+)?[eE]\+?\d{1,2}")
_DASH = re.compile(r"[-\u2010-\u2015\u2212|]+")
_ERROR = re.compile(
    r"#(?:[A-ZÁ-Ž][A-ZÁ-Ž_/0]+[!?]|N/A|NENÍ_K_DISPOZICI|NEDOSTUPNÝ)|(?:Err|Chyba): ?5\d\d"
)
_KIND_AND_NUMBER = re.compile(r"(?:([^\W\d]\S*) +)?(\d{1,3}(?: \d{3})+|\S*\d\S*)")


def is_dash(cell: str) -> bool:
    return bool(_DASH.fullmatch(cell))


def is_error(cell: str) -> bool:
    """Whether it is what a spreadsheet shows for a broken formula, such as `#REF!`."""
    return bool(_ERROR.fullmatch(cell))


def read_time(cell: str) -> Millis:
    """Reads a time since midnight, which may be past the next one. Raises Unreadable."""
    time = LATEST
    if match := _TIME.fullmatch(cell):
        seconds = 30 if match["half"] else int(match[3] or 0)
        time = int(match[1]) * HOUR + int(match[2]) * MINUTE + seconds * 1000
    elif _SHARE_OF_DAY.fullmatch(cell):  # A spreadsheet's time that has lost its format.
        time = round(float(cell.replace(",", ".")) * DAY / 1000) * 1000
    elif short := re.fullmatch(r"(\d{1,2})[.,](\d)", cell):
        hours, digit = short.groups()
        raise Unreadable(
            msg(
                '"{cell}" could be {hours}:{digit}0 or {hours}:0{digit}; write it so',
                cell=cell,
                hours=hours,
                digit=digit,
            )
        )
    if time >= LATEST:
        raise Unreadable(msg('"{cell}" is not a time of day; write 7:05 or 7.05', cell=cell[:40]))
    return time


def time_text(time: Millis) -> str:
    """Writes a time as `7:05`, or as `7:05:30` if it has seconds."""
    minutes, seconds = divmod(time // 1000, 60)
    return f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")


def read_figure(cell: str, what: str, most: float) -> float:
    """Reads a length or a speed, with or without its unit. Raises Unreadable."""
    bare = cell.replace(" ", "").rstrip("kmh/")
    if _SCIENTIFIC.fullmatch(bare):
        figure = float(bare.replace(",", "."))
    elif words := Words(bare):
        figure = words.number(what)
    else:  # A spreadsheet's error, such as #N/A, which `Words` takes for a comment.
        raise Unreadable(msg('"{word}" is not a number for {what}', word=cell[:40], what=what))
    if not 5 <= figure <= most:
        raise Unreadable(
            msg(
                "{what} must be from 5 to {most:g}, not {figure:g}",
                what=what,
                most=most,
                figure=figure,
            )
        )
    return figure


def read_train(cell: str, kind: str) -> tuple[str, str]:
    """Reads a train's number and kind. The kind may stand before the number, as in `Os 4701`."""
    if match := _KIND_AND_NUMBER.fullmatch(cell[:100]):
        before, cell = match[1], match[2].replace(" ", "")
        if before and kind and fold(before) != fold(kind):
            raise Unreadable(
                msg(
                    "train {cell} is both {before} and {kind}; give it one kind",
                    cell=cell,
                    before=before,
                    kind=kind[:40],
                )
            )
        kind = kind or before or ""
    if not re.fullmatch(r"\S{1,12}", cell):
        raise Unreadable(msg("a train needs a number of up to 12 characters, without spaces"))
    return cell, kind
