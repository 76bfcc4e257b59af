"""The order of calculation, and what a formula reads without naming it."""

import pytest

from ghgxl.addin.headless import calculate
from ghgxl.engine.book import Book, Cell, Worksheet
from ghgxl.engine.model.obstacles import Cause
from ghgxl.engine.xlsx import read_book
from support.small_books import book_of, cell, parts_of, write_book, write_parts


@pytest.mark.parametrize("formula", ["=OFFSET(A1,0,1)+1", '=INDIRECT("B"&1)+1', "=SUMIF(A5:B5,1,A1)+1", "=Plus(1)"])
def test_a_cell_that_is_reached_is_a_dependency(formula):
    names, cells = {(None, "Plus"): "_xlfn.LAMBDA(_xlpm.x,Data!$B$1+_xlpm.x)"}, {"B5": 1, "H9": formula}
    lacking = calculate(book_of(cells | {"B1": "=RAND()"}, names=names))
    assert lacking.unchecked[cell("H9")].cause is Cause.DEPENDENT
    saved = calculate(book_of(cells | {"B1": ("=RAND()", 0.5)}, names=names))
    assert (saved.value(cell("H9")), saved.graph.dependents([cell("B1")])) == (1.5, [cell("H9")])


def test_a_long_chain_and_a_long_circle():
    sheet = Worksheet("S", formulas={(row, 1): f"A{row + 1}+1" for row in range(1, 3000)})
    sheet.formulas |= {(row, 2): f"SUM(B{row % 500 + 1}:C{row % 500 + 1})" for row in range(1, 501)}
    found = calculate(Book({"S": sheet}))
    assert found.value(Cell("S", 1, 1)) == 2999
    assert [obstacle.cause for obstacle in found.unchecked.values()] == [Cause.CIRCULAR] * 500


def test_a_lambda_may_call_itself_but_not_for_ever():
    names = {(None, "Down"): "_xlfn.LAMBDA(_xlpm.n,IF(_xlpm.n=0,0,_xlpm.n+Down(_xlpm.n-1)))"}
    found = calculate(book_of({"A1": "=Down(10)", "A2": "=Down(-1)"}, names=names))
    assert (found.value(cell("A1")), list(found.unchecked)) == (55, [cell("A2")])


@pytest.mark.parametrize(
    ("formula", "is_filtered", "expected"),
    [
        ("SUBTOTAL(109,OFFSET(A1,0,0,4))", False, 5),
        ("SUBTOTAL(9,A1:A4)", False, 7),
        ("SUBTOTAL(9,A1:A4)", True, 5),
        ("_xlfn.AGGREGATE(9,1,A1:A4)", False, 5),
        ("_xlfn.AGGREGATE(9,4,A1:A4)", False, 14),
    ],
)
def test_hidden_rows_and_other_subtotals(formula, is_filtered, expected):
    book = book_of({"A1": 1, "A2": 2, "A3": 4, "A4": "=SUBTOTAL(9,C1:C2)", "C1": 7, "H9": "=" + formula})
    book.sheets["Data"].hidden_rows, book.sheets["Data"].is_filtered = {2}, is_filtered
    assert calculate(book).value(cell("H9")) == expected


@pytest.mark.parametrize("formula", ['="1,5"*2', '=IFERROR("1 Jan 2020"+0,0)', '=SUM(INDIRECT({"B1","B2"}))'])
def test_what_depends_on_the_country_or_the_version_keeps_its_saved_value(formula):
    found = calculate(book_of({"A1": (formula, 3)}))
    assert (found.value(cell("A1")), list(found.unchecked)) == (3, [cell("A1")])


def test_a_linked_value_is_the_copy_in_the_file(tmp_path):
    formulas = {"A1": "=SUM('[1]My data'!B1:B3)*[1]!Rate", "A2": ("=[1]Empty!A1", 9)}
    parts = parts_of(write_book(tmp_path / "a.xlsx", formulas))
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/externalLink"
    link = f'<Relationship Id="L" Type="{kind}" Target="link.xml"/></Relationships>'
    parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(
        b"</Relationships>", link.encode()
    )
    references = b'</sheets><externalReferences><externalReference r:id="L"/></externalReferences>'
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b"</sheets>", references)
    parts["xl/link.xml"] = """<externalLink xmlns="x"><externalBook>
        <sheetNames><sheetName val="Empty"/><sheetName val="My data"/></sheetNames>
        <definedNames><definedName name="Rate" refersTo="='My data'!$B$2"/></definedNames>
        <sheetDataSet><sheetData sheetId="0"/><sheetData sheetId="1">
        <row r="1"><cell r="B1" t="str"><v>NO</v></cell></row><row r="2"><cell r="B2"><v>4</v></cell></row>
        </sheetData></sheetDataSet></externalBook></externalLink>"""
    found = calculate(read_book(write_parts(tmp_path / "a.xlsx", parts)))
    assert (found.value(cell("A1")), found.value(cell("A2"))) == (16, 9)
    assert {place: obstacle.cause for place, obstacle in found.unchecked.items()} == {cell("A2"): Cause.EXTERNAL}
