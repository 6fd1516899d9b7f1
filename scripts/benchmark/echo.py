"""The least that a recorded command can cost: a CURVE echo with one durable SQLite commit."""

import sqlite3
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import zmq

from .surroundings import child, first_line
from .timing import PATIENCE_SECONDS

_MESSAGE = b"x" * 100


@contextmanager
def bare_echo(folder: Path) -> Iterator[Callable[[], None]]:
    """Gives a function that makes one exchange with a server in another process."""
    top = str(Path(__file__).parents[__name__.count(".")])
    program = f"import sys; sys.path.append({top!r}); from {__name__} import serve; serve()"
    command = [sys.executable, "-c", program, str(folder / "echo.sqlite")]
    with child(command) as server, zmq.Context() as context, context.socket(zmq.DEALER) as dealer:
        endpoint, key = first_line(server).split()
        dealer.curve_publickey, dealer.curve_secretkey = zmq.curve_keypair()
        dealer.curve_serverkey = key.encode()
        dealer.rcvtimeo, dealer.linger = PATIENCE_SECONDS * 1000, 0
        dealer.connect(endpoint)

        def exchange() -> None:
            dealer.send(_MESSAGE)
            dealer.recv()

        exchange()
        yield exchange


def serve() -> None:
    database = sqlite3.connect(sys.argv[1])
    database.executescript(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE entries (body BLOB)"
    )
    public, secret = zmq.curve_keypair()
    router = zmq.Context().socket(zmq.ROUTER)
    router.curve_secretkey, router.curve_server = secret, True
    router.bind("tcp://127.0.0.1:*")
    print(router.getsockopt_string(zmq.LAST_ENDPOINT), public.decode(), flush=True)
    while True:
        frames = router.recv_multipart()
        with database:
            database.execute("INSERT INTO entries VALUES (?)", frames[-1:])
        router.send_multipart(frames)
