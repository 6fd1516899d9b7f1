"""What the import had to assume or leave out, for its report and for the file's comments."""

from collections.abc import Iterable
from typing import NamedTuple

from jop.reading.findings import Key

_LISTED = 12


class Note(NamedTuple):
    kind: str
    text: str
    key: Key
    """The element of the station file that it is about; empty for the whole."""

    def __str__(self) -> str:
        subject = f"{self.key[0]}.{self.key[1]}: " if self.key else ""
        return f"{self.kind}: {subject}{self.text}"


class Notes(list[Note]):
    def assume(self, text: str, *key: str | int) -> None:
        self.append(Note("assumed", text, key))

    def leave_out(self, text: str, *key: str | int) -> None:
        self.append(Note("left out", text, key))

    def warn(self, text: str, *key: str | int) -> None:
        self.append(Note("warning", text, key))

    def leave_out_all(self, what: str, things: Iterable[object]) -> None:
        if listing := in_brief(things):
            self.leave_out(f"{what} {listing}")


def in_brief(things: Iterable[object]) -> str:
    names = list(map(str, things))
    more = f" and {len(names) - _LISTED} more" if len(names) > _LISTED else ""
    return "; ".join(names[:_LISTED]) + more
