"""Takes each figure in a process of its own, so that none is measured in another's leavings."""

import os
import sys
from collections.abc import Sequence
from compileall import compile_dir
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from traceback import print_exception

import jop

from .figures import FIGURES, Reading
from .surroundings import display


def run(names: Sequence[str], effort: float) -> tuple[dict[str, Reading], str]:
    """The figures that could be taken, and a description of the display."""
    # As pip does for a wheel, and has done for the baselines; a checkout may have no bytecode.
    compile_dir(Path(jop.__file__).parent, quiet=2)
    readings = {}
    with display() as screen:
        _say(f"Display: {screen}")
        for name in names:
            if FIGURES[name].reads_proc and sys.platform != "linux":
                _say(f"{name} is read from /proc, and so needs Linux")
                continue
            _say(f"Measuring {name}")
            with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
                future = pool.submit(_measure, name, effort)
            if error := future.exception():
                print_exception(error)
            else:
                readings[name] = future.result()
    return readings, screen


def _measure(name: str, effort: float) -> Reading:
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    measure = getattr(import_module(f".{FIGURES[name].module}", __package__), name)
    with TemporaryDirectory(prefix="jop-") as folder:
        os.environ |= {"JOP_HOME": folder, "JOP_SOUND": "off"}
        reading: Reading = measure(Path(folder), effort)
    return reading


def _say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)
