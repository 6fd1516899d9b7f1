"""The JUnit report that CI systems read: one test case for each script."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from jop.files import make_folder_for, write_file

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
