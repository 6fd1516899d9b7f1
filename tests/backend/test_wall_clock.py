"""Timers follow the monotonic clock alone. The date follows the computer's clock and zone."""

import time
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

import pytest
from tests.journal.sample import NOVAK
from tests.script.harness import bundled, controlled

from jop.backend import calendar
from jop.backend.opening import opened
from jop.dates import MILLISECOND
from jop.journal import writer
from jop.journal.export import as_text, as_told_csv
from jop.journal.history import read_history
from jop.journal.lines import lines_of
from jop.journal.telling import Kind, Told
from jop.journal.typed_times import read_moment
from jop.loading import find_station
from jop.protocol.actions import AddTrain, Order, SwitchSetter
from jop.protocol.events import Acted
from jop.protocol.record import NoticeKind
from jop.protocol.states import AlarmKind, alarm_id
from jop.timetable.reading import timetable_of
from jop.timetable.schedule import Schedule, schedule_start
from jop.training.free_run import FreeRun
from jop.training.runners import SimulationRunner
from jop.workstation.feed import Feed

pytestmark = pytest.mark.skipif(not hasattr(time, "tzset"), reason="tzset")

LONG_STUJ = alarm_id("VZPK2", AlarmKind.LONG_STUJ)
PRAGUE = "CET-1CEST,M3.5.0,M10.5.0/3"
HOUR, DAY = 3600, 24 * 3600


