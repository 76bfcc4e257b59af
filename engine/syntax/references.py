"""References in A1 notation, held relative to the cell that they are written in."""

import re
from typing import NamedTuple

from ghgxl.engine.book import Area
from ghgxl.engine.book.addresses import MAX_COLUMN, MAX_ROW, column_letters, column_number, sheet_prefix

_CELL = r"\$?[A-Za-z]{1,3}\$?[0-9]{1,7}"
_SHEET = rf"'(?:[^']|'')+'|(?:\[[^\[\]]+\])?(?:(?!{_CELL}:)[\w.]+:)?[\w.]+"
_END = r"(?![\w.(\[!?\\])"
_AREA = rf"{_CELL}(?::{_CELL}{_END})?|\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?[0-9]{{1,7}}:\$?[0-9]{{1,7}}"
# The groups are the sheet and the area. Text, table columns and words match too, so that nothing inside them does.
REFERENCE = re.compile(
    rf""""[^"]*"|(?:({_SHEET})!)?({_AREA}){_END}|\#REF!(?:{_AREA})?|'(?:[^']|'')*'"""
    r"|\[(?:[^\[\]']|'.|\[(?:[^\]']|'.)*\])*\]|[\w.\\?]+"
)
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)([0-9]+))?")


class Reference(NamedTuple):
    """Each edge is a row or column number if it is fixed with a $, and else a distance from the formula's cell.

    `sheet` is None for the formula's own sheet. It is `[1]Data` in another file, and `Jan:Dec` across sheets.
    """

    sheet: str | None
    top: int
    left: int
    bottom: int
    right: int
    fixed: tuple[bool, bool, bool, bool]
    is_range: bool

    @classmethod
    def read(cls, sheet: str | None, area: str, row: int, column: int) -> "Reference | None":
        """What `area` means in the given cell; None if it lies beyond the sheet, which makes it a name."""
        first, _, last = area.partition(":")
        start = _corner(first, row, column, 1, 1)
        end = _corner(last, row, column, MAX_ROW, MAX_COLUMN) if last else start
        if start is None or end is None:
            return None
        if sheet and sheet[0] == "'":
            sheet = sheet[1:-1].replace("''", "'")
        return cls(sheet, start[0], start[1], end[0], end[1], (start[2], start[3], end[2], end[3]), bool(last))

    def edges(self, row: int, column: int) -> tuple[int, int, int, int]:
        """Top, left, bottom and right as seen from a cell. They wrap around the sheet, as in a defined name."""
        _, top, left, bottom, right, fixed, is_range = self
        if not fixed[0]:
            top = (top + row - 1) % MAX_ROW + 1
        if not fixed[1]:
            left = (left + column - 1) % MAX_COLUMN + 1
        if not is_range:
            return top, left, top, left
        if not fixed[2]:
            bottom = (bottom + row - 1) % MAX_ROW + 1
        if not fixed[3]:
            right = (right + column - 1) % MAX_COLUMN + 1
        return top, left, bottom, right

    def area(self, sheet: str, row: int, column: int) -> Area:
        top, left, bottom, right = self.edges(row, column)
        if top > bottom:
            top, bottom = bottom, top
        if left > right:
            left, right = right, left
        return tuple.__new__(Area, (self.sheet or sheet, top, left, bottom, right))  # twice as quick as Area()

    def text(self, row: int, column: int) -> str:
        top, left, bottom, right = self.edges(row, column)
        fixed = self.fixed
        prefix = "" if self.sheet is None else sheet_prefix(self.sheet)
        if not self.is_range:
            return f"{prefix}{'$' * fixed[1]}{column_letters(left)}{'$' * fixed[0]}{top}"
        columns = "$" * fixed[1] + column_letters(left), "$" * fixed[3] + column_letters(right)
        rows = f"{'$' * fixed[0]}{top}", f"{'$' * fixed[2]}{bottom}"
        if (top, bottom) == (1, MAX_ROW) and fixed[0] and fixed[2]:
            return f"{prefix}{columns[0]}:{columns[1]}"
        if (left, right) == (1, MAX_COLUMN) and fixed[1] and fixed[3]:
            return f"{prefix}{rows[0]}:{rows[1]}"
        return f"{prefix}{columns[0]}{rows[0]}:{columns[1]}{rows[1]}"


def _corner(text: str, row: int, column: int, edge_row: int, edge_column: int) -> tuple[int, int, bool, bool] | None:
    parts = _CORNER.fullmatch(text)
    if parts is None:
        return None
    column_mark, letters, row_mark, digits = parts.groups()
    at_row, at_column = int(digits) if digits else edge_row, column_number(letters) if letters else edge_column
    if not (0 < at_row <= MAX_ROW and at_column <= MAX_COLUMN):
        return None
    row_fixed, column_fixed = row_mark != "", column_mark != ""
    return at_row - row * (not row_fixed), at_column - column * (not column_fixed), row_fixed, column_fixed


def read_area(text: str, sheet: str = "") -> Area | None:
    """The area that `B2`, `B2:C5` or `'Nitric acid'!$B$2` names; None for any other text."""
    found = REFERENCE.fullmatch(text)
    reference = Reference.read(found[1], found[2], 1, 1) if found and found[2] else None
    return reference.area(sheet, 1, 1) if reference else None
