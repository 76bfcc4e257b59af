import csv
from pathlib import Path

import pytest
from pytest import approx

from ghgxl.addin.forms.lambdas import lambda_formula
from ghgxl.addin.headless import calculate, calculate_confirmed
from ghgxl.engine.book import Area, Link, Table
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation import ENGINES
from ghgxl.engine.model.obstacles import Cause
from ghgxl.udfs import FUNCTIONS
from support.small_books import book_of, cell, result

CASES = list(csv.DictReader(Path(__file__).with_name("cells.csv").read_text(encoding="utf-8").splitlines()))
CO2_PER_CLINKER = 0.65 * 44.0095 / 56.0774 * 1.02
COLUMN = {"A1": 5, "A2": "NO", "A3": 7}
both_engines = pytest.mark.parametrize("engine", ENGINES)


@both_engines
@pytest.mark.parametrize("case", CASES, ids=[case["why"] for case in CASES])
def test_awkward_cell(case, engine):
    typed, expected = case["a1"], case["expected"]
    first = None if not typed else typed[1:] if typed[0] == "'" else typed if typed[0] == "=" else float(typed)
    expected = (
        CellError(expected)
        if expected[0] == "#"
        else expected
        if expected.isalpha()
        else approx(float(expected), rel=1e-9)
    )
    assert result({"A1": first, "B1": case["formula"]}, "B1", engine) == expected


@both_engines
@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"B1": "=A1", "B2": 4, "F7": "=AVERAGE(B1:B2)"}, 2),
        ({"A1": "Memo", "A3": "Lime", "B1": 10, "B2": 20, "B3": 30, "F7": '=SUMIFS(B1:B3,A1:A3,"<>Memo")'}, 50),
        (COLUMN | {"F7": "=SUMPRODUCT(--ISNUMBER(A1:A3))"}, 2),
        ({"B1": 1, "B2": 2, "B3": 3, "F7": "=SUMPRODUCT(COUNTIF(B1:B3,B1:B3))"}, 3),
        ({"F7": "=IFERROR(1,F7)"}, 1),
        ({"F7": "=IF(A1,F8,3)", "F8": "=F7+1"}, 3),
        ({"E6": 1, "G8": 2, "F7": "=IFERROR(E6+G8,F7)"}, 3),
        ({"F7": "=ROWS(F1:F9)"}, 9),
        ({"F7": "=GWP(CH4,AR5)"}, CellError("#VALUE!")),
        ({"A6": 1, "A7": 2, "F7": "=A1:A9*10"}, 20),
        ({"A6": 1, "F7": "=A1:A6*10"}, CellError("#VALUE!")),
        ({"A1": 1, "A2": 2, "F6:F7": "{=A1:A2*10}"}, 20),
        ({"A1": 1, "A2": 2, "C1:C3": "{=A1:A2*10}", "F7": "=SUM(C1:C2)&ISNA(C3)"}, "30TRUE"),
        ({"A1": 1, "A2": 2, "C1:C2": "{=A1:A2*10}", "F7": "=SUM(_xlfn.ANCHORARRAY(C1))"}, 30),
        (COLUMN | {"F7": "=SUM(A:A)+SUMPRODUCT(--ISTEXT(A:A))"}, 13),
        ({"Jan!A1": 1, "Feb!A1": 2, "Mar!A1": 4, "F7": "=SUM(Jan:Feb!A1)+mar!A1"}, 7),
        ({"'Kiln ''A'' & B!'!A1": 2, "'Año {2022}'!A1": 3, "F7": "='Kiln ''A'' & B!'!A1*'Año {2022}'!A1"}, 6),
        ({"F7": '=IF(ISERROR(#NUM!),"#NUM!")'}, "#NUM!"),
        ({"A1": 2, "XFD1048576": "a stray note", "F7": "=A1*2"}, 4),
    ],
)
def test_what_other_engines_get_wrong(cells, expected, engine):
    assert result(cells, "F7", engine) == expected


@both_engines
@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ('"LIME",A1:A3,B1:B3', 20),
        ('"l*",A1:A3,B1:B3', 30),
        ('"li*",A1:A3,B1:B3', CellError("#N/A")),
        ('"glass",A1:A3,B1:B3,"NE",0', "NE"),
        ("7,A1:A3,B1:B3", 10),
        ("10,A1:B1,A2:B2", 20),
        ("1/0,A1:A3,B1:B3,0", CellError("#DIV/0!")),
    ],
)
def test_an_exact_xlookup(arguments, expected, engine):
    cells = {"A1": 7, "A2": "Lime", "A3": "l*", "B1": 10, "B2": 20, "B3": 30, "F7": f"=_xlfn.XLOOKUP({arguments})"}
    assert result(cells, "F7", engine) == expected


@both_engines
def test_names_and_table_columns_are_followed(engine):
    names = {(None, "Rate"): "1+1", ("Data", "rate"): "Data!$A$2+1", (None, "Left"): "Data!XFD1"}
    tables = {"Kilns": Table(Area("Data", 1, 1, 3, 1), ("Clinker [kt]",))}
    cells = {"A2": 2, "A3": 5, "B3": "=Kilns[[#This Row],[Clinker '[kt']]]*RATE+SUM(Kilns[])", "C3": "=Left"}
    assert result(cells, "C3", engine, names=names, tables=tables) == 5 * 3 + 7


@both_engines
@pytest.mark.parametrize("name", ["[1]!CEMENT_CO2", "[1]!Module1.CEMENT_CO2"])
def test_a_link_to_our_addin_in_any_folder_is_ours(name, engine):
    links = [Link("file:///C:\\Users\\a%20b\\AddIns\\GHGXL.xlam")]
    assert result({"A1": f"={name}(100)"}, "A1", engine, links=links) == approx(100 * CO2_PER_CLINKER, rel=1e-4)


