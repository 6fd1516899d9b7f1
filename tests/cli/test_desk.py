"""`jop` as a process: on a real X server with real input, and with no display at all."""

import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from tests.workstation.looking import menu_items

from jop.loading import find_station
from jop.script.gui.driver import GuiDriver

JOP = [sys.executable, "-m", "jop"]
TOOLS = ("Xvfb", "xdotool")

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="about X11 and /proc")


def environment(**variables):
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    kept = {name: value for name, value in os.environ.items() if name not in screens}
    return kept | {"JOP_SOUND": "off"} | variables


def eventually(find):
    deadline = time.monotonic() + 60
    while not (found := find()):
        assert time.monotonic() < deadline
        time.sleep(0.1)
    return found


def running(pid):
    try:
        return "\nState:\tZ" not in Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return False


def processes_of(home):
    """Those that run with this test's own data folder."""
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        try:
            if str(home).encode() in (process / "cmdline").read_bytes():
                found.append(int(process.name))
        except OSError:
            continue
    return found


@pytest.fixture(scope="module")
def display():
    if not all(map(shutil.which, TOOLS)):
        pytest.skip("needs Xvfb and xdotool")
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1366x768x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        yield f":{int(server.stdout.readline())}"
        server.terminate()


@pytest.fixture
def xdotool(display):
    def run(*arguments):
        command = ["xdotool", *map(str, arguments)]
        options = {"env": environment(DISPLAY=display), "capture_output": True, "text": True}
        return subprocess.run(command, check=False, **options).stdout.strip()

    return run


@pytest.fixture
def desk(display, xdotool):
    """`jop` on Bukovina, once its window shows the station, with that window."""
    command = [*JOP, "--station", "bukovina"]
    options = {"env": environment(DISPLAY=display), "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **options) as process:
        try:
            search = ("search", "--onlyvisible", "--name", "^Bukovina")
            yield process, eventually(lambda: xdotool(*search))
        finally:
            process.kill()


def test_a_documented_command_with_a_real_mouse_and_keyboard(places, desk, xdotool, jop_home):
    process, window = desk
    (journal,) = (jop_home / "journals").iterdir()
    (backend,) = processes_of(jop_home)

    def record():
        command = [*JOP, "journal", str(journal), "--format", "json"]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    xdotool("windowfocus", "--sync", window)
    for place in places:
        xdotool("mousemove", "--window", window, place.x(), place.y(), "click", 1)
    eventually(lambda: '"asked"' in record())
    xdotool("type", "asdf")
    xdotool("key", "Return")
    eventually(lambda: '"confirmed"' in record())
    assert '"ZUZ"' in record()

    xdotool("key", "ctrl+q")
    assert process.wait(60) == 0
    assert process.stderr.read() == ""
    assert not running(backend)


@pytest.fixture
def places(qapp, monkeypatch):
    """Where VZPK2 and its menu's ZUZ are, taken from a like window off the screen."""
    monkeypatch.setenv("JOP_SOUND", "off")
    driver = GuiDriver(find_station("bukovina"), None, "cs")
    try:
        window, view, menu = driver.desk.window, driver.view, driver.view.controller.menu
        driver.input.click("VZPK2")
        item = menu.items.visualItemRect(menu_items(view)["ZUZ"]).center()
        return view.diagram.mapTo(window, view.diagram.point_of("VZPK2")), menu.items.mapTo(
            window, item
        )
    finally:
        driver.close()


@pytest.mark.parametrize("ending", ["SIGINT", "SIGKILL"])
def test_no_backend_outlives_its_desk_even_if_started_again(desk, jop_home, ending):
    process, _ = desk
    (backend,) = processes_of(jop_home)
    if ending == "SIGKILL":
        os.kill(backend, signal.SIGKILL)
        (backend,) = eventually(lambda: set(processes_of(jop_home)) - {backend})
    process.send_signal(getattr(signal, ending))
    eventually(lambda: not running(backend))
    assert "Traceback" not in process.stderr.read()


@pytest.mark.parametrize(
    ("arguments", "variables"),
    [
        ([], {}),
        (["connect", "unused"], {}),
        ([], {"QT_QPA_PLATFORM": "xcb"}),
    ],
)
def test_without_a_display_it_says_what_works(arguments, variables):
    options = {"env": environment(**variables), "capture_output": True, "text": True}
    result = subprocess.run([*JOP, *arguments], check=False, **options)
    assert result.returncode == 2
    assert "display" in result.stderr
    assert "jop run FILE" in result.stderr
    assert "Traceback" not in result.stderr


def test_a_script_reads_a_status_that_it_has_to_scroll(display, tmp_path):
    """X11 would scroll on the server, and leave stale the pixels that the script reads."""
    script = tmp_path / "long.jop"
    lines = ["station lipova", "occupy SK V15 V12 V7 JTK 1K 2K 3K 5K", "UZ P4127"]
    script.write_text("\n".join([*lines, "show P4127 sources", "show VZPK3B announcement"]))
    variables = environment(DISPLAY=display, QT_SCALE_FACTOR="2")
    variables.pop("QT_NO_FAST_MOVE", None)  # A driver of an earlier test has set it.
    command = [*JOP, "run", "--gui", "--lang", "en", script]
    done = subprocess.run(command, env=variables, capture_output=True, timeout=120, check=False)
    assert done.returncode == 0, done.stderr
