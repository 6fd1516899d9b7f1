"""The traffic of a station that is simply started."""

from pathlib import Path

from jop.backend.engine import Engine
from jop.protocol.terms import Millis
from jop.simulation.source import Source
from jop.simulation.traffic import regular_traffic
from jop.timetable.reading import timetable_of
from jop.timetable.schedule import Schedule
from jop.training.traffic.pedestrians import Arrivals, BlindUsers
from jop.training.traffic.trains import TimetabledTrains


def daily_schedule(
    engine: Engine, station_file: Path, time_of_day: Millis, seed: int = 0
) -> Schedule:
    """For an engine whose present moment is `time_of_day`."""
    timetable = timetable_of(engine.station, station_file)
    return Schedule(engine.station, timetable, seed, time_of_day - engine.now, opens=engine.now)


def daily_traffic(engine: Engine, schedule: Schedule) -> list[Source]:
    """Trains and people from the engine's present moment on. A train comes within seconds."""
    station, now, seed = engine.station, engine.now, schedule.seed
    people = BlindUsers(Arrivals(station, seed, schedule.start, now), engine.states)
    if schedule.timetable:
        return [TimetabledTrains(schedule, engine.states, now), people]
    return [regular_traffic(station, now, seed), people]
