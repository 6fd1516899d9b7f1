"""`jop schema`: JSON Schemas of the files that users write, and of the two protocols."""

import json
from pkgutil import resolve_name

import click

from jop.cli.output import say

SCHEMAS = {
    "station": "jop.station.format:StationSpec",
    "desk": "jop.protocol.messages:DeskMessage",
    "field": "jop.protocol.field_messages:FieldMessage",
}
"""The type that describes each, imported only when it is asked for."""


@click.command()
@click.argument("name", type=click.Choice(list(SCHEMAS)))
def command(name: str) -> None:
    """Prints the JSON Schema of a kind of file, or of the desk or field protocol."""
    import msgspec

    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **msgspec.json.schema(resolve_name(SCHEMAS[name])),
    }
    say(json.dumps(schema, indent=2))
