"""Reading files as other programs write them, refusing those that cannot be used, and changing them in place."""

import errno
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

import ghgxl.engine
from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError
from ghgxl.engine.errors import UnusableError
from ghgxl.engine.xlsx import Changes, limits, read_book, write_changed
from ghgxl.workbooks.calculate import Recalculation
from support.small_books import cell, parts_of, write_book, write_parts, write_rows

ROWS = (
    '<row r="1"><c r="A1"><v>100</v></c><c r="B1"><v>200</v></c><c r="C1"><v>300</v></c></row>'
    '<row r="2"><c r="A2"><f t="shared" ref="A2:C2" si="0">CEMENT_CO2(A1,1,1)</f><v>1</v></c>'
    '<c r="B2"><f t="shared" si="0"/><v>1</v></c><c r="C2" s="0"><f t="shared" si="0"></f></c></row>'
    '<row r="3"><c r="A3" t="inlineStr"><is><r><t>CO</t></r><r><t>₂_x000A_</t></r></is></c>'
    '<c r="B3" t="b"><v>1</v></c><c r="C3" t="e"><v>#N/A</v></c><c r="D3" t="d"><v>2020-06-18T12:00:00Z</v></c></row>'
)
DIALECTS = {
    "as Excel writes": str.encode,
    "UTF-16": lambda xml: ('<?xml version="1.0" encoding="UTF-16"?>' + xml).encode("utf-16"),
    "byte-order mark": lambda xml: xml.encode("utf-8-sig"),
    "prefixed": lambda xml: re.sub(r"<(/?)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=").encode(),
    "no addresses": lambda xml: re.sub(r' r="\w+"', "", xml).encode(),
    "single quotes": lambda xml: xml.replace('"', "'").encode(),
    "indented": lambda xml: re.sub(r"(<(row|c|v|f)\b)", r"\n  \1", xml).encode(),
}
COMPOUND = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600)


@pytest.mark.parametrize("dialect", DIALECTS)
def test_a_sheet_is_read_and_changed_in_any_dialect(tmp_path, dialect):
    path = write_rows(tmp_path / "in.xlsx", ROWS, DIALECTS[dialect])
    work = Recalculation(path)
    assert [work.get(f"{column}2") for column in "ABC"] == [100, 200, 300]
    assert [work.get(f"{column}3") for column in "ABCD"] == ["CO₂\n", True, CellError("#N/A"), 44000.5]
    work.set("A2", 7)  # the cell that holds the shared formula's text
    work.set("C1", 5)
    work.set("E1", "=1+1")
    work.set("B9", " <&_x0041_\x01")
    work.save(path)
    book = read_book(path)
    assert book.sheets["Data"].formulas == {(2, 2): "CEMENT_CO2(B1,1,1)", (2, 3): "CEMENT_CO2(C1,1,1)"}
    assert [book.value(cell(a)) for a in ("A2", "B2", "C2", "E1", "B9")] == [7, 200, 5, "=1+1", " <&_x0041_\x01"]
    other = openpyxl.load_workbook(path, data_only=True).active
    assert (other["C2"].value, other["E1"].value, other["E1"].data_type) == (5, "=1+1", "s")


def test_rows_that_hold_only_formats_are_passed_over_and_those_after_them_are_not(tmp_path):
    empty = "".join(f'<row r="{row}"><c r="A{row}" s="0"/></row>' for row in range(4, 40_000))
    last = '<row r="40000"><c r="A40000"><v>9</v></c></row>'
    values = read_book(write_rows(tmp_path / "in.xlsx", ROWS + empty + last)).sheets["Data"].values
    assert (len(values), values[40_000, 1]) == (10, 9)


def test_saving_keeps_every_other_part_and_the_rest_of_the_sheet(tmp_path):
    source, target = tmp_path / "in.xlsx", tmp_path / "out.xlsx"
    with xlsxwriter.Workbook(source) as workbook:
        sheet, chart = workbook.add_worksheet("Data"), workbook.add_chart({"type": "line"})
        sheet.write("A1", 1, workbook.add_format({"bold": True}))
        sheet.write_formula("A2", "=Clinker*2", None, 2)
        sheet.write_comment("A1", "From the plant")
        sheet.data_validation("B1", {"validate": "list", "source": ["NO", "NE"]})
        sheet.print_area("A1:B2")
        chart.add_series({"values": "=Data!$A$1:$A$2"})
        sheet.insert_chart("D1", chart)
        workbook.define_name("Clinker", "=Data!$A$1")
    before = parts_of(source) | {"xl/vbaProject.bin": bytes(range(256)), "xl/pivotTables/pivotTable1.xml": b"<p/>"}
    original = write_parts(source, before).read_bytes()
    work = Recalculation(source)
    work.set("Clinker", 21)
    work.save(target)
    part = "xl/worksheets/sheet1.xml"
    expected = before[part].replace(b"<v>1</v>", b"<v>21</v>").replace(b"<v>2</v>", b"<v>42</v>")
    assert parts_of(target) == before | {part: expected}
    assert source.read_bytes() == original


def test_removing_a_formula_removes_the_calculation_chain(tmp_path):
    parts = parts_of(write_book(tmp_path / "in.xlsx", {"A1": "=1"})) | {"xl/calcChain.xml": b"<calcChain/>"}
    entry = b'<Relationship Id="rId9" Type="http://x/calcChain" Target="calcChain.xml"/></Relationships>'
    parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(b"</Relationships>", entry)
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(
        b"</Types>", b'<Override PartName="/xl/calcChain.xml"/></Types>'
    )
    path = write_parts(tmp_path / "in.xlsx", parts)
    write_changed(path, path, Changes(values={Cell("Data", 1, 1): 5.0}))
    assert not [name for name, data in parts_of(path).items() if "calcChain" in name or b"calcChain" in data]


