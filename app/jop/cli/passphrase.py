"""Asks for a key's passphrase at the terminal, or reads it as one line from a pipe."""

import sys

import click

from jop.language import msg, template


def ask_passphrase(prompt: str = template("Passphrase"), *, twice: bool = False) -> str:
    if sys.stdin and sys.stdin.isatty():
        return str(click.prompt(msg(prompt), hide_input=True, confirmation_prompt=twice, err=True))
    if passphrase := _decoded(sys.stdin.buffer.readline() if sys.stdin else b"").rstrip("\r\n"):
        return passphrase
    raise click.UsageError(msg("a passphrase needs a terminal, or must come on standard input"))


def _decoded(line: bytes) -> str:
    """Decodes UTF-8, whatever the locale says, and else what `echo` of Windows writes."""
    try:
        return line.decode("utf-8-sig")
    except UnicodeDecodeError:
        return line.decode("oem" if sys.platform == "win32" else "windows-1250", "replace")
