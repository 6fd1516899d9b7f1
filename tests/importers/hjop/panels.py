"""Panels for tests, drawn as text with a character for each cell.

Track is `─│┌┘┐└`, undetected `╌`, buffer stops `[]`, diamond halves `V` over `A` or `}` before
`{`, and platforms `#`. Points are `a` to `d` for hJOP's shapes 0 to 3, a derailer is `k`, main
signals are `▶◀`, shunting signals `><` and a level crossing is `x`.
"""

from collections import defaultdict

_OLD = dict(zip("─│┌┘┐└╌[]#VA", (12, 13, 14, 15, 16, 17, 18, 30, 31, 32, 58, 59), strict=True))
_NEW = dict(
    zip("─│┌┘┐└╌[]#VA{}", (24, 25, 26, 27, 28, 29, 34, 44, 45, 59, 30, 31, 32, 33), strict=True)
)
_SIGNALS = {"▶": 0, "◀": 1, ">": 4, "<": 5}


def _cells(picture):
    rows = enumerate(picture.strip("\n").split("\n"))
    return {(x, y): mark for y, row in rows for x, mark in enumerate(row) if mark != " "}


def _places(spots):
    return "".join(f"{x:03}{y:03}" for x, y in spots)


def panel(track, sections, version="2.0", *, numbers=(), ends="", texts=(), labels=(), **more):
    """The text of a panel. `sections` is the same picture with each cell's section as a letter.

    Section `a` is block 1, `b` 2 and so on, and `?` has none. In reading order, points count from
    100, derailers from 200, signals from 300 and crossings from 400.
    """
    codes = _NEW if version == "2.0" else _OLD
    marks, letters = _cells(track), _cells(sections)
    index = {letter: n for n, letter in enumerate(dict.fromkeys(letters.values()))}
    block = {letter: -2 if letter == "?" else ord(letter) - 96 for letter in index}
    objects = defaultdict(list, U=[{"B": block[letter], "S": ""} for letter in index])
    for (x, y), mark in marks.items():
        letter, at = letters.get((x, y)), {"X": x, "Y": y}
        if mark in "abcd":
            keys = {"S": "abcd".index(mark), "P": 0, "O": index.get(letter, -1)}
            objects["V"].append({"B": 100 + len(objects["V"]), **at, **keys})
        elif mark == "k":
            objects["Vyk"].append({"B": 200 + len(objects["Vyk"]), **at, "O": index[letter]})
        elif mark in _SIGNALS:
            area = int(x >= more.get("second_area_from", 1000))
            keys = {"S": _SIGNALS[mark], "OR": area}
            objects["N"].append({"B": 300 + len(objects["N"]), **at, **keys})
        elif mark == "x":
            named = (block if version < "1.3" else index)[letter]
            keys = {"BP": f"{x:03}{y:03}{named:03}", "SP": _places([(x, y + 1)])}
            objects["PRJ"].append({"B": 400 + len(objects["PRJ"]), **keys})
        elif letter:
            objects["U"][index[letter]]["S"] += f"{x:03}{y:03}{codes[mark]}"
        else:
            objects["P"].append({"S": codes[mark], "P": _places([(x, y)])})
    for letter, number in dict(numbers).items():
        objects["U"][index[letter]]["N"] = number
    for letter in ends:
        objects["U"][index[letter]]["C"] = _places(
            [min(s for s in letters if letters[s] == letter)]
        )
    for prefix, items in (("T", texts), ("TP", labels)):
        objects[prefix] = [{"T": text, "X": x, "Y": y, "C": 1} for text, x, y in items]
    areas = ["Horka;Ho;Ho;0;0;-1;-1;-1;20;8;1;1;1;1;"]
    areas += ["Dolina;Do;Do;0;0;-1;-1;-1;40;8;1;1;1;1;"] * ("second_area_from" in more)
    groups = {
        "G": {"ver": version},
        "P": {"W": 99, "H": 20, **{prefix: len(items) for prefix, items in objects.items()}},
        "OR": dict(enumerate(areas)),
        **{f"{p}{n}": keys for p, items in objects.items() for n, keys in enumerate(items)},
    }
    return "".join(
        f"[{name}]\n" + "".join(f"{key}={value}\n" for key, value in keys.items()) + "\n"
        for name, keys in groups.items()
    )


def horka(version="2.0"):
    """A passing place with a siding behind a derailer, a platform and a level crossing."""
    track = """
               ┌◀────────────▶─┐
              ┌┘   ########    └┐
──────▶─x──>──a─◀────────────▶─dc──<───◀──────
                              ┌┘
                 [╌╌╌╌╌╌╌>─k──┘
"""
    sections = """
               d ffffffffffff gg
              dd               gg
aaabbb cccc dddd eeeeeeeeeeee ggggg hhh iiijjj
                              gg
                  kkkkkkk ggggg
"""
    names = [("L", 6, 3), ("Se1", 10, 3), ("1", 14, 3), ("S1", 16, 3), ("S2", 17, 1), ("A", 8, 4)]
    return panel(
        track,
        sections,
        version,
        numbers={"e": "1", "f": "2", "k": "3"},
        ends="bcefhik",
        texts=[("Západ", 0, 1), ("Východ", 40, 1), ("pila", 12, 6)],
        labels=[*names, ("Vk1", 26, 5)] if version != "1.1" else [],
    )
