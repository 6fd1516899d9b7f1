"""The writer's hold on a journal's file, from taking it into use to leaving it whole by itself."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from errno import ENOENT
from pathlib import Path

import msgspec
from msgspec.structs import replace

from jop.journal import folder
from jop.journal.schema import Head, connect, encode, migrate, primary_code
from jop.language import msg

LOG_KEPT = 4 * 1024 * 1024
"""Bytes to which the log is cut back, once no reader needs more of it."""
PATIENCE = 20
"""Seconds that a start waits for a reader to finish its query."""
_PATIENCE_AT_WORK = 0.5


def roll_back(path: Path) -> None:
    """Undoes a transaction that a crash has left half done, outside the write-ahead log."""
    if folder.has_log(path, "-journal"):
        connection = connect(path, timeout=PATIENCE)
        with suppress(sqlite3.Error):
            connection.execute("PRAGMA user_version")
        connection.close()


class Database:
    """Migrates the file, and names the run in it as `folder.py` describes. Raises sqlite3.Error."""

    _is_durable: bool | None

    def __init__(self, path: Path, run: str) -> None:
        """`run` is the name that the file has from a crash, if any."""
        self._path = path
        self.run = run or folder.new_run()
        self._connect()
        try:
            if not run:
                self._wait_for("PRAGMA journal_mode = DELETE")
            self._wait_for("BEGIN EXCLUSIVE; COMMIT")
            self.connection.execute(f"PRAGMA busy_timeout = {PATIENCE * 1000}")
            migrate(self.connection)
            if not run:
                folder.remove(*folder.run_marks(path.parent))
            folder.put_mark(folder.mark_of(path, self.run))
            if not run:
                self._name_run(self.run)
            self._wait_for("PRAGMA journal_mode = WAL; PRAGMA user_version")
            self.connection.execute(f"PRAGMA busy_timeout = {_PATIENCE_AT_WORK * 1000:.0f}")
            self._files = self._identify(), self._identify(folder.WAL)
        except BaseException:
            self.connection.close()
            raise

    @contextmanager
    def transaction(self, *, durable: bool) -> Iterator[sqlite3.Connection]:
        self._check_files()
        with self.connection:
            if durable is not self._is_durable:
                self.connection.execute(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
                self._is_durable = durable
            yield self.connection

    def close(self) -> None:
        """Folds the log in, to leave a single file that can be copied and read anywhere."""
        mark = folder.mark_of(self._path, self.run)
        try:
            self._check_files()
            self.connection.execute("PRAGMA synchronous = FULL")
            # The mark goes first: a file with no name beside a mark would look put back.
            mark.unlink(missing_ok=True)
            self._name_run("")
            self._fold_log()
            self.connection.execute("PRAGMA journal_mode = DELETE")
        except (OSError, sqlite3.Error):
            with suppress(OSError, sqlite3.Error):
                if self._read_head().run:
                    mark.touch()
        self.connection.close()

    def _connect(self) -> None:
        self.connection = connect(self._path, timeout=_PATIENCE_AT_WORK)
        self._is_durable = None
        self._wait_for(f"PRAGMA fullfsync = ON; PRAGMA journal_size_limit = {LOG_KEPT}")

    def _wait_for(self, script: str) -> None:
        """Runs statements that need the file to themselves, for which SQLite may not wait."""
        deadline = time.monotonic() + PATIENCE
        while True:
            try:
                self.connection.executescript(script)
                return
            except sqlite3.Error as error:
                if primary_code(error) != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
            time.sleep(0.05)

    def _fold_log(self) -> bool:
        is_busy, *_ = self.connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
        return not is_busy

    def _read_head(self) -> Head:
        ((body,),) = self.connection.execute("SELECT body FROM head")
        return msgspec.json.decode(body, type=Head)

    def _name_run(self, run: str) -> None:
        head = replace(self._read_head(), run=run)
        with self.connection:
            self.connection.execute("UPDATE head SET body = ?", (encode(head),))

    def _identify(self, suffix: str = "") -> int | None:
        try:
            return folder.beside(self._path, suffix).stat().st_ino
        except FileNotFoundError:
            return None

    def _check_files(self) -> None:
        """Notices a file that has been deleted, to which SQLite would go on writing.

        A log that is gone is folded in from where it is still open, and begun again.
        """
        journal, log = self._files
        if self._identify() != journal:
            raise OSError(ENOENT, msg("{path} has been deleted or replaced", path=self._path.name))
        if self._identify(folder.WAL) != log:
            if not self._fold_log():
                raise OSError(
                    ENOENT,
                    msg("{path}{wal} has been deleted", path=self._path.name, wal=folder.WAL),
                )
            self.connection.close()
            self._connect()
            self.connection.execute("PRAGMA user_version")
            self._files = journal, self._identify(folder.WAL)
