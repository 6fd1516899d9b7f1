"""The manual's Markdown pages: their editions, sections and HTML, and a search through them."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.token import Token

from jop.paths import DOCS

MOST_HITS = 40
_AROUND = 70
"""The letters that an excerpt shows on each side of what was found."""
_MARKDOWN = MarkdownIt("commonmark").enable("table")


@dataclass
class Section:
    """A heading, and the plain text from there to the next."""

    anchor: str
    title: str
    level: int
    texts: list[str] = field(default_factory=list)


class Page(NamedTuple):
    file: Path
    html: str
    sections: list[Section]

    @property
    def title(self) -> str:
        return self.sections[0].title


class Hit(NamedTuple):
    page: Page
    section: Section
    excerpt: str


def edition(name: str, language: str) -> Path:
    """The file of a page in that language, or in English where it has no other."""
    translated = DOCS / f"{name}.{language}.md"
    return translated if translated.exists() else DOCS / f"{name}.md"


@cache
def read_page(file: Path) -> Page:
    """Raises OSError and UnicodeDecodeError."""
    tokens = _MARKDOWN.parse(file.read_text("utf-8"))
    sections: list[Section] = []
    taken: Counter[str] = Counter()
    for opening, token in zip([None, *tokens], tokens, strict=False):
        if opening and opening.type == "heading_open":
            title = _plain(token)
            slug = re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")  # As a forge does.
            anchor = f"{slug}-{taken[slug]}" if taken[slug] else slug
            taken[slug] += 1
            opening.attrSet("id", anchor)
            sections.append(Section(anchor, title, int(opening.tag[1:])))
        elif sections and token.type in ("inline", "fence"):
            sections[-1].texts.append(_plain(token))
    html = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})
    return Page(file, html, sections or [Section("", file.name, 1)])


def search(query: str, language: str) -> list[Hit]:
    """Finds the sections that have all the words, whatever their case and accents.

    The pages that are translated, being the ones for dispatchers, come first. Among them, sections
    that have the words in their heading do, and then those that have them most often.
    """
    words = folded(query).split()
    names = sorted({file.name.partition(".")[0] for file in DOCS.glob("*.md")})
    ranked = []
    for name in names if words else ():
        page, is_translated = read_page(edition(name, language)), any(DOCS.glob(f"{name}.*.md"))
        for section in page.sections:
            text = " ".join(" ".join(section.texts).split())
            title, body = folded(section.title), folded(text)
            if all(word in title or word in body for word in words):
                in_title, in_body = (sum(map(each.count, words)) for each in (title, body))
                hit = Hit(page, section, _excerpt(text, body.find(words[0])))
                ranked.append(((not is_translated, -in_title, -in_body), hit))
    return [hit for _, hit in sorted(ranked, key=lambda each: each[0])[:MOST_HITS]]


def folded(text: str) -> str:
    """The text in small letters without accents. Each letter keeps its place."""
    return "".join(unicodedata.normalize("NFD", letter)[0].lower()[0] for letter in text)


def _plain(token: Token) -> str:
    if token.children is None:
        return token.content
    parts = (each for each in token.children if each.type not in ("html_inline", "image"))
    return "".join(" " if each.type == "softbreak" else each.content for each in parts)


def _excerpt(text: str, place: int) -> str:
    start, end = max(0, place - _AROUND), place + _AROUND
    return "…" * (start > 0) + text[start:end] + "…" * (end < len(text))
