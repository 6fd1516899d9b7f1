"""Small JSON files that only their owner may read, written whole or not at all."""

import os
from pathlib import Path
from tempfile import mkstemp
from typing import TypeVar

import msgspec

from jop.errors import InputError
from jop.text import read_text

T = TypeVar("T")


def read_json(path: Path, kind: type[T], what: str) -> T:
    try:
        return msgspec.json.decode(read_text(path), type=kind)
    except (msgspec.DecodeError, RecursionError) as error:
        raise InputError.at(path, None, f"is not {what}: {error}") from None


def write_private(path: Path, value: msgspec.Struct, *, replace: bool) -> None:
    """Without `replace`, raises FileExistsError where the file exists."""
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        descriptor, name = mkstemp(dir=path.parent)
    except OSError as error:
        raise _unwritable(path, error) from None
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "wb") as file:
            file.write(msgspec.json.format(msgspec.json.encode(value)) + b"\n")
            file.flush()
            os.fsync(descriptor)
        if replace:
            draft.replace(path)
        else:
            path.hardlink_to(draft)
    except FileExistsError:
        raise
    except OSError as error:
        raise _unwritable(path, error) from None
    finally:
        draft.unlink(missing_ok=True)


def _unwritable(path: Path, error: OSError) -> InputError:
    return InputError.at(path, None, f"cannot be written: {error.strerror}")
