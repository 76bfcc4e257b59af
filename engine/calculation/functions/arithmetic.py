"""Functions of single numbers. A ValueError is #NUM!, and a ZeroDivisionError #DIV/0!."""

import math
from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Context, Decimal

from ghgxl.engine.calculation.excel_rules import DIV, NUM, Failed
from ghgxl.engine.calculation.functions.registry import define, function

_WIDE = Context(prec=800)
_LARGEST_ANGLE = 2**27


def to_15_digits(number: float) -> float:
    return float(f"{number:.15g}")


def rounded(number: float, digits: int, mode: str = ROUND_HALF_UP) -> Decimal:
    """Excel rounds the 15 digits that it shows."""
    step = Decimal(1).scaleb(-max(-310, min(digits, 340)))
    return Decimal(f"{number:.15g}").quantize(step, mode, _WIDE)


def _rounding(mode: str) -> Callable[..., float]:
    return lambda number, digits=0: (
        number if digits >= 0 and number.is_integer() else float(rounded(number, digits, mode)) + 0.0
    )


@function("POWER", "nn")
def power(base: float, exponent: float) -> float:
    if base == 0 and exponent <= 0:
        raise Failed(DIV if exponent else NUM)
    if base < 0 and not exponent.is_integer() and to_15_digits(1 / exponent) % 2 == 1:
        return -math.pow(-base, exponent)  # an odd root
    if not exponent.is_integer() or abs(exponent) > 1000:
        return math.pow(base, exponent)
    result = 1.0  # by repeated squaring, which gives Excel's last digit
    for bit in reversed(f"{abs(int(exponent)):b}"):
        result, base = result * base if bit == "1" else result, base * base
    return result if exponent >= 0 else 1 / result


@function("LOG", "nN")
def _log(number: float, base: float = 10.0) -> float:
    return math.log10(number) if base == 10 else math.log(number) / math.log(base)


@function("MOD", "nn")
def _mod(number: float, divisor: float) -> float:
    if abs(number / divisor) >= 1.1259e12:
        raise Failed(NUM)
    return number % divisor + 0.0


def _to_multiple(whole: Callable[[float], int], fails_by_zero: bool) -> Callable[[float, float], float]:
    def multiple(number: float, step: float) -> float:
        if number == 0 or (step == 0 and not fails_by_zero):
            return 0.0
        if number > 0 > step:
            raise Failed(NUM)
        return whole(to_15_digits(number / step)) * step

    return multiple


def _to_any_multiple(usual: Callable[[float], int], other: Callable[[float], int]) -> Callable[..., float]:
    def multiple(number: float, step: float = 1.0, mode: float = 0.0) -> float:
        whole = other if mode and number < 0 else usual
        return whole(to_15_digits(number / abs(step))) * abs(step) if step else 0.0

    return multiple


@function("MROUND", "mm")
def _mround(number: float, step: float) -> float:
    if number * step < 0:
        raise Failed(NUM)
    return float(rounded(number / step, 0)) * step if step else 0.0


def _away_from_zero(parity: int) -> Callable[[float], float]:
    return lambda number: (-1 if number < 0 else 1) * (math.ceil((abs(number) - parity) / 2) * 2.0 + parity)


def _of_angle(ratio: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: ratio(angle) if abs(angle) < _LARGEST_ANGLE else math.nan


def _counting(count: Callable[..., int]) -> Callable[..., float]:
    def counted(total: float, *chosen: float) -> float:
        if min(total, *chosen, 0) < 0 or any(int(part) > total for part in chosen):
            raise Failed(NUM)
        if min([int(part) for part in chosen] + [int(total) - int(part) for part in chosen], default=total) > 1100:
            raise Failed(NUM)
        return float(count(int(total), *map(int, chosen)))

    return counted


function("PI", "")(lambda: math.pi)
function("TRUNC", "nI")(_rounding(ROUND_DOWN))
function("CEILING.MATH", "nNN", has_defaults=True)(_to_any_multiple(math.ceil, math.floor))
function("FLOOR.MATH", "nNN", has_defaults=True)(_to_any_multiple(math.floor, math.ceil))
function("QUOTIENT", "mm")(lambda number, divisor: math.trunc(number / divisor))
define("ni", {"ROUND": _rounding(ROUND_HALF_UP), "ROUNDDOWN": _rounding(ROUND_DOWN), "ROUNDUP": _rounding(ROUND_UP)})
define(
    "nn",
    {
        "ATAN2": lambda x, y: math.atan2(y, x) if x or y else DIV,
        "CEILING": _to_multiple(math.ceil, fails_by_zero=False),
        "FLOOR": _to_multiple(math.floor, fails_by_zero=True),
        "COMBIN": _counting(math.comb),
    },
)
define(
    "n",
    {
        "ABS": abs,
        "ACOS": math.acos,
        "ACOSH": math.acosh,
        "ASIN": math.asin,
        "ASINH": math.asinh,
        "ATAN": math.atan,
        "ATANH": math.atanh,
        "COS": _of_angle(math.cos),
        "COSH": math.cosh,
        "DEGREES": math.degrees,
        "EVEN": _away_from_zero(0),
        "EXP": math.exp,
        "FACT": _counting(math.factorial),
        "INT": lambda number: number if number.is_integer() else float(math.floor(number)),
        "LN": math.log,
        "LOG10": math.log10,
        "ODD": _away_from_zero(1),
        "RADIANS": math.radians,
        "SIGN": lambda number: (number > 0) - (number < 0),
        "SIN": _of_angle(math.sin),
        "SINH": math.sinh,
        "SQRT": math.sqrt,
        "TAN": _of_angle(math.tan),
        "TANH": math.tanh,
    },
)
