"""The set-up that run.py and test.py share: system packages, and `.venv` with jop installed in it.

It uses the standard library only, and must load on a Python too old for jop, to be able to say so.
All that it prints goes to standard error, which leaves standard output to the command that follows.
"""

from __future__ import annotations

import hashlib
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
TOOLS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = TOOLS / ("python.exe" if os.name == "nt" else "python")

QT = "libegl1 libgl1 libglib2.0-0 libx11-6 libxkbcommon0 libfontconfig1 libfreetype6 libdbus-1-3"
X11 = """libx11-xcb1 libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-image0
    libxcb-randr0 libxcb-render-util0 libxcb-shape0 libxcb-xkb1"""
SOUND = "libpulse0 libva2 libva-drm2"
TESTS = "git xvfb xauth xdotool pulseaudio pulseaudio-utils poppler-utils"


def prepare(*, tests: bool) -> None:
    """Does whatever is still to do; exits with the cause where it cannot."""
    if sys.version_info[:2] < OLDEST_PYTHON:
        needed, found = (".".join(map(str, v[:2])) for v in (OLDEST_PYTHON, sys.version_info))
        say(f"jop needs Python {needed} or newer, but {sys.executable} is {found}.")
        sys.exit(2)
    packages = f"{QT} {X11} {SOUND} {TESTS if tests else ''}".split()
    if not find_spec("ensurepip") and not has_environment():
        packages.append(f"python3.{sys.version_info.minor}-venv")
    install_packages(missing_packages(packages))
    make_environment()
    install_project(tests)


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def succeeds(*command: str | Path) -> bool:
    environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    status = subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, env=environment)
    return status == 0


def missing_packages(wanted: Sequence[str]) -> list[str]:
    """None on a system that is not Debian's kin. A renamed package counts by what it provides."""
    if not (shutil.which("dpkg-query") and shutil.which("apt-get")):
        return []
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status} ${Package} ${Provides}\n"]
    lines = subprocess.run(query, capture_output=True, text=True).stdout.splitlines()
    present = {
        name for line in lines if line.startswith("installed ") for name in re.split("[ ,]", line)
    }
    return [package for package in wanted if package not in present]


def install_packages(packages: Sequence[str]) -> None:
    """Going on without them is worth it: whatever opens no window needs none."""
    if not packages:
        return
    update = ["apt-get", "update"]
    install = ["apt-get", "install", "-y", "--no-install-recommends", *packages]
    if sys.platform != "win32" and os.geteuid() == 0:
        say(f"Installing system packages: {' '.join(packages)}")
        # One broken source fails the update, though the others may have all that is needed.
        succeeds(*update)
        if succeeds(*install):
            return
    say("System packages are missing. Install them with:")
    say(f"  sudo {' '.join(update)} && sudo {' '.join(install)}")


def has_environment() -> bool:
    """One that was moved here does not count: its scripts still name the old place."""
    made_in = recall("made-in")
    return PYTHON.exists() and bool(shutil.which("pip", path=TOOLS)) and made_in in ("", str(ROOT))


def make_environment() -> None:
    if has_environment():
        return
    say(f"Making a virtual environment in {VENV}")
    if not succeeds(sys.executable, "-m", "venv", "--clear", VENV):
        sys.exit("The virtual environment could not be made; the cause is above.")
    remember("made-in", str(ROOT))


def install_project(tests: bool) -> None:
    """The install is editable, so only a change of pyproject.toml calls for another."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if recall("installed") in (f"{digest}[dev]", None if tests else digest):
        return
    extra = "[dev]" if tests else ""
    say("Installing jop and its dependencies, which takes a few minutes the first time")
    pip = [str(PYTHON), "-m", "pip", "--disable-pip-version-check"]
    if not succeeds(*pip, "install", "--editable", f"{ROOT}{extra}"):
        sys.exit("The dependencies could not be installed; the cause is above.")
    spell_path_in_ascii()
    # pip compiles no bytecode for an editable install, and the first start would pay for it.
    succeeds(str(PYTHON), "-m", "compileall", "-q", str(ROOT / "app"))
    remember("installed", digest + extra)


def spell_path_in_ascii() -> None:
    """Rewrites the editable install's .pth, which is UTF-8 but may be read in the locale's code."""
    for file in VENV.glob("[Ll]ib/**/site-packages/*jop_workstation*.pth"):
        lines = file.read_text("utf-8").splitlines()
        safe = (
            each if each.isascii() else f"import sys; sys.path.append({each!a})" for each in lines
        )
        file.write_text("\n".join(safe) + "\n", "ascii")


def recall(fact: str) -> str:
    file = VENV / f"jop-{fact}"
    return file.read_text("utf-8") if file.exists() else ""


def remember(fact: str, value: str) -> None:
    (VENV / f"jop-{fact}").write_text(value, "utf-8")
