"""Opens a backend's socket, and runs its loop."""

from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from jop.backend.log import log
from jop.backend.loop import Loop
from jop.backend.router import ANY_LOOPBACK_PORT, Router
from jop.backend.runner import Runner
from jop.backend.server import Server
from jop.backend.users import Roster
from jop.errors import InputError
from jop.files import write_file
from jop.language import speaking
from jop.protocol.diagram import Diagram

if TYPE_CHECKING:
    from jop.backend.field_link import FieldLink


def open_router(bind: str | None, folder: Path, roster: Roster) -> Router:
    """Binds to `bind`, or else to the port of the folder's last run, where desks may wait."""
    if bind:
        return Router(bind, roster, waits=True)
    last_port = folder / "port"
    with suppress(OSError, ValueError, InputError):
        return Router(ANY_LOOPBACK_PORT.replace("*", str(int(last_port.read_bytes()))), roster)
    router = Router(ANY_LOOPBACK_PORT, roster)
    with suppress(InputError):
        write_file(last_port, router.endpoint.rpartition(":")[2].encode())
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
        log.debug("%s is served at %s", diagram.name, router.endpoint)
        with speaking("en"):  # What goes on the wire and into the journal has no language.
            loop.run(Server(runner, diagram, router, roster, field))
        runner.finish()
        log.debug("%s has stopped", diagram.name)
