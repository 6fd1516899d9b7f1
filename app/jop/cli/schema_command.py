"""`jop schema`: JSON Schemas of the files that users write."""

import json
from pkgutil import resolve_name

import click

SCHEMAS = {"station": "jop.station.format:StationSpec"}
"""The class that describes each kind of file, imported only when it is asked for."""


@click.command()
@click.argument("name", type=click.Choice(list(SCHEMAS)))
def command(name: str) -> None:
    """Prints the JSON Schema of a kind of file, for editors that check and complete TOML."""
    import msgspec

    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **msgspec.json.schema(resolve_name(SCHEMAS[name])),
    }
    click.echo(json.dumps(schema, indent=2))
