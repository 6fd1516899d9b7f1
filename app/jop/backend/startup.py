"""Starts a backend: carries the journal on, opens the socket and runs the loop."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from datetime import datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec

from jop.backend.loop import Loop
from jop.backend.router import ANY_LOOPBACK_PORT, Router
from jop.backend.runner import Runner
from jop.backend.server import Server
from jop.backend.users import Roster
from jop.errors import InputError
from jop.journal.schema import DamageError
from jop.journal.writer import Journal
from jop.protocol.diagram import Diagram

if TYPE_CHECKING:
    from jop.backend.field_link import FieldLink


@contextmanager
def recovering(journal: Journal) -> Iterator[None]:
    """Within it, an engine is made from `journal.memory`. Rows that do not fit count as damage."""
    try:
        yield
    except (msgspec.DecodeError, KeyError) as error:
        raise DamageError(journal.reader.path, f"its saved state cannot be used: {error}") from None


def show_wall_time(journal: Journal) -> None:
    """Makes the station's clock show the time of day again, unless that would set it back.

    The clock itself carries on from the journal: time spent down does not count for any timer.
    """
    origin = datetime.now().astimezone() - timedelta(milliseconds=journal.clock)
    journal.origin = max(origin, journal.origin.astimezone())


def open_router(bind: str | None, folder: Path, roster: Roster) -> Router:
    """Binds to `bind`, or else to the port of the folder's last run, where desks may wait."""
    if bind:
        return Router(bind, roster)
    last_port = folder / "port"
    with suppress(OSError, ValueError, InputError):
        return Router(ANY_LOOPBACK_PORT.replace("*", str(int(last_port.read_bytes()))), roster)
    router = Router(ANY_LOOPBACK_PORT, roster)
    with suppress(OSError):
        last_port.write_text(router.endpoint.rpartition(":")[2])
    return router


def serve(
    runner: Runner,
    diagram: Diagram,
    loop: Loop,
    roster: Roster,
    bind: str | None,
    on_ready: Callable[[str], None],
    field: "FieldLink | None" = None,
) -> None:
    """Serves a prepared engine until the loop is stopped."""
    with closing(open_router(bind, runner.recorder.journal.folder, roster)) as router:
        loop.listen(router)
        for socket in field.dialler.sockets() if field else ():
            loop.watch(socket)
        on_ready(router.endpoint)
        loop.run(Server(runner, diagram, router, roster, field))
        runner.finish()
