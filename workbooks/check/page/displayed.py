"""A value as its number format shows it, in English. A format that is not understood gives Excel's General."""

import datetime
import re

from ghgxl.engine.book.values import Value
from ghgxl.engine.calculation.functions.arithmetic import rounded
from ghgxl.engine.xlsx.appearance import placeholders

_SECTION = re.compile(r'((?>(?:"[^"]*"|\\.|\[[^]]*]|[^;])*));')
_PIECE = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|[_*].|\[\$(?P<currency>[^]-]*)[^]]*]|\[[^]]*]'
    r"|(?P<number>General|[#0?][#0?,]*(?:\.[#0?]*)?,*(?:E[+-]0+)?|\.[#0?]+)|(?P<other>.)",
    re.IGNORECASE,
)
_DAY_ZERO = datetime.datetime(1899, 12, 30)


def displayed(value: Value, code: str) -> str:
    if not isinstance(value, float):
        return "" if value is None else str(value).upper() if isinstance(value, bool) else str(value)
    sections = _SECTION.findall(f"{code or 'General'};") or ["General"]
    place = 1 if value < 0 and len(sections) > 1 else 2 if value == 0 and len(sections) > 2 else 0
    bare = placeholders(sections[place]).replace("General", "")
    if re.search("[ymdhs]", bare, re.IGNORECASE):
        return _date(value, bare.lower())
    pieces = list(_PIECE.finditer(sections[place]))
    if "@" in bare or re.search(r"\[[<>=]", code) or sum(bool(piece["number"]) for piece in pieces) > 1:
        return _general(value)
    size = abs(value) * 100 ** bare.count("%")
    text = "".join(
        _number(size, piece["number"]) if piece["number"] else piece[piece.lastgroup] if piece.lastgroup else ""
        for piece in pieces
    )
    return "-" * (value < 0 and place == 0 and bool(re.search("[1-9]", text))) + text.strip()


def _general(number: float) -> str:
    return f"{number + 0.0:.10G}"


def _number(size: float, pattern: str) -> str:
    if pattern.lower() == "general":
        return _general(size)
    digits, _, exponent = pattern.upper().partition("E")
    whole, _, decimals = digits.rstrip(",").partition(".")
    if exponent:
        return f"{size:.{len(decimals)}E}"
    size /= 1000 ** (len(digits) - len(digits.rstrip(",")))
    before, _, after = f"{rounded(size, len(decimals)):{',' * (',' in whole)}f}".partition(".")
    after = after.rstrip("0").ljust(decimals.count("0"), "0")
    return before.lstrip("0").zfill(whole.count("0")) + f".{after}" * bool(after)


def _date(serial: float, pattern: str) -> str:
    """Year first, since the order of day and month depends on the reader's country."""
    if not 0 <= serial < 2_958_465:
        return _general(serial)
    moment = _DAY_ZERO + datetime.timedelta(seconds=round(serial * 86_400))
    has_time = "h" in pattern or "s" in pattern
    date = "%Y-%m-%d" if "d" in pattern else "%b %Y" if "m" in pattern and not has_time else "%Y" * ("y" in pattern)
    return moment.strftime(f"{date} {'%H:%M' * has_time}").strip()
