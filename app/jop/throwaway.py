"""The journal folders that jop makes unasked. Each has a mark, and only those are ever pruned."""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import mkdtemp

from jop.files import writing
from jop.paths import user_data

MARK = "throwaway"


def journals() -> Path:
    return user_data() / "journals"


def make_folder() -> Path:
    with writing(journals()):
        journals().mkdir(parents=True, exist_ok=True)
        folder = Path(mkdtemp(prefix=time.strftime("%Y-%m-%d-%H%M%S-"), dir=journals()))
        (folder / MARK).touch()
    return folder


@contextmanager
def throwaway_folder() -> Iterator[Path]:
    """Gives a new folder, which goes again if no journal is left in it."""
    folder = make_folder()
    try:
        yield folder
    finally:
        if not any(folder.glob("*.sqlite")):
            discard(folder)


def keep(folder: Path) -> None:
    """Takes the mark from a folder that a user has named."""
    with suppress(OSError):
        (folder / MARK).unlink()


def is_throwaway(folder: Path) -> bool:
    """Whether it has the mark, and no folder that somebody has put into it."""
    with suppress(OSError):
        is_flat = not folder.is_symlink() and not any(each.is_dir() for each in folder.iterdir())
        return is_flat and (folder / MARK).exists()
    return False


def discard(folder: Path) -> bool:
    """Deletes a throwaway folder, with its mark last. False if something of it is left."""
    with suppress(OSError):
        if is_throwaway(folder):
            for file in sorted(folder.iterdir(), key=lambda each: each.name == MARK):
                file.unlink()
            folder.rmdir()
    return not folder.exists()
