"""The command line of scripts/manual.py. Each part is imported only when it is asked for."""

from pathlib import Path

import click

from jop.paths import DOCS


@click.group()
def main() -> None:
    """Makes the manual's pictures, tables and site."""


@main.command()
@click.argument("names", nargs=-1)
@click.option("--lang", type=click.Choice(["cs", "en"]), help="Only in this language.")
def pictures(names: tuple[str, ...], lang: str | None) -> None:
    """Makes all pictures, or those NAMES; `symbols` is all of the legend's."""
    from .pictures import make, names_of_pictures
    from .studio import bare_machine

    if unknown := sorted(set(names) - set(known := names_of_pictures())):
        raise click.UsageError(f"no picture {', '.join(unknown)}; there are {', '.join(known)}")
    with bare_machine():
        for file in make(names or known, lang):
            click.echo(file.relative_to(DOCS.parent))


@main.command()
def tables() -> None:
    """Writes the tables between their markers in the pages."""
    from .studio import bare_machine
    from .tables import fresh_pages

    with bare_machine():
        for file, text in fresh_pages().items():
            file.write_text(text, "utf-8", newline="\n")


@main.command()
@click.argument("folder", required=False, type=click.Path(file_okay=False, path_type=Path))
def site(folder: Path | None) -> None:
    """Builds the site. A broken link, anchor or picture fails it."""
    from .site import build

    folder = folder or DOCS.parent / "build" / "site"
    if not build(DOCS, folder):
        raise SystemExit(1)
    click.echo(folder / "index.html")
