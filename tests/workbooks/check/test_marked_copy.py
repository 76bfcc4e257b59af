import re

import openpyxl
import pytest
import xlsxwriter

from ghgxl.engine.errors import UnusableError
from ghgxl.engine.xlsx import read_book
from ghgxl.workbooks.check import check_workbook
from ghgxl.workbooks.check.saving import write_findings
from support.libreoffice import convert
from support.ooxml import check_package
from support.small_books import parts_of, write_book, write_parts

SHEET = "Kiln 'A' & B"
LABEL = '=HYPERLINK("http://example.invalid")<b>'


@pytest.fixture
def plant(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "plant.xlsx") as book:
        book.add_worksheet("Findings").write("A1", "My own")
        sheet = book.add_worksheet(SHEET)
        sheet.activate()
        sheet.write_string("A2", LABEL)
        sheet.write_row("B1", [1, 2, 3, 4, 5])
        sheet.write_row("B2", ["=B1/0", "=C1/0"], book.add_format({"bold": True}))
        sheet.write_row("B3", ["=B1*2", "=C1*2", 7, "=E1*2", "=F1*2"])
        sheet.conditional_format("B1:F3", {"type": "data_bar", "data_bar_2010": True})
        sheet.data_validation("B1", {"validate": "integer", "criteria": ">", "value": 0})
        sheet.write_comment("A1", "From the weighbridge")
        sheet.merge_range("A6:C6", "Notes")
        book.add_worksheet("Untouched").write("A1", 1)
        book.define_name("Untouched!mine", "=Untouched!$A$1")
    return tmp_path / "plant.xlsx"


def marks(path):
    rules = openpyxl.load_workbook(path)[SHEET].conditional_formatting
    ours = [(str(area.sqref), rule) for area in rules for rule in area.rules if rule.type == "expression"]
    return [(cells, rule.priority, rule.dxf.fill.bgColor.rgb[2:]) for cells, rule in ours]


def test_each_line_links_to_its_cell_which_is_marked(plant, tmp_path):
    write_findings(plant, copy := tmp_path / "copy.xlsx", ignore=["no-saved-values"])
    book = openpyxl.load_workbook(copy)
    assert book.active.title == "Findings 2" and [s.title for s in book if s.sheet_view.tabSelected] == ["Findings 2"]
    lines = [(row[0].value, row[1].hyperlink.location, row[4].value) for row in book.active.iter_rows(min_row=6)]
    place = "'Kiln ''A'' & B'!"
    expected = [("error", "B2", "error-cell"), ("error", "C2", "error-cell"), ("warning", "D3", "typed-over-formula")]
    assert lines == [(severity, place + cell, rule) for severity, cell, rule in expected]
    assert (book.active["C6"].value, book.active["C6"].data_type) == (LABEL, "s")
    assert marks(copy) == [("B2:C2", 1, "FFC7CE"), ("D3", 2, "FFC266")]
    check_package(copy)


def test_all_else_is_kept(plant, tmp_path):
    before, original = parts_of(plant), read_book(plant)
    write_findings(plant, copy := tmp_path / "copy.xlsx")
    after, book = parts_of(copy), read_book(copy)
    lists = {"[Content_Types].xml", "xl/_rels/workbook.xml.rels", "xl/workbook.xml", "xl/styles.xml"}
    assert {name for name in before if after[name] != before[name]} == lists | {"xl/worksheets/sheet2.xml"}
    assert all(book.sheets[name] == sheet for name, sheet in original.sheets.items())
    assert original.names.items() <= book.names.items() and parts_of(plant) == before
    sheet = openpyxl.load_workbook(copy)[SHEET]
    assert sheet["B2"].font.b and sheet["A1"].comment and sheet.data_validations.count == 1


def test_checking_the_copy_finds_the_same_and_replaces_the_earlier_findings(plant, tmp_path):
    first = write_findings(plant, tmp_path / "one.xlsx")
    assert write_findings(tmp_path / "one.xlsx", tmp_path / "two.xlsx").findings == first.findings
    assert list(read_book(tmp_path / "two.xlsx").sheets) == ["Findings", SHEET, "Untouched", "Findings 2"]
    assert marks(tmp_path / "two.xlsx") == marks(tmp_path / "one.xlsx")
    assert parts_of(tmp_path / "two.xlsx")["xl/styles.xml"] == parts_of(tmp_path / "one.xlsx")["xl/styles.xml"]


def test_libreoffice_opens_it_and_its_copy_is_known_again(plant, tmp_path):
    write_findings(plant, tmp_path / "copy.xlsx")
    (saved,) = convert([tmp_path / "copy.xlsx"], tmp_path / "saved")
    write_findings(saved, tmp_path / "again.xlsx")
    assert len(read_book(tmp_path / "again.xlsx").sheets) == 4 and len(marks(tmp_path / "again.xlsx")) == 2


def test_a_workbook_with_no_styles_or_views_gets_them(tmp_path):
    parts = parts_of(write_book(tmp_path / "bare.xlsx", {"A1": "=1/0"}))
    del parts["xl/styles.xml"]
    for name in "[Content_Types].xml", "xl/_rels/workbook.xml.rels", "xl/workbook.xml":
        parts[name] = re.sub(rb"<\w+ [^>]*styles[^>]*>|<bookViews>.*</bookViews>", b"", parts[name])
    write_findings(write_parts(tmp_path / "bare.xlsx", parts), tmp_path / "copy.xlsx")
    assert openpyxl.load_workbook(tmp_path / "copy.xlsx").active["A5"].font.b
    check_package(tmp_path / "copy.xlsx")


def test_a_template_still_works_as_one(shipped, tmp_path):
    result = write_findings(shipped("workbooks/ready-made/eia"), tmp_path / "copy.xlsx")
    assert check_workbook(tmp_path / "copy.xlsx").findings == result.findings


def test_the_workbook_itself_is_never_written(plant):
    with pytest.raises(UnusableError, match="never changes"):
        write_findings(plant, plant)
