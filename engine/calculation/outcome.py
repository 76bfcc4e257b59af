"""What an engine gives back."""

from typing import NamedTuple

from ghgxl.engine.book import Cell, Position
from ghgxl.engine.book.values import CellError, Grid, Value


class Outcome(NamedTuple):
    # For each sheet, the typed values and the fresh results.
    values: dict[str, dict[Position, Value]]
    # The whole result of each formula that gave an array.
    arrays: dict[Cell, Grid]
    # The first error with a message that a custom function gave in each cell.
    faults: dict[Cell, CellError]


def first_fault(result: Value | Grid) -> CellError | None:
    values = [value for row in result for value in row] if isinstance(result, list) else [result]
    return next((value for value in values if isinstance(value, CellError) and value.message), None)
