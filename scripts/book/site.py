"""Builds the pages into a site with Sphinx. It is also the extension that keeps them plain.

The pages hold no syntax of Sphinx's. Its navigation is made from the links in `index.md`.
"""

import re
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from sphinx.application import Sphinx
from sphinx.cmd.build import build_main
from sphinx.highlighting import lexer_classes, lexers

from jop.paths import RESOURCES

SETTINGS = {
    "project": "jop",
    "extensions": f"myst_parser,{__name__}",
    "myst_heading_anchors": 4,
    "html_theme": "furo",
    "html_title": "The jop manual",
    "html_favicon": RESOURCES / "icons" / "jop.svg",
    "html_copy_source": 0,
    "html_show_copyright": 0,
    "html_use_index": 0,
    "highlight_language": "none",
    "smartquotes": 0,
}
WIDER = """<style>@media (min-width: 67em) {
    body .sidebar-drawer { width: 15em; } body .content { flex: 1; max-width: 86em; }
}</style>"""
"""Gives the pictures of the desk more room than the theme's column has."""
UNCOLOURED = "jop", "desk", "field", "csv"
"""The languages of code blocks that Pygments does not know."""


def build(pages: Path, folder: Path) -> bool:
    """Says whether it has gone without a warning. It starts afresh, so that none is missed."""
    settings = (f"--define={name}={value}" for name, value in SETTINGS.items())
    with TemporaryDirectory() as scratch:
        options = "--isolated", "--quiet", "--fail-on-warning", "--nitpicky", "--doctree-dir"
        return build_main([*options, scratch, *settings, str(pages), str(folder)]) == 0


def setup(app: Sphinx) -> None:
    lexers.update(dict.fromkeys(UNCOLOURED, lexer_classes["none"]()))
    app.connect("source-read", _add_navigation)
    app.connect("html-page-context", _adapt_page)


def _add_navigation(_app: Sphinx, page: str, source: list[str]) -> None:
    """Gives the index a table of contents for each of its sections, of the pages not yet in one."""
    if page != "index":
        return
    listed: set[str] = set()
    for section in re.split(r"^## ", source[0], flags=re.M)[1:]:
        linked = dict.fromkeys(re.findall(r"\]\(([\w.-]+)\.md\)", section))
        entries = "\n".join(name for name in linked if name not in listed)
        listed |= linked.keys()
        caption = section.partition("\n")[0]
        source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {caption}\n\n{entries}\n```\n"


def _adapt_page(
    _app: Sphinx, page: str, _template: str, context: dict[str, Any], _tree: Any
) -> None:
    context["language"] = "cs" if page.endswith(".cs") else "en"
    context["metatags"] = context.get("metatags", "") + WIDER
