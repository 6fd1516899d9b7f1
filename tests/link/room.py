"""The fixture `room`: backends, users and desks, all cleared away afterwards."""

import os
import signal
from contextlib import ExitStack, closing

import pytest
from tests.link.client import Client, Wire

from jop.backend.users import add_user
from jop.link.keys import load_credentials
from jop.link.launch import BackendProcess
from jop.protocol.terms import Role


class Room:
    def __init__(self, stack, data):
        self._stack = stack
        self.data = data

    def start(self, **options):
        options = {"data": self.data, "virtual": True, "traffic": False} | options
        self.backend = self._stack.enter_context(BackendProcess("bukovina", **options))
        self.endpoint = self.backend.endpoint()
        return self

    def kill(self):
        os.kill(self.backend.pid, getattr(signal, "SIGKILL", signal.SIGTERM))
        self.backend.stop()

    def key(self, name, role):
        return load_credentials(add_user(name, Role(role), None, None), str)

    def dial(self, credentials=None, endpoint=None, **options):
        client = Client(endpoint or self.endpoint, credentials, **options)
        return self._stack.enter_context(closing(client))

    def desk(self, name=None, role="dispatcher", **options):
        return self.dial(self.key(name, role) if name else None, **options).ready()

    def wire(self, credentials=None):
        return self._stack.enter_context(closing(Wire(self.endpoint, credentials)))


@pytest.fixture
def room(tmp_path):
    with ExitStack() as stack:
        yield Room(stack, tmp_path / "záznam #1")
