import pytest

from jop.errors import InputError
from jop.text import inert, read_text


@pytest.fixture
def read(tmp_path):
    def read(data):
        (tmp_path / "f").write_bytes(data)
        return read_text(tmp_path / "f")

    return read


@pytest.mark.parametrize("word", ["Dubí", "Stůj", "L–2K", "Dubi\u0301", "Stu\u030aj"])
def test_utf8_with_a_stray_byte_is_not_taken_for_windows_1250(read, word):
    with pytest.raises(InputError, match=r"f:3: mixes encodings.* line 2 "):
        read(f"a\n{word}\n".encode() + "Lipová".encode("cp1250"))


@pytest.mark.parametrize("word", ["zvlášť", "TĚŠÍN", "KŘÍŽ", "RŮŽE", "VYŠŠÍ VÝŠKA", "„Žďár“ – 5"])
def test_windows_1250_that_holds_utf8_sequences_by_chance(read, word):
    assert read(f"{word} á".encode("cp1250")) == f"{word} á"


def test_invisible_characters_are_dropped(read):
    assert read("\ufeff\ufeffUZ\u200b\n\ufeffVZPK\u00ad2\u2009x".encode()) == "UZ\nVZPK2 x"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\xef\xbb\xbfa\n\xe1", "f:2: is not valid UTF-8"),
        ("a\nĊ\nb".encode("utf-16") + b"x", "f:3: is not valid UTF-16"),
        (("a\nb" + "\u0301\u0323" * 16).encode(), "f:2: holds more than 30 accents"),
        (b"a\n\x81", "f:2: is neither UTF-8 nor Windows-1250"),
    ],
)
def test_unusable_text_is_located(read, data, cause):
    with pytest.raises(InputError, match=cause):
        read(data)


@pytest.mark.parametrize(
    "text", ["4/5", "12/13", "1.2.", "3-4", "7:05", "007", "1E3", "II/4", "=1"]
)
def test_a_cell_that_a_spreadsheet_would_change_stays_text(text):
    assert inert(text) == f"'{text}"


@pytest.mark.parametrize("text", ["4", "4K", "V1", "S+ 4/5", "L", "2a"])
def test_other_cells_are_left_alone(text):
    assert inert(text) == text
