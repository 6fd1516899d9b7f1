import pytest

from jop.reading.toml_file import Locator

TEXT = """\
a = 1.5 # [not] = a.table
"b.c" = '''
x = [
'''
[t . "u v"]
list = [
    1,  # one
    { k = "]", m.n = [2, 3] },
]
[[t.rows]]
k = 1
[[t.rows]]

k = 1979-05-27 07:32:00
[t.rows.inner]
z = ""
"""


@pytest.mark.parametrize(
    ("key", "line"),
    [
        (("a",), 1),
        (("b.c",), 2),
        (("t", "u v", "list"), 6),
        (("t", "u v", "list", 0), 7),
        (("t", "u v", "list", 1, "m", "n", 1), 8),
        (("t", "rows", 0, "k"), 11),
        (("t", "rows", 1, "k"), 14),
        (("t", "rows", 1, "absent"), 12),
        (("t", "rows", 1, "inner", "z"), 16),
        (("x",), 1),
    ],
)
def test_a_key_is_found_on_its_line(key, line):
    assert Locator(TEXT).line_of(key) == line
