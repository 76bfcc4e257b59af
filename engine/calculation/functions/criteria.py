"""Excel's rules for a criterion, such as ">5%" or "Lime*", and finding the cells that meet several."""

import functools
import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ghgxl.engine.book.values import CellError, Value
from ghgxl.engine.calculation.blocks import Block
from ghgxl.engine.calculation.excel_rules import (
    COMPARISONS,
    NOT_AVAILABLE,
    Failed,
    may_be_number,
    number_in,
    text_order,
    unsupported,
)
from ghgxl.engine.calculation.functions import wildcards
from ghgxl.engine.calculation.functions.information import ERROR_TYPES

_SIGN = re.compile(r"(<=|>=|<>|<|>|=|)(.*)", re.DOTALL)
_THOUSANDS = re.compile(r" *[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?%? *", re.ASCII)
_WORDS: dict[str, Value] = {"TRUE": True, "FALSE": False} | {code: CellError(code) for code in ERROR_TYPES}
# Shorter ranges are searched without an index.
INDEXED_FROM = 40
_MOST_MASKS = 200


def _number(text: str) -> float | None:
    return number_in(text.replace(",", "") if _THOUSANDS.fullmatch(text) else text)


@functools.lru_cache(maxsize=50_000, typed=True)
def _key(value: Any) -> object:
    """Equal for the values that "=" takes alike: 7 and "7", but not TRUE and 1."""
    if type(value) is str:
        return value.lower() if (number := _number(value)) is None else number
    return (value,) if type(value) is bool else value


class Criterion(NamedTuple):
    sign: str
    operand: Value
    # For "=" without wildcards: the `_key` of each value that it takes.
    keys: tuple[object, ...]
    # In some country it would be a number or a date.
    is_regional: bool = False

    def accepts(self, value: Any) -> bool:
        sign, operand, keys, _ = self
        if keys:
            return _key(value) in keys
        if sign not in ("=", "<>"):
            if type(value) is not type(operand) or type(value) is CellError:
                return False
            sides = (text_order(value), text_order(str(operand))) if type(value) is str else (value, operand)
            return bool(COMPARISONS[sign](*sides))
        if type(operand) is str:
            is_equal = type(value) is str and bool(wildcards.expression(operand, True).match(value))
        else:
            is_equal = type(value) is type(operand) and value == operand
        return is_equal is (sign == "=")


@functools.lru_cache(maxsize=50_000, typed=True)
def criterion_of(given: Value) -> Criterion:
    if type(given) is not str:
        return Criterion("=", given or 0.0, (0.0 if given is None else _key(given),))
    sign, text = _SIGN.fullmatch(given).groups()  # type: ignore[union-attr]
    if not text:  # nothing is above or below an error, and so none meets ">" alone
        return Criterion(
            sign or "=", None if sign in ("=", "<>") else NOT_AVAILABLE, {"": (None, ""), "=": (None,)}.get(sign, ())
        )
    operand = _WORDS.get(text.upper(), text) if (number := _number(text)) is None else number
    only = wildcards.literal(operand) if type(operand) is str else operand
    keys = (_key(only),) if sign in ("", "=") and only is not None else ()
    return Criterion(sign or "=", operand, keys, type(operand) is str and may_be_number(text))


class _Index:
    def __init__(self, values: list[Any]) -> None:
        self.values = values
        self._masks: dict[tuple[type, Criterion], Any] = {}

    @functools.cached_property
    def _places(self) -> dict[object, Any]:
        places = defaultdict(list)
        for place, value in enumerate(self.values):
            places[_key(value)].append(place)
        return {key: np.array(found) for key, found in places.items()}

    @functools.cached_property
    def _numbers(self) -> Any:
        return np.array([value if type(value) is float else np.nan for value in self.values])

    def equal(self, keys: tuple[object, ...]) -> Any:
        found = [self._places[key] for key in keys if key in self._places]
        return found[0] if len(found) == 1 else np.sort(np.concatenate(found)) if found else np.arange(0)

    def narrowed(self, places: Any, criterion: Criterion) -> Any:
        if type(criterion.operand) is float and not criterion.keys:
            return places[COMPARISONS[criterion.sign](self._numbers[places], criterion.operand)]
        key = type(criterion.operand), criterion
        if (mask := self._masks.get(key)) is None:
            if len(self._masks) > _MOST_MASKS:
                self._masks.clear()
            if criterion.keys:
                mask = np.zeros(len(self.values), bool)
                mask[self.equal(criterion.keys)] = True
            else:
                mask = np.fromiter(map(criterion.accepts, self.values), bool, len(self.values))
            self._masks[key] = mask
        return places[mask[places]]


def _index(block: Block, length: int) -> _Index:
    if (index := block.indexes.get((_Index, length))) is None:
        index = block.indexes[_Index, length] = _Index(block.padded(length))
    return index


def meeting(tests: Sequence[tuple[Block, Criterion]]) -> tuple[list[int], range]:
    """The places that pass every test: those among the values in use, and those in the blank end."""
    first = tests[0][0]
    length = 0
    for block, criterion in tests:
        if block.rows != first.rows or block.columns != first.columns:
            raise Failed
        if criterion.is_regional and float in set(map(type, block.values)):
            raise unsupported("its criterion is a number or a date in some countries, and text in others")
        length = max(length, len(block.values))
    takes_end = length < first.size and all(criterion.accepts(block.rest) for block, criterion in tests)
    end = range(length, first.size if takes_end else length)
    if length < INDEXED_FROM:
        found = list(range(length))
        for block, criterion in tests:
            values = block.padded(length)
            if keys := criterion.keys:
                found = [place for place in found if _key(values[place]) in keys]
            else:
                found = [place for place in found if criterion.accepts(values[place])]
        return found, end
    equal = {i: _index(block, length).equal(test.keys) for i, (block, test) in enumerate(tests) if test.keys}
    fewest = min(equal, key=lambda i: len(equal[i]), default=None)
    places = np.arange(length) if fewest is None else equal[fewest]
    for i, (block, criterion) in enumerate(tests):
        if i != fewest and len(places):
            places = _index(block, length).narrowed(places, criterion)
    return places.tolist(), end
