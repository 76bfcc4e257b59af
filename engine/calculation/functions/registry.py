"""How a function takes its arguments.

A signature has one letter for each argument. Optional ones are in capitals, and those after a bar repeat.

| Letter | Takes | The function gets |
|---|---|---|
| n, i, t, b | one value | a number, a whole number, text, a boolean |
| m | one value | a number, but a boolean is refused, as by the functions that were once an add-in |
| v, e | one value | the value as it is; only `e` gets an error, which otherwise is the result |
| r | a range whole | a Block, a Union or one value, as it comes |
| g | a range whole | a Block |
| a, x | a calculation, as in an array formula | a Block; for `x`, whatever comes |
| p | what is passed on as the result | (only the evaluator's own functions) |

Given an array where it takes one value, a function is applied to each of its values.
"""

import functools
import inspect
import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from ghgxl.engine.calculation.blocks import Block, References, as_block, for_each
from ghgxl.engine.calculation.excel_rules import DIV, NUM, Failed, as_number, as_text, as_truth, as_value

_Body = TypeVar("_Body", bound=Callable[..., Any])


class Signature(NamedTuple):
    """In the letters v (one value), r (a range), a (an array calculation) and p (passed on)."""

    first: str
    repeating: str
    least: int

    @classmethod
    @functools.cache
    def of(cls, letters: str) -> "Signature":
        first, _, repeating = letters.partition("|")
        return cls(first.lower(), repeating, sum(map(str.islower, first)))

    def kind(self, index: int) -> str:
        extra = index - len(self.first)
        return self.first[index] if extra < 0 else self.repeating[extra % len(self.repeating)]

    def takes(self, count: int) -> bool:
        return count >= self.least and (bool(self.repeating) or count <= len(self.first))


def _one(value: Any) -> Any:
    if isinstance(value, Block):
        raise Failed
    return value


def _no_boolean(value: Any) -> float:
    if type(value) is bool:
        raise Failed
    return as_number(value)


def as_whole(value: Any) -> int:
    return int(as_number(value))


_CONVERTERS: dict[str, Callable[[Any], Any]] = {
    "n": as_number,
    "m": _no_boolean,
    "i": as_whole,
    "t": as_text,
    "b": as_truth,
    "v": as_value,
    "e": _one,
    "r": lambda value: value,
    "x": lambda value: value,
    "g": as_block,
    "a": as_block,
}
_KINDS = str.maketrans("nmitbegxNMITBEGX", "vvvvvvraVVVVVVRA")


@dataclass(frozen=True, eq=False)
class Function:
    body: Callable[..., Any]
    letters: str
    # Its result may be a range or an array.
    gives_many: bool = False
    # A skipped argument takes the body's default. Most functions take it for a blank.
    has_defaults: bool = False
    # The body's first argument is the cells of the calculation.
    takes_cells: bool = False
    # Given an array, it makes an array of ranges.
    gives_references: bool = False

    @functools.cached_property
    def signature(self) -> Signature:
        return Signature.of(self.letters.translate(_KINDS))

    @functools.lru_cache(maxsize=4096)  # noqa: B019
    def for_call(self, skipped: tuple[bool, ...]) -> Callable[..., Any]:
        return self.applied(skipped)

    def applied(self, skipped: Sequence[bool], *first: Any) -> Callable[..., Any]:
        """The function of so many arguments as they come. Its result may be an error, which it does not raise."""
        letters, signature = Signature.of(self.letters), self.signature
        converters = [_CONVERTERS[letters.kind(index)] for index in range(len(skipped))]
        if self.has_defaults and any(skipped):
            for index, parameter in enumerate([*inspect.signature(self.body).parameters.values()][len(first) :]):
                if index < len(skipped) and skipped[index] and parameter.default is not parameter.empty:
                    converters[index] = _always(parameter.default)
        singles = [index for index in range(len(skipped)) if signature.kind(index) == "v"]
        body, call, kind = self.body, operator.call, References if self.gives_references else Block

        def apply(*args: Any) -> Any:
            try:
                result = body(*first, *map(call, converters, args))
            except Failed as failure:
                spread = [
                    i
                    for i, arg in enumerate(args)
                    if type(arg) is References or (isinstance(arg, Block) and i in singles)
                ]
                return for_each(apply, args, spread, kind) if spread else failure.error
            except ZeroDivisionError:
                return DIV
            except (OverflowError, ValueError):
                return NUM
            if type(result) is float:
                return result if math.isfinite(result) else NUM
            return (
                float(result)
                if type(result) is int and result.bit_length() < 1024
                else NUM
                if type(result) is int
                else result
            )

        return apply


def _always(default: Any) -> Callable[[Any], Any]:
    return lambda skipped: default


FUNCTIONS: dict[str, Function] = {}


def function(names: str, letters: str, **options: bool) -> Callable[[_Body], _Body]:
    """Makes what it decorates the body of each function that is named."""

    def register(body: _Body) -> _Body:
        FUNCTIONS.update(dict.fromkeys(names.split(), Function(body, letters, **options)))
        return body

    return register


def define(letters: str, bodies: dict[str, Callable[..., Any]]) -> None:
    for names, body in bodies.items():
        function(names, letters)(body)
