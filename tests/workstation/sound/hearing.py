"""Measuring sound, and a private PulseAudio server to hear it from."""

import os
import subprocess
import wave

import numpy as np

RATE = 48_000


def read_wave(path):
    with wave.open(str(path)) as file:
        assert file.getframerate() == RATE
        return as_samples(file.readframes(file.getnframes()))


def as_samples(data):
    return np.frombuffer(data[: len(data) // 2 * 2], "<i2") / 32768


def spectrum(samples):
    return np.fft.rfftfreq(len(samples), 1 / RATE), np.abs(np.fft.rfft(samples)) ** 2


def pitch(samples):
    frequencies, power = spectrum(samples)
    return frequencies[power.argmax()]


def share(samples, around):
    """The part of the energy that lies within 50 Hz of a pitch."""
    frequencies, power = spectrum(samples)
    return power[abs(frequencies - around) < 50].sum() / power.sum()


def loudness(samples):
    return np.sqrt(np.mean(samples**2))


def beats_a_second(samples):
    loud = np.flatnonzero(abs(samples) > abs(samples).max() / 2)
    onsets = loud[1:][np.diff(loud) > RATE / 20]
    return RATE / np.median(np.diff(onsets))


class SoundServer:
    """One null sink, on a socket in a folder of its own."""

    def __init__(self, folder):
        self.socket = folder / "socket"
        self.address = f"unix:{self.socket}"
        home = dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"), str(folder))
        self._environment = os.environ | home | {"DBUS_SESSION_BUS_ADDRESS": "disabled:"}
        self._process = None

    def start(self, sink="desk"):
        self._process = subprocess.Popen(
            [
                *("pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no"),
                *("-L", f"module-null-sink sink_name={sink} rate={RATE} norewinds=1"),
                *("-L", f"module-native-protocol-unix socket={self.socket} auth-anonymous=1"),
            ],
            env=self._environment,
            stderr=subprocess.DEVNULL,
        )

    def stop(self):
        if self._process:
            self._process.kill()
            self._process.wait()
            self.socket.unlink(missing_ok=True)

    def record(self, seconds):
        """That much of the output, from the first sound within ten seconds."""
        command = ["parec", "--server", self.address, "--device=@DEFAULT_MONITOR@", "--raw"]
        form = ["--format=s16le", f"--rate={RATE}", "--channels=1", "--latency-msec=50"]
        with subprocess.Popen(command + form, env=self._environment, stdout=subprocess.PIPE) as rec:
            for _ in range(100):
                if any(rec.stdout.read(RATE // 10 * 2)):
                    break
            data = rec.stdout.read(round(seconds * RATE) * 2)
            rec.kill()
        return as_samples(data)
