"""A workbook in memory: what the engines calculate, whether it was read from a file or built."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ghgxl.engine.book.addresses import cell_name, sheet_prefix
from ghgxl.engine.book.values import Value

# Row and column, counted from 1.
Position: TypeAlias = tuple[int, int]


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int

    def __str__(self) -> str:
        return sheet_prefix(self.sheet) + cell_name(self.row, self.column)

    @property
    def area(self) -> "Area":
        return Area(self.sheet, self.row, self.column, self.row, self.column)


class Area(NamedTuple):
    """A rectangle of cells, with its last row and column included."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        return sheet_prefix(self.sheet) + self.address

    @property
    def address(self) -> str:
        _, top, left, bottom, right = self
        first = cell_name(top, left)
        return first if top == bottom and left == right else f"{first}:{cell_name(bottom, right)}"

    @property
    def fixed(self) -> str:
        """With its sheet, and a $ before each row and column."""
        return sheet_prefix(self.sheet) + re.sub(r"([A-Z]+)(\d+)", r"$\1$\2", self.address)

    @property
    def first(self) -> Cell:
        return Cell(self.sheet, self.top, self.left)

    @property
    def size(self) -> int:
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    def holds(self, cell: Cell) -> bool:
        return (
            cell.sheet == self.sheet and self.top <= cell.row <= self.bottom and self.left <= cell.column <= self.right
        )

    def positions(self) -> Iterator[Position]:
        """Row by row."""
        return itertools.product(range(self.top, self.bottom + 1), range(self.left, self.right + 1))


class Link(NamedTuple):
    """Another file that formulas refer to as [1], [2]... `part` is where the package describes it."""

    target: str
    part: str = ""


class Table(NamedTuple):
    """An Excel table. `area` includes its header row and its totals row."""

    area: Area
    columns: tuple[str, ...]
    header_rows: int = 1
    totals_rows: int = 0


@dataclass
class Worksheet:
    name: str
    # Typed values, and the saved results of formulas. A blank cell has no entry.
    values: dict[Position, Value] = field(default_factory=dict)
    # As stored in a file, without the "=". Shared formulas are written out for each cell.
    formulas: dict[Position, str] = field(default_factory=dict)
    # The first cell of each array formula, which alone is in `formulas`, to all the cells that it fills.
    arrays: dict[Position, Area] = field(default_factory=dict)
    # Those array formulas that spill, and so have no fixed size.
    spills: set[Position] = field(default_factory=set)
    # What-if data tables, whose cells Excel fills without a formula.
    data_tables: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    is_filtered: bool = False


@dataclass
class Book:
    sheets: dict[str, Worksheet] = field(default_factory=dict)
    # (sheet, name) to its formula without the "="; the sheet is None for a name of the whole workbook.
    names: dict[tuple[str | None, str], str] = field(default_factory=dict)
    links: list[Link] = field(default_factory=list)
    # What the file keeps of the other files: the values of each sheet, such as `[1]Data`, and what `[1]!Rate` means.
    linked_values: dict[str, dict[Position, Value]] = field(default_factory=dict)
    linked_names: dict[str, str] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    has_macros: bool = False
    # Excel's options: iterative calculation, the 1904 date system, and "set precision as displayed".
    iterates: bool = False
    dates_from_1904: bool = False
    rounds_as_displayed: bool = False
    recalculates_on_load: bool = False

    def value(self, cell: Cell) -> Value:
        return self.sheets[cell.sheet].values.get((cell.row, cell.column))

    def formula(self, cell: Cell) -> str | None:
        return self.sheets[cell.sheet].formulas.get((cell.row, cell.column))
