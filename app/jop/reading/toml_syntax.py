"""Parses TOML, and names the slips that people make in it."""

import re
import tomllib
from collections.abc import Callable, Collection, Iterable
from itertools import takewhile
from typing import Any, NamedTuple

from jop.language import msg, template
from jop.reading.findings import Finding, Located

MAX_NESTING = 16
"""The deepest nesting of brackets, and the most parts of a dotted key."""
MAX_VALUES = 1_000_000
_MAX_SLIPS = 25
_PATIENCE = 4_000_000
"""Characters that may be parsed again in search of further slips."""

STRING_OR_COMMENT = (
    r'"""(?:\\[\s\S]|[^"\\]++|"(?!""))*+"{0,5}'
    r"|'''(?:[^']++|'(?!''))*+'{0,5}"
    r'|"(?:\\.|[^"\\\n]++)*+"?'
    r"|'[^'\n]*+'?"
    r"|#.*"
)
_QUOTED = re.compile(STRING_OR_COMMENT)
_NESTING = re.compile(rf"[][{{}}]|(?:\.[ \t]*+[\w-]++[ \t]*+){{{MAX_NESTING}}}")
_PLACE = re.compile(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)", re.DOTALL)
_ENTRY_HEADER = re.compile(r"\s*\[\s*([\w-]+)\s*\.")
_END = r"(?=[ \t]*+(?:[],}#]|$))"


class _Slip(NamedTuple):
    pattern: str
    """A regular expression, which is sought outside strings and comments."""
    cause: str
    mend: Callable[[str], str]


_SLIPS = (
    _Slip(
        r"[\u2018-\u201e][^\u2018-\u201e]*+[\u2018-\u201e]",
        template("TOML takes only straight quotes"),
        lambda s: f'"{s[1:-1]}"',
    ),
    _Slip(
        r"(?<![\w.])\d++,\d++(?![\w.])",
        template("TOML takes no decimal comma"),
        lambda s: s.replace(",", "."),
    ),
    _Slip(r"[−–](?=\d)", template("TOML takes only a hyphen as the minus sign"), lambda s: "-"),
    _Slip(
        r"(?<== )(?:True|False|TRUE|FALSE)\b",
        template("true and false are in lower case"),
        str.lower,
    ),
    _Slip(
        r"(?<![\w.])\d++(?: \d{3})+\b",
        template("a number takes no spaces"),
        lambda s: s.replace(" ", ""),
    ),
    _Slip(
        rf"(?<== )[\d.]++ ?(?:km/h|km|m|s){_END}",
        template("a number is written without its unit"),
        lambda s: s.rstrip("kmhs/ "),
    ),
    _Slip(
        r"(?<== )0++\d++(?![\w])",
        template("a number takes no leading zero"),
        lambda s: s.lstrip("0") or "0",
    ),
    _Slip(
        rf"(?<== )(?!(?:true|false|[-+]?(?:[\d.]++|inf|nan)){_END})[\w+/-]++(?: [\w+/-]++)*+{_END}",
        template("text needs quotes"),
        lambda s: f'"{s}"',
    ),
    _Slip(
        r"(?<![\w/+-])(?=[\w-]*?[^\x00-\x2e0-9A-Z_a-z=\]])[\w/]++(?=[ \t]*+[=\].])",
        template("a name with accents or a slash needs quotes"),
        lambda s: f'"{s}"',
    ),
)
_TOML_MESSAGES = (
    template("Expected '=' after a key in a key/value pair"),
    template("Expected ']' at the end of a table declaration"),
    template("Expected ']]' at the end of an array declaration"),
    template("Expected newline or end of document after a statement"),
    template("Illegal character '\\n'"),
    template("Invalid initial character for a key part"),
    template("Invalid statement"),
    template("Invalid value"),
    template("Unclosed array"),
    template("Unclosed inline table"),
    template("Unescaped '\\' in a string"),
    template("Unterminated string"),
)
_BARE_TIME = _Slip(
    rf"(?<== )(?:\d++(?:[.,]\d++)? ?(?:ms|min|[smh])|\d\d?:\d\d){_END}",
    template("a time needs quotes"),
    lambda s: f'"{s}"',
)


class Parsed(NamedTuple):
    data: dict[str, Any] | None
    """None if a slip could not be mended."""
    text: str
    """The text with its slips mended. Its lines keep their numbers."""
    slips: list[Located]


