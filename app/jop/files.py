"""Writes a file whole or not at all, and words the reasons why one cannot be written."""

import os
import re
import shutil
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from errno import EACCES
from itertools import count
from pathlib import Path

from jop.errors import InputError
from jop.language import msg, reason_of

_PATIENCE = 2
"""Seconds for which Windows is given to let go of a file, as after a virus scan."""
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(?=\.|$)", re.IGNORECASE)


class ExistsError(InputError):
    """The file is there already, and was not to be replaced."""


@contextmanager
def writing(place: Path | str) -> Iterator[None]:
    """Turns the system's refusal into a message about that place."""
    try:
        yield
    except OSError as error:
        raise InputError.at(
            place, None, msg("cannot be written: {reason}", reason=reason_of(error))
        ) from None


def spare_inputs(output: Path, inputs: Iterable[Path], what: str) -> None:
    """Refuses an output that is one of the inputs, under whatever name."""
    for source in inputs:
        with suppress(OSError):
            if output.samefile(source):
                raise InputError.at(
                    output, None, msg("is {what} itself; choose another name", what=what)
                )


def numbered(folder: Path, stem: str, suffix: str = "") -> Path:
    """The first of `stem`, `stem-2`, `stem-3`... that the folder does not hold."""
    if device := _DEVICE.match(stem):  # Windows has no file of such a name.
        stem = f"{device[0]}_{stem[device.end() :]}"
    names = (f"{stem}-{n}{suffix}" if n > 1 else f"{stem}{suffix}" for n in count(1))
    return next(folder / name for name in names if not os.path.lexists(folder / name))


def make_folder_for(path: Path, mode: int = 0o777) -> None:
    # Where a file is in the folder's place, the write that follows gives the better reason.
    with writing(path), suppress(FileExistsError):
        path.parent.mkdir(mode, parents=True, exist_ok=True)


def write_file(path: Path, content: bytes, *, replace: bool = True, private: bool = False) -> None:
    """Writes a draft beside the file and then puts it in place, so that nobody sees a part of it.

    A failure raises InputError and leaves what was there. Without `replace`, a file that exists
    raises ExistsError. A `private` file gets mode 600. A pipe or a device is written directly.
    """
    with writing(path):
        if path.exists() and not path.is_file() and not private:
            path.write_bytes(content)  # A pipe or a device, such as /dev/stdout.
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".jop-{os.urandom(8).hex()}")
        try:
            _write_draft(draft, content, 0o600 if private else 0o666)
            if replace:
                _replace(draft, target, keep_mode=not private)
            else:
                _create(draft, target)
            sync_folder(target.parent)
        except FileExistsError:
            raise ExistsError.at(
                path, None, msg("exists already, and is never overwritten")
            ) from None
        finally:
            draft.unlink(missing_ok=True)


def sync(descriptor: int) -> None:
    """Waits until the disk has a file. On macOS, `fsync` only hands it to the drive."""
    if sys.platform == "darwin":
        import fcntl

        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)


def sync_folder(folder: Path) -> None:
    """Waits until the disk has a folder's names, where the system can be asked to."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            sync(descriptor)
        finally:
            os.close(descriptor)


def move(source: Path, target: Path) -> None:
    """Renames a file over another. Windows refuses while either is open, so there it waits."""
    deadline = time.monotonic() + (_PATIENCE if sys.platform == "win32" else 0)
    while time.monotonic() < deadline:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(0.05)
    source.replace(target)


def _write_draft(draft: Path, content: bytes, mode: int) -> None:
    with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
        file.write(content)
        file.flush()
        sync(file.fileno())


def _replace(draft: Path, target: Path, *, keep_mode: bool) -> None:
    if keep_mode and target.exists():
        if not os.access(target, os.W_OK):
            raise PermissionError(EACCES, os.strerror(EACCES))
        shutil.copymode(target, draft)
    move(draft, target)


def _create(draft: Path, target: Path) -> None:
    """Puts the draft in place. Raises FileExistsError, even if the target has just appeared."""
    try:
        target.hardlink_to(draft)
    except FileExistsError:
        raise
    except OSError:  # A memory stick has no links.
        target.touch(exist_ok=False)
        move(draft, target)
