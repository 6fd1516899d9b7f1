"""`jop status`: a station's health, for a monitoring system."""

import sys
from collections.abc import Iterator
from datetime import datetime
from math import isnan
from pathlib import Path

import click
import msgspec

from jop.cli.output import say
from jop.cli.passphrase import ask_passphrase
from jop.client.health import Health, health_of
from jop.link.keys import load_credentials
from jop.text import printable

_EXIT = {"ok": 0, "alarm": 1, "unreachable": 2}


@click.command()
@click.argument("endpoint")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
@click.option("--key", type=click.Path(path_type=Path), help="A key file; an observer's will do.")
@click.option(
    "--timeout",
    type=click.FloatRange(0.1, 600),
    default=5,
    show_default=True,
    metavar="SECONDS",
    help="How long to wait for the backend.",
)
def command(endpoint: str, as_json: bool, key: Path | None, timeout: float) -> None:
    """Says how the backend at ENDPOINT is. Exits 0 if well, 1 with an alarm, 2 with no answer."""
    if isnan(timeout):
        raise click.BadParameter("is not a number", param_hint="--timeout")
    health = health_of(endpoint, load_credentials(key, ask_passphrase) if key else None, timeout)
    say(msgspec.json.encode(health) if as_json else "\n".join(map(printable, _lines(health))))
    sys.exit(_EXIT[health.status])


def _lines(health: Health) -> Iterator[str]:
    if health.trouble:
        yield f"{health.endpoint}: unreachable. {health.trouble.text}."
        return
    yield f"{health.station}: {health.status}"
    yield f"time     {_spelt(health.time)}"
    yield f"journal  {health.journal}"
    yield f"field    {health.field}"
    yield f"control  {health.control or 'nobody'}"
    for alarm in health.alarms:
        what = f"{alarm.element}: {alarm.text}" if alarm.element else alarm.text
        yield f"alarm    {_spelt(alarm.raised)}  {what} [{alarm.status}]"


def _spelt(time: datetime | None) -> str:
    return f"{time:%Y-%m-%d %H:%M:%S}"
