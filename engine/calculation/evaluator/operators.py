"""The operators, each with a quick way for plain numbers."""

import math
import operator
from collections.abc import Callable
from typing import Any

from ghgxl.engine.calculation.blocks import Block, for_each
from ghgxl.engine.calculation.evaluator.context import Compiled
from ghgxl.engine.calculation.excel_rules import COMPARISONS, compare, last_step
from ghgxl.engine.calculation.functions import Function
from ghgxl.engine.calculation.functions.arithmetic import power
from ghgxl.engine.calculation.functions.text import fitting


def _applied(body: Callable[..., Any], letters: str) -> Callable[..., Any]:
    return Function(body, letters).applied([False] * len(letters))


def _comparison(sign: str) -> Callable[..., Any]:
    return _applied(lambda left, right: compare(sign, left, right), "vv")


def _last(step: Callable[[float, float], float]) -> Callable[..., Any]:
    return _applied(lambda left, right: last_step(step(left, right), left), "nn")


def _on_arrays(sign: str, apply: Callable[..., Any]) -> Callable[..., Any]:
    step, test, isfinite = _ARITHMETIC.get(sign), COMPARISONS.get(sign), math.isfinite

    def arithmetic(a: Any, b: Any) -> Any:
        if (
            step
            and type(a) in _NUMERIC
            and type(b) in _NUMERIC
            and (b or sign != "/")
            and isfinite(result := step(a, b))
        ):
            return result + 0.0
        return apply(a, b)

    def comparison(a: Any, b: Any) -> Any:
        if test and type(a) is float and type(b) is float and (a == b or abs(a - b) > 1e-13 * abs(a)):
            return test(a, b)
        if sign == "=" and type(a) is str and type(b) is str:
            return a.lower() == b.lower()
        return apply(a, b)

    one = comparison if test else arithmetic
    return lambda a, b: for_each(one, (a, b)) if isinstance(a, Block) or isinstance(b, Block) else one(a, b)


_NUMERIC = (float, bool)
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_BINARY = {sign: _applied(step, "nn") for sign, step in (_ARITHMETIC | {"^": power}).items()}
_BINARY |= {sign: _comparison(sign) for sign in COMPARISONS}
_BINARY = {sign: _on_arrays(sign, apply) for sign, apply in _BINARY.items()}
_BINARY["&"] = _applied(lambda left, right: fitting(left + right), "tt")
_LAST = {sign: _last(_ARITHMETIC[sign]) for sign in "+-"}
_UNARY = {"-": _applied(lambda number: 0.0 - number, "n"), "%": _applied(lambda number: number / 100, "n")}


def unary(sign: str, operand: Compiled) -> Compiled:
    if sign == "+":
        return operand
    apply = _UNARY[sign]
    return lambda r, c: 0.0 - value if type(value := operand(r, c)) is float and sign == "-" else apply(value)


def binary(sign: str, left: Compiled, right: Compiled) -> Compiled:
    apply, isfinite = _BINARY[sign], math.isfinite
    if step := _ARITHMETIC.get(sign):
        divides = sign == "/"

        def arithmetic(r: int, c: int) -> Any:
            a, b = left(r, c), right(r, c)
            if type(a) is float and type(b) is float and (b or not divides) and isfinite(result := step(a, b)):
                return result
            return apply(a, b)

        return arithmetic
    if test := COMPARISONS.get(sign):

        def comparison(r: int, c: int) -> Any:
            a, b = left(r, c), right(r, c)
            if type(a) is float and type(b) is float and (a == b or abs(a - b) > 1e-13 * abs(a)):
                return test(a, b)
            return apply(a, b)

        return comparison
    if sign != "&":
        return lambda r, c: apply(left(r, c), right(r, c))
    return lambda r, c: (
        a + b if type(a := left(r, c)) is type(b := right(r, c)) is str and len(a) + len(b) < 999 else apply(a, b)
    )


def is_word(sign: str, left: Compiled, word: str) -> Compiled:
    """= or <> with a constant text."""
    apply, lower, is_equal = _BINARY[sign], word.lower(), sign == "="

    def comparison(r: int, c: int) -> Any:
        value = left(r, c)
        if type(value) is str:
            return (value.lower() == lower) is is_equal
        if type(value) is float or value is None:
            return (value is None and not word) is is_equal
        return apply(value, word)

    return comparison


def last_sum(sign: str, left: Compiled, right: Compiled) -> Compiled:
    """The + or - that ends a formula."""
    apply, step = _LAST[sign], _ARITHMETIC[sign]

    def arithmetic(r: int, c: int) -> Any:
        a, b = left(r, c), right(r, c)
        if type(a) is float and type(b) is float and 1e-14 * abs(a) < abs(result := step(a, b)) < 1e308:
            return result
        return apply(a, b)

    return arithmetic
