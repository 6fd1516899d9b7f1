"""Updates the Qt Linguist catalogues from the source, and compiles them.

    python scripts/translate.py [AREA...]

An area is a sub-package of `jop.workstation`; `desk` is its top-level modules together with the
protocol's wording, but for that of the calls and the train log, which is in `dispatching`.
`messages` is every text that the package gives to `msg` or `template` of `jop.language`,
and the help of the command line.
Fill in what is new (`pyside6-linguist resources/translations/AREA_cs.ts`), then run this again.
The exit status is 1 while anything is untranslated.
"""

import ast
import json
import subprocess
import sys
import sysconfig
import tempfile
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from xml.etree import ElementTree

import jop.protocol
from jop.cli.helping import help_texts
from jop.cli.main import jop_command
from jop.protocol.calls import Party, Phrase
from jop.protocol.commands import COMMANDS
from jop.protocol.papers import Duty, Remark, Stage
from jop.protocol.terms import Worded

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = ROOT / "app" / "jop"
WORKSTATION = PACKAGE / "workstation"
CATALOGUES = ROOT / "resources" / "translations"
TOOLS = Path(sysconfig.get_path("scripts"))
DESK = "desk"
MESSAGES = "messages"
MARKERS = ("msg", "template", "Sentence")
AREA_OF: dict[type[Worded], str] = dict.fromkeys(
    (Party, Phrase, Duty, Stage, Remark), "dispatching"
)
"""The protocol's enums that are translated in another area than `desk`."""


def areas() -> list[str]:
    packages = (module.name for module in iter_modules([str(WORKSTATION)]) if module.ispkg)
    return [DESK, MESSAGES, *packages]


def wording(area: str = DESK) -> list[str]:
    """The English that travels on the protocol's enums and in the command table, for an area."""
    for module in iter_modules(jop.protocol.__path__, "jop.protocol."):
        import_module(module.name)
    shown = [enum for enum in Worded.__subclasses__() if enum.__module__.startswith("jop.protocol")]
    members = (member for enum in shown if AREA_OF.get(enum, DESK) == area for member in enum)
    texts = {text for member in members for text in (member.text, member.advice)}
    helps = {command.help for command in COMMANDS.values() if area == DESK}
    return sorted((texts | helps) - {""})


def messages() -> list[str]:
    """The literal texts that are given to one of `MARKERS`, and the commands' help."""
    files = (file.read_text("utf-8") for file in PACKAGE.rglob("*.py"))
    calls = (
        node
        for source in files
        if any(f"{name}(" in source for name in MARKERS)
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in MARKERS
    )
    literals = {str(c.args[0].value) for c in calls if isinstance(c.args[0], ast.Constant)}
    return sorted({*literals, *help_texts(jop_command)})


def sources(area: str, scratch: Path) -> list[Path]:
    if area == MESSAGES:
        return [_marked(MESSAGES, messages(), scratch)]
    own = WORKSTATION.glob("*.py") if area == DESK else (WORKSTATION / area).rglob("*.py")
    return [*sorted(own), _marked("protocol", wording(area), scratch)]


def _marked(context: str, texts: list[str], scratch: Path) -> Path:
    """Writes a source file in which lupdate finds these texts."""
    marked = scratch / "wording.py"
    quoted = (json.dumps(text, ensure_ascii=False) for text in texts)
    marked.write_text("".join(f'translate("{context}", {text})\n' for text in quoted), "utf-8")
    return marked


def update(area: str, folder: Path = CATALOGUES) -> list[str]:
    """Brings the area's .ts and .qm in `folder` up to date; returns the untranslated texts."""
    catalogue = folder / f"{area}_cs.ts"
    with tempfile.TemporaryDirectory() as scratch:
        options = ["-no-obsolete", "-locations", "none", "-target-language", "cs"]
        _run("lupdate", *options, *sources(area, Path(scratch)), "-ts", catalogue)
    found = list(ElementTree.parse(catalogue).iter("message"))
    if not found:
        catalogue.unlink()
        return []
    _run("lrelease", catalogue, "-qm", catalogue.with_suffix(".qm"))
    return [
        message.findtext("source", "")
        for message in found
        if message.find("translation[@type='unfinished']") is not None
    ]


def _run(tool: str, *arguments: str | Path) -> None:
    subprocess.run([TOOLS / f"pyside6-{tool}", "-silent", *arguments], check=True)


def main(chosen: list[str]) -> int:
    if unknown := set(chosen) - set(areas()):
        print(f"No area {', '.join(unknown)}; there are {', '.join(areas())}", file=sys.stderr)
        return 2
    CATALOGUES.mkdir(exist_ok=True)
    missing = [f"{area}: {text}" for area in chosen or areas() for text in update(area)]
    for line in missing:
        print(f"untranslated in {line}")
    return 1 if missing else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
