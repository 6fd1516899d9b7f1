"""`jop journal`: reads, verifies and archives the record."""

import sys
from contextlib import suppress
from datetime import datetime, time
from pathlib import Path

import click

from jop.cli.output import printing, say
from jop.errors import InputError
from jop.journal.archive import archive
from jop.journal.export import FORMATS, Rows
from jop.journal.lines import Sieve
from jop.journal.reader import JournalReader
from jop.journal.schema import DamageError, Head
from jop.journal.typed_times import read_moment
from jop.journal.verify import holds_hash, verify

_PATH = click.Path(path_type=Path)


@click.command()
@click.argument("folder", metavar="DIR", type=_PATH)
@click.option("--format", "form", type=click.Choice(list(FORMATS)), default="text")
@click.option("--since", metavar="TIME", help="As 2025-03-01, 7:05, or both.")
@click.option("--until", metavar="TIME", help="Only what came before this time.")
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
    since: str | None,
    until: str | None,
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
    sieve = Sieve(element, operator, text, documented, minor)
    if target and (not until or since or check or expect or sieve != Sieve()):
        raise click.UsageError("--archive needs --until, and takes no other filter or check")
    if check or expect:
        _verify(folder, expect)
        return
    with JournalReader(folder) as reader:
        start, end = (_moment(reader, given) if given else None for given in (since, until))
        if not (target and end):
            with printing():
                sys.stdout.buffer.writelines(FORMATS[form](_rows(reader, sieve, start, end)))
            return
    say(f"Moved to {target}: {_extent(archive(folder, target, end))}")


def _rows(
    reader: JournalReader, sieve: Sieve, since: datetime | None, until: datetime | None
) -> Rows:
    for entry in reader.entries():
        moment = entry.time.astimezone()
        if (not since or since <= moment) and (not until or moment < until):
            yield from ((entry, line) for line in sieve.lines(entry))


def _moment(reader: JournalReader, given: str) -> datetime:
    day = reader.origin.astimezone().date()
    for last in reader.entries(after=reader.head().last.number - 1):
        day = last.time.astimezone().date()
    with suppress(OSError, OverflowError, ValueError):
        moment = read_moment(given.replace(". ", "."), datetime.combine(day, time.min))
        return (moment or datetime.fromisoformat(given)).astimezone()
    raise InputError(f"{given!r} is no time; write 7:05, 1.3.2025 or '2025-03-01 7:05:30'")


def _verify(folder: Path, expect: str | None) -> None:
    try:
        with JournalReader(folder) as reader:
            head = verify(reader)
            if expect and not holds_hash(reader, expect.strip().lower()):
                raise DamageError(reader.path, f"no entry has the hash {expect}")
    except DamageError as error:
        click.echo(error, err=True)
        sys.exit(1)
    say(f"{'An intact archive' if head.archive else 'Intact'}: {_extent(head)}")


def _extent(head: Head) -> str:
    numbers = f"entries {head.base.number + 1} to {head.last.number}"
    extent = numbers if head.last != head.base else "no entries"
    return f"{extent}\nfollows   {head.base.hash}\nends with {head.last.hash}"
