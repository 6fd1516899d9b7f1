"""Runs script files, each on a fresh station."""

import os
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from time import perf_counter

from jop.backend.engine import Engine
from jop.errors import InputError
from jop.files import make_folder_for, numbered
from jop.script.driver import Driver
from jop.script.headless import HeadlessDriver
from jop.script.junit import Verdict
from jop.script.reader import read_script
from jop.script.runner import play
from jop.script.statements import Screenshot, Script


def run_file(
    file: Path,
    *,
    gui: bool = False,
    data: Path | None = None,
    lang: str | None = None,
    say: Callable[[str], None] = print,
) -> Verdict:
    started = perf_counter()
    try:
        script = read_script(file)
        with _on_screen(script, data, lang) if gui else _headless(script, data) as driver:
            failures = play(file, script.lines, driver, say)
    except InputError as error:
        return Verdict(file, perf_counter() - started, error=str(error))
    return Verdict(file, perf_counter() - started, [str(failure) for failure in failures])


def fresh_folder(data: Path, file: Path, *, alone: bool) -> Path:
    """Where a script's journal goes. One that is there already is never added to or replaced."""
    from jop.journal.schema import FILE

    return data if alone and not os.path.lexists(data / FILE) else numbered(data, file.stem)


@contextmanager
def _headless(script: Script, data: Path | None) -> Iterator[Driver]:
    engine = Engine(script.station)
    if data is None:
        yield HeadlessDriver(engine)
        return
    from jop.script.keeping import keeping

    with (
        keeping(data, script.station_file, engine) as keep,
        closing(HeadlessDriver(engine, keep)) as driver,
    ):
        yield driver


@contextmanager
def _on_screen(script: Script, data: Path | None, lang: str | None) -> Iterator[Driver]:
    from jop.script.gui.driver import GuiDriver

    for line in script.lines:
        if isinstance(line.statement, Screenshot):
            make_folder_for(line.statement.file)
    with closing(GuiDriver(script.station_file, data, lang)) as driver:
        yield driver
