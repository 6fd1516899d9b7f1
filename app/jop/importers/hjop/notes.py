"""What the import had to assume or leave out, for its report and for the file's comments."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from jop.language import msg, template
from jop.reading.findings import Key

_LISTED = 12
_HEADINGS = {
    "routes": template("assumed: no train is meant to run into this stub"),
    "sections": template("Ids are hJOP's block numbers. Every km, line and siding is assumed."),
    "points": template(
        "`plus` is the leg as drawn here, which in a ladder may differ from the panel's."
    ),
    "signals": template("L is for movements to the right, S to the left."),
}
"""The comments above the tables of an imported station."""


class Note(NamedTuple):
    kind: str
    text: str
    key: Key
    """The element of the station file that it is about; empty for the whole station."""

    def __str__(self) -> str:
        subject = f"{self.key[0]}.{self.key[1]}: " if self.key else ""
        return f"{msg(self.kind)}: {subject}{self.text}"


class Notes(list[Note]):
    def assume(self, text: str, *key: str | int) -> None:
        self.append(Note(template("assumed"), text, key))

    def leave_out(self, text: str, *key: str | int) -> None:
        self.append(Note(template("left out"), text, key))

    def warn(self, text: str, *key: str | int) -> None:
        self.append(Note(template("warning"), text, key))

    def leave_out_all(self, what: str, things: Iterable[object]) -> None:
        if listing := in_brief(things):
            self.leave_out(f"{what} {listing}")


def as_comments(source: str, notes: Iterable[Note]) -> dict[Key, list[str]]:
    """The comments for the station file, by the key that each stands above."""
    comments = defaultdict[Key, list[str]](
        list, {(t,): [msg(text)] for t, text in _HEADINGS.items()}
    )
    comments[()] = [msg("Imported from {source}.", source=source), ""]
    for note in notes:
        comments[note.key].append(f"{msg(note.kind)}: {note.text}")
    return comments


def in_brief(things: Iterable[object]) -> str:
    """Lists the first few things, and counts the rest."""
    names = list(map(str, things))
    more = msg(" and {count} more", count=len(names) - _LISTED) if len(names) > _LISTED else ""
    return "; ".join(names[:_LISTED]) + more
