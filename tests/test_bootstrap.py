"""The set-up behind run.py and test.py, with the installers that it calls only written down."""

import os
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from scripts import bootstrap

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-in tools are shell scripts")


def tool(path, body=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)


@pytest.fixture
def calls(tmp_path, monkeypatch):
    """A checkout on a Debian that has every package; the commands that were run on it."""
    calls, tools = [], tmp_path / ".venv" / "bin"

    def call(command, **_):
        calls.append(" ".join([Path(command[0]).name, *map(str, command[1:])]))
        if "venv" in command:
            for name in ("python", "pip"):
                tool(tools / name)
        return 0

    places = {"ROOT": tmp_path, "VENV": tools.parent, "TOOLS": tools, "PYTHON": tools / "python"}
    for name, place in places.items():
        monkeypatch.setattr(bootstrap, name, place)
    monkeypatch.setattr(subprocess, "call", call)
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    monkeypatch.setenv("PATH", str(tmp_path / "system"))
    tool(tmp_path / "system" / "apt-get")
    lack(tmp_path)
    (tmp_path / "pyproject.toml").write_text("first")
    return calls


def lack(root, *missing):
    """The others are there under new names, as after Debian's change to 64-bit time."""
    names = f"{bootstrap.QT} {bootstrap.X11} {bootstrap.SOUND} {bootstrap.TESTS}".split()
    lines = (
        f"config-files {name}" if name in missing else f"installed {name}t64 {name} (= 1), other"
        for name in names
    )
    tool(root / "system" / "dpkg-query", "\n".join(f"echo '{line}'" for line in lines))


def installs(calls):
    return sum("pip" in call for call in calls)


def test_the_install_is_redone_only_for_the_test_tools_or_a_new_pyproject(calls, tmp_path):
    counts = []
    for tests in (False, False, True, True, False):
        bootstrap.prepare(tests=tests)
        counts.append(installs(calls))
    assert counts == [1, 1, 2, 2, 2]
    (tmp_path / "pyproject.toml").write_text("second")
    bootstrap.prepare(tests=False)
    assert (installs(calls), len(calls)) == (3, 7)


def test_root_gets_the_missing_packages_after_an_update(calls, tmp_path):
    lack(tmp_path, "libegl1", "xvfb")
    bootstrap.prepare(tests=False)
    assert calls[:2] == ["apt-get update", "apt-get install -y --no-install-recommends libegl1"]


def test_anyone_else_is_given_the_command(calls, tmp_path, monkeypatch, capsys):
    lack(tmp_path, "xvfb")
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    monkeypatch.setattr(bootstrap, "find_spec", lambda _: None)
    bootstrap.prepare(tests=True)
    output = capsys.readouterr()
    assert f"--no-install-recommends xvfb python3.{sys.version_info.minor}-venv\n" in output.err
    assert not output.out
    assert not any("apt-get" in call for call in calls)


def test_too_old_a_python_is_told_so(calls, monkeypatch, capsys):
    monkeypatch.setattr(bootstrap, "OLDEST_PYTHON", (3, 99))
    with pytest.raises(SystemExit, match="2"):
        bootstrap.prepare(tests=False)
    assert "needs Python 3.99 or newer" in capsys.readouterr().err
    assert not calls


@pytest.mark.parametrize("arguments", [[], ["tests/link"]])
@pytest.mark.parametrize("failing", [None, "ruff", "mypy", "lint-imports", "python", "pytest"])
def test_every_check_runs_with_pytest_last_and_any_can_fail_the_run(
    failing, arguments, monkeypatch
):
    ran = []

    def call(command, **_):
        ran.append([Path(command[0]).name, *command[1:]])
        return int(ran[-1][0] == failing)

    monkeypatch.setitem(sys.modules, "bootstrap", bootstrap)
    monkeypatch.setattr(bootstrap, "prepare", lambda tests: None)
    monkeypatch.setattr(subprocess, "call", call)
    monkeypatch.setattr(sys, "argv", ["test.py", *arguments])
    status = runpy.run_path(bootstrap.ROOT / "scripts" / "test.py")["main"]()
    gate = [] if arguments else [["python", "scripts/coverage_gate.py"]]
    site = ["python", "scripts/manual.py", "site"]
    assert (ran[4:-1], len(ran)) == ([site, *gate], 6 + len(gate))
    assert status == int(failing in [tool for tool, *_ in ran])
    assert ran[-1] == ["pytest", "-n", "2", *arguments]


def test_a_checkout_in_a_czech_folder_is_found_whatever_the_locale(tmp_path, monkeypatch):
    monkeypatch.setattr(bootstrap, "VENV", tmp_path)
    (site := tmp_path / "Lib" / "site-packages").mkdir(parents=True)
    (file := site / "_editable_impl_jop_workstation.pth").write_text(
        r"C:\Users\Dvořák\app", "utf-8"
    )
    bootstrap.spell_path_in_ascii()
    monkeypatch.setattr(sys, "path", [])
    exec(file.read_bytes().decode("windows-1250"))
    assert sys.path == [r"C:\Users\Dvořák\app"]
