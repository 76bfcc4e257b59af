"""Excel's rules for single values: how one kind becomes another, and how two compare."""

import math
import operator
import re
import unicodedata
from datetime import date
from decimal import Decimal
from typing import Any

from ghgxl.engine.book.values import CellError, Value
from ghgxl.engine.model.obstacles import Cause, Obstacle

VALUE, NOT_AVAILABLE, NUM, DIV, REF, CALC = map(CellError, ("#VALUE!", "#N/A", "#NUM!", "#DIV/0!", "#REF!", "#CALC!"))
REGIONAL = Obstacle(Cause.UNSUPPORTED, "it reads a number from text, which depends on Excel's regional settings")
COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}
MAX_TEXT = 32_767
DAY_ZERO = date(1899, 12, 30).toordinal()  # for dates from March 1900 on
_NUMBER = re.compile(r" *([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?) *(%?) *", re.ASCII)
_MOMENT = re.compile(r" *(?:(\d{4})[-/](\d\d?)[-/](\d\d?))? *(?:\b(\d\d?):([0-5]?\d)(?::([0-5]?\d))?)? *", re.ASCII)
_DATE_IN_WORDS = re.compile(
    r"(?=.*\d)[\W\d]*(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?"
    r"|nov(ember)?|dec(ember)?|\d ?[ap]m)[\W\d]*([ap]m)?",
    re.IGNORECASE,
)


class Failed(Exception):
    """Carries the error that is a function's result."""

    def __init__(self, error: CellError = VALUE) -> None:
        self.error = error


def unsupported(reason: str) -> Obstacle:
    return Obstacle(Cause.UNSUPPORTED, reason)


def as_value(value: Any) -> Value:
    """Fails with an error, and with anything that is not one value."""
    kind = type(value)
    if kind is float or kind is str or kind is bool or value is None:
        return value  # type: ignore[no-any-return]
    raise Failed(value if isinstance(value, CellError) else VALUE)


def as_text(value: Any) -> str:
    """Excel writes 15 digits."""
    if isinstance(value, str):
        return value
    if not isinstance(value, float):
        return "" if as_value(value) is None else "TRUE" if value else "FALSE"
    digits = f"{value + 0.0:.15G}"
    if "E" not in digits:
        return digits
    written = f"{Decimal(digits):f}"
    return written if len(written.lstrip("-")) <= 20 else digits


def is_regional(value: Value) -> bool:
    """Whether Excel might read `value` as a number or a date in some country, as it may "1,5" or "$3"."""
    if not isinstance(value, str) or len(value) > 100 or _NUMBER.fullmatch(value):
        return False
    return bool(re.fullmatch(r"[\W\d]*\d[\W\d]*", value))


def may_be_number(text: str) -> bool:
    return is_regional(text) or (len(text) < 40 and bool(_DATE_IN_WORDS.fullmatch(text)))


def number_in(text: str) -> float | None:
    """What a text is in every country: 1e3, 5%, 2020-01-15 or 12:30."""
    if found := _NUMBER.fullmatch(text):
        number = float(found[1])
        return None if abs(number) > 1e308 else float(Decimal(found[1]).scaleb(-2)) if found[2] else number
    if (found := _MOMENT.fullmatch(text)) and (found[1] or found[4]):
        year, month, day, hours, minutes, seconds = (int(part or 0) for part in found.groups())
        try:
            days = date(year, month, day).toordinal() - DAY_ZERO if found[1] else 0
        except ValueError:
            return None
        return days + (hours * 3600 + minutes * 60 + seconds) / 86_400 if days > 60 or not found[1] else None
    return None


def as_number(value: Any) -> float:
    if type(value) is float:
        return value
    if type(value) is not str:
        return 1.0 if as_value(value) else 0.0
    if (number := number_in(value)) is not None:
        return number
    raise REGIONAL.with_traceback(None) if may_be_number(value) else Failed()


def as_truth(value: Any) -> bool:
    if type(value) is not str:
        return bool(as_value(value))
    if value.upper() not in ("TRUE", "FALSE"):
        raise Failed
    return value.upper() == "TRUE"


def text_order(text: str) -> tuple[str, str]:
    """Case does not count, and an accent only between texts that are otherwise equal."""
    lower = text.lower()
    if lower.isascii():
        return lower, lower
    return "".join([c for c in unicodedata.normalize("NFD", lower) if not unicodedata.combining(c)]), lower


def sort_key(value: Any) -> tuple[int, Any]:
    """Numbers come before text, and that before FALSE and TRUE."""
    if type(value) is float:
        return 0, float(f"{value:.15g}")
    return (1, text_order(value)) if type(value) is str else (2, value)


def compare(sign: str, left: Any, right: Any) -> bool:
    """Numbers are compared to 15 digits, and text in any alphabet without regard to case."""
    if type(left) is float and type(right) is float and (left == right or abs(left - right) > 1e-13 * abs(left)):
        return bool(COMPARISONS[sign](left, right))
    # A blank is the other side's kind of nothing.
    if as_value(left) is None:
        left = 0.0 if as_value(right) is None else type(right)()
    if as_value(right) is None:
        right = type(left)()
    return bool(COMPARISONS[sign](sort_key(left), sort_key(right)))


def last_step(result: float, operand: float) -> float:
    """When a formula ends by subtracting nearly equal numbers, Excel gives zero and not the rounding error."""
    return 0.0 if operand and math.frexp(operand)[1] - math.frexp(result)[1] >= 50 else result
