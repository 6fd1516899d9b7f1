"""Synthesises the files in resources/sounds/. Run it after changing a sound here."""

import math
import struct
import wave
from collections.abc import Callable
from pathlib import Path

from jop.workstation.sound.sounds import Sound

RATE = 48_000
"""Both beats' periods are whole numbers of samples at this rate, so their loops do not drift."""

EDGE = 0.002
"""Seconds of fading at each end of a note, without which it would click."""

Samples = list[float]


def note(seconds: float, wave_at: Callable[[float], float]) -> Samples:
    times = (n / RATE for n in range(round(seconds * RATE)))
    return [wave_at(t) * min(1, t / EDGE, (seconds - t) / EDGE) for t in times]


def sine(pitch: float, t: float) -> float:
    return math.sin(math.tau * pitch * t)


def horn(pitch: float, seconds: float) -> Samples:
    """A steady note, with overtones that carry through a small loudspeaker."""
    return note(seconds, lambda t: sum(0.7 * sine(n * pitch, t) / n for n in (1, 3, 5)))


def struck(pitch: float, level: float, decay: float) -> Samples:
    return note(4 * decay, lambda t: level * sine(pitch, t) * math.exp(-t / decay))


def padded(samples: Samples, period: float) -> Samples:
    return samples + [0.0] * (round(period * RATE) - len(samples))


def beat(per_second: float) -> Samples:
    """A knock at 1 kHz (TS 2.8; decree 294/2015 §14)."""
    return padded(struck(1000, level=0.45, decay=0.012), 1 / per_second)


def chime() -> Samples:
    """Two soft, rising notes."""
    return struck(1175, level=0.12, decay=0.04) + struck(1480, level=0.12, decay=0.12)


def compose() -> dict[Sound, Samples]:
    return {
        # Two long, loud notes, neither near the beats' pitch.
        Sound.ALARM: padded(horn(780, 0.35) + horn(585, 0.35), 1),
        Sound.PROMPT: padded(struck(440, level=0.2, decay=0.09), 2),
        Sound.CHIME: padded(chime(), 2),
        Sound.STUJ: beat(1.5),
        Sound.VOLNO: beat(8),
    }


def write(samples: Samples, path: Path) -> None:
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, RATE, len(samples), "NONE", ""))
        file.writeframes(b"".join(struct.pack("h", round(s * 32767)) for s in samples))


if __name__ == "__main__":
    for sound, samples in compose().items():
        write(samples, sound.file)
