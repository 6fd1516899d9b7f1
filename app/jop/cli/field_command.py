"""`jop field`: the simulator alone, for a backend to attach to."""

from contextlib import closing

import click
import msgspec

from jop.backend.field_session import MAX_FIELD_MESSAGE
from jop.backend.log import Log
from jop.backend.loop import Loop
from jop.backend.router import ANY_LOOPBACK_PORT, Router
from jop.backend.users import Roster
from jop.cli.output import say
from jop.field.realtime import RealTimeField
from jop.field.server import FieldServer
from jop.loading import find_station, load_station
from jop.protocol.field import Output


@click.command()
@click.argument("station_name", metavar="STATION")
@click.option(
    "--bind",
    metavar="ENDPOINT",
    default=ANY_LOOPBACK_PORT,
    help="tcp://ADDRESS:PORT. Default: a loopback port.",
)
@click.option("--traffic/--no-traffic", default=True, help="Whether trains come by themselves.")
@click.option("--trace", is_flag=True, help="Print each output that is given, as a line of JSON.")
@click.option("--attached", is_flag=True, help="End when the standard input closes.")
def command(station_name: str, bind: str, traffic: bool, trace: bool, attached: bool) -> None:
    """Simulates the field of STATION for jop serve --field, and prints its endpoint."""

    def show(output: Output) -> None:
        if trace:
            say(msgspec.json.encode(output))

    loop = Loop()
    loop.stop_on_signals()
    station = load_station(find_station(station_name))
    roster = Roster()
    with Log(), closing(Router(bind, roster, MAX_FIELD_MESSAGE, waits=True)) as router:
        loop.listen(router)
        if attached:
            loop.stop_with_parent()
        say(router.endpoint)
        loop.run(FieldServer(RealTimeField(station, traffic=traffic, trace=show), router, roster))
