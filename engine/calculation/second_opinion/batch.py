"""A batch of cells for the engine: what it is given, and what it gives back."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass, field

from ghgxl.engine.book import Area, Cell, Position
from ghgxl.engine.book.values import CellError, Grid, Value
from ghgxl.engine.calculation.custom_functions import CustomFunctions
from ghgxl.engine.calculation.outcome import first_fault
from ghgxl.engine.calculation.second_opinion.program import Program
from ghgxl.engine.model.dependencies import Graph
from ghgxl.engine.model.obstacles import COUNTS_BLANKS, Cause, Obstacle
from ghgxl.engine.model.resolved_formulas import Model

NOT_ONE = Obstacle(Cause.UNSUPPORTED, "a function in it gives a range where one value is wanted")
# A range is cut short only if it has this many empty rows or columns.
_SPARE = 1000


@dataclass
class Batch:
    """The engine calculates `programs` from `inputs`, and fills `results` and `refused`."""

    model: Model
    graph: Graph
    functions: CustomFunctions
    programs: dict[Cell, Program]
    # Typed values, and the saved values of formulas that are not calculated.
    inputs: dict[str, dict[Position, Value]]
    results: dict[Cell, Value | Grid] = field(default_factory=dict)
    refused: dict[Cell, Obstacle] = field(default_factory=dict)
    # The first error with a message that a custom function gave in each cell.
    faults: dict[Cell, CellError] = field(default_factory=dict)

    def call(self, cell: Cell, name: str, args: Sequence[Value | Grid]) -> Value | Grid:
        result = self.functions.call(name, args)
        if fault := first_fault(result):
            self.faults.setdefault(cell, fault)
        return result

    @functools.cached_property
    def _extent(self) -> Position:
        used = [p for sheet in self.model.book.sheets.values() for p in (*sheet.values, *sheet.formulas)]
        used += [cell[1:] for cell in self.model.anchors]
        return max(row for row, _ in used), max(column for _, column in used)

    def clipped(self, area: Area, margin: int) -> Area:
        """`area` without most of its empty end. Areas of one size stay of one size."""
        sheet, top, left, bottom, right = area
        if bottom - top > _SPARE and bottom - top > self._extent[0] + _SPARE:
            bottom = top + self._extent[0] + margin
        if right - left > _SPARE and right - left > self._extent[1] + _SPARE:
            right = left + self._extent[1] + margin
        return Area(sheet, top, left, bottom, right)

    def contents(self, cell: Cell) -> list[list[Area | Value]]:
        """What the program's slots hold in `cell`.

        If a range was cut short there are two lists, cut at different places. Their results must be the same.
        """
        areas = self.model.formulas[cell].areas(cell)
        whole = [field.content(areas, cell) for field in self.programs[cell].fields]
        if all(not isinstance(a, Area) or a.size <= _SPARE or self.clipped(a, 0) == a for a in whole):
            return [whole]
        return [[self.clipped(a, margin) if isinstance(a, Area) else a for a in whole] for margin in (1, 2)]


def numbered(first: float, rows: float, columns: float) -> Grid:
    if rows * columns > 100 * _SPARE:
        raise COUNTS_BLANKS
    return [[first + row + column for column in range(int(columns))] for row in range(int(rows))]
