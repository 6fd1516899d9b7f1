"""Opens a desk: on a simulated station of its own (`jop`), or on running backends."""

from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from jop.errors import InputError
from jop.link.launch import BackendProcess
from jop.workstation.defaults import default
from jop.workstation.display import WITHOUT_A_DISPLAY, require_display

if TYPE_CHECKING:
    from jop.link.keys import Credentials
    from jop.workstation.record.stretch import Scribe, Stretch
    from jop.workstation.training.school import School


def open_desk(station: str | None, lang: str | None) -> None:
    require_display()
    # The backend starts first, so that it gets ready while this process loads Qt.
    with BackendProcess(station or default("station")) as backend:
        from jop.cli.school import new_school

        _work(backend, school := new_school(lang))
    run_exercises(school)


def run_exercises(school: "School", data: Path | None = None) -> None:
    """Each has a backend and a desk of its own. `data` is for the first one's journal."""
    from jop.cli.school import start_chosen

    while school.chosen:
        with start_chosen(school, data) as backend:
            _work(backend, school)
        data = None


def _work(backend: BackendProcess, school: "School") -> None:
    start_qt()
    # An exercise cannot carry on from its journal.
    endpoints = _when_ready(backend, keep_alive=school.current is None)
    show_desk(endpoints, None, school.language, school, partial(_save_script, backend.data))


def _when_ready(backend: BackendProcess, *, keep_alive: bool) -> Iterator[str]:
    """Puts off the wait until the desk has imported all that it needs."""
    if keep_alive:
        backend.keep_alive()
    yield backend.endpoint()


def _save_script(journal: Path, stretch: "Stretch", file: Path) -> None:
    from jop.cli.script_command import save_script

    save_script(journal, stretch, file)


def start_qt() -> None:
    try:
        from jop.workstation.application import application
    except ImportError as error:
        cause = f"The desk needs Qt and a display, and Qt cannot be loaded: {error}"
        raise InputError(f"{cause}\n{WITHOUT_A_DISPLAY}") from None
    application()


def show_desk(
    endpoints: Iterable[str],
    credentials: "Credentials | None",
    lang: str | None,
    school: "School | None" = None,
    scribe: "Scribe | None" = None,
) -> None:
    from jop.link.connection import Connection
    from jop.workstation.application import run_desk
    from jop.workstation.link_feed import LinkFeed

    feeds = [LinkFeed(Connection(endpoint, credentials)) for endpoint in endpoints]
    for feed in feeds:
        feed.school, feed.scribe = school, scribe
    run_desk(feeds, lang)
