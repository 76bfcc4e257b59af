"""Calling a function. The commonest have a quick way for arguments that need no conversion."""

from collections.abc import Callable, Sequence
from typing import Any

from ghgxl.engine.calculation.evaluator.context import Compiled

_KINDS = {"ISNUMBER": float, "ISTEXT": str, "ISLOGICAL": bool}
_PLAIN = frozenset({float, str, bool, type(None)})


def calling(name: str, apply: Callable[..., Any], args: Sequence[Compiled]) -> Compiled:
    if name in ("AND", "OR"):
        return _logical(any if name == "OR" else all, apply, args)
    if len(args) == 1:
        (only,) = args
        if kind := _KINDS.get(name):
            return lambda r, c: found is kind if (found := type(value := only(r, c))) in _PLAIN else apply(value)
        if name == "N":
            return lambda r, c: value if type(value := only(r, c)) is float else apply(value)
        return lambda r, c: apply(only(r, c))
    if len(args) == 2:
        first, second = args
        if name == "MOD":
            return _remainder(apply, first, second)
        return lambda r, c: apply(first(r, c), second(r, c))
    if len(args) == 3:
        first, second, third = args
        return lambda r, c: apply(first(r, c), second(r, c), third(r, c))
    return lambda r, c: apply(*[arg(r, c) for arg in args])


def _logical(join: Callable[[list[bool]], bool], apply: Callable[..., Any], args: Sequence[Compiled]) -> Compiled:
    def logical(r: int, c: int) -> Any:
        values = [arg(r, c) for arg in args]
        for value in values:
            if type(value) is not bool:
                return apply(*values)
        return join(values)

    return logical


def _remainder(apply: Callable[..., Any], first: Compiled, second: Compiled) -> Compiled:
    def remainder(r: int, c: int) -> Any:
        number, divisor = first(r, c), second(r, c)
        if type(number) is type(divisor) is float and 0 <= number < 1e12 and number % 1 == divisor % 1 == 0 < divisor:
            return number % divisor
        return apply(number, divisor)

    return remainder
