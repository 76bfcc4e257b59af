"""What the parts of one cell's formula give, as Excel's Evaluate Formula would show them."""

from collections.abc import Callable
from typing import Any

from ghgxl.engine.book import Area, Cell
from ghgxl.engine.book.values import CellError, Value
from ghgxl.engine.calculation.blocks import Block, Range, unwrapped
from ghgxl.engine.calculation.cells import Pending
from ghgxl.engine.calculation.evaluator.compiler import Compiler, Mode
from ghgxl.engine.calculation.evaluator.forms import FORMS
from ghgxl.engine.calculation.evaluator.formulas import Formulas
from ghgxl.engine.calculation.excel_rules import unsupported
from ghgxl.engine.calculation.functions.criteria import criterion_of, meeting
from ghgxl.engine.model.obstacles import Obstacle
from ghgxl.engine.syntax.tree import Call, Node

_SEVERAL = unsupported("it is not one value")


class Inspector:
    """A node may be any tree whose slots are those of the cell's resolved formula."""

    def __init__(self, formulas: Formulas, cell: Cell) -> None:
        self.cell, self.pattern, self._cells = cell, formulas.model.formulas[cell], formulas.cells
        is_array = cell[1:] in formulas.model.book.sheets[cell.sheet].arrays
        self._compiler = Compiler(formulas.context, FORMS, cell.sheet, self.pattern, is_array)

    def _result(self, node: Node, whole: bool) -> Any:
        mode = Mode(self._compiler.is_array, whole)
        return self._attempt(lambda: self._compiler.compile(node, mode)(self.cell.row, self.cell.column))

    def _attempt(self, work: Callable[[], Any]) -> Any:
        return self._cells.attempt(self.cell, Pending(lambda row, column: work()))

    def value(self, node: Node) -> Value | Obstacle:
        result = unwrapped(self._result(node, whole=False))
        return result if result is None or isinstance(result, float | str | bool | CellError | Obstacle) else _SEVERAL

    def area(self, node: Node) -> Area | None:
        """What the node refers to, if it gives a reference, as INDEX and OFFSET do."""
        result = self._result(node, whole=True)
        return result.area if isinstance(result, Range) else None

    def terms(self, call: Call) -> list[Cell] | None:
        """The cells that a SUMIF or a SUMIFS adds, if that can be told."""
        added, *pairs = call.args if call.name == "SUMIFS" else (call.args[2 * (len(call.args) > 2)], *call.args[:2])
        area, blocks = self.area(added), [self._result(node, whole=True) for node in pairs[::2]]
        wanted = [self.value(node) for node in pairs[1::2]]
        criteria = [criterion_of(value) for value in wanted if not isinstance(value, Obstacle)]
        if area is None or len(criteria) != len(blocks) or not all(isinstance(block, Block) for block in blocks):
            return None
        if len({(block.rows, block.columns) for block in blocks}) != 1:
            return None
        found = self._attempt(lambda: meeting(list(zip(blocks, criteria, strict=True))))
        if isinstance(found, Obstacle) or found[1]:
            return None
        steps = (divmod(place, blocks[0].columns) for place in found[0])
        return [Cell(area.sheet, area.top + down, area.left + across) for down, across in steps]
