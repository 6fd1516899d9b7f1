"""Writes the tables of commands, keys and symbols, as the program has them, into the pages.

A table stands between `<!-- generated: NAME -->` and `<!-- end -->`.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from jop.paths import DOCS
from jop.protocol.commands import COMMANDS
from jop.workstation.language import use_language
from jop.workstation.legend.keys import inputs
from jop.workstation.legend.samples import SymbolSamples
from jop.workstation.wording import help_text

from .studio import Studio, exercise
from .symbols import symbol_names

HEADINGS = {
    "en": {
        "commands": ("Command", "Meaning", "Documented"),
        "keys": ("Input", "Effect"),
        "symbols": ("Symbol", "Meaning"),
    },
    "cs": {
        "commands": ("Povel", "Význam", "Dokumentovaný"),
        "keys": ("Ovládání", "Účinek"),
        "symbols": ("Symbol", "Význam"),
    },
}
YES = {"en": "yes", "cs": "ano"}
_MARKED = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.S)


def fresh_pages() -> dict[Path, str]:
    """The pages that have tables, as they should read."""
    tables = _tables()

    def renewed(file: Path) -> str:
        own = tables["cs" if file.name.endswith(".cs.md") else "en"]
        return _MARKED.sub(lambda m: f"{m[1]}\n{own[m[2]]}\n\n{m[3]}", file.read_text("utf-8"))

    pages = sorted(DOCS.glob("*.md"))
    return {file: renewed(file) for file in pages if _MARKED.search(file.read_text("utf-8"))}


def _tables() -> dict[str, dict[str, str]]:
    """By language and name. The keys are those of a class's desk, which has them all."""
    tables, names = {}, symbol_names()
    with Studio("en", *(exercise("first-route", "") for _ in range(2))) as studio:
        for language in ("cs", "en"):
            studio.desk.switch_language(language)
            keys = inputs(studio.desk.window.menus.values())
            tables[language] = {
                "commands": _commands(language),
                "keys": _groups(
                    HEADINGS[language]["keys"], {k: v.items() for k, v in keys.items()}
                ),
                "symbols": _symbols(language, names),
            }
    use_language("en")
    return tables


def _commands(language: str) -> str:
    rows = (
        (f"`{name}`", help_text(name), YES[language] * command.documented)
        for name, command in COMMANDS.items()
    )
    return _table(HEADINGS[language]["commands"], rows)


def _symbols(language: str, names: Iterable[str]) -> str:
    files = iter(names)
    groups = {
        title: [(f"![{each}](images/symbols/{next(files)}.png)", each) for each in group]
        for title, group in SymbolSamples().groups().items()
    }
    return _groups(HEADINGS[language]["symbols"], groups)


def _groups(headings: Sequence[str], groups: Mapping[str, Iterable[Sequence[str]]]) -> str:
    return "\n\n".join(f"### {title}\n\n{_table(headings, rows)}" for title, rows in groups.items())


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    head, *body = (f"| {' | '.join(cells)} |" for cells in (headings, *rows))
    return "\n".join([head, "|---" * len(headings) + "|", *body])
