"""The manual says what the program does, and its pictures and tables are the script's."""

import re
from pathlib import Path

import pytest
from PIL import Image
from scripts.book import site
from scripts.book.first_minutes import PICTURES, first_minutes
from scripts.book.frames import encode, look_alike
from scripts.book.pictures import IMAGES, files_of_pictures
from scripts.book.tables import fresh_pages
from tests.workstation.conftest import quiet_desks  # noqa: F401

from jop.paths import DOCS
from jop.protocol.terms import HOUR, MINUTE

pytestmark = pytest.mark.usefixtures("quiet_desks")

README = DOCS.parent / "README.md"
PAGES = [README, *DOCS.glob("*.md")]


def shown_on(page):
    return [
        page.parent / name for name in re.findall(r"!\[.+?\]\((.+?)\)", page.read_text("utf-8"))
    ]


def test_the_pictures_that_are_shown_made_and_kept_are_the_same():
    made = files_of_pictures()
    assert len(made) == len(set(made))
    assert {picture for page in PAGES for picture in shown_on(page)} == set(made)
    assert set(filter(Path.is_file, IMAGES.rglob("*"))) == set(made)


def test_the_pictures_stay_small():
    assert sum(file.stat().st_size for file in files_of_pictures()) < 4_000_000
    assert [file.stat().st_size < 600_000 for file in shown_on(README)] == [True]


@pytest.mark.parametrize("czech", ["first-ten-minutes", "operator", "trainee"])
def test_a_czech_page_has_the_sections_and_pictures_of_the_english_one(czech):
    pages = {"cs": DOCS / f"{czech}.cs.md", "en": DOCS / f"{czech}.md"}
    outlines = []
    for language, page in pages.items():
        pictures = shown_on(page)
        assert {picture.parent.name for picture in pictures} <= {language, "symbols"}
        headings = re.findall(r"^#+", page.read_text("utf-8"), re.M)
        outlines.append((headings, [picture.name for picture in pictures]))
    assert outlines[0] == outlines[1]


def test_the_tables_are_those_of_the_program():
    pages = fresh_pages()
    assert {file.name for file in pages} == {"operator.md", "operator.cs.md"}
    for file, text in pages.items():
        assert file.read_text("utf-8") == text, "run python scripts/manual.py tables"


@pytest.mark.parametrize(
    ("language", "start"),
    [("cs", 9 * HOUR + 24 * MINUTE), ("en", 23 * HOUR + 57 * MINUTE)],
    ids=["a shunting move comes first", "over midnight"],
)
def test_the_first_ten_minutes_go_as_written(language, start):
    assert tuple(name for name, _ in first_minutes(language, start)) == PICTURES


def test_a_palette_keeps_the_plain_colours_exact(tmp_path):
    picture = Image.radial_gradient("L").convert("RGB")
    picture.paste((255, 80, 0), (0, 0, 60, 60))
    (file := tmp_path / "picture.png").write_bytes(encode(picture, ".png"))
    with Image.open(file) as read:
        assert (read.mode, read.convert("RGB").getpixel((5, 5))) == ("P", (255, 80, 0))


def test_a_picture_is_renewed_for_any_change_that_can_be_seen():
    def with_dot(shade, width=9):
        picture = Image.new("RGB", (width, 9))
        picture.putpixel((4, 4), (0, 0, shade))
        return encode(picture, ".png")

    others = with_dot(106), with_dot(140), with_dot(100, width=10)
    assert [look_alike(with_dot(100), each) for each in others] == [True, False, False]


def test_the_pages_have_no_syntax_that_only_the_generator_knows():
    for page in PAGES:
        assert not re.findall(
            r"^(?:```|:::)\{|\{\w+\}`\w|^\(\S+\)=$", page.read_text("utf-8"), re.M
        )


def test_a_broken_link_anchor_or_picture_and_a_lost_page_fail_the_site(tmp_path, capsys):
    (pages := tmp_path / "pages").mkdir()
    (pages / "index.md").write_text("# Book\n\n## Part\n\n[One](one.md)\n")
    (pages / "one.md").write_text("# One\n\n[a](gone.md) [b](index.md#nowhere) ![c](none.png)\n")
    (pages / "lost.md").write_text("# Lost\n")
    assert not site.build(pages, tmp_path / "site")
    warnings = capsys.readouterr().err
    assert [
        each for each in ("gone", "nowhere", "none.png", "lost.md") if each not in warnings
    ] == []
