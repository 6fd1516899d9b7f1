"""Puts `--help` and click's own usage errors into the user's language.

The help is written in English where each command is declared, and translated as it is shown.
"""

import inspect
from collections.abc import Iterator, Sequence
from copy import copy

import click

from jop.language import LANGUAGES, current_language, msg, template

_OF_CLICK = (
    template("Usage:"),
    template("Options"),
    template("Commands"),
    template("required"),
    template("default: {default}"),
    template("Show this message and exit."),
    template("Aborted!"),
    template("Error: {message}"),
    template("Try '{command} {option}' for help."),
    template("Missing command."),
    template("Missing argument"),
    template("Missing option"),
    template("No such command {name!r}."),
    template("No such option {name!r}."),
    template("Did you mean {possibility}?"),
    template("(Did you mean one of: {possibilities}?)"),
    template("Got unexpected extra argument ({args})"),
    template("Got unexpected extra arguments ({args})"),
    template("Option {name!r} does not take a value."),
    template("Option {name!r} requires an argument."),
    template("Invalid value: {message}"),
    template("Invalid value for {param_hint}: {message}"),
    template("Choose from:\n\t{choices}"),
    template("{value!r} is not {choice}."),
    template("{value!r} is not one of {choices}."),
    template("{value!r} is not a valid {number_type}."),
    template("{value} is not in the range {range}."),
    template("{filename!r} does not exist."),
    template("{filename!r} is a file."),
    template("{filename!r} is a directory."),
    template("{filename!r} is not readable."),
)
"""Click's texts that a user of jop can meet. Those of paths lack their first word, the kind."""


def translate_click() -> None:
    """Gives click the catalogue in place of gettext's, of which it ships none."""
    for module in (click.core, click.exceptions, click.formatting, click.parser, click.types):
        vars(module).update(_=_gettext, ngettext=_ngettext)


def _gettext(text: str) -> str:
    known = text.removeprefix("{name} ")
    return msg(known) if current_language() != "en" and known in _OF_CLICK else text


def _ngettext(singular: str, plural: str, count: int) -> str:
    return _gettext(singular if count == 1 else plural)


def language_in(words: Sequence[str]) -> str | None:
    """The last `--lang` of a command line, for what is said before click has come to it."""
    given = (
        following if word == "--lang" else word.removeprefix("--lang=")
        for word, following in zip(words, [*words[1:], ""], strict=False)
        if word.partition("=")[0] == "--lang"
    )
    return next((each for each in reversed(list(given)) if each in LANGUAGES), None)


class TranslatingContext(click.Context):
    """A context that gives its command's help in the current language."""

    def get_help(self) -> str:
        is_english = current_language() == "en"
        return (self.command if is_english else _translated(self.command, self)).get_help(self)


def help_texts(command: click.Command) -> Iterator[str]:
    """The paragraphs of the help of a command and of those under it, for the catalogue."""
    options = (each for each in command.params if isinstance(each, click.Option))
    for text in (command.help, *(each.help for each in options if not each.hidden)):
        yield from _paragraphs(text)
    for each in _subcommands(command).values():
        yield from help_texts(each)


def _translated(command: click.Command, context: click.Context) -> click.Command:
    twin = copy(command)
    if below := _subcommands(command):
        twin = click.Group(
            commands={name: _translated(each, context) for name, each in below.items()}
        )
        twin.subcommand_metavar = vars(command)["subcommand_metavar"]
    twin.help, twin.add_help_option = _in_language(command.help), False
    twin.params = [copy(each) for each in command.get_params(context)]
    for option in twin.params:
        if isinstance(option, click.Option):
            option.help = _in_language(option.help)
    return twin


def _subcommands(command: click.Command) -> dict[str, click.Command]:
    if not isinstance(command, click.Group):
        return {}
    context = click.Context(command)
    names = command.list_commands(context)
    return {name: each for name in names if (each := command.get_command(context, name))}


def _paragraphs(text: str | None) -> list[str]:
    return [" ".join(each.split()) for each in inspect.cleandoc(text or "").split("\n\n") if each]


def _in_language(text: str | None) -> str:
    return "\n\n".join(map(msg, _paragraphs(text)))