def test_an_untouched_lambda_is_the_function_and_an_edited_one_is_calculated_as_written():
    formula = lambda_formula(FUNCTIONS["CEMENT_CO2"])
    cells = {"A1": ("=CEMENT_CO2(100)", 1)}
    assert result(cells, "A1", names={(None, "CEMENT_CO2"): formula}) == approx(52.03, abs=0.005)
    edited = {(None, "CEMENT_CO2"): formula.replace("1.02", "1.03")}
    assert result(cells, "A1", names=edited) == approx(52.03 / 1.02 * 1.03, abs=0.005)


@both_engines
@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("=[1]!CEMENT_CO2(100)", Cause.EXTERNAL),
        ("=[1]Sheet1!B2", Cause.EXTERNAL),
        ("=_xll.PRICE2(1)", Cause.EXTERNAL),
        ("=IFERROR(NOSUCH(1),0)", Cause.UNKNOWN_FUNCTION),
        ("=nosuch", Cause.UNKNOWN_NAME),
        ("=A1+1", Cause.CIRCULAR),
        ("=Loop", Cause.UNSUPPORTED),
        ("=IFERROR(IRR(C1:C3),0)", Cause.UNSUPPORTED),
        ("=RAND()", Cause.UNSUPPORTED),
        ("=LET(x,1)", Cause.UNSUPPORTED),
        ("=LET(x,1,y)", Cause.UNKNOWN_NAME),
        ("=LET(x,RAND(),x-x)", Cause.UNSUPPORTED),
        ('=INDIRECT("A1")', Cause.CIRCULAR),
        ("=1+(", Cause.UNSUPPORTED),
        pytest.param("=" + "+".join("1" * 4000), Cause.UNSUPPORTED, id="very long"),
    ],
)
def test_a_cell_that_is_not_calculated_keeps_its_saved_value(formula, cause, engine):
    names = {(None, "Loop"): "Loop+1"}
    book = book_of({"A1": (formula, 40), "A2": "=A1+2"}, names=names, links=[Link("other.xlam")])
    calculation = calculate(book, engine)
    assert {place: obstacle.cause for place, obstacle in calculation.unchecked.items()} == {cell("A1"): cause}
    assert (calculation.value(cell("A1")), calculation.value(cell("A2"))) == (40, 42)


def test_nothing_is_calculated_from_a_cell_without_any_value():
    calculation = calculate(book_of({"A1": "=NOSUCH(1)", "A2": 5, "A3": "=SUM(A1:A2)"}))
    assert calculation.unchecked[cell("A3")].cause is Cause.DEPENDENT
    assert calculation.value(cell("A3")) is None


def test_a_subtotal_leaves_out_hidden_rows():
    book = book_of({"A1": 1, "A2": 2, "A3": ("=SUBTOTAL(109,A1:A2)", 1)})
    assert calculate(book).value(cell("A3")) == 3
    book.sheets["Data"].hidden_rows.add(2)
    assert calculate(book).value(cell("A3")) == 1


def test_a_result_of_the_second_engine_stands_only_if_the_first_agrees():
    # The formulas library rounds 1.005 down.
    book = book_of({"A1": ("=ROUND(1.005,2)", 1.01), "A2": "=A1*100"})
    calculation = calculate_confirmed(book, "formulas")
    assert "disagree" in calculation.unchecked[cell("A1")].reason
    assert calculation.value(cell("A2")) == approx(101)


def test_a_fault_inside_a_callback_is_not_hidden_as_an_error_value(monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("ghgxl.addin.calls.call", interrupt)
    with pytest.raises(KeyboardInterrupt):
        calculate(book_of({"A1": "=CEMENT_CO2(1)"}))


@both_engines
@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=_xlfn.LET(_xlpm.x,A1+1,_xlpm.y,_xlpm.x*2,_xlpm.y-_xlpm.X)", 6),
        ("=LET(x,A1,LET(x,x+A3,x)*x)", 60),
        ("=LET(rate,2,rate)+rate", 9),
        ("=LET(all,A1:A3,SUM(all)/COUNT(all))", 6),
        ("{=LET(big,A1:A3=7,SUM(big*1))}", 1),
        ("=LET(x,-A1,x^2)", 25),
        ("=LET(clinker,A1,ef,0.5,CEMENT_CO2(clinker,ef,1))", 2.5),
        ('=SUM(INDIRECT("A1:A3"))', 12),
        ("=INDIRECT(\"'my sheet'!b2\",TRUE)*2", 6),
        ('=SUM(INDIRECT("A:A"))', 12),
        ('=INDIRECT("Rate")', 7),
        ('=IFERROR(INDIRECT("Gone!A1"),-1)', -1),
    ],
)
def test_let_and_indirect_of_a_constant(formula, expected, engine):
    cells = COLUMN | {"'My sheet'!B2": 3, "D8": formula, "D9": formula}
    assert result(cells, "D9", engine, names={(None, "Rate"): "Data!$A$3"}) == expected


@both_engines
@pytest.mark.parametrize("function", ["SUM", "MAX", "MIN", "AVERAGE", "PRODUCT", "SUMPRODUCT", "MEDIAN"])
@pytest.mark.parametrize("codes", [("#NUM!", "#DIV/0!", "#N/A"), ("#N/A", "#VALUE!", "#NUM!")])
def test_of_several_errors_in_a_range_the_first_is_the_result(function, codes, engine):
    cells = {"A1": 1, "D1": f"={function}(A1:A4)"} | {f"A{n}": CellError(code) for n, code in enumerate(codes, 2)}
    assert result(cells, "D1", engine) == CellError(codes[0])
