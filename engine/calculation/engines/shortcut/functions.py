"""The functions of the shortcut, each only for arguments that need no coercion."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ghgxl.engine.book.values import Value
from ghgxl.engine.calculation.engines.shortcut.ranges import Beyond, Range
from ghgxl.engine.calculation.excel_rules import BY_VALUE, as_text


def number(value: Any) -> float:
    if type(value) is float:
        return value
    if value is None or type(value) is bool:
        return float(value or 0)
    raise Beyond


def _numbers(args: Sequence[Any]) -> list[float]:
    found: list[float] = []
    for arg in args:
        found += [arg] if type(arg) is float else _range(arg).numbers
    return found


def _truths(args: Sequence[Any]) -> list[bool]:
    if not {float, bool}.issuperset(map(type, args)):
        raise Beyond
    return list(map(bool, args))


def _counta(*ranges: Any) -> float:
    return float(sum(value is not None for cells in ranges for value in _range(cells).values))


def _range(cells: Any) -> Range:
    if type(cells) is not Range:
        raise Beyond
    return cells


def _chosen(pairs: Sequence[Any], *others: Any) -> Any:
    ranges = [_range(cells) for cells in (*pairs[::2], *others)]
    if len({(cells.rows, cells.columns, len(cells.values)) for cells in ranges}) > 1:
        raise Beyond
    return np.logical_and.reduce([cells.meeting(test) for cells, test in zip(ranges, pairs[1::2], strict=False)])


def _sumifs(added: Any, *pairs: Any) -> float:
    return float(np.nansum(_range(added).array[_chosen(pairs, added)]))


def _index(cells: Any, first: Any, second: Any = None) -> Value:
    if second is not None:
        return _range(cells).at(int(number(first)), int(number(second)))
    if 1 not in (_range(cells).rows, cells.columns):
        raise Beyond
    return _range(cells).at(*((int(number(first)), 1) if cells.columns == 1 else (1, int(number(first)))))


def _match(wanted: Any, cells: Any, kind: Any = 1.0) -> float:
    if kind != 0.0:
        raise Beyond
    return _range(cells).match(wanted)


def _small(cells: Any, rank: Any) -> float:
    if not 1 <= number(rank) <= len(_range(cells).numbers):
        raise Fails
    return _range(cells).ascending[int(rank) - 1]


class Fails(Beyond):
    """An error other than #N/A, which IFERROR catches."""


def _find(wanted: Any, text: Any) -> float:
    if not (type(wanted) is str and type(text) is str and text.isascii() and text):
        raise Beyond
    if wanted not in text:
        raise Fails
    return text.index(wanted) + 1.0


def _left(text: Any, count: Any) -> str:
    if not (type(text) is str and text.isascii() and number(count) >= 0):
        raise Beyond
    return text[: int(count)]


def _already_whole(value: Any, digits: Any) -> float:
    if not number(value).is_integer() or number(digits) != 0:
        raise Beyond
    return number(value)


def _mod(value: Any, divisor: Any) -> float:
    if not (number(value).is_integer() and number(divisor).is_integer()):
        raise Beyond
    return number(value) % number(divisor)


def _substitute(text: Any, old: Any, new: Any) -> str:
    return as_text(text).replace(as_text(old), as_text(new)) if as_text(old) else as_text(text)


# The positions of the arguments in which a reference is a range, even to one cell.
RANGES_AT: dict[str, Callable[[int], bool]] = {
    **dict.fromkeys(("SUM", "COUNT", "COUNTA", "MIN", "MAX"), lambda position: True),
    **dict.fromkeys(("INDEX", "SMALL"), lambda position: position == 0),
    **dict.fromkeys(("COUNTIF", "COUNTIFS"), lambda position: position % 2 == 0),
    "SUMIFS": lambda position: position == 0 or position % 2 == 1,
    "MATCH": lambda position: position == 1,
}
FUNCTIONS: dict[str, Callable[..., Value]] = {
    "SUM": lambda *args: sum(_numbers(args), 0.0),
    "COUNT": lambda *args: float(len(_numbers(args))),
    "COUNTA": _counta,
    "MIN": lambda *args: min(_numbers(args), default=0.0),
    "MAX": lambda *args: max(_numbers(args), default=0.0),
    "AND": lambda *args: all(_truths(args)),
    "OR": lambda *args: any(_truths(args)),
    "NOT": lambda value: not _truths([value])[0],
    "N": lambda value: 0.0 if type(value) is str else number(value),
    "ISTEXT": lambda value: type(value) is str,
    "ISLOGICAL": lambda value: type(value) is bool,
    "ABS": lambda value: abs(number(value)),
    "INT": lambda value: float(math.floor(number(value))),
    "EXP": lambda value: math.exp(number(value)),
    "LN": lambda value: math.log(number(value)),
    "MOD": _mod,
    "ROUNDUP": _already_whole,
    "FIND": _find,
    "LEFT": _left,
    "LEN": lambda value: float(len(as_text(value).encode("utf-16-le")) // 2),
    "TRIM": lambda value: " ".join(filter(None, as_text(value).split(" "))),
    "UPPER": BY_VALUE["UPPER"],
    "SUBSTITUTE": _substitute,
    "INDEX": _index,
    "MATCH": _match,
    "SMALL": _small,
    "SUMIFS": _sumifs,
    **dict.fromkeys(("COUNTIF", "COUNTIFS"), lambda *pairs: float(np.count_nonzero(_chosen(pairs)))),
}
