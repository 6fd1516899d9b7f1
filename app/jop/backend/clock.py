"""The station's clock: the monotonic clock times the speed. The wall clock never moves it."""

import math
import time

from jop.protocol.terms import Millis, millis


class StationClock:
    """Gives the time on the station's clock. A virtual one moves only by `jump`."""

    def __init__(self, now: Millis, *, virtual: bool = False) -> None:
        self.virtual = virtual
        self.speed = 1.0
        self.paused = False
        self.reset(now)

    @property
    def rate(self) -> float:
        return 0 if self.virtual or self.paused else self.speed

    def now(self) -> Millis:
        return self._base + int((time.monotonic() - self._since) * 1000 * self.rate)

    def reset(self, now: Millis) -> None:
        self._base, self._since = now, time.monotonic()

    def jump(self, by: Millis) -> None:
        self._base += by

    def set_pace(self, now: Millis, speed: float | None, paused: bool | None) -> None:
        self.reset(now)
        self.speed = speed or self.speed
        self.paused = self.paused if paused is None else paused

    def span(self, seconds: float) -> Millis:
        """How far the clock moves in that much real time."""
        return millis(seconds * self.rate)

    def seconds_until(self, due: Millis | None) -> float:
        if due is not None and due <= self.now():
            return 0
        return math.inf if due is None or not self.rate else (due - self.now()) / 1000 / self.rate
