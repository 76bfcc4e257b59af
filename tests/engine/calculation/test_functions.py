"""The default engine on what LibreOffice 7.4 cannot judge. The results were worked by hand, or are Excel's own."""

import csv
from pathlib import Path

import pytest
from pytest import approx

from ghgxl.addin.headless import calculate
from ghgxl.engine.book.values import CellError, same
from ghgxl.engine.calculation.supported_functions import SIGNATURES
from ghgxl.engine.syntax import calls_in
from ghgxl.engine.xlsx import read_book
from support.excel_cases import cases
from support.public import public
from support.small_books import book_of, cell, result, table

CASES = list(csv.DictReader(Path(__file__).with_name("formulas.csv").read_text(encoding="utf-8").splitlines()))
GASES = table(["Gas", "t"], ["CO2", 5], ["CH4", 7], ["co2", 11], ["N2O", 2])
NA, VALUE, CALC = map(CellError, ("#N/A", "#VALUE!", "#CALC!"))
ARRAYS = {
    'FILTER(A2:B5,A2:A5="CO2")': [["CO2", 5], ["co2", 11]],
    'FILTER(B:B,A:A="CH4")': 7,
    "FILTER(B2:B5,B2:B5>20)": CALC,
    'FILTER(B2:B5,B2:B5>20,"NO")': "NO",
    "UNIQUE(A2:A5)": [["CO2"], ["CH4"], ["N2O"]],
    "UNIQUE(A2:A5,,TRUE)": [["CH4"], ["N2O"]],
    "SORT(A2:B5,2,-1)": [["co2", 11], ["CH4", 7], ["CO2", 5], ["N2O", 2]],
    "SORT({3,1,2},,,TRUE)": [[1, 2, 3]],
    "SORTBY(B2:B5,A2:A5,1,B2:B5,-1)": [[7], [11], [5], [2]],
    "SEQUENCE(2,2,1990,5)": [[1990, 1995], [2000, 2005]],
    "TAKE(A1:B5,-2,1)": [["co2"], ["N2O"]],
    "DROP(A1:B5,3,-1)": [["co2"], ["N2O"]],
    "CHOOSEROWS(A1:B5,-1,2)": [["N2O", 2], ["CO2", 5]],
    "CHOOSECOLS(A2:B3,2)": [[5], [7]],
    "VSTACK(A2:B2,1)": [["CO2", 5], [1, NA]],
    "HSTACK(B2:B3,B4:B5)": [[5, 11], [7, 2]],
    "TOCOL({1,2;3,4},0,TRUE)": [[1], [3], [2], [4]],
    "TOROW(B4:B9,1)": [[11, 2]],
    "WRAPROWS({1,2,3},2,0)": [[1, 2], [3, 0]],
    "WRAPCOLS({1,2,3},2)": [[1, 3], [2, NA]],
    "EXPAND(B2,2,2,0)": [[5, 0], [0, 0]],
    'TEXTSPLIT("a,b;c",",",";")': [["a", "b"], ["c", NA]],
    'TEXTBEFORE("1.A.2",".",-1)&TEXTAFTER("1.A.2",".")': "1.AA.2",
    'XLOOKUP("CO2",A2:A5,A2:B5,,0,-1)': [["co2", 11]],
    "XLOOKUP(8,B2:B5,A2:A5,,1)&XLOOKUP(8,B2:B5,A2:A5,,-1)": "co2CH4",
    'XLOOKUP("N*",A2:A5,B2:B5,,2)': 2,
    "XLOOKUP(4,{1,3,5},{10,30,50},,-1,2)": 30,
    'SUM(XLOOKUP("CH4",A:A,B:B):B5)': 20,
    'XLOOKUP({"CH4","SF6"},A2:A5,B2:B5,0)': [[7, 0]],
    "XMATCH(6,B2:B5,1)": 2,
    "LET(x,B2:B3*2,SUM(x))": 24,
    "LET(x,1," + "x,x+x," * 60 + "x)": 2**60,
    "LET(twice,LAMBDA(x,2*x),twice(twice(B2)))": 20,
    "LAMBDA(x,LAMBDA(y,x-y))(7)(2)": 5,
    "LAMBDA(x,_xlop.y,IF(ISOMITTED(y),x,y))(3)": 3,
    "LAMBDA(x,x)(1,2)": VALUE,
    "LAMBDA(x,x)": CALC,
    "MAP(B2:B3,B4:B5,LAMBDA(a,b,MAX(a,b)))": [[11], [7]],
    "REDUCE(1,B2:B3,LAMBDA(a,b,a*b))": 35,
    "SCAN(0,B2:B4,LAMBDA(a,b,a+b))": [[5], [12], [23]],
    "BYROW({1,2;3,4},LAMBDA(row,SUM(row)))": [[3], [7]],
    "BYCOL({1,2;3,4},LAMBDA(column,SUM(column)))": [[4, 6]],
    "MAKEARRAY(2,2,LAMBDA(r,c,10*r+c))": [[11, 12], [21, 22]],
    "SINGLE(B2:B5)": VALUE,
    'SUMPRODUCT(--(A:A=""))': 1_048_571,
    'MAX(IF(A:A="CO2",ROW(A:A)))': 4,
    'SUM(SUMIF(INDIRECT({"A2:A3","A4:A5"}),"CO2",INDIRECT({"B2","B4"})))': 16,
    "SUM(SUBTOTAL(9,OFFSET(B2,{0;2},0,2)))": 25,
    'SUM(N(INDIRECT("B"&{2,5})))': 7,
    'INDIRECT("R[-6]C2",FALSE)': 7,
    'NUMBERVALUE("1.234,5 %",",",".")': 12.345,
    'CELL("address",B3)&CELL("type",B3)': "$B$3v",
    "SUM(CEMENT_CO2(B2:B3,0.5,1))": 6,
}


