"""Runs script files, each on a fresh station."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path
from time import perf_counter

from jop.backend.engine import Engine
from jop.errors import InputError
from jop.script.driver import Driver
from jop.script.headless import HeadlessDriver
from jop.script.junit import Verdict
from jop.script.reader import read_script
from jop.script.runner import play
from jop.script.statements import Script
from jop.station.drawing import draw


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
    if alone and not (data.is_dir() and any(data.iterdir())):
        return data
    names = (file.stem if n == 1 else f"{file.stem}-{n}" for n in count(1))
    return next(data / name for name in names if not (data / name).exists())


@contextmanager
def _headless(script: Script, data: Path | None) -> Iterator[Driver]:
    engine = Engine(script.station)
    with ExitStack() as stack:
        if data is None:
            driver = HeadlessDriver(engine)
        else:
            from jop.journal.writer import Journal

            origin = datetime.now().astimezone()
            journal = Journal(data, script.station_file, origin, draw(script.station))
            stack.enter_context(journal)
            driver = HeadlessDriver(
                engine, lambda steps: journal.record(steps, engine.take_memory())
            )
        yield stack.enter_context(closing(driver))


@contextmanager
def _on_screen(script: Script, data: Path | None, lang: str | None) -> Iterator[Driver]:
    from jop.script.gui.driver import GuiDriver

    with closing(GuiDriver(script.station_file, data, lang)) as driver:
        yield driver
