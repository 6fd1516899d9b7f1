"""A loopback relay between a desk and its backend, which can hold back what the desk sends."""

import socket
import threading
from contextlib import suppress


class Relay:
    def __init__(self, endpoint):
        self._backend = ("127.0.0.1", int(endpoint.rpartition(":")[2]))
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._sockets = [self._listener]
        self.endpoint = f"tcp://127.0.0.1:{self._listener.getsockname()[1]}"
        self.flowing = threading.Event()
        self.flowing.set()
        threading.Thread(target=self._accept, daemon=True).start()

    def close(self):
        self.flowing.set()
        for each in self._sockets:
            with suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
            each.close()

    def _accept(self):
        with suppress(OSError):
            while True:
                desk, _ = self._listener.accept()
                backend = socket.create_connection(self._backend)
                self._sockets += [desk, backend]
                for ends in ((desk, backend, self.flowing.wait), (backend, desk, bool)):
                    threading.Thread(target=self._pump, args=ends, daemon=True).start()

    def _pump(self, source, sink, wait):
        with suppress(OSError):
            while data := source.recv(65536):
                wait()
                sink.sendall(data)
            sink.shutdown(socket.SHUT_WR)
