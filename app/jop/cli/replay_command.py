"""`jop replay`: shows a journal in a window that takes no commands."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from jop.cli.desk import start_qt
from jop.cli.script_command import bundled_file, save_script
from jop.journal.history import History
from jop.journal.reader import JournalReader
from jop.loading import load_station, station_from_text
from jop.protocol.training import TrainPath
from jop.station.drawing import draw
from jop.timetable.reading import timetable_of
from jop.timetable.schedule import MOST_LATE, Schedule, schedule_start
from jop.workstation.startup import require_display

if TYPE_CHECKING:
    from jop.workstation.debrief.replay_window import ReplayWindow


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path, readable=False))
@click.option("--lang", type=click.Choice(["cs", "en"]), help="The language of the window.")
def command(folder: Path, lang: str | None) -> None:
    """Replays the journal in DIR, with its timeline and train graph."""
    with JournalReader(folder) as reader:
        require_display()
        start_qt()
        _show(reader, lang)


def open_replay(reader: JournalReader) -> "ReplayWindow":
    from jop.workstation.debrief.replay_view import ReplayView
    from jop.workstation.debrief.replay_window import ReplayWindow

    first = reader.periods()[0]
    diagram = first.diagram or draw(station_from_text(first.header.station_text))
    replay = ReplayView(reader, diagram=diagram)
    replay.set_plan(_plan(reader, replay.history))
    window = ReplayWindow(replay, partial(save_script, reader.path))
    window.offer_journal(reader)
    return window


def _show(reader: JournalReader, lang: str | None) -> None:
    from jop.workstation.application import run_until_ended
    from jop.workstation.language import choose_language, use_language

    use_language(choose_language(lang))
    window = open_replay(reader)
    window.show()
    run_until_ended()


def _plan(reader: JournalReader, history: History) -> Iterator[TrainPath]:
    """The timetable's paths of the trains that have run; an exercise or a script has others."""
    periods, seen = reader.periods(), {run.number for run in history.traces.runs}
    files = {period.number: bundled_file(period.header) for period in periods}
    stations = {file: load_station(file) for file in filter(None, files.values())}
    ends = [*(since for since, _ in history.origins[1:]), history.end + MOST_LATE]
    for (since, origin), until in zip(history.origins, ends, strict=False):
        number = history.number_at(since)
        if file := files[max(first for first in files if first <= number)]:
            station, start = stations[file], schedule_start(reader.origin, origin)
            schedule = Schedule(station, timetable_of(station, file), start=start)
            since -= MOST_LATE if since == history.start else 0
            yield from (path for path in schedule.paths(since, until) if path.number in seen)
