"""Opening a data file, CSV or .xlsx, as rows of cells."""

import codecs
import csv
import datetime
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ghgxl.addin.headless import calculate
from ghgxl.engine.book import Book, Position, Worksheet
from ghgxl.engine.book.values import CellError
from ghgxl.engine.errors import UnusableError
from ghgxl.engine.xlsx import Package, read_book
from ghgxl.engine.xlsx.appearance import hidden_sheets, literal_text, merged_areas, number_formats, placeholders
from ghgxl.engine.xlsx.reader import Reader
from ghgxl.templates.intake.table.cells import Field, Formatted, Percent
from ghgxl.templates.intake.units.wording import begins_as_unit, is_unit
from ghgxl.workbooks.crt.opening import submission_in
from ghgxl.workbooks.crt.reading.submission import Submission, has_reporting_tables, is_older_format
from ghgxl.workbooks.inventory.structure import read_inventory
from ghgxl.workbooks.tidy import OpenInventory, as_table, records

MAX_TEXT_BYTES = 100 * 2**20
_DELIMITERS = ",;\t|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORKBOOK_STARTS = (b"PK", b"\xd0\xcf\x11\xe0")
_SNIFFED_LINES = 50
# A smaller number under a date format is a year, in a cell that was formatted by mistake.
_FIRST_DATE, _LAST_DATE = 3000, 200_000


@dataclass
class Grid:
    place: str  # what a row's number follows in a message
    rows: list[tuple[int, list[Field]]]
    delimiter: str = ""
    # Of a workbook's sheet only.
    sheet: str = ""
    is_hidden: bool = False
    feeds_formulas: bool = False  # those of another sheet
    hidden_rows: set[int] = field(default_factory=set)
    merged: set[tuple[int, int]] = field(default_factory=set)  # row number and index of each cell that repeats another


def read_grids(
    path: Path, encoding: str | None, is_table: Callable[[Sequence[Field]], bool], remarks: list[str]
) -> list[Grid] | Submission:
    """A grid for each sheet. `is_table` knows the first row of a table, by which a CSV's delimiter is found."""
    try:
        with path.open("rb") as file:
            content = file.read(MAX_TEXT_BYTES + 1)
    except OSError as fault:
        raise UnusableError(f"{path}: {fault.strerror or fault}.") from None
    if content.startswith(_WORKBOOK_STARTS):
        return _workbook_grids(path, remarks)
    if len(content) > MAX_TEXT_BYTES:
        raise UnusableError(f"{path} is larger than {MAX_TEXT_BYTES >> 20} MB, the limit for a data file.")
    text = _decoded(path, content, encoding, remarks).lstrip("\ufeff").rstrip("\x1a\x00")
    if not text.strip():
        raise UnusableError(f"{path} is empty.")
    for delimiter in _DELIMITERS:
        lines = zip(range(_SNIFFED_LINES), _csv_rows(path, text, delimiter, strict=False), strict=False)
        if any(is_table(row) for _, (_, row) in lines):
            return [Grid(f"{path} line", list(_csv_rows(path, text, delimiter, strict=True)), delimiter)]
    return []


def _decoded(path: Path, content: bytes, encoding: str | None, remarks: list[str]) -> str:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if not marked and content[:200].count(0) > len(content[:200]) / 4:
        marked = "utf-16-le" if content[:200][1::2].count(0) > content[:200][::2].count(0) else "utf-16-be"
    try:
        return content.decode(marked or encoding or "utf-8")
    except LookupError:
        raise UnusableError(f"--encoding {encoding} is not known. Examples: cp1252, cp1250, utf-8.") from None
    except UnicodeDecodeError as fault:
        if marked or encoding:
            raise UnusableError(f"{path} is not valid {marked or encoding} at byte {fault.start}.") from None
    # Names, figures and units are ASCII in every code page, so a wrong guess can only garble a note.
    remarks.append(f"{path} is not UTF-8, so it was read as Windows-1252. If accents look wrong, use --encoding.")
    return content.decode("cp1252", errors="replace")


