"""Writing a workbook's results as reporting tables, or into a Party's own."""

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from ghgxl.engine.book import Book
from ghgxl.engine.errors import UnusableError
from ghgxl.engine.files import is_same_file
from ghgxl.engine.xlsx import Changes, read_book, write_changed
from ghgxl.udfs.core.text import NOT_ESTIMATED
from ghgxl.workbooks.crt.amounts import Amount, amounts_of
from ghgxl.workbooks.crt.opening import submission_in
from ghgxl.workbooks.crt.reading.labels import NATIONAL, TOTAL, dotted
from ghgxl.workbooks.crt.reading.submission import Submission
from ghgxl.workbooks.crt.reading.table_kinds import Level
from ghgxl.workbooks.crt.writing.background import Background
from ghgxl.workbooks.crt.writing.cells import Cells
from ghgxl.workbooks.crt.writing.confidential import conceal
from ghgxl.workbooks.crt.writing.layout import blank_tables
from ghgxl.workbooks.crt.writing.merging import merged
from ghgxl.workbooks.crt.writing.new_file import save_tables
from ghgxl.workbooks.crt.writing.totals import Sums, fill_totals
from ghgxl.workbooks.crt.writing.workbook_amounts import WorkbookAmounts
from ghgxl.workbooks.inventory.ledgers import read_ledgers, years_in_use
from ghgxl.workbooks.inventory.outcome import described, failing, left_out
from ghgxl.workbooks.inventory.reporting import levels, reporting_categories
from ghgxl.workbooks.inventory.year_spans import span
from ghgxl.workbooks.tidy import open_inventory

__all__ = ["Written", "write_tables"]
_EXPOSED = "NOT SECRET: these are the only C of their gas under a total. Mark another category that has that gas"


class Written(NamedTuple):
    cells: int
    total: float | str | None  # of Summary2, in kt CO2e
    remarks: dict[str, list[str]]  # under headings


def write_tables(
    source: Path,
    target: Path,
    year: int,
    into: Path | None = None,
    party: str = "",
    confidential: Collection[str] = (),
) -> Written:
    if same := next((path for path in (source, into) if path and is_same_file(path, target)), None):
        raise UnusableError(f"{same} would be overwritten. Give the result another name.")
    codes = [_code(text) for text in confidential]
    opened = open_inventory(source)
    workbook, cells = WorkbookAmounts(opened), Cells()
    years = years_in_use(opened.inventory, read_ledgers(opened.book, opened.inventory, workbook.value))
    if year not in years:
        raise UnusableError(f"{source} has no figures for {year}. Its years are {span(years)}.")
    years = [other for other in years if other <= year]
    failures = [
        failure for failure in failing(opened.book, opened.inventory, workbook.value) if not failure[1].accepted
    ]
    remarks = {
        "The workbook leaves out (NE or C)": list(left_out(opened.inventory, workbook.value, [year])),
        "Checks that fail in the workbook": [described(f) for f in failures if year in f[1].failing],
    }
    if into:
        book = read_book(into)
        submission = _own_tables(book, into, year)
        remarks |= _fill_own(submission, workbook, years, cells)
        remarks[_EXPOSED] = conceal(book, submission, codes, cells)
        write_changed(into, target, Changes(values=dict(cells.values), recalculate_on_load=bool(cells.values)))
    else:
        book = blank_tables(party, year, years)
        submission = _own_tables(book, target, year)
        fill_totals(submission, {other: Sums(workbook.of(other)) for other in years}, Sums([]), cells)
        remarks[_EXPOSED] = conceal(book, submission, codes, cells)
        save_tables(book, submission, cells, target)
    return Written(len(cells.values), _total(submission, cells), {"Note": workbook.all_remarks()} | remarks)


def _total(submission: Submission, cells: Cells) -> float | str | None:
    summary = submission.tables.get("Summary2")
    national = [line for line in summary.lines if line.code == NATIONAL] if summary else []
    figures = summary.emissions(national[0], TOTAL) if summary and national else []
    return cells.get(figures[0]) if figures else None


def _code(text: str) -> str:
    known = {levels(code): code for code in reporting_categories()}
    if levels(text) not in known:
        raise UnusableError(f'--confidential: there is no reporting category "{text}". Give a code, such as 2B3.')
    return known[levels(text)]


def _own_tables(book: Book, path: Path, year: int) -> Submission:
    submission = submission_in(book, path)
    if submission is None:
        raise UnusableError(f"{path} has no Common Reporting Tables.")
    if submission.year != year:
        raise UnusableError(f"{path} is for {submission.year}, and not for {year}.")
    return submission


def _fill_own(
    submission: Submission, workbook: WorkbookAmounts, years: list[int], cells: Cells
) -> dict[str, list[str]]:
    before, ours = amounts_of(submission), workbook.of(submission.year)
    amounts, kept = merged(ours, before)
    sums = {year: Sums(found) for year in years if not kept and _is_as_whole(found := workbook.of(year), ours)}
    sums[submission.year] = Sums(amounts)
    fill_totals(submission, sums, Sums(before), cells)
    background = Background(submission, workbook, sums[submission.year], Sums(before), cells)
    background.fill()
    lines = (line for table in submission.at(Level.TREND) for line in table.lines)
    others = {column.place for line in lines for column, f in line.figures.items() if column.place and f.value} - {
        *sums
    }
    left = [f"The trends of {span(others)}, for which the workbook is not complete"] * bool(others)
    left += ["Precursors, indirect emissions, and the tables that compare or describe: 1.A(b) to (d), 7, 8, 9"]
    return {
        "Kept as they were, since the workbook has no figure": list(
            dict.fromkeys(f"{dotted(levels(amount.code))}, {amount.gas} ({amount.origin})" for amount in kept)
        ),
        "Left as C, though the workbook has a figure": [str(cell) for cell in dict.fromkeys(cells.withheld)],
        "Not placed": background.not_placed,
        "Not updated": [*cells.not_updated, *left],
    }


def _is_as_whole(other_year: list[Amount], this_year: list[Amount]) -> bool:
    """A year that was only begun must not replace a trend."""
    lacking = {(amount.code, amount.gas, amount.origin) for amount in other_year if amount.value == NOT_ESTIMATED}
    return not any(a.co2e and (a.code, a.gas, a.origin) in lacking for a in this_year)
