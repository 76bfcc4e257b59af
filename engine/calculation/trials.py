"""Trying other values and formulas on a calculated workbook, without calculating all of it again."""

import contextlib
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import Value
from ghgxl.engine.calculation.calculator import Calculation
from ghgxl.engine.calculation.cells import Cells
from ghgxl.engine.calculation.evaluator.formulas import Formulas
from ghgxl.engine.calculation.inspection import Inspector
from ghgxl.engine.model.obstacles import Obstacle
from ghgxl.engine.syntax import Pattern


def results_alone(calculation: Calculation, trials: Iterable[tuple[Cell, Pattern | None]]) -> list[Value | Obstacle]:
    """What each cell gives from the present values of the others: with that formula as written, or else its own."""
    model, found = calculation.model, []
    with _formulas(calculation) as formulas:
        for cell, written in trials:
            pattern = written and model.resolved(written, cell)
            if isinstance(pattern, Pattern):
                pattern = calculation.screen.obstacle_in(cell.sheet, pattern.shape) or pattern
            if (first := model.anchors.get(cell)) and first not in formulas.arrays:
                formulas.cells.attempt(first, formulas.pending(first))
            found.append(
                pattern
                if isinstance(pattern, Obstacle)
                else formulas.cells.attempt(cell, formulas.pending(cell, pattern))
            )
    return found


@contextlib.contextmanager
def changed(calculation: Calculation, values: Mapping[Cell, Value], dependents: Sequence[Cell] = ()) -> Iterator[None]:
    """Within this, the calculation has those values, and fresh results in `dependents`."""
    dependents = [cell for cell in dependents if cell not in values and cell not in calculation.unchecked]
    before = {cell: calculation.value(cell) for cell in (*values, *dependents)}
    try:
        _put(calculation, values)
        with _formulas(calculation) as formulas:
            formulas.calculate(dependents)
        yield
    finally:
        _put(calculation, before)


@contextlib.contextmanager
def inspecting(calculation: Calculation, cell: Cell) -> Iterator[Inspector]:
    """For a formula that was calculated."""
    with _formulas(calculation) as formulas:
        yield Inspector(formulas, cell)


@contextlib.contextmanager
def _formulas(calculation: Calculation) -> Iterator[Formulas]:
    model = calculation.model
    reached, model.reached = model.reached, {}
    try:
        yield Formulas(calculation.screen, Cells(model, calculation.values, {}))
    finally:
        model.reached = reached


def _put(calculation: Calculation, values: Mapping[Cell, Value]) -> None:
    for cell, value in values.items():
        if value is None:
            calculation.values[cell.sheet].pop(cell[1:], None)
        else:
            calculation.values[cell.sheet][cell[1:]] = value
