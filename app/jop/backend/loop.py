"""The backend's one loop. It sleeps until a message comes or something is due."""

import math
import os
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Protocol

import zmq

from jop.backend.router import Router
from jop.protocol.messages import HEARTBEAT_SECONDS
from jop.stopping import on_stop

_LEEWAY = 0.06
"""Seconds by which a heartbeat may come early, to share a waking with a desk's ping."""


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

    def listen(self, router: Router) -> None:
        self.watch(router.socket)
        self.watch(router.authenticator, router.authenticate)

    def watch(self, source: zmq.Socket[bytes], handler: Callable[[], None] | None = None) -> None:
        """Lets a message on the socket wake the loop, which calls the handler before its turn."""
        self._poller.register(source, zmq.POLLIN)
        if handler:
            self._handlers[source] = handler

    def stop(self) -> None:
        """Ends the loop. It may be called from a signal handler or another thread."""
        self._stopped = True
        with suppress(OSError):
            self._bell_push.send(b"\0")

    def stop_on_signals(self) -> None:
        on_stop(self.stop)

    def stop_with_parent(self) -> None:
        """Ends the loop when the standard input closes, as it does however the parent ends."""
        threading.Thread(target=self._await_end_of_input, daemon=True).start()

    def run(self, server: Served) -> None:
        """Gives the server its turns. It times the heartbeat, so that stops if the loop does."""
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
