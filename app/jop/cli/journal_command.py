"""`jop journal`: reads, verifies and archives the record."""

import sys
from datetime import datetime
from pathlib import Path

import click

from jop.errors import InputError
from jop.journal.archive import archive
from jop.journal.export import FORMATS, Rows
from jop.journal.lines import Sieve
from jop.journal.reader import JournalReader
from jop.journal.schema import DamageError, Head
from jop.journal.verify import holds_hash, verify

_DAYS = ("%Y-%m-%d", "%d.%m.%Y")
_HOURS = ("%H:%M", "%H:%M:%S")
_MOMENT = click.DateTime(
    [*_DAYS, *_HOURS, *(f"{day}{gap}{hour}" for day in _DAYS for gap in " T" for hour in _HOURS)]
)
_NO_DAY = datetime.strptime("0", "%H").date()
_PATH = click.Path(path_type=Path)


@click.command()
@click.argument("folder", metavar="DIR", type=_PATH)
@click.option("--format", "form", type=click.Choice(list(FORMATS)), default="text")
@click.option("--since", type=_MOMENT, metavar="TIME", help="As 2025-03-01, 7:05, or both.")
@click.option("--until", type=_MOMENT, metavar="TIME", help="Only what came before this time.")
@click.option("--element", default="", help="Only this element.")
@click.option("--operator", default="", help="Only this operator.")
@click.option("--text", default="", help="Only lines that hold this text.")
@click.option("--documented", is_flag=True, help="Only documented commands.")
@click.option("--all", "minor", is_flag=True, help="Also sections, points, signals and trains.")
@click.option("--verify", "check", is_flag=True, help="Check the chain; exit 1 if it is broken.")
@click.option("--expect", metavar="HASH", help="Verify, and find a hash that was noted earlier.")
@click.option("--archive", "target", type=_PATH, help="Move all before --until to this folder.")
def command(
    folder: Path,
    form: str,
    since: datetime | None,
    until: datetime | None,
    element: str,
    operator: str,
    text: str,
    documented: bool,
    minor: bool,
    check: bool,
    expect: str | None,
    target: Path | None,
) -> None:
    """Prints the journal in DIR. A time with no date is on the day of the last entry."""
    with JournalReader(folder) as reader:
        if check or expect:
            _verify(reader, expect)
            return
        since, until = _moment(reader, since), _moment(reader, until)
        if not target:
            rows = _rows(reader, Sieve(element, operator, text, documented, minor), since, until)
            sys.stdout.buffer.writelines(FORMATS[form](rows))
            return
    if not until:
        raise click.UsageError("--archive needs --until")
    click.echo(f"Moved to {target}: {_extent(archive(folder, target, until))}")


def _rows(
    reader: JournalReader, sieve: Sieve, since: datetime | None, until: datetime | None
) -> Rows:
    for entry in reader.entries():
        time = entry.time.astimezone()
        if (not since or since <= time) and (not until or time < until):
            yield from ((entry, line) for line in sieve.lines(entry))


def _moment(reader: JournalReader, given: datetime | None) -> datetime | None:
    if given is None:
        return None
    if given.date() == _NO_DAY:
        for last in reader.entries(after=reader.head().last.number - 1):
            given = datetime.combine(last.time.astimezone().date(), given.time())
    try:
        return given.astimezone()
    except (OSError, OverflowError, ValueError):
        raise InputError(f"The time {given} is out of range") from None


def _verify(reader: JournalReader, expect: str | None) -> None:
    try:
        head = verify(reader)
        if expect and not holds_hash(reader, expect.strip().lower()):
            raise DamageError(reader.path, f"no entry has the hash {expect}")
    except DamageError as error:
        click.echo(error, err=True)
        sys.exit(1)
    click.echo(f"{'An intact archive' if head.archive else 'Intact'}: {_extent(head)}")


def _extent(head: Head) -> str:
    numbers = f"entries {head.base.number + 1} to {head.last.number}"
    extent = numbers if head.last != head.base else "no entries"
    return f"{extent}\nfollows   {head.base.hash}\nends with {head.last.hash}"
