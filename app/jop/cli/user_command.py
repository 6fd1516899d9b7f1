"""`jop user`: operators, roles and keys."""

from pathlib import Path

import click

from jop.backend.users import add_user, enrol_key, read_users, remove_user, unused_name
from jop.cli.output import say
from jop.cli.passphrase import ask_passphrase
from jop.language import msg
from jop.protocol.terms import Role

_FILE = click.Path(dir_okay=False, path_type=Path)


@click.group()
def command() -> None:
    """Manages the operators who may connect to this machine's backends."""


@command.command()
@click.argument("name")
@click.option(
    "--role",
    type=click.Choice([role.value for role in Role], case_sensitive=False),
    default=Role.OBSERVER.value,
    show_default=True,
)
@click.option("--passphrase", is_flag=True, help="Ask for a passphrase to protect the new key.")
@click.option("-o", "--output", type=_FILE, help="Where to write the new key.")
@click.option("--key", type=_FILE, help="Admit this key, made on another machine.")
def add(name: str, role: str, passphrase: bool, output: Path | None, key: Path | None) -> None:
    """Adds an operator, and makes the key file for `jop connect --key`."""
    if key and (passphrase or output):
        raise click.UsageError(
            msg("--key takes an existing file as it is: no --passphrase or --output")
        )
    name = unused_name(name, read_users())  # Before a passphrase is typed in vain.
    if key:
        enrol_key(name, Role(role), key)
    else:
        key = add_user(name, Role(role), output, ask_passphrase(twice=True) if passphrase else None)
    say(msg("Added {name} as {role}. The key is in {key}", name=name, role=role, key=key))


@command.command()
@click.argument("name")
def remove(name: str) -> None:
    """Revokes an operator's key, on open connections too."""
    remove_user(name)
    say(msg("Removed {name}", name=name))


@command.command("list")
def list_users() -> None:
    """Prints each operator's name, role and public key."""
    if not (users := read_users()):
        click.echo(msg("There are no users; add one with jop user add NAME"), err=True)
    for user in users:
        say(f"{user.name:<24} {user.role:<10}  {user.key}")
