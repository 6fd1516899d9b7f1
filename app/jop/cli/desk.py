"""Opens a desk: on a simulated station of its own (`jop`), or on running backends."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from jop.dates import time_of_day_now
from jop.errors import InputError
from jop.language import msg
from jop.link.launch import BackendProcess, start_shift
from jop.workstation.startup import WITHOUT_A_DISPLAY, default, require_display
from jop.workstation.training.remembered_name import remembered_name

if TYPE_CHECKING:
    from jop.journal.history import Excerpt
    from jop.link.keys import Credentials
    from jop.protocol.shifts import Shift
    from jop.workstation.training.catalogue import ExerciseCatalogue


def open_desk(station: str | None, lang: str | None) -> None:
    """Opens a station in free running or, with none named, a shift that begins now."""
    require_display()
    # The backend starts first, so that it gets ready while this process loads Qt.
    setting = f'{{"start":{time_of_day_now()},"opening":true}}'
    with (
        BackendProcess(station)
        if station
        else start_shift(default("station"), setting, trainee=remembered_name())
    ) as backend:
        from jop.cli.exercises import new_catalogue

        _work(backend, catalogue := new_catalogue(lang))
    run_exercises(catalogue)


def open_shift(
    file: Path, shift: "Shift | None", lang: str | None, data: Path | None, trainee: str
) -> None:
    """Opens a shift at the station of that file or, with no `shift`, resumes the saved file."""
    from jop.cli.exercises import new_catalogue
    from jop.script.batch import fresh_folder

    require_display()
    catalogue = new_catalogue(lang)
    catalogue.chosen, catalogue.trainee = file, trainee
    catalogue.shift, catalogue.resumes = shift, shift is None
    run_exercises(catalogue, fresh_folder(data, file, alone=True) if data else None)


def run_exercises(catalogue: "ExerciseCatalogue", data: Path | None = None) -> None:
    """Runs the chosen exercise or shift, and each one chosen after it, until the user quits.

    Each has a backend and a desk of its own. `data` is for the first one's journal.
    """
    from jop.cli.exercises import start_chosen

    while catalogue.chosen:
        with start_chosen(catalogue, data) as backend:
            _work(backend, catalogue)
        data = None


def _work(backend: BackendProcess, catalogue: "ExerciseCatalogue") -> None:
    """Opens a desk on a backend of its own, which gets ready while the window is being built."""
    start_qt()
    from jop.link.connection import Connection
    from jop.workstation.desk import run_desk
    from jop.workstation.feed import LinkFeed

    def connect() -> Connection:
        if catalogue.current is None:  # An exercise cannot carry on from its journal.
            backend.keep_alive()
        return Connection(backend.endpoint())

    save_script = partial(_save_script, backend.data)
    run_desk([LinkFeed(connect)], catalogue.language, catalogue=catalogue, save_script=save_script)


def _save_script(journal: Path, excerpt: "Excerpt", file: Path) -> None:
    from jop.cli.script_command import save_script

    save_script(journal, excerpt, file)


def start_qt() -> None:
    try:
        from jop.workstation.application import application
    except ImportError as error:
        cause = msg(
            "The desk needs Qt and a display, and Qt cannot be loaded: {error}", error=error
        )
        raise InputError(f"{cause}\n{msg(WITHOUT_A_DISPLAY)}") from None
    application()


def show_desk(
    endpoints: Iterable[str], credentials: "Credentials | None", lang: str | None
) -> None:
    from jop.link.connection import Connection
    from jop.workstation.desk import run_desk
    from jop.workstation.feed import LinkFeed

    run_desk([LinkFeed(Connection(endpoint, credentials)) for endpoint in endpoints], lang)
