"""From a workbook's formulas to the values in their cells."""

from collections.abc import Iterable
from typing import Any

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError, Grid, Value, shown
from ghgxl.engine.calculation.blocks import Block, Union
from ghgxl.engine.calculation.cells import Cells, Pending
from ghgxl.engine.calculation.evaluator.compiler import Compiler
from ghgxl.engine.calculation.evaluator.context import Compiled, Context
from ghgxl.engine.calculation.evaluator.forms import FORMS
from ghgxl.engine.calculation.excel_rules import CALC, REGIONAL, VALUE
from ghgxl.engine.calculation.outcome import Outcome
from ghgxl.engine.calculation.screening import Screen
from ghgxl.engine.model.obstacles import DEPENDENT, RESIZED, Obstacle
from ghgxl.engine.syntax import Pattern


def evaluate(screen: Screen, unchecked: dict[Cell, Obstacle]) -> Outcome:
    """Calculates every formula but those in `unchecked`, to which it adds any that it must give up."""
    model = screen.model
    unchecked.update((cell, DEPENDENT) for cell, first in model.anchors.items() if first in unchecked)
    values = {name: dict(sheet.values) for name, sheet in model.book.sheets.items()}
    formulas = Formulas(screen, Cells(model, values, unchecked))
    formulas.calculate([cell for cell in (*model.formulas, *model.anchors) if cell not in unchecked], unchecked)
    return Outcome(values, formulas.arrays, formulas.context.faults)


class Formulas:
    """Good for one state of the cells, since a compiled formula keeps the values of its ranges."""

    def __init__(self, screen: Screen, cells: Cells) -> None:
        self.model, self.cells, self.context = screen.model, cells, Context(cells, screen)
        self.arrays: dict[Cell, Grid] = {}
        self._known: dict[tuple[str, Pattern, bool], Pending] = {}

    def calculate(self, cells: Iterable[Cell], lacking: Iterable[Cell] = ()) -> None:
        self.cells.calculate({cell: self.pending(cell) for cell in cells}, lacking)

    def pending(self, cell: Cell, pattern: Pattern | None = None) -> Pending:
        """For the cell's own formula, or for another that is resolved."""
        pattern = pattern or self.model.formulas.get(cell)
        if pattern is None:
            return _part_of(self.model.anchors[cell], self.cells, self.arrays)
        key = cell[0], pattern, cell[1:] in self.model.book.sheets[cell[0]].arrays
        return self._known.get(key) or self._known.setdefault(key, _Formula(self.context, self.arrays, *key).pending)


def _part_of(first: Cell, cells: Cells, arrays: dict[Cell, Grid]) -> Pending:
    def calculate(row: int, column: int) -> Value:
        value = cells.value(first.sheet, first[1:])
        if first in cells.unchecked:
            raise DEPENDENT
        return shown(arrays.get(first, value), row - first.row, column - first.column)

    return Pending(calculate)


class _Formula:
    def __init__(
        self, context: Context, arrays: dict[Cell, Grid], sheet: str, pattern: Pattern, is_array: bool
    ) -> None:
        self.context, self.arrays = context, arrays
        self.sheet, self.pattern, self.is_array = sheet, pattern, is_array
        self.compiled: Compiled | None = None
        self.pending = Pending(self.calculate)

    def calculate(self, row: int, column: int) -> Value:
        if self.compiled is None:
            self.compiled = Compiler(self.context, FORMS, self.sheet, self.pattern, self.is_array).formula()
        try:
            result = self.compiled(row, column)
        except Obstacle as obstacle:
            # A saved error shows that the author's Excel took text such as "1,5" for no number.
            if obstacle is not REGIONAL or self.context.cells.model.book.value(Cell(self.sheet, row, column)) != VALUE:
                raise
            result = VALUE
        if not self.is_array and (type(result) is float or type(result) is str):
            return result
        return self._shown(Cell(self.sheet, row, column), result)

    def _shown(self, cell: Cell, result: Any) -> Value:
        sheet = self.context.cells.model.book.sheets[self.sheet]
        size = (result.rows, result.columns) if isinstance(result, Block) else (1, 1)
        if cell[1:] in sheet.spills:
            area = sheet.arrays[cell[1:]]
            if size != (area.bottom - area.top + 1, area.right - area.left + 1):
                raise RESIZED
        if isinstance(result, Block):
            area = sheet.arrays.get(cell[1:], cell.area)
            grid = result.grid(max(area.bottom - area.top + 2, 10_000))
            result = self.arrays[cell] = [[v if type(v) is float else _plain(v) for v in line] for line in grid]
            return shown(result)
        return shown(_plain(result))


def _plain(value: Any) -> Value:
    """An error's message belongs only to the cell in which it arose."""
    if isinstance(value, CellError):
        return CellError(value.code) if value.message else value
    return value if value is None or isinstance(value, float | str | bool) else VALUE if type(value) is Union else CALC
