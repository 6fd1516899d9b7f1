"""Reads the simulated trains of a `Run` as they are at the moment."""

from typing import NamedTuple


class Sample(NamedTuple):
    seconds: float
    section: str
    km: float
    speed: float
    """In km/h."""


def trains(run):
    return dict(run.engine.field.world.trains.items())


def sample(run, number):
    train, now = trains(run)[number], run.engine.now
    piece = run.engine.station.runs[train.runs[-1]]
    km = piece.km[0] + (piece.km[1] - piece.km[0]) * train.head_at(now) / piece.length
    speed = train.speed + train.acceleration * train.moving_time(now)
    return Sample(now / 1000, piece.section, km, round(3.6 * speed, 6))


def trace(run, number, seconds):
    """A sample at each of the station's events, until the time is up or the train has left."""
    engine, samples = run.engine, []
    end = engine.now + seconds * 1000
    while number in trains(run):
        samples.append(sample(run, number))
        if engine.now == end:
            break
        engine.advance(min(engine.next_due() or end, end))
    return samples