def parse(text: str, flat_tables: Collection[str] = (), *, times_are_text: bool = False) -> Parsed:
    """Parses the text. A slip whose meaning is plain is noted and mended, to find the next too.

    The entries of `flat_tables` have no tables under them, so a repeated one can be skipped whole.
    """
    if refusal := _past_limits(text):
        return Parsed(None, text, [refusal])
    known = (_BARE_TIME, *_SLIPS) if times_are_text else _SLIPS
    slips: list[Located] = []
    for _ in range(1 + min(_MAX_SLIPS, _PATIENCE // (len(text) + 1))):
        try:
            return Parsed(tomllib.loads(text), text, slips)
        except ValueError as error:
            lines = text.split("\n")
            place = _PLACE.fullmatch(str(error))
            number = int(place[2]) if place and place[2] else text.rstrip().count("\n") + 1
            message = place[1] if place else msg("a number has too many digits")
            finding, mended = _explain(message, lines[number - 1], known)
            slips.append(Located(number, finding))
            header = _ENTRY_HEADER.match(lines[number - 1])
            if mended is not None:
                lines[number - 1] = mended
            elif message.startswith("Cannot declare") and header and header[1] in flat_tables:
                _blank_table(lines, number - 1)
            else:
                break
            text = "\n".join(lines)
    return Parsed(None, text, slips)


def _blank_table(lines: list[str], header: int) -> None:
    body = takewhile(lambda line: not line.lstrip().startswith("["), lines[header + 1 :])
    length = 1 + len(list(body))
    lines[header : header + length] = [""] * length


def _past_limits(text: str) -> Located | None:
    bare = _QUOTED.sub(lambda match: "s" + "\n" * match[0].count("\n"), text)
    if max(bare.count(","), bare.count("=")) > MAX_VALUES:
        cause = msg(
            "the file has more keys and values than the limit of {max_values}",
            max_values=MAX_VALUES,
        )
        return Located(None, Finding((), cause, msg("divide it into several files")))
    depth = 0
    for match in _NESTING.finditer(bare):
        depth = max(0, depth + (1 if match[0] in "[{" else -1))
        if depth > MAX_NESTING or len(match[0]) > 1:
            cause = msg(
                "brackets or dotted keys are nested deeper than the limit of {max_nesting}",
                max_nesting=MAX_NESTING,
            )
            line = bare.count("\n", 0, match.start()) + 1
            return Located(line, Finding((), cause, msg("close the brackets")))
    return None


def _explain(message: str, line: str, known: Iterable[_Slip]) -> tuple[Finding, str | None]:
    """What is wrong with a line, and the line as it was meant if that is plain."""
    if message.startswith(("Cannot overwrite", "Cannot declare", "Duplicate inline")):
        is_header = line.lstrip().startswith("[")
        name = line.strip() if is_header else line.partition("=")[0].strip()
        if message.startswith("Duplicate"):
            name = message.split()[-1]
        finding = Finding(
            (), msg("the name {name} is repeated", name=name), msg("rename or remove one of them")
        )
        is_whole = message.startswith("Cannot") and not is_header and "=" in line
        return finding, "" if is_whole else None
    bare = _QUOTED.sub(lambda match: '"' * len(match[0]) if match[0][0] != "#" else "", line[:2000])
    for slip in known:
        if found := re.search(slip.pattern, bare):
            wrong = line[found.start() : found.end()]
            right = slip.mend(wrong)
            mended = line[: found.start()] + right + line[found.end() :]
            return Finding(
                (), f"{wrong}: {msg(slip.cause)}", msg("write {right}", right=right)
            ), mended
    return Finding(
        (),
        msg("this is not valid TOML: {message}", message=_toml_words(message)),
        _advice(message, bare),
    ), None


def _toml_words(message: str) -> str:
    """Translates tomllib's message, if it is a usual one."""
    return msg(message) if message in _TOML_MESSAGES else message


def _advice(message: str, bare: str) -> str:
    if bare.count("{") > bare.count("}"):
        return msg("close the { } on the same line, with commas between its keys")
    if "Unclosed array" in message:
        return msg("put a comma after the entry before this one, or close the [ ]")
    if "string" in message or "Illegal character" in message:
        return msg("close the quotes, and double any backslash between them")
    return msg("write key = value, with text in quotes")
