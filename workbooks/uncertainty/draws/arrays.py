"""Evaluating one formula on all draws at once."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ghgxl.addin.forms import keys
from ghgxl.engine.book import Area
from ghgxl.engine.book.values import CellError
from ghgxl.engine.syntax.tree import Array, Call, Constant, Node, Operation, Slot, walk
from ghgxl.udfs import FUNCTIONS
from ghgxl.workbooks.uncertainty.draws.functions import AS_GIVEN, ELEMENTWISE, ON_RANGES, call_method
from ghgxl.workbooks.uncertainty.draws.operands import (
    NotOnArrays,
    Truths,
    elementwise,
    guarded,
    is_array,
    number,
    operate,
    truths,
)


def evaluate(tree: Node, areas: Sequence[Area], grid_of: Callable[[Area], list[list[Any]]]) -> Any:
    """A value, or an array of numbers. Raises NotOnArrays for what only the engine can do."""
    try:
        with np.errstate(all="ignore"):
            result = _Formula(areas, grid_of).value(tree)
    except (TypeError, ValueError, OverflowError, RecursionError):  # a use of a function that is not provided for
        raise NotOnArrays from None
    if isinstance(result, list):
        raise NotOnArrays
    return 0.0 if result is None else result


class _Formula:
    def __init__(self, areas: Sequence[Area], grid_of: Callable[[Area], list[list[Any]]]) -> None:
        self.areas, self.grid_of = areas, grid_of

    def value(self, node: Node) -> Any:
        match node:
            case Constant(value):
                return value
            case Slot(index, is_range):
                grid = self.grid_of(self.areas[index])
                return grid if is_range else grid[0][0]
            case Array(rows):
                return [list(row) for row in rows]
            case Operation("<", (Call("LEN", (operand,)), Constant(0))):
                # Never true: the plain form asks it only to pass an error on.
                return elementwise(lambda v: v if isinstance(v, CellError) else truths(False, v), self.value(operand))
            case Operation(sign, args):
                return elementwise(lambda *values: operate(sign, *values), *map(self.value, args))
            case Call("ISNUMBER", (Call("FIND", (_, Constant(keys.ZERO_LISTS))),)) if self._reads_draws_as_text(node):
                return False  # the plain form's test for a list of keys, which no number passes
            case Call():
                return guarded(self._call, node.name, node.args)
        raise NotOnArrays

    def _reads_draws_as_text(self, node: Node) -> bool:
        upper = next((inner for inner in walk(node) if isinstance(inner, Call) and inner.name == "UPPER"), None)
        return upper is not None and is_array(self.value(upper.args[0]))

    def _call(self, name: str, args: Sequence[Node]) -> Any:
        if name == "IF":
            return self._if(*args)
        if name == "IFERROR":
            return self._if_error(*args)
        if name in ON_RANGES:
            return ON_RANGES[name](
                *(self.grid_of(self.areas[a.index]) if isinstance(a, Slot) else self.value(a) for a in args)
            )
        values = [self.value(arg) for arg in args]
        if name in FUNCTIONS:
            return call_method(FUNCTIONS[name], values)
        if name in AS_GIVEN:
            return AS_GIVEN[name](*values)
        if name in ELEMENTWISE:
            return elementwise(ELEMENTWISE[name], *values)
        raise NotOnArrays

    def _if(self, test: Node, then: Node, otherwise: Node | None = None) -> Any:
        def branch(taken: bool) -> Any:
            return self.value(then) if taken else False if otherwise is None else self.value(otherwise)

        condition = number(self.value(test))
        if not is_array(condition):
            return branch(condition != 0)
        failed = np.isnan(condition)
        outcomes = condition[~failed] != 0
        if outcomes.all() or not outcomes.any():
            result = branch(bool(outcomes.all()))
            return _amounts(result) + 0 * condition if failed.any() and not isinstance(result, str) else result
        refused, result = branch(True), branch(False)
        if isinstance(refused, CellError) and isinstance(result, str):
            return result  # a source that does not occur stays so, whatever is drawn for its factors
        return np.where(condition != 0, _amounts(refused), _amounts(result)) + 0 * condition

    def _if_error(self, attempt: Node, otherwise: Node) -> Any:
        result = self.value(attempt)
        if isinstance(result, list | Truths):
            raise NotOnArrays
        if is_array(result) and np.isnan(result.sum()):
            return np.where(np.isnan(result), _amounts(self.value(otherwise)), result)
        return self.value(otherwise) if isinstance(result, CellError) else result


def _amounts(value: Any) -> Any:
    if isinstance(value, bool | Truths):
        raise NotOnArrays
    return np.nan if isinstance(value, CellError) else number(value)
