"""The error that users see as a message instead of a traceback, and the mistakes that it lists."""

from os import PathLike
from typing import NamedTuple, Self

from jop.language import msg


class Mistake(NamedTuple):
    """One thing that is wrong with a user's input. `file` and `line` are None where unknown."""

    file: str | PathLike[str] | None
    line: int | None
    cause: str
    severity: str = ""
    """Given for kinds of file whose findings are graded, such as `error` or `safety`."""

    def __str__(self) -> str:
        """`file:line: severity: cause`, the form that editors can jump to, less what is absent."""
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(str(part) for part in (place, msg(self.severity), self.cause) if part)


class InputError(Exception):
    """Something that a user supplied cannot be used. The command line exits with status 2.

    Its text has a line for each of `mistakes`. `file`, `line` and `cause` are those of the first.
    """

    def __init__(self, first: Mistake | str = "", *others: Mistake) -> None:
        first = first if isinstance(first, Mistake) else Mistake(None, None, first)
        self.mistakes = (first, *others)
        self.file, self.line, self.cause = first.file, first.line, first.cause
        super().__init__("\n".join(map(str, self.mistakes)))

    @classmethod
    def at(cls, file: str | PathLike[str], line: int | None, cause: str) -> Self:
        """An error with one mistake, at a line of a file or in the file as a whole."""
        return cls(Mistake(file, line, cause))

    def named_at(self, file: str | PathLike[str], line: int | None) -> "InputError":
        """The same error, beginning with the line of another file that named the faulty one."""
        first, *others = self.mistakes
        return InputError(Mistake(file, line, str(first)), *others)
