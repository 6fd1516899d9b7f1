"""The operator's manual lists the commands just as the command table has them."""

from pathlib import Path

import pytest

from jop.protocol.commands import COMMANDS
from jop.workstation.language import use_language
from jop.workstation.wording import help_text

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize(
    ("language", "page", "yes"), [("en", "operator.md", "yes"), ("cs", "operator.cs.md", "ano")]
)
def test_the_command_list_is_the_command_table(quiet_desks, language, page, yes):
    use_language(language)
    rows = [
        f"| `{name}` | {help_text(name)} | {yes * command.documented} |"
        for name, command in COMMANDS.items()
    ]
    table = "\n".join(["|---|---|---|", *rows, ""])
    assert table in (DOCS / page).read_text("utf-8"), f"The list should read:\n{table}"
