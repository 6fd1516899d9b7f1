"""Puts a backend together: journal, recovered engine, sockets and loop."""

from collections.abc import Callable
from contextlib import closing, suppress
from datetime import datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec

from jop.backend.engine import Engine
from jop.backend.gate import ANY_LOOPBACK_PORT, Gate
from jop.backend.loop import Loop
from jop.backend.panel import let_go
from jop.backend.runner import Runner
from jop.backend.server import Server
from jop.backend.users import Roster
from jop.errors import InputError
from jop.journal.schema import DamageError
from jop.journal.writer import Journal
from jop.protocol.diagram import Diagram
from jop.station.model import Station

if TYPE_CHECKING:
    from jop.backend.field_link import FieldLink


def recover(station: Station, journal: Journal, *, simulated: bool = True) -> Engine:
    """An engine that carries on where the journal ends. Time spent down does not count."""
    try:
        engine = Engine(station, simulated=simulated, memory=journal.memory or None)
    except (msgspec.DecodeError, KeyError) as error:
        raise DamageError(journal.reader.path, f"its saved state cannot be used: {error}") from None
    let_go(engine)
    engine.advance(max(engine.now, journal.clock))
    return engine


def show_wall_time(journal: Journal, engine: Engine) -> None:
    """After a restart the clock shows the time of day again, unless that would set it back."""
    origin = datetime.now().astimezone() - timedelta(milliseconds=engine.now)
    journal.origin = max(origin, journal.origin.astimezone())


def open_gate(bind: str | None, folder: Path, roster: Roster) -> Gate:
    """Without `bind`, takes the port of the folder's last run if it can: desks wait there."""
    if bind:
        return Gate(bind, roster)
    last_port = folder / "port"
    with suppress(OSError, ValueError, InputError):
        return Gate(ANY_LOOPBACK_PORT.replace("*", str(int(last_port.read_bytes()))), roster)
    gate = Gate(ANY_LOOPBACK_PORT, roster)
    with suppress(OSError):
        last_port.write_text(gate.endpoint.rpartition(":")[2])
    return gate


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
    with closing(open_gate(bind, runner.recorder.journal.folder, roster)) as gate:
        loop.listen(gate)
        for socket in field.dialler.sockets() if field else ():
            loop.watch(socket)
        on_ready(gate.endpoint)
        loop.run(Server(runner, diagram, gate, roster, field))
        runner.finish()
