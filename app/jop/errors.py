"""The one error that users see as a message instead of a traceback."""

from os import PathLike


class InputError(Exception):
    """Something that a user supplied cannot be used. The command line exits with status 2."""

    @classmethod
    def at(cls, file: str | PathLike[str], line: int | None, cause: str) -> "InputError":
        """An error in the form that editors can jump to: `file:line: cause`."""
        return cls(f"{file}:{line}: {cause}" if line else f"{file}: {cause}")
