"""The `jop` command. A subcommand's module is imported only when it is used."""

import gc
import sys
from contextlib import suppress
from importlib import import_module
from io import TextIOWrapper
from pkgutil import iter_modules

import click

import jop.cli
from jop.cli.helping import TranslatingContext, language_in, translate_click
from jop.errors import InputError
from jop.language import LANGUAGES, msg, set_language, system_language

_LANGUAGE = click.Choice(LANGUAGES)


class Subcommands(click.Group):
    """Finds subcommand NAME as `command` in the module `NAME_command`."""

    context_class = TranslatingContext

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        set_language(language_in(args) or system_language())
        translate_click()
        return super().parse_args(ctx, args)

    def list_commands(self, ctx: click.Context) -> list[str]:
        names = (module.name for module in iter_modules(jop.cli.__path__))
        return sorted(name.removesuffix("_command") for name in names if name.endswith("_command"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"jop.cli.{cmd_name}_command").command
        _offer_language(command)
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            ctx.exit(130)  # click's own status, 1, would read as a failed check.


def _offer_language(command: click.Command) -> None:
    """Makes `--lang` set the language of messages, adding it to a command that has none."""
    command.context_class = TranslatingContext
    option = next((each for each in command.params if each.name == "lang"), None)
    if option is None:
        option = click.Option(
            ["--lang"], type=_LANGUAGE, expose_value=False, help="The language of the output."
        )
        command.params.append(option)
    option.callback, option.is_eager = _speak, True
    for each in command.commands.values() if isinstance(command, click.Group) else ():
        _offer_language(each)


def _speak(_context: click.Context, _option: click.Parameter, lang: str | None) -> str | None:
    if lang:
        set_language(lang)
    return lang


@click.group(cls=Subcommands, invoke_without_command=True)
@click.option("--station", default=None, help="Run this station freely: a bundled name, or a file.")
@click.option("--lang", type=_LANGUAGE, help="The language of the desk and of the output.")
@click.version_option(package_name="jop-workstation")
@click.pass_context
def jop_command(context: click.Context, station: str | None, lang: str | None) -> None:
    """A JOP-style dispatcher's workstation. With no command, begins a simulated shift."""
    if context.invoked_subcommand is None:
        from jop.cli.desk import open_desk

        open_desk(station, lang)
    elif station is not None:
        raise click.UsageError(
            msg("--station does not go with {command}", command=context.invoked_subcommand)
        )
    else:
        context.default_map = {context.invoked_subcommand: {"lang": lang}}


def main() -> None:
    try:
        run()
    except InputError as error:
        with suppress(OSError):  # Standard error may be on the disk that is full.
            click.echo(error, err=True)
        sys.exit(2)


def run() -> None:
    """Runs the command line. It lets InputError through."""
    # Starting makes many objects and next to no garbage. By default they would be swept at
    # every 700, which takes a twentieth of the start.
    gc.set_threshold(100_000, 2)
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows, or the C locale, would otherwise have no Czech letters.
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    jop_command(prog_name="jop", windows_expand_args=False)
