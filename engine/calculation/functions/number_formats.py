"""TEXT and FIXED, for the plain formats of numbers and dates, as an English Excel writes them."""

import re
from typing import Any

from ghgxl.engine.calculation.excel_rules import VALUE, as_number, as_text, may_be_number, number_in, unsupported
from ghgxl.engine.calculation.functions.arithmetic import rounded
from ghgxl.engine.calculation.functions.dates import year_month_day
from ghgxl.engine.calculation.functions.registry import function

_MONTHS = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
]
_LITERAL = r'(?:"[^"]*"|[ $+()-])*'
_NUMBER = re.compile(rf"({_LITERAL})(#,##0|0+)(?:\.(0+))?(%?)({_LITERAL})")
_DATE_PART = re.compile("yyyy|yy|m{1,4}|dd?", re.IGNORECASE)
_DATE = re.compile(r"(?!.*(ddd|m{5}))((?>yyyy|yy|m{1,4}|dd?)[ ,./-]*)+", re.IGNORECASE)


def _digits(number: float, decimals: int, grouped: bool, least: int = 1) -> str:
    exact = rounded(number, decimals)
    digits = f"{exact.copy_abs():{',' * grouped}f}".zfill(least + decimals + 1 if decimals > 0 else least)
    return "-" * (exact < 0) + digits


def _date(serial: float, pattern: str) -> str:
    year, month, day = year_month_day(serial)
    name = _MONTHS[month - 1]
    parts = {"yyyy": year, "yy": f"{year % 100:02}", "mmmm": name, "mmm": name[:3], "mm": f"{month:02}", "m": month}
    parts |= {"dd": f"{day:02}", "d": day}
    return _DATE_PART.sub(lambda found: str(parts[found[0].lower()]), pattern)


@function("TEXT", "vt")
def _text(value: Any, pattern: str) -> Any:
    sections = [_NUMBER.fullmatch(section) for section in pattern.split(";")]
    if not (_DATE.fullmatch(pattern) or (all(sections) and len(sections) < 3)):
        raise unsupported(f'ghgxl does not know the format "{pattern}" of TEXT')
    if type(value) is bool or (type(value) is str and number_in(value) is None and not may_be_number(value)):
        return as_text(value)
    number = as_number(value)
    if not (found := sections[-(number < 0)]):
        return _date(number, pattern) if 0 <= number < 2_958_466 else VALUE
    before, whole, decimals, percent, after = found.groups("")
    size = (abs(number) if len(sections) > 1 else number) * (100 if percent else 1)
    digits = _digits(size, len(decimals), "," in whole, whole.count("0"))
    return "-" * digits.startswith("-") + (before + digits.lstrip("-") + percent + after).replace('"', "")


@function("FIXED", "nIB", has_defaults=True)
def _fixed(number: float, decimals: int = 2, ungrouped: bool = False) -> Any:
    return _digits(number, decimals, not ungrouped) if decimals < 128 else VALUE
