"""Workbooks of a few cells, in memory or as files."""

import zipfile

import xlsxwriter

from ghgxl.addin.headless import calculate
from ghgxl.engine.book import Book, Worksheet
from ghgxl.engine.syntax.references import read_area
from ghgxl.workbooks.check import check_book

SHEET = "Data"


def cell(reference):
    return read_area(reference, SHEET).first


def book_of(cells, **options):
    """`cells` maps A1 or Sheet!A1 to a value, to "=formula", to "{=array formula}" or to ("=formula", saved value)."""
    book = Book({SHEET: Worksheet(SHEET)}, **options)
    for reference, content in cells.items():
        area = read_area(reference, SHEET)
        sheet, position = book.sheets.setdefault(area.sheet, Worksheet(area.sheet)), area.first[1:]
        content, value = content if isinstance(content, tuple) else (content, None)
        if isinstance(content, str) and content.startswith("{="):
            sheet.formulas[position], sheet.arrays[position] = content[2:-1], area
        elif isinstance(content, str) and content.startswith("="):
            sheet.formulas[position] = content[1:]
        else:
            value = content
        if value is not None:
            sheet.values[position] = float(value) if type(value) is int else value
    return book


def table(*rows):
    """Cells from A1 on. {c} in a formula is its own column's letter, and {b} the one before."""
    letters = "ABCDEFGHIJKLMNOP"
    return {
        f"{letters[c]}{r}": content.format(c=letters[c], b=letters[c - 1]) if isinstance(content, str) else content
        for r, row in enumerate(rows, 1)
        for c, content in enumerate(row)
        if content is not None
    }


def result(cells, reference, engine="formualizer", **options):
    calculation = calculate(book_of(cells, **options), engine)
    assert not calculation.unchecked
    return calculation.value(cell(reference))


def findings(cells, **options):
    return check_book(book_of(cells, **options)).findings


def faults(cells, **options):
    """The rule and the address of every error and warning."""
    found = [finding for finding in findings(cells, **options) if finding.severity != "note"]
    return [(f.rule, place and place.area.address) for f in found for place in f.cells or [None]]


def write_book(path, cells, names=None):
    book = book_of(cells)
    with xlsxwriter.Workbook(path) as workbook:
        for name, sheet in book.sheets.items():
            written = workbook.add_worksheet(name)
            for (row, column), value in sheet.values.items():
                written.write(row - 1, column - 1, value)
            for (row, column), formula in sheet.formulas.items():
                written.write_formula(row - 1, column - 1, "=" + formula, None, sheet.values.get((row, column), ""))
        for name, formula in (names or {}).items():
            workbook.define_name(name, formula)
    return path


def parts_of(path):
    with zipfile.ZipFile(path) as package:
        return {name: package.read(name) for name in package.namelist()}


def write_parts(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as package:
        for name, data in parts.items():
            package.writestr(name, data)
    return path


def write_rows(path, rows, change=lambda xml: xml.encode()):
    """A workbook whose one sheet has `rows` as its XML, after `change`."""
    xml = f'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>{rows}</sheetData></worksheet>'
    return write_parts(path, parts_of(write_book(path, {})) | {"xl/worksheets/sheet1.xml": change(xml)})