def test_names_are_added_changed_and_removed(tmp_path):
    path = write_book(tmp_path / "in.xlsx", {}, {"Old": "=1", "Gone": "=2"})
    write_changed(path, path, Changes(names={(None, "OLD"): "1<2", (None, "Gone"): None, ("Data", "New"): "3"}))
    assert read_book(path).names == {(None, "Old"): "1<2", ("Data", "New"): "3"}


@pytest.mark.parametrize(
    ("fault", "message"),
    [(OSError(errno.ENOSPC, ""), "disk is full"), (PermissionError(), "open in Excel"), (KeyboardInterrupt(), None)],
)
def test_a_failed_save_leaves_the_old_file_whole(tmp_path, monkeypatch, fault, message):
    path = write_book(tmp_path / "in.xlsx", {"A1": "=1+1"})
    before, work = path.read_bytes(), Recalculation(path)

    def fail(*_):
        raise fault

    monkeypatch.setattr(zipfile.ZipFile, "writestr", fail)
    with pytest.raises(UnusableError if message else KeyboardInterrupt, match=message):
        work.save(path)
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (before, [path])


def test_a_target_that_cannot_be_written_is_named_with_the_cause(tmp_path):
    work = Recalculation(write_book(tmp_path / "in.xlsx", {}))
    (tmp_path / "~$in.xlsx").touch()
    for target, cause in ("in.xlsx", "open in Excel"), ("no/out.xlsx", "does not exist"), ("", "is a folder"):
        with pytest.raises(UnusableError, match=cause):
            work.save(tmp_path / target)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda path: None, "does not exist"),
        (lambda path: path.mkdir(), "is a folder"),
        (lambda path: path.touch(), "is empty"),
        (lambda path: path.write_text("year,value"), "not an .xlsx workbook"),
        (lambda path: path.write_bytes(COMPOUND), r"97-2003 format \(.xls\)"),
        (lambda path: path.write_bytes(COMPOUND + "EncryptedPackage".encode("utf-16-le")), "password"),
        (lambda path: write_parts(path, {"xl/workbook.bin": b""}), r"\.xlsb"),
        (lambda path: write_parts(path, {"content.xml": b""}), r"\.ods"),
        (lambda path: write_parts(path, {"word/document.xml": b""}), "some other zip file"),
        (lambda path: path.write_bytes(write_book(path, {}).read_bytes()[:2000]), "truncated"),
        (lambda path: write_rows(path, "<row><c>"), "damaged"),
        (lambda path: write_rows(path, '<row><c t="s"><v>5</v></c></row>'), "damaged"),
        (lambda path: write_rows(path, '<row><c r="A0"><v>5</v></c></row>'), "outside the sheet"),
        (lambda path: write_rows(path, "", lambda x: f'<!DOCTYPE w [<!ENTITY a "b">]>{x}'.encode()), "entities"),
        (lambda path: write_rows(path, '<row><c><f t="array" ref="A1:XFD99999">1</f></c></row>'), "filled cells"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_with_its_cause(tmp_path, make, cause):
    make(tmp_path / "in.xlsx")
    with pytest.raises(UnusableError, match=rf"in\.xlsx.*{cause}"):
        read_book(tmp_path / "in.xlsx")


@pytest.mark.parametrize(
    "limit", ["FILE_BYTES", "UNPACKED_BYTES", "PARTS", "CELLS", "FORMULAS", "CHARACTERS", "PIECE_BYTES", "PIECE_TAGS"]
)
def test_each_limit_is_held(tmp_path, monkeypatch, limit):
    path = write_rows(tmp_path / "in.xlsx", ROWS)
    monkeypatch.setattr(limits, f"MAX_{limit}", 2)
    with pytest.raises(UnusableError, match="beyond the limit"):
        read_book(path)


@pytest.mark.skipif(sys.platform != "linux", reason="needs RLIMIT_AS")
@pytest.mark.parametrize(("filler", "megabytes"), [(b" ", 1100), (b"<a>", 60), (b"x", 600)])
def test_an_oversized_file_is_refused_within_a_memory_cap(tmp_path, filler, megabytes):
    import resource

    parts = parts_of(write_book(tmp_path / "in.xlsx", {}))
    del parts["xl/worksheets/sheet1.xml"]
    path = write_parts(tmp_path / "in.xlsx", parts)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as package:
        with package.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.write(b"<worksheet><sheetData><row>" + filler * (20 * 2**20 // len(filler)))
        package.getinfo("xl/worksheets/sheet1.xml").file_size = megabytes * 2**20
    run = subprocess.run(
        [sys.executable, "-m", "ghgxl.cli", "check", path],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**29, 2**29)),
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert "beyond the limit" in run.stderr


def test_no_pattern_has_a_possessive_group():
    # Python before 3.11.5 fails to match one, and a change to a sheet was then left out without a word.
    folders = (Path(ghgxl.engine.__file__).parents[1] / name for name in ("engine", "addin", "workbooks", "templates"))
    sources = [path for folder in folders for path in folder.rglob("*.py")]
    lines = [line for path in sources for line in path.read_text("utf-8").splitlines()]
    assert sources and [line for line in lines if re.search(r"\)[*+?]\+", line.partition("# ")[0])] == []
