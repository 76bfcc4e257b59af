"""Reading the Completeness sheet of a workbook on the IPCC basis."""

import enum
from collections.abc import Callable

from ghgxl.engine.book import Book, Cell
from ghgxl.engine.book.values import Value
from ghgxl.workbooks.inventory.reporting import leaves
from ghgxl.workbooks.inventory.structure import header_columns, named_cell, rows_below, text_at

COMPLETENESS_NAME = "ghgxl_completeness"


class Column(enum.StrEnum):
    CATEGORY = "Reporting category"
    SHEET = "Sheet"
    TIER = "Tier"
    FACTORS = "Factors"


class State(enum.StrEnum):
    """What a year of a category is, if it is no notation key."""

    ESTIMATED = "estimated"
    REPORTED = "reported"
    PART = "in part"
    INCOMPLETE = "lacks input"
    BLANK = "blank"
    NO_SHEET = "no sheet"


def read_completeness(book: Book, value_of: Callable[[Cell], Value]) -> dict[str, dict[str, Value]]:
    """By reporting code, then by heading, among them the years. Empty if there is no such sheet."""
    header = named_cell(book, COMPLETENESS_NAME)
    if header is None:
        return {}
    sheet = book.sheets[header.sheet]
    columns = header_columns(sheet, header.row)
    rows = {text_at(sheet, row, header.column).partition(" ")[0]: row for row in rows_below(sheet, header.row)}
    return {
        code: {heading: value_of(Cell(sheet.name, row, column)) for heading, column in columns.items()}
        for code, row in rows.items()
        if code in leaves()
    }
