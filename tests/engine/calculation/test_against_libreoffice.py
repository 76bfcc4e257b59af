"""The default engine against LibreOffice, on every function that we vouch for."""

import math
import re
from pathlib import Path

import pytest

from ghgxl.addin.headless import calculate
from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.supported_functions import SIGNATURES
from ghgxl.engine.xlsx import read_book
from support.excel_cases import cases, write_cases
from support.libreoffice import recalculated
from support.small_books import result

# Cases that LibreOffice cannot judge, because its own rule is not Excel's.
NOT_COMPARED = {
    "a boolean is a number there": r'Data!A7|^CONCAT\(TRUE|^SUMPRODUCT\(Data!C1:C6>0\)|&""="x"',
    "it takes text for a condition": r"^(IF|IFS|NOT)\(.*Data!A6|\((IFS|NOT)\(Data!D|(DIST|WEIBULL)\(.*A6\)",
    "it passes over an error in SWITCH, and passes on one that is a criterion": r"^SWITCH.*A8|IFS?\(.*,NA\(\)",
    "it counts parts of days, and times below zero": r"^DAYS\(.*A(1|2|11)\b|^DAYS\(17.256|^(HOUR|MINUTE|SECOND).*A2",
    "it allows a zero or less where Excel does not": (
        r"0\^0|A[34]\^Data!A[34]|(EFFECT|RRI|LOGNORM.DIST|EXPON.DIST|CHAR|CODE)\(.*Data!(A[2349]|A11|D)"
    ),
    "it refuses a blank or text": r"IS(EVEN|ODD)\(Data!(A[46]|D)",
    "one of the two overflows": r"^(PMT|PV|PPMT|T.DIST.2T|T.DIST.RT)\(.*A10",
    "its dates before March 1900 and its two-digit years differ": (
        r"^(DAY|MONTH|YEAR|EDATE|EOMONTH|DATE)\(Data!A[1-6]\b|^(DAY|MONTH|YEAR|EDATE|EOMONTH|DATE)\(Data!A11"
        r"|^DATE.*Data!A10|\((DAY|MONTH|YEAR|EDATE|EOMONTH|DATE)\(Data![BD]"
    ),
    "it refuses to round to 44,000 places": r"^(ROUND\w*|TRUNC)\(17.256,Data!A10",
    "it does not round to 15 digits first": r"^ROUND\(0.285",
    "it gives a number for an error of Excel": r"^MROUND.*Data!A2|^GEOMEAN\(Data!A3|^RANK.*B1:B6|^\(-8|\*Data!C1:C5",
    "it does not find empty text": r"^(FIND|SEARCH)\(Data!A[49]|\((FIND|SEARCH)\(Data!D",
    "a star matches numbers there": r'"(<>)?\*"',
    'it tells 7 from "7" where Excel does not, and the reverse': r'D1:D6,(7|"<>7")[,)]|\("7",Data!D',
    "a blank finds empty text there": r"\(Data!A4,Data!D",
    "it compares numbers in an array unlike single ones": r"\(EXACT\(Data!B",
    "it rounds every subtraction, and Excel only the last": r"^IF\(0.3-",
}


def agree(ours, theirs):
    if isinstance(ours, CellError):
        return isinstance(theirs, CellError)  # LibreOffice has codes of its own
    if isinstance(ours, float | bool) and isinstance(theirs, float | bool):
        return math.isclose(ours, theirs, rel_tol=1e-9)
    return ours == theirs


def test_the_default_engine_agrees_with_libreoffice(tmp_path):
    skipped = re.compile("|".join(NOT_COMPARED.values()))
    compared = [case for case in cases() if not skipped.search(case[0])]
    write_cases(tmp_path / "cases.xlsx", compared)
    (theirs,) = recalculated(tmp_path / "cases.xlsx")
    ours = calculate(read_book(tmp_path / "cases.xlsx"))
    results = [(formula, Cell("Cases", row, 1)) for row, (formula, _) in enumerate(compared, 1)]
    results = [(formula, ours.value(c), theirs.value(c)) for formula, c in results if c not in ours.unchecked]
    print(f"{len(cases())} cases, {len(compared)} compared, {len(ours.unchecked)} of them left unchecked")
    assert [found for found in results if not agree(*found[1:])] == []
    assert len(results) > 5000


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=SUM(A1:A3)", 2),
        ("=COUNT(A1:A3)", 1),
        ("=AVERAGE(A1:A3)", 2),
        ("=SUMPRODUCT(A1:A3)", 2),
        ("=ISNUMBER(A1)", False),
        ("=A1+1", 2),
        ('=A1&"x"', "TRUEx"),
        ("=LEFT(A1,2)", "TR"),
        ('=A1>"z"', True),
        ('=CHOOSE(A1,"a","b")', "a"),
        ('=COUNTIF(A1:A3,"*")', 1),
        ("=COUNTIF(A1:A3,7)", 1),
        ("=MATCH(7,A1:A3,0)", CellError("#N/A")),
    ],
)
def test_booleans_and_text_follow_excel_where_libreoffice_does_not(formula, expected):
    assert result({"A1": True, "A2": 2, "A3": "7", "B1": formula}, "B1") == expected


def test_the_manual_lists_every_vouched_function():
    manual = (Path(__file__).parents[3] / "docs" / "engines.md").read_text(encoding="utf-8")
    listed = manual.partition("These Excel functions:")[2].partition("##")[0]
    assert listed.strip(" .\n").replace(",", " ").split() == sorted(SIGNATURES)
