"""Starts a backend as a child process. It imports little, so that a desk can do this first."""

import os
import subprocess
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import Self

from jop import throwaway
from jop.errors import InputError
from jop.language import current_language, msg
from jop.paths import console_python

MOST_RESTARTS = 5
SECONDS_TO_RESTART = 3.0
"""The wait before a restart, long enough for the operator to see that the picture was lost."""
_SECONDS_TO_STOP = 5


def _creation_flags() -> int:
    """On Windows, gives the child no console that could be seen, or be closed under it."""
    return getattr(subprocess, "CREATE_NO_WINDOW", 0)


class BackendProcess:
    """A child `jop serve`. It ends when its standard input closes: on `stop`, or if we die."""

    def __init__(
        self,
        station: str,
        *,
        data: Path | None = None,
        virtual: bool = False,
        traffic: bool = True,
        args: Sequence[str] = (),
    ) -> None:
        self.data = data or throwaway.make_folder()
        self._fresh = data is None
        self._endpoint = ""
        self._station = station
        self._options = ["--attached", "--data", str(self.data), *args]
        self._options += ["--lang", current_language()]
        self._options += ["--virtual"] * virtual + ["--no-traffic"] * (not traffic)
        self._options += ["--throwaway"] * self._fresh
        self._stopping, self._restarting = threading.Event(), threading.Lock()
        # A file, since a pipe that nobody reads would in the end block the backend.
        self._errors = TemporaryFile()  # noqa: SIM115
        self._process = self._start()

    @property
    def pid(self) -> int:
        return self._process.pid

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def endpoint(self) -> str:
        """The backend's endpoint, once it is ready.

        Raises InputError with its message if it fails.
        """
        assert self._process.stdout
        self._endpoint = self._endpoint or self._process.stdout.readline().decode().strip()
        if not self._endpoint:
            raise InputError(self._end() or msg("The backend has ended before it was ready"))
        return self._endpoint

    def keep_alive(self) -> None:
        """Restarts it when it ends, on the same endpoint and journal, up to MOST_RESTARTS times."""
        self._options += ["--bind", self.endpoint()]
        threading.Thread(target=self._restart_when_ended, daemon=True).start()

    def stop(self) -> None:
        if not self._errors.closed and (complaint := self._end()):
            with suppress(OSError):  # The terminal may be what has gone.
                print(complaint, file=sys.stderr)

    def _start(self) -> "subprocess.Popen[bytes]":
        return subprocess.Popen(
            [console_python(), "-P", "-m", "jop", "serve", *self._options, "--", self._station],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            env=os.environ | {"PYTHONIOENCODING": "utf-8"},
            creationflags=_creation_flags(),
        )

    def _restart_when_ended(self) -> None:
        for _ in range(MOST_RESTARTS):
            self._process.wait()
            self._stopping.wait(SECONDS_TO_RESTART)
            with self._restarting:
                if self._stopping.is_set():
                    return
                ended, self._process = self._process, self._start()
            ended.communicate()

    def _end(self) -> str:
        """Ends the process, and gives what it has written to its standard error."""
        with self._restarting:
            self._stopping.set()
        try:
            self._process.communicate(timeout=_SECONDS_TO_STOP)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.communicate()
        if self._fresh and not self._endpoint:
            throwaway.discard(self.data)
        with self._errors:
            self._errors.seek(0)
            return self._errors.read().decode(errors="replace").strip()


def start_shift(
    station: str,
    setting: str,
    data: Path | None = None,
    trainee: str = "",
    *,
    virtual: bool = False,
) -> BackendProcess:
    """Starts a shift's backend. `setting` is the JSON of a `Shift`."""
    args = [f"--shift={setting}", f"--trainee={trainee}", "--save"]
    return BackendProcess(station, data=data, virtual=virtual, args=args)