class Computer:
    """Its two clocks and its time zone, under the test's hand, and a backend's runner on it."""

    def __init__(self, patch, folder):
        self.monotonic, self._folder = 1000.0, folder
        computer = self

        class Dates(datetime):
            @classmethod
            def now(cls, tz=None):
                return datetime.fromtimestamp(computer.wall, tz)

        patch.setenv("TZ", PRAGUE)
        time.tzset()
        self.set("2027-01-10 12:00")
        patch.setattr(time, "monotonic", lambda: self.monotonic)
        patch.setattr(time, "time", lambda: self.wall)
        for module in (calendar, writer):
            patch.setattr(module, "datetime", Dates)

    def set(self, date):
        self.wall = datetime.fromisoformat(date).timestamp()

    @contextmanager
    def serving(self, *, traffic=False, speed=1):
        file, station = find_station("bukovina"), bundled("bukovina")
        header = writer.describe_station(file, datetime.fromtimestamp(self.wall).astimezone(), None)
        with opened(self._folder, station, header, simulated=True, accept_loss=False) as journal:
            start = schedule_start(journal.reader.origin, journal.origin)
            schedule = Schedule(station, timetable_of(station, file), start=start)
            self.run = FreeRun(schedule, journal.memory, traffic=traffic)
            controlled(self.run.engine, NOVAK)
            self.journal, self.runner = journal, SimulationRunner(self.run, journal)
            self.runner.clock.speed = speed
            yield self.runner
            self.runner.finish()

    def wait(self, seconds):
        for step in [600] * (seconds // 600) + [seconds % 600]:
            self.monotonic, self.wall = self.monotonic + step, self.wall + step
            while not self.runner.catch_up():
                pass
            self.runner.commit()

    @property
    def shown(self):
        """What a desk shows that knows nothing of zones, as those of the first release."""
        clock = self.runner.reading()
        return f"{clock.origin + clock.now * MILLISECOND:%Y-%m-%d %H:%M}"

    def steps(self):
        notices = (entry.notice for entry in self.journal.reader.entries() if entry.notice)
        return [each.detail for each in notices if each.kind is NoticeKind.DATE_STEPPED]

    def offers(self):
        events = ((entry, e) for entry in self.journal.reader.entries() for e in entry.step.events)
        acts = ((entry, event.action) for entry, event in events if isinstance(event, Acted))
        return [(e.time, action.number) for e, action in acts if isinstance(action, AddTrain)]


@pytest.fixture
def computer(tmp_path):
    with pytest.MonkeyPatch.context() as patch:
        yield Computer(patch, tmp_path)
    time.tzset()


@pytest.mark.parametrize("sign", [1, -1])
def test_setting_the_clock_moves_the_date_and_no_timer(computer, sign):
    with computer.serving() as runner:
        runner.carry_out(Order("UZ", "VZPK2"), NOVAK)
        computer.wall += sign * HOUR
        computer.wait(200)
        assert (runner.engine.now, computer.shown) == (200_000, f"2027-01-10 {12 + sign}:03")
    computer.wall += sign * 2 * DAY
    with computer.serving() as runner:
        computer.wait(100)
        assert LONG_STUJ not in runner.engine.states
        computer.wait(1)
        assert LONG_STUJ in runner.engine.states
        assert computer.shown == f"2027-01-{10 + 2 * sign:02} {12 + sign}:05"
        assert computer.steps() == (["+1:00:00"] if sign > 0 else ["-1:00:00", "-2 d 0:00:00"])


def test_one_start_with_the_clock_ahead_misdates_nothing_later_and_stops_no_train(computer):
    for date in ("2027-01-10 12:00", "2028-01-10 12:10", "2027-01-10 12:20"):
        computer.set(date)
        with computer.serving(traffic=True):
            assert computer.shown == date
            computer.wait(2 * HOUR if date.endswith("20") else 60)
    assert computer.steps() == ["-364 d 23:51:00"]
    assert computer.offers()[-1][0].isoformat() < "2027-01-10T14:21"
    assert computer.offers()[-1][0].isoformat() > "2027-01-10T12:30"


def test_a_simulation_that_has_run_ahead_is_not_set_back(computer):
    with computer.serving(speed=60):
        computer.wait(60)
    with computer.serving():
        assert (computer.shown, computer.steps()) == ("2027-01-10 13:00", [])


@pytest.mark.parametrize(
    ("start", "after"),
    [("2027-03-28 01:30", "2027-03-28 04:30"), ("2027-10-31 01:30", "2027-10-31 02:30")],
)
def test_every_time_shown_follows_summer_time(computer, start, after):
    computer.set(start)
    with computer.serving() as runner:
        feed = Feed("")
        feed.clock = runner.reading()
        computer.wait(2 * HOUR)
        assert computer.shown == f"{feed.date_of(2 * HOUR * 1000):%Y-%m-%d %H:%M}" == after
        assert f"{feed.date_of(0):%Y-%m-%d %H:%M}" == start
    history = read_history(computer.journal.reader)
    assert [f"{history.date_of(t):%Y-%m-%d %H:%M}" for t in (0, history.end)] == [start, after]
    assert computer.steps() == []
    last = history.entries[-1]
    rows = [(last, Told(line, Kind.NOTICE, line.text)) for line in lines_of(last)]
    for printout in (as_text, as_told_csv):
        assert (b"+01:00" in b"".join(printout(rows))) is ("-10-" in start)
    typed = read_moment("6:00", history.date_of(0))
    assert typed == datetime.fromisoformat(f"{start[:10]} 06:00").astimezone(UTC)


@pytest.mark.parametrize("day", ["2027-03-28", "2027-10-31"])
def test_the_timetable_keeps_to_local_time(computer, day):
    computer.set(f"{day} 01:00")
    with computer.serving(traffic=True):
        computer.run.engine.act(SwitchSetter(on=True), NOVAK)
        computer.wait(8 * HOUR)
    timetable = {
        each.number: each for each in timetable_of(bundled("bukovina"), find_station("bukovina"))
    }
    offers = [(date, number) for date, number in computer.offers() if date.hour >= 4]
    assert len(offers) > 3
    for date, number in offers:
        due = datetime.fromisoformat(day) + timetable[number].departure * MILLISECOND
        assert abs(date.replace(tzinfo=None) - due) < timedelta(minutes=25)
