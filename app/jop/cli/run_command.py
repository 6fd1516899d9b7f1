"""`jop run`: plays scripts, headless or through the window."""

from pathlib import Path

import click

from jop.cli.output import say
from jop.errors import InputError
from jop.files import spare_inputs
from jop.language import msg
from jop.script.batch import fresh_folder, run_file, write_junit

_PATH = click.Path(path_type=Path, readable=False)


@click.command()
@click.argument("files", nargs=-1, required=True, type=_PATH)
@click.option("--gui", is_flag=True, help="Work the real window with mouse and key events.")
@click.option("--junit", type=_PATH, metavar="FILE", help="Write a JUnit report.")
@click.option("--data", type=_PATH, metavar="DIR", help="Keep the journal in this folder.")
@click.option("--lang", type=click.Choice(["cs", "en"]), help="The language of the window.")
@click.option("--unchecked", is_flag=True, help="Play on a station with safety findings too.")
def command(
    files: tuple[Path, ...],
    gui: bool,
    junit: Path | None,
    data: Path | None,
    lang: str | None,
    unchecked: bool,
) -> None:
    """Runs scripts, each on a fresh station in virtual time."""
    if junit:
        _check_report(junit, files)
    # A report may also go to a device, such as /dev/stdout, beside which no file belongs.
    beside = junit.parent if junit and not _is_device(junit) else None
    verdicts = []
    for file in files:
        folder = fresh_folder(data, file, alone=len(files) == 1) if data else None
        verdict = run_file(
            file, gui=gui, data=folder, lang=lang, say=say, screenshots=beside, unchecked=unchecked
        )
        problems = verdict.error or "\n".join(verdict.failure_lines)
        click.echo(problems or f"{file}: ok", err=True)
        if folder != data and not verdict.error:
            click.echo(
                msg("{file}: the journal is in {folder}", file=file, folder=folder), err=True
            )
        verdicts.append(verdict)
    if junit:
        write_junit(junit, verdicts)
    raise SystemExit(max(2 if each.error else int(bool(each.failures)) for each in verdicts))


def _is_device(path: Path) -> bool:
    return path.parent in (Path("/dev"), Path("/dev/fd"))


def _check_report(report: Path, scripts: tuple[Path, ...]) -> None:
    """Refuses a report named like an input, as `jop run --junit *.jop` would have it."""
    spare_inputs(report, scripts, msg("a script"))
    if report.suffix.lower() in (".jop", ".toml"):
        raise InputError.at(report, None, msg("is no name for a report; write --junit report.xml"))
