"""What the formulas of one calculation share."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.blocks import Block, unwrapped
from ghgxl.engine.calculation.cells import Cells
from ghgxl.engine.calculation.excel_rules import NUM, VALUE
from ghgxl.engine.calculation.outcome import first_fault
from ghgxl.engine.calculation.screening import Screen
from ghgxl.engine.model.obstacles import COUNTS_BLANKS
from ghgxl.engine.syntax import Pattern

# A part of a formula, as a function of the row and the column that the formula stands in.
Compiled = Callable[[int, int], Any]
# A custom function is given a blank end only if it is shorter than this.
_SPARE = 1000
_PLAIN = frozenset({float, str, bool, CellError, type(None)})


@dataclass
class Context:
    cells: Cells
    screen: Screen
    faults: dict[Cell, CellError] = field(default_factory=dict)
    # The workbook's named LAMBDAs, by the sheet that they are called from.
    lambdas: dict[tuple[str, str], tuple[Pattern, Compiled]] = field(default_factory=dict)
    lambda_calls: Counter[Cell] = field(default_factory=Counter)

    def call_custom(self, name: str, args: list[Any]) -> Any:
        if _PLAIN.issuperset(map(type, args)):
            return self._result(name, args)
        args = [unwrapped(arg) for arg in args]
        blocks = [arg for arg in args if isinstance(arg, Block)]
        if not all(isinstance(arg, Block) or type(arg) in _PLAIN for arg in args):
            return VALUE
        long = [block for block in blocks if block.spare > _SPARE * block.columns]
        if not long:
            return self._result(name, [arg.grid() if isinstance(arg, Block) else arg for arg in args])
        # Whole columns are cut at two places, which must make no difference.
        used = max(-(-len(block.values) // block.columns) for block in blocks)
        one, other = (
            self._result(name, [arg.grid(used + spare) if isinstance(arg, Block) else arg for arg in args])
            for spare in (1, 2)
        )
        if not isinstance(one, Block) and one == other:
            return one
        if isinstance(one, Block) and isinstance(other, Block) and other.rows == used + 2:
            end = other.values[used * other.columns :]
            if other.values[: one.size] == one.values and all(value == end[0] for value in end):
                return Block(one.values, max(block.rows for block in long), one.columns, end[0])
        raise COUNTS_BLANKS

    def _result(self, name: str, args: Sequence[Any]) -> Any:
        result = self.screen.functions.call(name, args)
        if type(result) is float:
            return result if math.isfinite(result) else NUM
        if fault := first_fault(result):
            self.faults.setdefault(self.cells.current, fault)
        return (
            unwrapped(Block.of([*map(_as_excel_has_it, row)] for row in result))
            if isinstance(result, list)
            else _as_excel_has_it(result)
        )


def _as_excel_has_it(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    return str(value) if isinstance(value, str) else float(value)
