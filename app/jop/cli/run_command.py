"""`jop run`."""

from pathlib import Path

import click

from jop.script.batch import fresh_folder, run_file
from jop.script.junit import write_junit

_PATH = click.Path(path_type=Path, readable=False)


@click.command()
@click.argument("files", nargs=-1, required=True, type=_PATH)
@click.option("--gui", is_flag=True, help="Work the real window with mouse and key events.")
@click.option("--junit", type=_PATH, metavar="FILE", help="Write a JUnit report.")
@click.option("--data", type=_PATH, metavar="DIR", help="Keep the journal in this folder.")
@click.option("--lang", type=click.Choice(["cs", "en"]), help="The language of the window.")
def command(
    files: tuple[Path, ...], gui: bool, junit: Path | None, data: Path | None, lang: str | None
) -> None:
    """Run scripts, each on a fresh station in virtual time."""
    verdicts = []
    for file in files:
        folder = fresh_folder(data, file, alone=len(files) == 1) if data else None
        verdict = run_file(file, gui=gui, data=folder, lang=lang, say=click.echo)
        problems = verdict.error or "\n".join(verdict.failures)
        click.echo(problems or f"{file}: ok", err=True)
        verdicts.append(verdict)
    if junit:
        write_junit(junit, verdicts)
    raise SystemExit(max(2 if each.error else int(bool(each.failures)) for each in verdicts))
