"""Polls a connection from a thread, so that the link lives while its user does other things."""

import selectors
import socket
import threading
from collections.abc import Callable

from jop.link.connection import Connection
from jop.protocol.messages import FromBackend


class Pump:
    """Hold `news` to touch the connection. It is notified after every poll."""

    def __init__(self, connection: Connection, hear: Callable[[FromBackend], None]) -> None:
        self.news = threading.Condition()
        self._connection = connection
        self._hear = hear
        self._bell, self._bell_push = socket.socketpair()
        self._thread = threading.Thread(target=self._run, name="jop-client", daemon=True)
        self._thread.start()

    def poll(self) -> float:
        """Gives the seconds until the next one is due."""
        with self.news:
            for message in self._connection.poll():
                self._hear(message)
            self.news.notify_all()
            return self._connection.due_in()

    def close(self) -> None:
        self._bell_push.close()
        self._thread.join()
        with self.news:
            self._connection.close()
            self.news.notify_all()

    def _run(self) -> None:
        with self._bell, selectors.DefaultSelector() as selector:
            with self.news:
                for source in (self._bell.fileno(), *self._connection.descriptors()):
                    selector.register(source, selectors.EVENT_READ)
            while all(key.fd != self._bell.fileno() for key, _ in selector.select(self.poll())):
                pass
