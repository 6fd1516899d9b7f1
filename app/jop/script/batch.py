"""Runs script files, each on a fresh station."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path
from time import perf_counter
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from jop.engine.engine import Engine
from jop.errors import InputError
from jop.files import make_folder_for, numbered, write_file
from jop.script.driver import Driver
from jop.script.grammar import read_script
from jop.script.headless import HeadlessDriver, journalling
from jop.script.runner import play
from jop.script.statements import Screenshot, Script

_PROLOGUE = '<?xml version="1.0" encoding="utf-8"?>\n'
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""File names and script lines can hold these, and one would spoil the whole report."""


class Verdict(NamedTuple):
    file: Path
    seconds: float = 0
    failures: Sequence[str] = ()
    error: str = ""
    """Why the script could not be used."""


def write_junit(path: Path, verdicts: Sequence[Verdict]) -> None:
    suite = Element(
        "testsuite",
        name="jop",
        tests=str(len(verdicts)),
        failures=str(sum(bool(verdict.failures) for verdict in verdicts)),
        errors=str(sum(bool(verdict.error) for verdict in verdicts)),
        time=f"{sum(verdict.seconds for verdict in verdicts):.3f}",
    )
    for file, seconds, failures, error in verdicts:
        names = {"classname": file.parent.as_posix(), "name": file.name, "file": str(file)}
        case = SubElement(suite, "testcase", names, time=f"{seconds:.3f}")
        for tag, lines in (("failure", failures), ("error", error.splitlines())):
            if lines:
                SubElement(case, tag, message=lines[0]).text = "\n".join(lines)
    indent(suite)
    make_folder_for(path)
    write_file(path, _NOT_XML.sub("\ufffd", _PROLOGUE + tostring(suite, "unicode") + "\n").encode())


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
    engine = Engine(script.station, watched=data is not None)
    with (
        journalling(data, script.station_file, engine, datetime.now().astimezone()) as keep,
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
