"""The fixture `field`: starts `jop field`, and follows what its equipment gives."""

import subprocess
import sys
import threading
from contextlib import ExitStack, closing

import msgspec
import pytest

from jop.protocol.field import Output


class FieldProcess:
    def __init__(self, station, *options):
        command = [sys.executable, "-m", "jop", "field", station, "--attached", "--trace", *options]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.endpoint = self.process.stdout.readline().decode().strip()
        self.given = {}
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def close(self):
        self.process.kill()
        self._reader.join()
        with self.process:
            pass

    def _read(self):
        for line in self.process.stdout:
            output = msgspec.json.decode(line, type=Output)
            self.given[msgspec.structs.astuple(output)[0]] = output


@pytest.fixture
def field():
    with ExitStack() as stack:
        yield lambda *options, station="bukovina": stack.enter_context(
            closing(FieldProcess(station, *options))
        )
