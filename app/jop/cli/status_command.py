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
from jop.language import current_language, msg, speaking, template, worded
from jop.link.keys import load_credentials
from jop.text import printable

_EXIT = {"ok": 0, "alarm": 1, "unreachable": 2}

# The values of `Health` that its text shows; naming them here gets them into the catalogue.
template("ok"), template("alarm"), template("failing")
template("simulated"), template("attached"), template("lost")
template("acknowledged"), template("unacknowledged")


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
        raise click.BadParameter(msg("is not a number"), param_hint="--timeout")
    credentials = load_credentials(key, ask_passphrase) if key else None
    with speaking("en" if as_json else current_language()):
        health = health_of(endpoint, credentials, timeout)
    say(msgspec.json.encode(health) if as_json else "\n".join(map(printable, _lines(health))))
    sys.exit(_EXIT[health.status])


def _lines(health: Health) -> Iterator[str]:
    if health.trouble:
        yield f"{health.endpoint}: {msg('unreachable')}. {worded(health.trouble.text)}."
        return
    yield f"{health.station}: {msg(health.status)}"
    yield msg("time     {time}", time=_spelt(health.time))
    yield msg("journal  {state}", state=msg(health.journal or ""))
    yield msg("field    {state}", state=msg(health.field or ""))
    yield msg("control  {operator}", operator=health.control or msg("nobody"))
    for alarm in health.alarms:
        what = f"{alarm.element}: {alarm.text}" if alarm.element else alarm.text
        fields = {"time": _spelt(alarm.raised), "what": what, "status": msg(alarm.status)}
        yield msg("alarm    {time}  {what} [{status}]", **fields)


def _spelt(time: datetime | None) -> str:
    return f"{time:%Y-%m-%d %H:%M:%S}"
