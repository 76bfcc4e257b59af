"""The shortcut for long columns gives what formualizer gives, or leaves the cell to it."""

import gc
import random
import weakref

import pytest

from ghgxl.engine.book import Book, Cell, Worksheet
from ghgxl.engine.book.values import CellError, same
from ghgxl.engine.calculation import calculate
from ghgxl.engine.calculation.engines import formualizer_engine, shortcut

VALUES = [
    None,
    None,
    0.0,
    1.0,
    2.0,
    3.0,
    -2.5,
    0.1,
    0.3,
    7.0,
    2022.0,
    True,
    "",
    "NO",
    "no",
    "a*",
    "ab",
    " a  b ",
    "7",
    "É",
    "é",
]
FORMULAS = [
    "A#+B#*C#",
    "A#-B#",
    "A#/B#",
    "-A#",
    "A#&B#",
    "A#=B#",
    "A#<B#",
    "A#>=B#",
    'A#=""',
    'A#<>""',
    "A#",
    "A#+0.2-B#",
    "IF(A#,B#,C#)",
    'IF(A#="",B#,C#)',
    "IFERROR(A#/B#,C#)",
    "IFERROR(A#,1)",
    "ISNUMBER(A#)",
    "ISTEXT(A#)",
    "ISLOGICAL(A#)",
    "N(A#)",
    "AND(A#,B#)",
    "OR(A#,B#>1)",
    "NOT(A#)",
    "SUMPRODUCT((A#:B#>C#)*A#:B#)",
    "SUMPRODUCT((A#:B#<=0.1+0.2)*B#:C#)",
    'SUMPRODUCT((A#:B#<>"")*(B#:C#<>A#:B#))',
    "SUM(A#:C#)",
    "SUM(A#,B#,1)",
    "SUM(IF(A#=1,B#,C#))",
    "COUNT(A#:C#)",
    "COUNT(A#,B#)",
    "COUNTA(A#:C#)",
    "MIN(A#:C#)",
    "MAX(A#,B#,0)",
    "ABS(A#)",
    "INT(A#)",
    "EXP(A#)",
    "LN(A#)",
    "MOD(A#,B#)",
    "LEN(A#)",
    "UPPER(A#)",
    "SUBSTITUTE(A#,B#,C#)",
    "ROW()-ROW($A$3)",
    "ROWS(A$1:A#)",
    "MATCH(A#,$B:$B,0)",
    "ISNA(MATCH(A#,$D:$D,0))",
    'ISNUMBER(MATCH(A#,{1,2,"no"},0))',
    'IFERROR(MATCH(A#,$A$5:$C$5,0),"")',
    'MATCH(SUBSTITUTE(A#,"*","~*"),$B:$B,0)',
    "INDEX($B$1:$B$9,A#)",
    "TRIM(A#)",
    "ISNUMBER(FIND(A#,B#))",
    'IFERROR(FIND("b",A#),C#)',
    "LEFT(A#,B#)",
    "ROUNDUP(A#,0)",
    "CHOOSE(A#,B#,C#)",
    "SUM(CHOOSE(A#,B#,C#))",
    "ISERROR(SUM(A#:C#))",
    'INDEX($A$1:$C$9,A#,B#)&""',
    'INDEX($A$2:$C$2,A#)=""',
    'IFERROR(SMALL($A:$A,B#),"")',
    "COUNTIF($D:$D,A#)",
    "COUNTIF($B:$B,A#)",
    'COUNTIF($D:$D,">="&A#)',
    'COUNTIF($B:$B,"n*")',
    'COUNTIFS($D:$D,"<3",$B:$B,"NO")',
    "SUMIFS($C:$C,$D:$D,A#)",
    'SUMIFS($C:$C,$D:$D,">-1E+300",$B:$B,A#)',
    "SUM($A$1:A#)",
]


def sheet_of(formula, seed):
    chance, sheet = random.Random(seed), Worksheet("S")
    for row in range(1, 121):
        values = [*chance.choices(VALUES, k=3), chance.choice([1.0, 2.0, 7.0, None, "NO"])]
        values[0] = CellError("#N/A") if row == 120 and "$A" not in formula else values[0]
        sheet.values |= {(row, column): v for column, v in enumerate(values, 1) if v is not None}
        sheet.formulas[row, 6] = formula.replace("#", str(row))
        # What the engine makes of the shortcut's results, such as an empty text.
        sheet.formulas[row, 7] = f'IFERROR(CONCAT(COUNTA(F{row}),ISBLANK(F{row}),ISTEXT(F{row})),"error")'
    return sheet


@pytest.mark.parametrize("formula", FORMULAS)
def test_it_agrees_with_the_engine(formula, monkeypatch):
    book, left, run = Book({"S": sheet_of(formula, formula)}), [], formualizer_engine.run
    monkeypatch.setattr(
        formualizer_engine, "run", lambda batch, **rest: (left.append(len(batch.programs)), run(batch, **rest))
    )
    quick = calculate(book)
    monkeypatch.setattr(shortcut, "LONG_COLUMN", 10**9)
    slow = calculate(book)
    cells = [Cell("S", *position) for position in book.sheets["S"].formulas]
    pairs = {str(cell): (quick.value(cell), slow.value(cell)) for cell in cells}
    assert {cell: pair for cell, pair in pairs.items() if not same(*pair, 1e-12) or len(set(map(type, pair))) > 1} == {}
    assert quick.unchecked.keys() == slow.unchecked.keys()
    assert left[0] < len(cells)


def test_a_circle_and_a_long_chain_are_left_to_the_engine():
    sheet = Worksheet("S", formulas={(row, 1): f"A{row + 1}+1" for row in range(1, 3000)})
    sheet.formulas |= {(row, 2): f"C{row}" for row in range(1, 200)} | {(row, 3): f"B{row}" for row in range(1, 200)}
    found = calculate(Book({"S": sheet}))
    assert found.value(Cell("S", 1, 1)) == 2999
    assert len(found.unchecked) == 2 * 199


def test_the_engine_keeps_nothing_of_a_finished_run(monkeypatch):
    runs, start = [], formualizer_engine._Run.calculate
    monkeypatch.setattr(formualizer_engine._Run, "calculate", lambda run: (runs.append(weakref.ref(run)), start(run)))
    calculate(Book({"S": Worksheet("S", formulas={(1, 1): 'UPPER("a")'})}))
    gc.collect()
    assert [run() for run in runs] == [None]
