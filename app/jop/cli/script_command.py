"""`jop script`: saves a stretch of a journal as a script that reproduces it."""

from pathlib import Path

import click

from jop.errors import InputError
from jop.files import write_file
from jop.journal.history import Excerpt, History, read_history
from jop.journal.reader import JournalReader
from jop.journal.schema import Header
from jop.journal.typed_times import read_moment
from jop.journal.writer import is_same_text
from jop.language import msg
from jop.loading import bundled_stations, station_from_text
from jop.protocol.terms import Millis
from jop.script.transcript import transcribe
from jop.text import read_text

_PATH = click.Path(path_type=Path, readable=False)


@click.command()
@click.argument("folder", metavar="DIR", type=_PATH)
@click.option("--from", "since", metavar="TIME", help="As 7:05, 7:05:30 or '2025-03-01 7:05'.")
@click.option("--to", "until", metavar="TIME", help="The end of the excerpt.")
@click.option("-o", "--output", type=_PATH, required=True, metavar="FILE", help="The script.")
def command(folder: Path, since: str | None, until: str | None, output: Path) -> None:
    """Saves a stretch of the journal in DIR as a script that reproduces it."""
    with JournalReader(folder) as reader:
        header, history = reader.header, read_history(reader)
    start = max(history.start, _time(history, since, history.start)) if since else history.start
    end = min(history.end, _time(history, until, start)) if until else history.end
    if start > end:
        first, last = (
            f"{history.date_of(t):%Y-%m-%d %H:%M:%S}" for t in (history.start, history.end)
        )
        raise InputError.at(
            folder,
            None,
            msg("has no such stretch; it runs from {first} to {last}", first=first, last=last),
        )
    _write(header, history, Excerpt(start, end), output)


def save_script(folder: Path, excerpt: Excerpt, file: Path) -> None:
    """Saves an excerpt of the journal in the folder as a script, for a desk's menu."""
    with JournalReader(folder) as reader:
        _write(reader.header, read_history(reader, excerpt.through), excerpt, file)


def bundled_file(header: Header) -> Path | None:
    """The bundled station that a journal was recorded with, unless it has changed since."""
    files = bundled_stations().values()
    return next(
        (file for file in files if is_same_text(read_text(file), header.station_text)), None
    )


def _time(history: History, text: str, after: Millis) -> Millis:
    if moment := read_moment(text, history.date_of(after)):
        return history.time_of(moment)
    raise InputError(
        msg("{text!r} is no time; write 7:05, 7:05:30 or '2025-03-01 7:05'", text=text)
    )


def _write(header: Header, history: History, excerpt: Excerpt, file: Path) -> None:
    """Writes the script and, unless the station is a bundled one, its file beside it."""
    if file.suffix != ".jop":
        raise InputError.at(file, None, msg("a script's name must end in .jop"))
    bundled, beside = bundled_file(header), file.with_suffix(".toml")
    name, steps = bundled.stem if bundled else beside.name, history.steps()
    script = transcribe(
        station_from_text(header.station_text), name, steps, excerpt.since, excerpt.until
    )
    if not bundled and not beside.exists():
        write_file(beside, header.station_text.encode())
    elif not bundled and read_text(beside) != header.station_text:
        raise InputError.at(beside, None, msg("is another station; choose another name"))
    write_file(file, script.encode())
