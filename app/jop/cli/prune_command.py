"""`jop prune`: deletes the old journals of throwaway simulations."""

import time
from pathlib import Path

import click

from jop import throwaway
from jop.cli.output import say
from jop.errors import InputError
from jop.files import writing
from jop.journal.folder import locked
from jop.language import msg
from jop.training.results import past_results

_DAY = 24 * 3600


@click.command()
@click.option(
    "--older-than",
    "days",
    type=click.FloatRange(0),
    default=30,
    show_default=True,
    metavar="DAYS",
    help="Since the last entry.",
)
@click.option("--dry-run", is_flag=True, help="Only say what would go.")
def command(days: float, dry_run: bool) -> None:
    """Deletes the journals of runs that were started without --data.

    It keeps a folder that has ever been given by --data, is in use, or belongs to a result.
    """
    results, count, size = {result.journal for result in past_results()}, 0, 0
    folders = sorted(each for each in throwaway.journals().glob("*") if each.is_dir())
    for folder in folders:
        if throwaway.is_throwaway(folder) and str(folder.resolve()) not in results:
            with writing(folder):
                files = [each.stat() for each in folder.iterdir() if each.suffix != ""]
            is_old = all(time.time() - each.st_mtime >= days * _DAY for each in files)
            if is_old and _is_idle(folder) and (dry_run or throwaway.discard(folder)):
                say(str(folder))
                count, size = count + 1, size + sum(each.st_size for each in files)
    verb = msg("Would delete") if dry_run else msg("Deleted")
    say(
        msg(
            "{verb} {count} of the {total} in {folder}: {size:.1f} MiB",
            verb=verb,
            count=count,
            total=len(folders),
            folder=throwaway.journals(),
            size=size / 2**20,
        )
    )


def _is_idle(folder: Path) -> bool:
    try:
        with locked(folder):
            return True
    except (InputError, OSError):
        return False
