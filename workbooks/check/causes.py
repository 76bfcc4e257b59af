"""Which of the cells that a formula reads decide its result, found by trying the formula on other values.

This needs no declaration, so it holds for any form of the functions, and for formulas that a user has edited.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from ghgxl.engine.book import Area, Cell
from ghgxl.engine.book.values import CellError, Value
from ghgxl.engine.calculation import Calculation
from ghgxl.engine.syntax import Shape
from ghgxl.engine.syntax.tree import Call, Constant, Operation, Slot
from ghgxl.udfs.core.text import NOT_ESTIMATED, is_blank, notation_key
from ghgxl.workbooks.uncertainty.draws import arrays
from ghgxl.workbooks.uncertainty.draws.operands import NotOnArrays, is_array

# Small steps find a slope, even at the edge of a range; large ones find a threshold.
_STEPS = np.array([1e-6, -1e-6, 1.0, -0.5])
# One of these is in range for nearly every argument.
_STAND_INS = (1.0, 0.1)
# A larger range, such as a ledger's column, is a look-up or a total of other lines.
_MAX_AREA = 400


def added(shape: Shape) -> list[int]:
    """The references that a formula gives to SUM."""
    args = [arg for call in shape.calls if call.name == "SUM" for arg in call.args]
    args += [arg for call in shape.calls if call.name == "SUBTOTAL" for arg in call.args[1:]]
    return list(dict.fromkeys(arg.index for arg in args if isinstance(arg, Slot)))


def is_gap(value: Value) -> bool:
    return is_blank(value) or notation_key(value) == NOT_ESTIMATED


class Causes:
    """`is_figure` tells the cells of inputs and results from headers, GWPs and the like, which are never varied."""

    def __init__(self, calculation: Calculation, is_figure: Callable[[Cell], bool]) -> None:
        self.calculation, self.model, self.value = calculation, calculation.model, calculation.value
        self.is_figure = is_figure
        # By formula and by the sort of value in each cell that it reads, since years and lines are mostly alike.
        self._known: dict[tuple[Any, ...], list[int]] = {}
        self._areas: dict[Area, tuple[list[Cell], int]] = {}
        self._sorts: dict[tuple[object, ...], int] = {}

    def moving(self, results: Iterable[Cell]) -> set[Cell]:
        """`results`, and every number that moves one of them."""
        found = set(results)
        waiting = list(found)
        while waiting:
            for source in self._deciding(waiting.pop(), self._moving):
                if source not in found:
                    found.add(source)
                    waiting.append(source)
        return found

    def skipped(self, total: Cell) -> list[Cell]:
        """The blank or NE terms that a sum leaves out."""
        return [term for term in self.terms(total) if is_gap(self.value(term))]

    def terms(self, total: Cell) -> list[Cell]:
        if not self._is_open(total):
            return []
        pattern = self.model.formulas[total]
        areas = (pattern.references[slot].area(*total) for slot in added(pattern.shape))
        return [cell for cell in _cells(areas) if self.is_figure(cell)]

    def lacking(self, cell: Cell) -> list[Cell]:
        """The blank or NE cells that make a formula NE. Optional inputs are not among them."""
        needed = self._deciding(cell, self._needed)
        skipped = self.skipped(cell)
        return list(dict.fromkeys(needed + skipped)) if set(needed) & set(skipped) else needed

    def _is_open(self, cell: Cell) -> bool:
        return cell in self.model.formulas and cell not in self.calculation.unchecked

    def _deciding(self, cell: Cell, trial: Callable[[Cell, list[Cell]], list[Cell]]) -> list[Cell]:
        if not self._is_open(cell):
            return []
        areas = [self._areas.get(area) or self._contents(area) for area in self.model.areas(cell)]
        read = [source for cells, _ in areas for source in cells]
        key = trial.__name__, self.model.formulas[cell], *[sorts for _, sorts in areas]
        if (known := self._known.get(key)) is None:
            deciding = trial(cell, list(filter(self.is_figure, dict.fromkeys(read))))
            known = self._known[key] = [read.index(source) for source in deciding]
        return [read[index] for index in known]

    def _contents(self, area: Area) -> tuple[list[Cell], int]:
        """Its cells, and a number that is the same for every area with such values."""
        cells = [area.first] if area.size == 1 else list(_cells([area]))
        sorts = tuple([sort_of(self.value(cell)) if self.is_figure(cell) else self.value(cell) for cell in cells])
        return self._areas.setdefault(area, (cells, self._sorts.setdefault(sorts, len(self._sorts))))

    def _moving(self, cell: Cell, read: list[Cell]) -> list[Cell]:
        numbers = {source: value for source in read if type(value := self.value(source)) is float}
        varied, count = {}, len(_STEPS)
        for index, (source, value) in enumerate(numbers.items()):
            varied[source] = np.full(1 + count * len(numbers), value)
            varied[source][1 + count * index :][:count] += _STEPS * (abs(value) or 1e-3)
        try:
            result = self._tried(cell, varied)
        except NotOnArrays:
            return list(numbers)
        if not is_array(result):
            return []
        moved = (np.abs(result[1:] - result[0]) > 1e-13 * abs(result[0])).reshape(-1, count).any(axis=1)
        return [source for source, moves in zip(numbers, moved, strict=True) if moves]

    def _needed(self, cell: Cell, read: list[Cell]) -> list[Cell]:
        """Fills every gap, then opens each again, and keeps those without which the result is NE."""
        gaps = [source for source in read if is_gap(self.value(source))]
        # A typed blank of another year or line only says where a series starts.
        gaps = [gap for gap in gaps if gap in self.model.formulas or gap.column == cell.column or gap.row == cell.row]
        switches = self.switches(cell)
        try:
            trials = [dict.fromkeys(gaps, stand_in) for stand_in in _STAND_INS]
            filled = next((t for t in trials if not isinstance(self._tried(cell, t), CellError)), trials[0])
            for gap in sorted(gaps, key=lambda gap: gap not in switches):
                others = {source: value for source, value in filled.items() if source != gap}
                if self._tried(cell, others) not in (NOT_ESTIMATED, ""):
                    filled = others
        except NotOnArrays:
            return [gap for gap in gaps if gap not in switches]
        return list(filled)

    def switches(self, cell: Cell) -> set[Cell]:
        """The cells that choose a branch by being blank."""
        if not self._is_open(cell):
            return set()
        pattern, found = self.model.formulas[cell], set()
        for call in pattern.shape.calls:
            match call:
                case Call("IF", (Operation("=", (Slot(index), Constant(""))), then, *_)) if then != Constant("NE"):
                    found.add(pattern.references[index].area(*cell).first)
        return found

    def _tried(self, cell: Cell, changed: Mapping[Cell, Any]) -> Any:
        def grid(area: Area) -> list[list[Any]]:
            if area.size > _MAX_AREA:
                raise NotOnArrays
            cells, width = (self._areas.get(area) or self._contents(area))[0], area.right - area.left + 1
            values = [changed[place] if place in changed else self.value(place) for place in cells]
            return [values[start : start + width] for start in range(0, len(values), width)]

        pattern = self.model.formulas[cell]
        return arrays.evaluate(pattern.shape.tree, pattern.areas(cell), grid)


def _cells(areas: Iterable[Area]) -> Iterator[Cell]:
    return (Cell(area.sheet, *position) for area in areas if area.size <= _MAX_AREA for position in area.positions())


def sort_of(value: Value) -> object:
    """0 and 1 can cancel another figure; any other number acts like the next."""
    return float if type(value) is float and value not in (0, 1) else value
