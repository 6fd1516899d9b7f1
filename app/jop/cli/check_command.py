"""`jop check`: the format and the design rules."""

import sys

import click

from jop.cli.output import say
from jop.loading import find_station
from jop.loading.inspection import inspect_station
from jop.reading.findings import Severity


@click.command()
@click.argument("station")
def command(station: str) -> None:
    """Checks STATION, a bundled name or a file, and lists its findings.

    Exit status: 0 it may be started (warnings allowed), 1 it is unsafe, 2 the file is unusable.
    """
    inspection = inspect_station(find_station(station))
    if inspection.of(Severity.ERROR):
        click.echo(inspection.report(*Severity), err=True)
        sys.exit(2)
    unsafe, warnings = len(inspection.of(Severity.SAFETY)), len(inspection.of(Severity.WARNING))
    if inspection.findings:
        say(inspection.report(*Severity))
    verdict = "must not be started" if unsafe else "may be started"
    say(f"{inspection.require().name} {verdict} (safety: {unsafe}, warnings: {warnings})")
    sys.exit(1 if unsafe else 0)