def _csv_rows(path: Path, text: str, delimiter: str, strict: bool) -> Iterator[tuple[int, list[Field]]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for row in reader:
            if strict and reader.line_num > start and any(cell.count(delimiter) > 3 for cell in row if "\n" in cell):
                raise csv.Error("a quotation mark is never closed")
            yield start, list(row)
            start = reader.line_num + 1
    except csv.Error as fault:
        if strict:
            raise UnusableError(f"{path} line {start}: {fault}.") from None


def _workbook_grids(path: Path, remarks: list[str]) -> list[Grid] | Submission:
    with Package(path) as package:
        book = Reader(package, shows_raised=True).book()
    if inventory := read_inventory(book):
        lines = records(OpenInventory(book, inventory, calculate(book), path))
        return [grid_of(f"{path}, record", *as_table(lines))]
    # Read again, since the tables' labels are known with their footnote marks as plain text.
    if (has_reporting_tables(book) or is_older_format(book)) and (submission := submission_in(read_book(path), path)):
        return submission
    if any(sheet.formulas for sheet in book.sheets.values()):
        _calculate(path, book, remarks)
    with Package(path) as package:
        return [_sheet_grid(package, book, sheet) for sheet in book.sheets.values() if sheet.values]


def _calculate(path: Path, book: Book, remarks: list[str]) -> None:
    """Saved results may be stale, and libraries that do not calculate save 0."""
    calculation = calculate(book)
    if lost := [cell for cell in calculation.unchecked if not book.value(cell) and book.value(cell) != ""]:
        raise UnusableError(
            f"{path} {lost[0]} has a formula that cannot be calculated here, and no saved value but 0 or none. "
            "Paste its value over it in Excel."
        )
    if kept := list(calculation.unchecked):
        remarks.append(f"{path}: {len(kept):,} formulas keep their saved values, uncalculated. The first: {kept[0]}.")
    for name, sheet in book.sheets.items():
        sheet.values = {position: value for position, value in calculation.values[name].items() if value is not None}


def _sheet_grid(package: Package, book: Book, sheet: Worksheet) -> Grid:
    formats = number_formats(package, sheet.name)
    cells = {
        position: _shown(value, formats[position], book)
        if position in formats and isinstance(value, float)
        else _field(value)
        for position, value in sheet.values.items()
    }
    merged = _spread_merged(package, sheet.name, cells)
    rows: dict[int, list[Field]] = {}
    for (row, column), value in sorted(cells.items()):
        line = rows.setdefault(row, [])
        line += [*[None] * (column - 1 - len(line)), value]
    references = (f"{sheet.name}!", sheet.name.replace("'", "''") + "'!")
    return Grid(
        f"{package.path} sheet {sheet.name}, row",
        list(rows.items()),
        sheet=sheet.name,
        is_hidden=sheet.name in hidden_sheets(package),
        feeds_formulas=any(
            r in text for its in book.sheets.values() for text in its.formulas.values() for r in references
        ),
        hidden_rows=sheet.hidden_rows,
        merged={(row, column - 1) for row, column in merged},
    )


def _spread_merged(package: Package, sheet: str, cells: dict[Position, Field]) -> set[Position]:
    """Repeat each merged cell in the filled rows that it spans. Text other than a unit stays in its first column."""
    copies = set()
    filled, width = {row for row, _ in cells}, max(column for _, column in cells)
    last = max(filled)
    for area in merged_areas(package, sheet):
        value = cells.get((area.top, area.left))
        spreads = isinstance(value, float) or bool(value and (is_unit(value) or re.fullmatch(r"[\d\s.,]+", value)))
        for row in filled.intersection(range(area.top, min(area.bottom, last) + 1)):
            for column in range(area.left, min(area.right, width) + 1):
                if (row, column) != (area.top, area.left):  # what a merge covers is not seen, so it does not count
                    cells[row, column] = value if spreads or column == area.left else None
                    copies.add((row, column))
    return copies


def _shown(number: float, code: str, book: Book) -> Field:
    """A number with what its format adds to its meaning."""
    form, beside = placeholders(code).casefold(), literal_text(code)
    if "%" in form:
        return Percent(number)
    if re.search("[dy]|mmm", form) and _FIRST_DATE < number < _LAST_DATE:
        epoch = datetime.date(1904, 1, 1) if book.dates_from_1904 else datetime.date(1899, 12, 30)
        date = epoch + datetime.timedelta(int(number))
        return str(date if re.search("[dm]", form) else date.year)
    shown = Formatted(number)
    shown.unit = beside if begins_as_unit(beside) else ""
    shown.scaled = bool(re.search(r"[0#?],+(?![0#?,])", form))
    return shown if shown.unit or shown.scaled else number


def grid_of(place: str, header: Sequence[object], rows: Any) -> Grid:
    """A table that is already in memory."""
    return Grid(place, [(number, [_field(value) for value in row]) for number, row in enumerate([header, *rows])])


def _field(value: Any) -> Field:
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, bool | CellError):
        return str(value).upper()
    try:
        return float(value)
    except (TypeError, ValueError):
        return str(value)
