"""Comparing two files in the way that suits them."""

from collections.abc import Collection
from pathlib import Path

from ghgxl.addin.headless import calculate
from ghgxl.engine.errors import UnusableError
from ghgxl.engine.xlsx import read_book
from ghgxl.workbooks.crt.opening import submission_in
from ghgxl.workbooks.diff.cells import CellChanges, compare_cells
from ghgxl.workbooks.diff.changes import Recalculations, compare
from ghgxl.workbooks.diff.submissions import compare_submissions
from ghgxl.workbooks.inventory.structure import read_inventory
from ghgxl.workbooks.tidy import OpenInventory


def compare_files(
    old: Path, new: Path, years: Collection[int] | None = None, by_cell: bool = False
) -> Recalculations | CellChanges:
    """By category if both are made from a template or both are CRT workbooks; else, or if asked, cell by cell."""
    before, after = read_book(old), read_book(new)
    if not by_cell:
        old_tables, new_tables = submission_in(before, old), submission_in(after, new)
        if old_tables and new_tables:
            return compare_submissions(old_tables, new_tables, years)
        old_rows, new_rows = read_inventory(before), read_inventory(after)
        if old_rows and new_rows:
            sides = (before, old_rows, calculate(before), old), (after, new_rows, calculate(after), new)
            return compare(OpenInventory(*sides[0]), OpenInventory(*sides[1]), years)
        if (old_tables and new_rows) or (new_tables and old_rows):
            tables, workbook = (old, new) if old_tables else (new, old)
            raise UnusableError(
                f"{tables} has reporting tables, but {workbook} was made from a template. Write its tables first: "
                f"ghgxl crt {workbook} --year YEAR -o TABLES.xlsx."
            )
    if years:
        raise UnusableError(f"{old} and {new} are compared cell by cell, so no years can be chosen. Leave --years out.")
    return compare_cells(calculate(before), calculate(after))
