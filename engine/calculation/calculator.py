"""One interface to both engines."""

from collections.abc import Mapping
from dataclasses import dataclass

from ghgxl.engine.book import Book, Cell, Position
from ghgxl.engine.book.values import Grid, Value, same
from ghgxl.engine.calculation import evaluator
from ghgxl.engine.calculation.custom_functions import NO_FUNCTIONS, CustomFunctions
from ghgxl.engine.calculation.screening import Screen
from ghgxl.engine.model.dependencies import Graph
from ghgxl.engine.model.obstacles import Cause, Obstacle
from ghgxl.engine.model.resolved_formulas import Model

ENGINES = ("formualizer", "formulas")


@dataclass
class Calculation:
    model: Model
    graph: Graph
    # For each sheet, the typed values and the fresh results.
    values: dict[str, dict[Position, Value]]
    # Cells that were not calculated. They keep their saved values, and other formulas are calculated from those.
    unchecked: dict[Cell, Obstacle]
    # The whole result of each formula that gave an array.
    arrays: dict[Cell, Grid]
    screen: Screen

    def value(self, cell: Cell) -> Value:
        """Of a cell of the workbook, or of a linked one."""
        try:
            return self.values[cell[0]].get(cell[1:])
        except KeyError:
            return self.model.book.linked_values[cell.sheet].get(cell[1:])

    def calculated(self) -> list[Cell]:
        """The cells that have a fresh result."""
        return [cell for cell in [*self.model.formulas, *self.model.anchors] if cell not in self.unchecked]


def calculate(
    book: Book,
    engine: str = "formualizer",
    leave: Mapping[Cell, Obstacle] | None = None,
    functions: CustomFunctions = NO_FUNCTIONS,
) -> Calculation:
    """Calculate every formula of `book` but those to `leave` at their saved values. `book` is not changed."""
    if engine not in ENGINES:
        raise ValueError(f"there is no engine {engine}; choose {' or '.join(ENGINES)}")
    evaluate = evaluator.evaluate
    if engine == "formulas":
        from ghgxl.engine.calculation import second_opinion  # slow to import

        evaluate = second_opinion.evaluate
    model = Model(book)
    screen = Screen(model, functions)
    unchecked = screen.obstacles | dict(leave or {})
    values, arrays, faults = evaluate(screen, unchecked)
    for cell, fault in faults.items():
        if cell not in unchecked and values[cell.sheet][cell[1:]] == fault:
            values[cell.sheet][cell[1:]] = fault
    return Calculation(model, Graph(model), values, unchecked, arrays, screen)


def calculate_confirmed(
    book: Book, engine: str = "formualizer", functions: CustomFunctions = NO_FUNCTIONS
) -> Calculation:
    """As `calculate`, but a result of the `formulas` engine stands only where the default engine gives it too.

    Only the default engine is held to Excel's rules, so this is the one for results that a user will rely on.
    """
    calculation = calculate(book, engine, functions=functions)
    if engine == "formualizer":
        return calculation
    leave: dict[Cell, Obstacle] = {}
    while True:
        default = calculate(book, leave=leave | calculation.unchecked, functions=functions)
        differing = [c for c in calculation.calculated() if not same(calculation.value(c), default.value(c), 1e-9)]
        if not differing:
            return calculation
        for cell in set(differing) - set(calculation.graph.dependents(differing)) or differing:
            results = f"{calculation.value(cell)} from formulas, {default.value(cell)} from formualizer"
            leave[cell] = Obstacle(Cause.UNSUPPORTED, f"the engines disagree ({results})")
        calculation = calculate(book, engine, leave, functions)
