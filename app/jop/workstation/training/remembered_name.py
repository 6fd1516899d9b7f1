"""The name that a trainee last gave on this machine.

It has a file of its own, which is read before Qt is loaded and written when no desk is open.
"""

import json
from contextlib import suppress
from pathlib import Path

from jop.errors import InputError
from jop.files import make_folder_for, write_file
from jop.paths import user_data
from jop.text import read_text

FORMAT = 1
MAX_NAME = 60
_MAX_BYTES = 4096


def remembered_name() -> str:
    """Empty if there is none, or its file cannot be used."""
    with suppress(InputError, ValueError, RecursionError):
        kept = json.loads(read_text(_file(), _MAX_BYTES))
        if isinstance(kept, dict) and isinstance(name := kept.get("name"), str):
            return name[:MAX_NAME] if name.isprintable() else ""
    return ""


def remember_name(name: str) -> None:
    """A name that cannot be written still serves for this run."""
    with suppress(InputError):
        make_folder_for(_file())
        write_file(_file(), json.dumps({"format": FORMAT, "name": name}).encode())


def _file() -> Path:
    return user_data() / "trainee.json"
