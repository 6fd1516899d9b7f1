"""`jop journal`: reads, verifies, backs up, restores and archives the record."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from datetime import datetime, time
from pathlib import Path
from typing import Any

import click
from msgspec.structs import replace

from jop.cli.output import printing, say
from jop.dates import local
from jop.errors import InputError
from jop.journal.archive import archive
from jop.journal.copies import back_up, restore
from jop.journal.export import as_csv, as_json, as_text, as_told_csv
from jop.journal.lines import Sieve
from jop.journal.reader import IncompleteError, JournalReader
from jop.journal.schema import DamageError, Head
from jop.journal.telling import Told, is_called, told_journal
from jop.journal.typed_times import read_moment
from jop.journal.verify import holds_hash, verify, verify_sequence
from jop.language import LANGUAGES, msg
from jop.protocol.record import Entry
from jop.text import fold


class _Folder(click.Path):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        """Refuses the empty name of a script's unset variable, which would mean this folder."""
        return (
            super().convert(value, param, ctx) if value else self.fail(msg("is empty"), param, ctx)
        )


_PATH = _Folder(path_type=Path, readable=False)


@click.command()
@click.argument("folders", metavar="DIR", type=_PATH, nargs=-1, required=True)
@click.option("--format", "form", type=click.Choice(["text", "csv", "json"]), default="text")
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
@click.option("--backup", type=_PATH, metavar="DEST", help="Copy the journal to this new folder.")
@click.option("--restore", "saved", type=_PATH, metavar="BACKUP", help="Put this backup into DIR.")
@click.option("--lang", type=click.Choice(LANGUAGES), help="The language; CSV follows only this.")
@click.option("--station-file", is_flag=True, help="Print the station file that it last ran on.")
def command(
    folders: tuple[Path, ...],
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
    backup: Path | None,
    saved: Path | None,
    lang: str | None,
    station_file: bool,
) -> None:
    """Prints the journal in DIR. A time with no date is on the day of the last entry.

    --verify takes archives too, and checks that they make one chain.
    """
    folder, sieve = folders[0], Sieve(element, operator, text, documented, minor)
    is_filtered = bool(since or check or expect or sieve != Sieve())
    if target and (not until or is_filtered):
        raise click.UsageError(msg("--archive needs --until, and takes no other filter or check"))
    if (backup or saved) and (is_filtered or until or target or (backup and saved)):
        raise click.UsageError(
            msg("--backup and --restore take the whole journal, and no other option")
        )
    if check or expect:
        _verify(folders, expect)
    elif len(folders) > 1:
        raise click.UsageError(msg("only --verify takes more than one DIR"))
    elif station_file and not (backup or saved or target):
        with JournalReader(folder) as reader:
            say(reader.latest_header().station_text, newline=False)
    elif backup:
        _back_up(folder, backup)
    elif saved:
        _restore(folder, saved)
    else:
        with JournalReader(folder) as reader:
            start, end = (_moment(reader, given) if given else None for given in (since, until))
            if target and end:
                say(
                    msg(
                        "Moved to {target}: {extent}",
                        target=target,
                        extent=_extent(archive(folder, target, end)),
                    )
                )
                return
            try:
                reader.require_its_log()
            except IncompleteError as error:
                click.echo(error, err=True)
            with printing():
                sys.stdout.buffer.writelines(_printout(reader, form, lang, sieve, start, end))


def _back_up(folder: Path, target: Path) -> None:
    backup = back_up(folder, target)
    if not backup.has_receipts:
        click.echo(
            msg("{folder}: its receipts are damaged, and have been left out", folder=folder),
            err=True,
        )
    say(msg("Copied to {target}: {extent}", target=target, extent=_extent(backup.head)))


def _restore(folder: Path, backup: Path) -> None:
    restored = restore(folder, backup)
    say(msg("Restored to {folder}: {extent}", folder=folder, extent=_extent(restored.head)))
    say(msg("Whatever was ordered after the backup, such as UZ or a possession, is not in force."))
    if restored.former:
        say(msg("The journal that was there is now in {former}", former=restored.former))
    if restored.predates_archiving:
        say(msg("The backup is older than the last archiving. Give that --archive command again;"))
        say(
            msg(
                "if it is refused, the archive has entries that the backup lacks, and stands apart."
            )
        )


def _printout(
    reader: JournalReader,
    form: str,
    lang: str | None,
    sieve: Sieve,
    since: datetime | None,
    until: datetime | None,
) -> Iterator[bytes]:
    """Programs read JSON and CSV, so the system's locale changes neither."""

    def is_in_time(entry: Entry) -> bool:
        moment = local(entry.time)
        return (not since or since <= moment) and (not until or moment < until)

    if form == "text" or (form == "csv" and lang == "cs"):
        told = (
            row for row in told_journal(reader) if is_in_time(row[0]) and _passes(sieve, row[1])
        )
        return as_text(told) if form == "text" else as_told_csv(told)
    rows = ((e, line) for e in filter(is_in_time, reader.entries()) for line in sieve.lines(e))
    return as_json(rows) if form == "json" else as_csv(rows)


def _passes(sieve: Sieve, told: Told) -> bool:
    """Whether it meets each condition, in the words that are shown or in those of its JSON."""
    shown = msg(told.kind), told.name, told.text, told.result, told.conditions, told.operator
    unmet = replace(
        sieve,
        element="" if is_called(sieve.element, told.element, told.name) else sieve.element,
        operator="" if fold(sieve.operator) == fold(told.operator) else sieve.operator,
        text="" if fold(sieve.text) in fold(" ".join(shown)) else sieve.text,
        minor=True,
    )
    return (sieve.minor or not told.minor) and unmet.passes(told.line)


def _moment(reader: JournalReader, given: str) -> datetime:
    last = reader.last_entry()
    day = local(last.time if last else reader.origin).date()
    with suppress(OSError, OverflowError, ValueError):
        moment = read_moment(given.replace(". ", "."), datetime.combine(day, time.min))
        return (moment or datetime.fromisoformat(given)).astimezone()
    raise InputError(
        msg("{given!r} is no time; write 7:05, 1.3.2025 or '2025-03-01 7:05:30'", given=given)
    )


def _verify(folders: Sequence[Path], expect: str | None) -> None:
    try:
        with ExitStack() as stack:
            readers = [stack.enter_context(JournalReader(folder)) for folder in folders]
            heads = {reader: verify(reader) for reader in readers}
            readers.sort(key=lambda reader: heads[reader].base.number)
            verify_sequence(readers)
            if expect and not any(holds_hash(each, expect.strip().lower()) for each in readers):
                cause = msg(
                    "no entry has the hash {hash}: it is altered, older, or another journal",
                    hash=expect,
                )
                raise IncompleteError.at(readers[-1].path, None, cause)
    except (DamageError, IncompleteError) as error:
        click.echo(error, err=True)
        sys.exit(1)
    head = replace(heads[readers[-1]], base=heads[readers[0]].base)
    verdict = msg("An intact archive") if head.archive else msg("Intact")
    say(f"{verdict}: {_extent(head)}")


def _extent(head: Head) -> str:
    numbers = msg("entries {first} to {last}", first=head.base.number + 1, last=head.last.number)
    extent = numbers if head.last != head.base else msg("no entries")
    return msg(
        "{extent}\nfollows   {first}\nends with {last}",
        extent=extent,
        first=head.base.hash,
        last=head.last.hash,
    )
