"""Small JSON files that only their owner may read."""

from pathlib import Path
from typing import TypeVar

import msgspec

from jop.errors import InputError
from jop.files import make_folder_for, write_file
from jop.text import read_text

T = TypeVar("T")


def read_json(path: Path, kind: type[T], what: str) -> T:
    try:
        return msgspec.json.decode(read_text(path), type=kind)
    except (msgspec.DecodeError, RecursionError) as error:
        raise InputError.at(path, None, f"is not {what}: {error}") from None


def write_private(path: Path, value: msgspec.Struct, *, replace: bool) -> None:
    """Without `replace`, raises ExistsError where the file exists."""
    make_folder_for(path, 0o700)
    content = msgspec.json.format(msgspec.json.encode(value)) + b"\n"
    write_file(path, content, replace=replace, private=True)
