"""The plugin as another project meets it, whether or not its entry point is installed."""

import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).parents[2]
PLUGIN = "jop.pytest_plugin"

UNUSED = """
import sys

def test_an_unused_plugin_loads_nothing():
    loaded = {name for name in sys.modules if name.startswith(("jop", "PySide6", "zmq"))}
    assert loaded == {"jop", "jop.pytest_plugin"}

def test_a_client_needs_no_qt(jop_client):
    assert jop_client.in_control and "PySide6" not in sys.modules
"""


def test_the_example_in_the_manual_passes(tmp_path):
    page = (ROOT / "docs" / "testing.md").read_text("utf-8")
    (example,) = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    # One file after the other, since collecting the example already imports from jop.
    for name, text in {"test_unused.py": UNUSED, "test_example.py": example}.items():
        (tmp_path / name).write_text(text, "utf-8")
        run = subprocess.run(
            [sys.executable, "-m", "pytest", "-p", PLUGIN, name],
            cwd=tmp_path,
            env=os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
            capture_output=True,
            text=True,
        )
        assert run.returncode == 0 and "2 passed" in run.stdout, run.stdout + run.stderr


def test_the_entry_point_is_named_as_its_module_so_that_it_cannot_load_twice():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert project["entry-points"]["pytest11"] == {PLUGIN: PLUGIN}
