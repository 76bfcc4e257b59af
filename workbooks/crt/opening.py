"""Opening a file that may be a CRT workbook."""

from pathlib import Path

from ghgxl.addin.headless import calculate
from ghgxl.engine.book import Book
from ghgxl.engine.xlsx import read_book
from ghgxl.workbooks.crt.reading import Submission, read_submission
from ghgxl.workbooks.crt.reading.submission import has_reporting_tables
from ghgxl.workbooks.tidy import OpenInventory, require_inventory


def submission_in(book: Book, path: Path) -> Submission | None:
    """The exported tables have no formulas, but a compiler's working copy may."""
    has_formulas = has_reporting_tables(book) and any(sheet.formulas for sheet in book.sheets.values())
    return read_submission(book, str(path), calculate(book).value if has_formulas else None)


def open_tables(path: Path) -> Submission | OpenInventory:
    """A CRT workbook, or else one that must have been made from a template."""
    book = read_book(path)
    return submission_in(book, path) or OpenInventory(book, require_inventory(book, path), calculate(book), path)
