"""The files beside a journal: its lock, SQLite's logs, and the marks that backends leave.

While a backend runs, and after a crash, the latest entries are in the write-ahead log. SQLite
cannot tell whether a log belongs to the file beside it, or is missing. So a run has a random name,
which is put into the file's head before there is a log, and into the name of a mark beside it:

| In the file | Beside it | Means |
|---|---|---|
| The name | Its mark | Running, or crashed |
| The name | No mark and no log | The file has been copied alone, and lacks the latest entries |
| Another, or none | A mark and a log | Another file has been put under that log |

Marks are empty files, so that they can be made on a full disk.
"""

import os
import sqlite3
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

import msgspec

from jop.errors import InputError
from jop.files import sync_folder
from jop.journal.schema import FILE, Head, connect
from jop.language import msg

WAL = "-wal"
LOGS = (WAL, "-journal")
"""The endings of the files in which SQLite keeps a part of a journal."""
GAP = "gap"
"""The mark that there are entries which could not be written."""
LOCK = "lock"
_RUN = "run-"


class InUseError(InputError):
    """A backend has the folder."""


def beside(journal: Path, suffix: str) -> Path:
    return journal.with_name(journal.name + suffix)


def has_log(journal: Path, suffix: str = WAL) -> bool:
    try:
        return beside(journal, suffix).stat().st_size > 0
    except OSError:
        return False


def mark_of(journal: Path, run: str) -> Path:
    return journal.with_name(_RUN + run)


def has_mark(journal: Path, run: str) -> bool:
    return mark_of(journal, run).exists()


def run_marks(folder: Path) -> list[Path]:
    return list(folder.glob(_RUN + "[0-9a-f]" * 16))


def new_run() -> str:
    return os.urandom(8).hex()


def put_mark(mark: Path) -> None:
    mark.touch()
    sync_folder(mark.parent)


def own_files(folder: Path) -> list[Path]:
    """The files that make up the folder's journal, with the journal's own last."""
    files = (beside(folder / FILE, suffix) for suffix in (*LOGS, "-shm", ""))
    return [path for path in (*run_marks(folder), folder / GAP, *files) if path.exists()]


def check_log(journal: Path) -> None:
    """Raises InputError if the log beside a journal was written for another file."""
    marks = run_marks(journal.parent) if journal.name == FILE and has_log(journal) else []
    if not marks:
        return
    try:
        with closing(connect(journal, "immutable=1")) as alone:
            ((body,),) = alone.execute("SELECT body FROM head")
        run = msgspec.json.decode(body, type=Head).run
    except (sqlite3.Error, ValueError, msgspec.DecodeError):
        return  # It is half way through taking its log in, and can be read only with that.
    if any(mark != mark_of(journal, run) and mark.exists() for mark in marks):
        cause = msg(
            "has been put back under the {file}{wal} of another run, which would corrupt "
            "it; restore it with jop journal {folder} --restore BACKUP",
            file=FILE,
            wal=WAL,
            folder=journal.parent,
        )
        raise InputError.at(journal, None, cause)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keeps other writers out of a folder. Raises InUseError if one is there, or OSError."""
    import filelock  # Late, since readers have no use for it.

    with ExitStack() as stack:
        try:
            _lock_directory(folder, stack)
            stack.enter_context(filelock.FileLock(folder / LOCK, 0, thread_local=False))
        except (filelock.Timeout, BlockingIOError):
            raise InUseError.at(folder, None, msg("is in use by another backend")) from None
        yield


def _lock_directory(folder: Path, stack: ExitStack) -> None:
    """Locks the folder itself, where the lock file can be deleted while it is held."""
    if sys.platform == "win32":
        return
    import fcntl

    descriptor = os.open(folder, os.O_RDONLY)
    stack.callback(os.close, descriptor)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise
    except OSError:  # Some network file systems lock no folders.
        return


def remove(*paths: Path) -> None:
    """Removes what it can of those files."""
    for path in paths:
        with suppress(OSError):
            path.unlink()
