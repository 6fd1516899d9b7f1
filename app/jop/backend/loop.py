"""The backend's one loop. It sleeps until a message comes or something is due."""

import math
import os
import signal
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Protocol

import zmq

from jop.backend.gate import Gate
from jop.protocol.messages import HEARTBEAT_SECONDS

_LEEWAY = 0.06
"""Seconds. With it the beat falls into step with a desk's pings, and needs no waking of its own."""


class Served(Protocol):
    def turn(self, *, beat: bool) -> None: ...

    def due_in(self) -> float: ...


class Loop:
    def __init__(self) -> None:
        self._poller = zmq.Poller()
        self._handlers: dict[object, Callable[[], None]] = {}
        self._stopped = False
        self._bell, self._bell_push = socket.socketpair()
        self._poller.register(self._bell, zmq.POLLIN)

    def listen(self, gate: Gate) -> None:
        self.watch(gate.router)
        self.watch(gate.authenticator, gate.authenticate)

    def watch(self, source: zmq.Socket[bytes], handler: Callable[[], None] | None = None) -> None:
        """A message on the socket wakes the loop, which calls the handler before its turn."""
        self._poller.register(source, zmq.POLLIN)
        if handler:
            self._handlers[source] = handler

    def stop(self, *_: object) -> None:
        """Safe from a signal handler or another thread."""
        self._stopped = True
        with suppress(OSError):
            self._bell_push.send(b"\0")

    def stop_on_signals(self) -> None:
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, self.stop)

    def stop_with_parent(self) -> None:
        """The standard input closes however the parent ends, on any system."""
        threading.Thread(target=self._await_end_of_input, daemon=True).start()

    def run(self, server: Served) -> None:
        """The heartbeat comes from here, so that it stops if the loop does."""
        next_beat = time.monotonic()
        with self._bell, self._bell_push:
            while not self._stopped:
                if beat := time.monotonic() >= next_beat - _LEEWAY:
                    next_beat = time.monotonic() + HEARTBEAT_SECONDS + _LEEWAY / 2
                server.turn(beat=beat)
                self._sleep(min(server.due_in(), next_beat - time.monotonic()))

    def _sleep(self, seconds: float) -> None:
        for source, _ in self._poller.poll(max(0, math.ceil(seconds * 1000))):
            if handler := self._handlers.get(source):
                handler()

    def _await_end_of_input(self) -> None:
        with suppress(OSError):
            while os.read(0, 4096):
                pass
        self.stop()
