"""Showing a category's figures as C, and naming those that a reader could still work out."""

from collections.abc import Collection, Iterator

from ghgxl.engine.book import Book, Cell
from ghgxl.udfs.core.text import number_in
from ghgxl.workbooks.crt.reading.columns import Role
from ghgxl.workbooks.crt.reading.labels import cleaned, code_and_title
from ghgxl.workbooks.crt.reading.submission import Submission
from ghgxl.workbooks.crt.reading.table_kinds import Level, kind_of
from ghgxl.workbooks.crt.writing.cells import CONFIDENTIAL, Cells
from ghgxl.workbooks.inventory.reporting import is_within


def conceal(book: Book, submission: Submission, codes: Collection[str], cells: Cells) -> list[str]:
    """Returns the figures that are the only C under a total."""
    hidden = set(_in_other_sheets(book, codes))
    for line in (line for table in submission.tables.values() for line in table.lines):
        if any(is_within(line.code, code) for code in codes):
            hidden |= {figure.cell for figure in line.figures.values() if type(cells.get(figure)) is float}
    cells.values |= dict.fromkeys(hidden, CONFIDENTIAL)
    return list(dict.fromkeys(_exposed(submission, hidden, cells)))


def _in_other_sheets(book: Book, codes: Collection[str]) -> Iterator[Cell]:
    """The tables that are not read, such as the recalculations, repeat figures in rows that carry the code."""
    for sheet in [sheet for sheet in book.sheets.values() if codes and not kind_of(sheet.name)]:
        labels = ((row, cleaned(value)) for (row, _), value in sheet.values.items() if isinstance(value, str))
        rows = {row for row, label in labels if any(is_within(code_and_title(label)[0], code) for code in codes)}
        for (row, column), value in sheet.values.items():
            if row in rows and (type(value) is float or (isinstance(value, str) and number_in(value) is not None)):
                yield Cell(sheet.name, row, column)


def _exposed(submission: Submission, hidden: set[Cell], cells: Cells) -> Iterator[str]:
    for table in submission.at(Level.SECTOR):
        for whole in table.lines:
            for column, total in whole.figures.items():
                parts = [part for part in whole.children if column in part.figures]
                secret = [part for part in parts if CONFIDENTIAL in str(cells.get(part.figures[column])).split(",")]
                is_lone = len(secret) == 1 and secret[0].figures[column].cell in hidden
                if column.role is Role.EMISSION and is_lone and cells.number(total):
                    yield f"{secret[0].label}, {table.gas(whole, column)}: from {total.cell}"
