"""Tells the columns of a timetable by their English or Czech headings."""

import re
from collections.abc import Callable, Sequence
from difflib import get_close_matches

from jop.language import msg
from jop.reading.words import Unreadable
from jop.text import fold

REQUIRED = ("train", "from", "arrival", "track", "departure", "to")
COLUMNS = (*REQUIRED, "kind", "length", "speed")

_NAMES = {
    "train": "train, vlak, cislo",
    "kind": "kind, druh",
    "from": "from, z, ze, odkud",
    "arrival": "arrival, prijezd",
    "track": "track, kolej",
    "departure": "departure, odjezd",
    "to": "to, do, kam",
    "length": "length, delka",
    "speed": "speed, rychlost",
}
_OTHER_FORMS = {
    "train": "cislo vlaku, c vlaku, cis vlaku, c vl, vlak cislo, vlak c, druh a cislo vlaku, "
    "train number, train no",
    "kind": "druh vlaku, druh vl, kategorie vlaku",
    "from": "ze smeru, smer z, smer od, od, ze stanice, z dopravny",
    "arrival": "prij, cas prijezdu, pravidelny prijezd, prav prij, arr, arrival time",
    "track": "kol, cislo koleje, c koleje, stanicni kolej, na kolej, kolej c",
    "departure": "odj, cas odjezdu, pravidelny odjezd, prav odj, odjezd prujezd, odj pruj, "
    "dep, departure time",
    "to": "do smeru, smer do, smer, smer jizdy, do stanice, do dopravny",
    "length": "delka vlaku, delka vl, delka soupravy, delka m, delka v m, delka vlaku m, "
    "delka vlaku v m, delka v metrech, train length",
    "speed": "rychlost vlaku, rychl, max rychlost, maximalni rychlost, stanovena rychlost, "
    "nejvyssi rychlost, rychlost km h, rychlost v km h, vmax, max speed",
}
"""Headings that give way to a name, or to an earlier form, where a file has both."""

_BY_NAME = {word: name for name, words in _NAMES.items() for word in words.split(", ")}
_BY_FORM = {word: name for name, words in _OTHER_FORMS.items() for word in words.split(", ")}
_RANKS = dict.fromkeys(_BY_NAME, 0) | {word: n for n, word in enumerate(_BY_FORM, 1)}


def column_of(heading: str) -> str:
    """The English name of the column with that heading; empty if there is none."""
    words = _words(heading)
    return _BY_NAME.get(words) or _BY_FORM.get(words, "")


def read_headings(cells: Sequence[str], warn: Callable[[str], None]) -> list[str]:
    """The English name of each column, or none for one that is passed over. Raises Unreadable."""
    chosen: dict[str, str] = {}
    columns = [""] * len(cells)
    for n, cell in sorted(enumerate(cells), key=lambda each: _rank(each[1])):
        name, shown = column_of(cell), " ".join(cell.split())[:40]
        if name in chosen and not _rank(cell):
            raise Unreadable(msg("the column {name} is repeated", name=name))
        if name in chosen:
            warn(
                msg(
                    'the column "{shown}" is passed over, since "{chosen}" gives `{name}`',
                    shown=shown,
                    chosen=chosen[name],
                    name=name,
                )
            )
        elif name:
            columns[n], chosen[name] = name, shown
        elif near := get_close_matches(_bare(cell)[:40], _BY_NAME, 1, cutoff=0.75):
            raise Unreadable(
                msg('unknown column "{shown}"; did you mean {near}?', shown=shown, near=near[0])
            )
        elif shown:
            near = get_close_matches(_words(cell)[:40], _BY_FORM, 1, cutoff=0.75)
            hint = msg("; did you mean {near}?", near=_BY_FORM[near[0]]) if near else ""
            warn(msg('the unknown column "{shown}" is passed over{hint}', shown=shown, hint=hint))
    if missing := [name for name in REQUIRED if name not in chosen]:
        raise Unreadable(msg("the column {missing} is missing", missing=missing[0]))
    return columns


def _rank(heading: str) -> int:
    """Of two headings for one column, the one with the lower rank is read."""
    return 0 if _bare(heading) in _BY_NAME else _RANKS.get(_words(heading)) or len(_RANKS)


def _bare(heading: str) -> str:
    """The heading without letter case, accents or a unit in brackets."""
    return fold(re.split(r"[(\[]", heading, maxsplit=1)[0].strip().strip(' \t"'))


def _words(heading: str) -> str:
    """The bare heading without its punctuation either."""
    return re.sub(r"[\s.,:_/-]+", " ", _bare(heading)).strip()
