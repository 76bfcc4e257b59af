"""Functions of text."""

import itertools
import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ghgxl.engine.calculation.blocks import Block
from ghgxl.engine.calculation.excel_rules import (
    MAX_TEXT,
    NOT_AVAILABLE,
    REGIONAL,
    VALUE,
    Failed,
    as_number,
    as_text,
    number_in,
    unsupported,
)
from ghgxl.engine.calculation.functions import wildcards
from ghgxl.engine.calculation.functions.aggregates import members
from ghgxl.engine.calculation.functions.registry import define, function


def fitting(text: str) -> str:
    if len(text) > MAX_TEXT:
        raise Failed
    return text


def _by_position(text: str) -> str:
    if not text.isascii() and max(text) > "\uffff":
        raise unsupported("it counts characters such as emoji, which versions of Excel count differently")
    return text


def _at_least(least: int, number: float) -> int:
    if number < least:
        raise Failed
    return int(number)


@function("MID", "tnn")
def _mid(text: str, start: float, count: float) -> str:
    return _by_position(text)[_at_least(1, start) - 1 :][: _at_least(0, count)]


@function("REPLACE", "tnnt")
def _replace(text: str, start: float, count: float, new: str) -> str:
    first = _at_least(1, start) - 1
    return fitting(_by_position(text)[:first] + new + text[first + _at_least(0, count) :])


@function("FIND", "ttN")
def _find(needle: str, text: str, start: float = 1.0) -> Any:
    place = _by_position(text).find(needle, _at_least(1, start) - 1)
    return VALUE if place < 0 else place + 1.0


@function("SEARCH", "ttN")
def _search(needle: str, text: str, start: float = 1.0) -> Any:
    found = wildcards.expression(needle, False).search(_by_position(text), _at_least(1, start) - 1)
    return found.start() + 1.0 if found and int(start) <= max(len(text), 1) else VALUE


@function("SUBSTITUTE", "tttN")
def _substitute(text: str, old: str, new: str, which: float | None = None) -> str:
    if which is None:
        return fitting(text.replace(old, new)) if old else text
    number = _at_least(1, which)
    pieces = text.split(old, min(number, len(text))) if old else []
    return fitting(old.join(pieces[:-1]) + new + pieces[-1]) if len(pieces) > number else text


@function("REPT", "tn")
def _rept(text: str, times: float) -> str:
    return fitting(text * min(_at_least(0, times), MAX_TEXT // max(len(text), 1) + 1))


def _texts(args: Sequence[Any], with_blanks: bool = False) -> Iterator[str]:
    for arg in members(args):
        values = (arg.dense() if with_blanks else arg.filled()) if isinstance(arg, Block) else [arg]
        yield from map(as_text, values)


@function("TEXTJOIN", "rbr|r")
def _textjoin(between: Any, skips_empty: bool, *args: Any) -> str:
    texts = [text for text in _texts(args, not skips_empty) if text or not skips_empty]
    joints = itertools.chain([""], itertools.cycle(list(_texts([between], True))))
    return fitting("".join([joint + text for joint, text in zip(joints, texts, strict=False)]))


def _delimiters(given: Any, ignores_case: bool) -> re.Pattern[str]:
    texts = list(_texts([given], True))
    if not all(texts):
        raise unsupported("it splits a text at an empty one")
    return re.compile("|".join(map(re.escape, texts)), re.IGNORECASE * ignores_case)


def _beside(is_after: bool) -> Callable[..., Any]:
    def part(
        text: str,
        given: Any,
        number: float | None = None,
        any_case: bool = False,
        to_end: int = 0,
        missing: Any = NOT_AVAILABLE,
    ) -> Any:
        which, longest = (1, 0) if number is None else (math.floor(number), max(map(len, _texts([given], True))))
        if which == 0 or abs(which) > max(len(text), 1) or to_end not in (0, 1) or 0 < len(text) < longest:
            raise Failed
        spans = [found.span() for found in _delimiters(given, any_case).finditer(text)]
        spans = spans + [(len(text), len(text))] * to_end if which > 0 else spans[::-1] + [(0, 0)] * to_end
        if abs(which) > len(spans):
            return "" if missing is None else missing
        start, end = spans[abs(which) - 1]
        return text[end:] if is_after else text[:start]

    return part


@function("TEXTSPLIT", "tXXBBE", gives_many=True, has_defaults=True)
def _textsplit(
    text: str,
    across: Any = None,
    down: Any = None,
    skips_empty: bool = False,
    any_case: bool = False,
    padding: Any = NOT_AVAILABLE,
) -> Block:
    def split(whole: str, given: Any) -> list[str]:
        pieces = [whole] if given is None else _delimiters(given, any_case).split(whole)
        return [piece for piece in pieces if piece or not skips_empty]

    if not text or (across is None and down is None):
        raise Failed
    rows = [row for line in split(text, down) if (row := split(line, across))]
    return Block.of(row + [padding] * (max(map(len, rows)) - len(row)) for row in rows)


@function("NUMBERVALUE", "ttT")
def _numbervalue(text: str, point: str, between: str = "") -> Any:
    whole, mark, rest = re.sub(r"[ \t\r\n]", "", text).partition(point[:1])
    if not between and "," in whole:
        raise REGIONAL
    digits = whole.replace(between[:1], "") + "." * len(mark) + rest
    number = None if point[:1] == between[:1] or (point[:1] != "." and "." in rest) else number_in(digits or "0")
    return VALUE if number is None else number


def _character(code: int) -> Any:
    if 127 < code < 256:
        raise unsupported("CHAR above 127 depends on the computer's code page")
    return chr(code) if 0 < code < 128 else VALUE


def _code(text: str) -> Any:
    if not text[:1].isascii():
        raise unsupported("CODE above 127 depends on the computer's code page")
    return ord(text[0]) if text else VALUE


function("TEXTBEFORE", "txNBIE", has_defaults=True)(_beside(is_after=False))
function("TEXTAFTER", "txNBIE", has_defaults=True)(_beside(is_after=True))
function("CONCATENATE", "t|t")(lambda *texts: fitting("".join(texts)))
function("CONCAT", "r|r")(lambda *args: fitting("".join(_texts(args))))
function("EXACT", "tt")(lambda one, other: one == other)
function("VALUE", "v")(lambda value: VALUE if type(value) is bool else as_number(value))
function("CHAR", "i")(_character)
function("UNICHAR", "i")(lambda code: chr(code) if 0 < code < 0x110000 and not 0xD7FF < code < 0xE000 else VALUE)
define(
    "tN",
    {
        "LEFT": lambda text, count=1.0: _by_position(text)[: _at_least(0, count)],
        "RIGHT": lambda text, count=1.0: _by_position(text)[max(len(text) - _at_least(0, count), 0) :],
    },
)
define(
    "t",
    {
        "CLEAN": lambda text: re.sub("[\x00-\x1f]", "", text),
        "CODE": _code,
        "LEN": lambda text: len(_by_position(text)),
        "LOWER": str.lower,
        "PROPER": str.title,
        "TRIM": lambda text: " ".join(filter(None, text.split(" "))),
        "UNICODE": lambda text: ord(text[0]) if text else VALUE,
        "UPPER": lambda text: (
            text.upper() if text.isascii() else "".join([c if len(c.upper()) > 1 else c.upper() for c in text])
        ),
    },
)
