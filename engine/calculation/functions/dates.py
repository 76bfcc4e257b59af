"""Dates, which Excel counts in days from 1900, a year that it takes for a leap year."""

import calendar
import math
from datetime import date
from typing import Any

from ghgxl.engine.calculation.excel_rules import DAY_ZERO, NUM, Failed
from ghgxl.engine.calculation.functions.registry import define, function

_LAST = date.max.toordinal() - DAY_ZERO
_LEAP_DAY = 60


def _in_range(serial: float) -> int:
    if not 0 <= serial < _LAST + 1:
        raise Failed(NUM)
    return int(serial)


def year_month_day(serial: float) -> tuple[int, int, int]:
    days = _in_range(serial)
    if days <= _LEAP_DAY:
        return (1900, 1, days) if days <= 31 else (1900, 2, days - 31)
    return date.fromordinal(days + DAY_ZERO).timetuple()[:3]


def _first_of(year: int, month: int) -> int:
    years, month = divmod(month - 1, 12)
    days = date(year + years, month + 1, 1).toordinal() - DAY_ZERO
    return days - (days <= _LEAP_DAY)


@function("DATE", "nnn")
def _date(year: float, month: float, day: float) -> int:
    if not 0 <= year < 10_000:
        raise Failed(NUM)
    return _in_range(_first_of(int(year) + 1900 * (year < 1900), math.floor(month)) + math.floor(day) - 1)


def _months_later(start: float, months: float, to_end: bool) -> int:
    year, month, day = year_month_day(start)
    years, month = divmod(month - 1 + int(months), 12)
    first, length = _first_of(year + years, month + 1), calendar.monthrange(year + years, month + 1)[1]
    return _in_range(first - 1 + (length if to_end else min(day, length)))


@function("WEEKDAY", "nI")
def _weekday(serial: float, kind: int = 1) -> Any:
    """Kinds 11 to 17 start the week on Monday to Sunday."""
    first = {1: 17, 2: 11, 3: 11}.get(kind, kind)
    return (_in_range(serial) - first + 9) % 7 + (kind != 3) if 11 <= first <= 17 else NUM


def _seconds(serial: float) -> int:
    return round((serial - _in_range(serial)) * 86_400)


@function("TIME", "iii")
def _time(hours: int, minutes: int, seconds: int) -> Any:
    total = hours * 3600 + minutes * 60 + seconds
    return total % 86_400 / 86_400 if total >= 0 and max(hours, minutes, seconds) < 2**15 else NUM


function("DAYS", "nn")(lambda end, start: _in_range(end) - _in_range(start))
define(
    "mm",
    {
        "EDATE": lambda start, months: _months_later(start, months, to_end=False),
        "EOMONTH": lambda start, months: _months_later(start, months, to_end=True),
    },
)
define(
    "n",
    {
        "YEAR": lambda serial: year_month_day(serial)[0],
        "MONTH": lambda serial: year_month_day(serial)[1],
        "DAY": lambda serial: year_month_day(serial)[2],
        "HOUR": lambda serial: _seconds(serial) // 3600 % 24,
        "MINUTE": lambda serial: _seconds(serial) // 60 % 60,
        "SECOND": lambda serial: _seconds(serial) % 60,
    },
)
