"""The purity contract of pyproject.toml, tried on a copy of the package with one line added."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
LINT = "from importlinter.cli import lint_imports_command; lint_imports_command()"


@pytest.fixture
def lint(tmp_path):
    shutil.copytree(ROOT / "app", tmp_path / "app", ignore=shutil.ignore_patterns("__pycache__"))

    def run(file, line):
        with (tmp_path / "app" / "jop" / file).open("a", encoding="utf-8") as source:
            print(line, file=source)
        done = subprocess.run(
            [sys.executable, "-c", LINT, "--no-cache", "--contract", "pure"],
            cwd=ROOT,
            env={**os.environ, "PYTHONPATH": str(tmp_path / "app"), "COLUMNS": "500"},
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        return done.returncode, " ".join(done.stdout.split())

    return run


def test_a_named_module_is_allowed(lint):
    status, said = lint("interlocking/points.py", "import bisect")
    assert (status, "1 kept, 0 broken" in said) == (0, True)


@pytest.mark.parametrize(
    ("file", "line", "breaches"),
    [
        (
            "interlocking/points.py",
            "import socket, secrets, subprocess",
            ["points -> socket", "points -> secrets", "points -> subprocess"],
        ),
        ("interlocking/crossing/volno.py", "def f():\n    import time", ["volno -> time"]),
        ("protocol/terms.py", "from random import random", ["jop.protocol.terms -> random"]),
        ("station/__init__.py", "import os.path", ["jop.station -> os"]),
        ("interlocking/points.py", "import jop.paths", ["points -> jop.paths -> pathlib"]),
        ("station/model.py", "open('x')", ["jop.station.model calls open()"]),
    ],
)
def test_anything_else_is_refused_with_the_way_that_it_came_in(lint, file, line, breaches):
    status, said = lint(file, line)
    assert status == 1
    assert [breach for breach in breaches if breach not in said] == [], said
