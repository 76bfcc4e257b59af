"""Running the `formulas` engine until it refuses no more cells."""

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import as_grid, shown
from ghgxl.engine.calculation.excel_rules import unsupported
from ghgxl.engine.calculation.outcome import Outcome
from ghgxl.engine.calculation.screening import Screen
from ghgxl.engine.calculation.second_opinion import formulas_engine
from ghgxl.engine.calculation.second_opinion.batch import Batch
from ghgxl.engine.calculation.second_opinion.program import Program, program_of
from ghgxl.engine.calculation.supported_functions import SIGNATURES
from ghgxl.engine.model.dependencies import Graph
from ghgxl.engine.model.obstacles import DEPENDENT, RESIZED, Obstacle
from ghgxl.engine.syntax import Shape

# Each run can uncover more cells that the engine refuses. After this many, what depends on them is given up too.
_MAX_RUNS = 5


def evaluate(screen: Screen, unchecked: dict[Cell, Obstacle]) -> Outcome:
    """Calculates every formula but those in `unchecked`, to which it adds any that it must give up."""
    model, graph, runs = screen.model, Graph(screen.model), 0
    all_programs = _programs(screen, unchecked)
    while True:
        _give_up_dependents(graph, unchecked, all_of_them=runs >= _MAX_RUNS)
        programs = {cell: program for cell, program in all_programs.items() if cell not in unchecked}
        inputs = {name: dict(sheet.values) for name, sheet in model.book.sheets.items()}
        for sheet, row, column in [*programs, *(cell for cell in model.anchors if cell not in unchecked)]:
            inputs[sheet].pop((row, column), None)
        batch = Batch(model, graph, screen.functions, programs, inputs)
        formulas_engine.run(batch)
        _refuse_resized_spills(batch)
        if not batch.refused:
            return _outcome(batch)
        unchecked |= batch.refused
        runs += 1


def _programs(screen: Screen, unchecked: dict[Cell, Obstacle]) -> dict[Cell, Program]:
    book, programs = screen.book, {}
    known: dict[object, Program | Obstacle] = {}
    for cell, pattern in screen.model.formulas.items():
        if cell not in unchecked:
            key = cell.sheet, pattern.shape, cell[1:] in book.sheets[cell.sheet].arrays
            program = known.get(key) or known.setdefault(key, _program(screen, *key))
            if isinstance(program, Program):
                programs[cell] = program
            else:
                unchecked[cell] = program
    return programs


def _program(screen: Screen, sheet: str, shape: Shape, is_array: bool) -> Program | Obstacle:
    if shape.names or not all(c.name in SIGNATURES or screen.is_custom(sheet, c.function) for c in shape.calls):
        return unsupported("the formulas engine does not calculate the workbook's own LAMBDAs")
    try:
        return program_of(shape, is_array, screen.functions)
    except Obstacle as obstacle:
        return obstacle
    except RecursionError:
        return unsupported("the formula is too long or nested too deeply")


def _give_up_dependents(graph: Graph, unchecked: dict[Cell, Obstacle], all_of_them: bool) -> None:
    """Nothing can be calculated from a cell that has neither a result nor a saved value."""
    model = graph.model
    for cell in graph.dependents([cell for cell in unchecked if all_of_them or model.book.value(cell) is None]):
        unchecked.setdefault(cell, DEPENDENT)
    unchecked.update((cell, DEPENDENT) for cell, first in model.anchors.items() if first in unchecked)


def _refuse_resized_spills(batch: Batch) -> None:
    for name, sheet in batch.model.book.sheets.items():
        for position in sheet.spills:
            area, cell = sheet.arrays[position], Cell(name, *position)
            grid = as_grid(batch.results.get(cell))
            size = area.bottom - area.top + 1, area.right - area.left + 1
            if cell in batch.results and (len(grid), len(grid[0])) != size:
                batch.refused[cell] = RESIZED


def _outcome(batch: Batch) -> Outcome:
    values = batch.inputs
    for cell, result in batch.results.items():
        values[cell.sheet][cell.row, cell.column] = shown(result)
    for cell, first in batch.model.anchors.items():
        if first in batch.results:
            values[cell.sheet][cell[1:]] = shown(batch.results[first], cell.row - first.row, cell.column - first.column)
    return Outcome(
        values, {cell: result for cell, result in batch.results.items() if isinstance(result, list)}, batch.faults
    )
