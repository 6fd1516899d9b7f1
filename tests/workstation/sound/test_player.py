"""The player, with its real child process and a real sound server."""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import pytest
from PySide6.QtCore import QProcess
from tests.workstation.sound.hearing import SoundServer, beats_a_second, loudness, pitch, share

from jop.protocol.terms import CrossingSignal
from jop.workstation.sound.player import Player
from jop.workstation.sound.sounds import READY, Sound

PATIENCE_MS = 60_000


@pytest.fixture
def server(monkeypatch, qtbot):
    """Not yet started. The folder is not pytest's, whose path can be too long for a socket."""
    if not shutil.which("pulseaudio"):
        pytest.skip("needs PulseAudio")
    with tempfile.TemporaryDirectory() as folder:
        server = SoundServer(Path(folder))
        monkeypatch.delenv("JOP_SOUND", raising=False)
        monkeypatch.setenv("PULSE_SERVER", server.address)
        for name in ("XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"):
            monkeypatch.setenv(name, folder)
        yield server
        server.stop()


@pytest.fixture
def player(server):
    player = Player()
    yield player
    player.close()


@pytest.fixture
def silent(monkeypatch, qapp):
    monkeypatch.setenv("JOP_SOUND", "off")
    return Player()


def start(qtbot, server, **options):
    server.start(**options)
    qtbot.waitUntil(server.socket.exists, timeout=PATIENCE_MS)


def await_availability(qtbot, player, available):
    qtbot.waitUntil(lambda: player.available is available, timeout=PATIENCE_MS)


def hear(server, seconds, check):
    """A busy machine leaves gaps in live sound, so a spoilt recording is made again."""
    for _ in range(7):
        with suppress(AssertionError):
            return check(server.record(seconds))
    return check(server.record(seconds))


def assert_alarm(samples):
    assert loudness(samples) > 0.2
    assert share(samples, 780) > 0.2
    assert share(samples, 585) > 0.2


def test_the_alarm_is_heard_once_a_server_appears_and_again_after_it_restarts(
    qtbot, server, player
):
    changes = []
    player.availability_changed.connect(changes.append)
    player.set_alarm(True)
    await_availability(qtbot, player, False)
    start(qtbot, server)
    await_availability(qtbot, player, True)
    hear(server, 1, assert_alarm)

    server.stop()
    start(qtbot, server)
    qtbot.waitUntil(lambda: len(changes) >= 4, timeout=PATIENCE_MS)
    assert changes[:4] == [False, True, False, True]
    hear(server, 1, assert_alarm)


@pytest.mark.parametrize(("signal", "rate"), [("stuj", 1.5), ("volno", 8)])
def test_a_beat_is_heard_at_its_true_rate(qtbot, server, player, signal, rate):
    start(qtbot, server)
    player.set_beat(CrossingSignal(signal))
    await_availability(qtbot, player, True)

    def assert_beat(samples):
        assert beats_a_second(samples) == pytest.approx(rate, rel=0.02)
        assert pitch(samples) == pytest.approx(1000, abs=30)

    hear(server, 1 + 4 / rate, assert_beat)


def test_a_dummy_output_is_no_sound(qtbot, server, player):
    start(qtbot, server, sink="auto_null")
    player.set_alarm(True)
    await_availability(qtbot, player, False)


def test_missing_libraries_mean_no_sound(qtbot, server, player, tmp_path, monkeypatch):
    (tmp_path / "libpulse.so.0").touch()
    start(qtbot, server)
    monkeypatch.setenv("LD_LIBRARY_PATH", str(tmp_path))
    player.set_alarm(True)
    await_availability(qtbot, player, False)


def test_closing_ends_the_speaker(qtbot, server, player):
    start(qtbot, server)
    player.set_prompt(True)
    await_availability(qtbot, player, True)
    pid = player.findChild(QProcess).processId()
    player.close()
    with pytest.raises(ProcessLookupError):
        os.kill(pid, 0)


def test_the_speaker_ends_when_its_parent_is_gone(qtbot, server):
    start(qtbot, server)
    command = [sys.executable, "-m", "jop.workstation.sound.speaker"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as speaker:
        assert speaker.stdout.readline().decode().strip() == READY
        speaker.stdin.close()
        assert speaker.wait(PATIENCE_MS / 1000) == 0


def test_switched_off_it_says_so_and_starts_nothing(qtbot, silent):
    silent.set_alarm(True)
    qtbot.wait(10)
    assert (silent.available, silent.alarm_on) == (False, True)
    assert not silent.findChild(QProcess).processId()


def test_nothing_masks_the_alarm(silent):
    silent.set_beat(CrossingSignal.VOLNO)
    silent.set_prompt(True)
    silent.set_alarm(True)
    assert silent.sounds == {Sound.ALARM}
    silent.set_alarm(False)
    assert silent.sounds == {Sound.VOLNO, Sound.PROMPT}


def test_volno_is_not_heard_beside_stuj(silent):
    silent.set_beat(CrossingSignal.STUJ, "one window")
    silent.set_beat(CrossingSignal.VOLNO, "another")
    assert silent.sounds == {Sound.STUJ}
    silent.set_beat(CrossingSignal.NONE, "one window")
    assert silent.sounds == {Sound.VOLNO}
