"""Runs script files, each on a fresh station, and writes their verdicts as a JUnit report."""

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
from jop.language import current_language, msg
from jop.reading.findings import Severity
from jop.script.driver import Driver
from jop.script.grammar import read_script
from jop.script.headless import HeadlessDriver, journalling
from jop.script.runner import Failure, play, screenshot_folder, screenshots_of
from jop.script.statements import Screenshot, Script
from jop.timetable.schedule import Schedule
from jop.traffic.railway import Railway

_PROLOGUE = '<?xml version="1.0" encoding="utf-8"?>\n'
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""Characters that XML forbids. File names and script lines can hold them."""


class Verdict(NamedTuple):
    """What became of one script."""

    file: Path
    seconds: float = 0
    failures: Sequence[str] = ()
    error: str = ""
    """Why the script could not be used."""
    screenshots: Sequence[Path] = ()

    @property
    def failure_lines(self) -> list[str]:
        """The failures, and then where their screenshots are."""
        where = (
            msg("{file}: a screenshot is in {path}", file=self.file, path=path)
            for path in self.screenshots
        )
        return [*self.failures, *where]


def write_junit(path: Path, verdicts: Sequence[Verdict]) -> None:
    """Writes the report that CI systems read, with one test case for each script."""
    suite = Element(
        "testsuite",
        name="jop",
        tests=str(len(verdicts)),
        failures=str(sum(bool(verdict.failures) for verdict in verdicts)),
        errors=str(sum(bool(verdict.error) for verdict in verdicts)),
        time=f"{sum(verdict.seconds for verdict in verdicts):.3f}",
    )
    for verdict in verdicts:
        file = verdict.file
        names = {"classname": file.parent.as_posix(), "name": file.name, "file": str(file)}
        case = SubElement(suite, "testcase", names, time=f"{verdict.seconds:.3f}")
        for tag, lines in (
            ("failure", verdict.failure_lines),
            ("error", verdict.error.splitlines()),
        ):
            if lines:
                SubElement(case, tag, message=lines[0]).text = "\n".join(lines)
        if verdict.screenshots:
            attachments = (f"[[ATTACHMENT|{path}]]\n" for path in verdict.screenshots)
            SubElement(case, "system-out").text = "".join(attachments)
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
    screenshots: Path | None = None,
    unchecked: bool = False,
) -> Verdict:
    """Reads and plays a script. With `gui`, failures leave pictures in the folder `screenshots`.

    With `unchecked`, its station may have safety findings.
    """
    started = perf_counter()
    try:
        script = read_script(file, unchecked=unchecked)
        if gui:
            folder = screenshots or screenshot_folder()
            failures = _play_on_screen(script, data, lang, say, folder, unchecked=unchecked)
        else:
            with _headless(script, data) as driver:
                failures = play(file, script.lines, driver, say, language=current_language())
    except InputError as error:
        is_only_unsafe = all(each.severity == Severity.SAFETY for each in error.mistakes)
        hint = msg("\nTo play it on this station all the same, add --unchecked") * is_only_unsafe
        return Verdict(file, perf_counter() - started, error=f"{error}{hint}")
    seconds, texts = perf_counter() - started, [str(failure) for failure in failures]
    return Verdict(file, seconds, texts, screenshots=screenshots_of(failures))


def fresh_folder(data: Path, file: Path, *, alone: bool) -> Path:
    """Chooses the folder for a script's journal, so as not to add to or replace another."""
    from jop.journal.schema import FILE

    return data if alone and not os.path.lexists(data / FILE) else numbered(data, file.stem)


@contextmanager
def _headless(script: Script, data: Path | None) -> Iterator[Driver]:
    engine = Engine(
        script.station, Railway(Schedule(script.station, ())).ports, watched=data is not None
    )
    with (
        journalling(data, script.station_file, engine, datetime.now().astimezone()) as keep,
        closing(HeadlessDriver(engine, keep)) as driver,
    ):
        yield driver


def _play_on_screen(
    script: Script,
    data: Path | None,
    lang: str | None,
    say: Callable[[str], None],
    folder: Path,
    *,
    unchecked: bool,
) -> list[Failure]:
    from jop.script.gui.driver import GuiDriver

    for line in script.lines:
        if isinstance(line.statement, Screenshot):
            make_folder_for(line.statement.file)
    language = current_language()  # The window sets its own while it is open.
    with closing(GuiDriver(script.station_file, data, lang, unchecked=unchecked)) as driver:

        def save(line: int) -> Path:
            return driver.save_failure(folder.absolute(), f"{script.file.stem[:50]}-line-{line}")

        return play(script.file, script.lines, driver, say, save, language)
