"""Standard output that may be a full disk, or a pipe whose reader has had enough."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from errno import EINVAL, EPIPE
from pathlib import Path

import click

from jop.files import writing
from jop.language import msg


@contextmanager
def printing() -> Iterator[None]:
    """Guards a block that writes to standard output, and reports a failure as InputError.

    A closed pipe ends the block and is no error, so `| head` changes no exit status.
    """
    with writing(msg("standard output")):
        try:
            yield
            sys.stdout.flush()
        except OSError as error:
            # Else what is still buffered fails once more as Python exits.
            with Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), sys.stdout.fileno())
            # Windows calls a pipe with no reader an invalid argument.
            if error.errno != EPIPE and not (error.errno == EINVAL and sys.platform == "win32"):
                raise


def say(text: str | bytes, *, newline: bool = True) -> None:
    with printing():
        click.echo(text, nl=newline)
