"""Runs today's `jop` as a user does, so that these tests depend on nothing inside it."""

import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

RELEASE = Path(__file__).parent / "870aa12"
_JOP = [sys.executable, "-m", "jop"]


def jop(*arguments, status=0):
    """Gives what the command has printed."""
    command = [*_JOP, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=False)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


@contextmanager
def serving(*arguments):
    """Gives the endpoint of a backend with a virtual clock, which must end without complaint."""
    command = [*_JOP, "serve", "--virtual", "--attached", *map(str, arguments)]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, encoding="utf-8", **pipes) as backend:
        endpoint = backend.stdout.readline().strip()
        assert endpoint, backend.stderr.read()
        yield endpoint
        _, complaint = backend.communicate(timeout=60)
    assert (backend.returncode, complaint) == (0, "")


def is_within(old, new):
    """Whether all that the old JSON value says is still said; objects may have gained keys."""
    if isinstance(old, dict):
        return all(key in new and is_within(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(is_within, old, new))
    return old == new
