"""A screen and a sound device, for a machine that may have neither."""

import os
import shutil
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from jop.workstation.startup import platforms

from .timing import FULL_HD, PATIENCE_SECONDS


@contextmanager
def child(command: Sequence[str], *, quiet: bool = False) -> Iterator[subprocess.Popen[str]]:
    """Its standard output can be read. It is ended on leaving."""
    errors = subprocess.DEVNULL if quiet else None
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors, text=True) as process:
        try:
            yield process
        finally:
            process.terminate()


def first_line(process: subprocess.Popen[str]) -> str:
    if not (line := process.stdout and process.stdout.readline().strip()):
        raise ChildProcessError(f"{process.args!r} has ended before it was ready")
    return line


@contextmanager
def display() -> Iterator[str]:
    """Sets the environment for one, and says which it is."""
    os.environ["QT_ENABLE_HIGHDPI_SCALING"] = "0"
    if platforms():
        yield f"the session's own ({platforms()[0]})"
    elif shutil.which("Xvfb"):
        screen = "{}x{}x24".format(*FULL_HD)
        command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", screen]
        with child(command, quiet=True) as server:
            os.environ["DISPLAY"] = f":{first_line(server)}"
            yield f"Xvfb at {screen}"
    else:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        yield "Qt's offscreen platform"


@contextmanager
def sound_device(folder: Path) -> Iterator[str]:
    """Turns the desk's sound on: into a PulseAudio of its own, where that is installed."""
    del os.environ["JOP_SOUND"]
    if not shutil.which("pulseaudio"):
        yield "the machine's own sound device, if any"
        return
    socket = folder / "pulse.socket"
    private = [f"{name}={folder}" for name in ("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME")]
    command = [
        *("env", *private, "DBUS_SESSION_BUS_ADDRESS=disabled:"),
        *("pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no"),
        *("-L", "module-null-sink norewinds=1"),
        *("-L", f"module-native-protocol-unix socket={socket} auth-anonymous=1"),
    ]
    with child(command, quiet=True) as server:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not socket.exists():
            if server.poll() is not None or time.monotonic() > deadline:
                raise ChildProcessError("PulseAudio did not start")
            time.sleep(0.05)
        os.environ |= {"PULSE_SERVER": f"unix:{socket}", "PIPEWIRE_RUNTIME_DIR": str(folder)}
        yield "a PulseAudio null sink"