def typed(text):
    try:
        return float(text)
    except ValueError:
        return CellError(text) if text.startswith("#") else text


@pytest.mark.parametrize("case", CASES, ids=[case["formula"] for case in CASES])
def test_an_awkward_formula(case):
    cells = {name: typed(text) for name, _, text in (one.partition("=") for one in case["cells"].split("|") if one)}
    expected = typed(case["expected"])
    found = result(cells | {"H9": case["formula"]}, "H9")
    assert found == (approx(expected, rel=1e-9) if type(expected) is float else expected)


@pytest.mark.parametrize(("formula", "expected"), ARRAYS.items(), ids=lambda value: str(value)[:40])
def test_an_array_formula(formula, expected):
    calculation = calculate(book_of(GASES | {"H9": f"{{={formula}}}"}))
    assert not calculation.unchecked
    assert calculation.arrays.get(cell("H9"), calculation.value(cell("H9"))) == expected


def test_every_function_has_cases():
    formulas = [*(formula for formula, _ in cases()), *ARRAYS]
    assert set(SIGNATURES) - {call.function.name for formula in formulas for call in calls_in(formula)} == set()


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1322842*1.025^3", 1424556.14815625),
        ("-PMT(0.07,15,113.945*5)", 62.552742557780945),
        ("439.14915467278735-463.4047076963786-13.599055099183767+37.85460812277495", 0),
        ("SUM(-0.05666666666666667,-0.2833333333333333,0.34,0)", 5.551115123125783e-17),
    ],
)
def test_the_last_digit_is_that_which_excel_saved_in_the_decc_2050_calculator(formula, expected):
    assert result({"A1": "=" + formula}, "A1") == expected


def test_no_result_differs_from_that_saved_by_excel():
    differing, compared = [], 0
    for path in sorted(public("excel-results").glob("*/*.xlsx")):
        book = read_book(path)
        calculation = calculate(book)
        cells = [place for place in calculation.calculated() if book.value(place) is not None]
        compared += len(cells)
        differing += [book.value(c) for c in cells if not same(book.value(c), calculation.value(c), 1e-12)]
    assert compared > 4500
    # The addresses that these two are cut from were replaced after Excel saved the file.
    assert differing == ["me@example.com", "you@example.com"]
