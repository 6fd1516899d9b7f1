"""The JUnit report that CI systems read: one test case for each script."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from jop.errors import InputError


class Verdict(NamedTuple):
    file: Path
    seconds: float = 0
    failures: Sequence[str] = ()
    error: str = ""
    """Why the script could not be used."""


def write_junit(path: Path, verdicts: Sequence[Verdict]) -> None:
    suite = ElementTree.Element(
        "testsuite",
        name="jop",
        tests=str(len(verdicts)),
        failures=str(sum(bool(verdict.failures) for verdict in verdicts)),
        errors=str(sum(bool(verdict.error) for verdict in verdicts)),
        time=f"{sum(verdict.seconds for verdict in verdicts):.3f}",
    )
    for file, seconds, failures, error in verdicts:
        names = {"classname": file.parent.as_posix(), "name": file.name, "file": str(file)}
        case = ElementTree.SubElement(suite, "testcase", names, time=f"{seconds:.3f}")
        for tag, lines in (("failure", failures), ("error", error.splitlines())):
            if lines:
                ElementTree.SubElement(case, tag, message=lines[0]).text = "\n".join(lines)
    ElementTree.indent(suite)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        ElementTree.ElementTree(suite).write(path, encoding="utf-8", xml_declaration=True)
    except OSError as error:
        raise InputError.at(path, None, f"cannot be written: {error.strerror}") from None
