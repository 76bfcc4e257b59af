"""Comparing two files, which are both made from a template or both CRT workbooks."""

from collections.abc import Collection
from pathlib import Path

from ghgxl.engine.errors import UnusableError
from ghgxl.workbooks.crt.opening import open_tables
from ghgxl.workbooks.crt.reading import Submission
from ghgxl.workbooks.diff.changes import Recalculations, compare
from ghgxl.workbooks.diff.submissions import compare_submissions
from ghgxl.workbooks.tidy import OpenInventory


def compare_files(old: Path, new: Path, years: Collection[int] | None = None) -> Recalculations:
    before, after = open_tables(old), open_tables(new)
    if isinstance(before, Submission) and isinstance(after, Submission):
        return compare_submissions(before, after, years)
    if isinstance(before, OpenInventory) and isinstance(after, OpenInventory):
        return compare(before, after, years)
    tables, workbook = (old, new) if isinstance(before, Submission) else (new, old)
    raise UnusableError(
        f"{tables} has reporting tables, but {workbook} was made from a template. Write its tables first: "
        f"ghgxl crt {workbook} --year YEAR -o TABLES.xlsx."
    )
