"""Turning a formula into nested functions of the row and the column that it stands in.

Outside an array formula, Excel takes from a range the one cell in line with the formula wherever it wants one value.
Inside one, it calculates with each cell.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ghgxl.engine.book import Area
from ghgxl.engine.book.addresses import MAX_COLUMN, MAX_ROW
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.blocks import Block, Range, References, Union, unwrapped
from ghgxl.engine.calculation.cells import Pending
from ghgxl.engine.calculation.evaluator import operators, shortcuts
from ghgxl.engine.calculation.evaluator.context import Compiled, Context
from ghgxl.engine.calculation.excel_rules import VALUE, unsupported
from ghgxl.engine.calculation.functions import FUNCTIONS, Function
from ghgxl.engine.syntax import Pattern, Reference
from ghgxl.engine.syntax.tree import REFERENCE_OPERATORS, Array, Call, Constant, Name, Node, Operation, Slot


class Mode(NamedTuple):
    """How a part of a formula is calculated: as in an array formula or not, and whether a reference may stay one."""

    in_array: bool
    whole: bool

    def of(self, kind: str) -> "Mode":
        """For an argument of that kind."""
        return self if kind == "p" else _MODES[self.in_array or kind == "a"][kind != "v"]


_MODES = [[Mode(in_array, whole) for whole in (False, True)] for in_array in (False, True)]
ANYTHING = Mode(in_array=True, whole=True)
# Compiles a call whose arguments are not simply calculated first, or a name.
Form = Callable[["Compiler", Any, Mode], Compiled]
NAMED = "a name"
# These are applied to each of an array of ranges.
_TAKE_REFERENCES = {"SUMIF", "SUMIFS", "COUNTIF", "COUNTIFS", "AVERAGEIF", "AVERAGEIFS", "SUBTOTAL", "N", "T"}
_ARRAY_ONLY_IF_NO_REFERENCE = {"INDEX", "ROWS", "COLUMNS"}


class Compiler:
    def __init__(
        self, context: Context, forms: Mapping[str, Form], sheet: str, pattern: Pattern, is_array: bool
    ) -> None:
        self.context, self.cells, self.forms = context, context.cells, forms
        self.sheet, self.pattern, self.is_array = sheet, pattern, is_array
        # Those of the LETs and LAMBDAs around the part that is being compiled, each a list of its one value.
        self.variables: dict[str, list[Any]] = {}

    def formula(self) -> Compiled:
        tree, mode = self.pattern.shape.tree, Mode(self.is_array, whole=False)
        if isinstance(tree, Operation) and tree.sign in ("+", "-") and len(tree.args) == 2:
            return operators.last_sum(tree.sign, *[self.compile(arg, mode) for arg in tree.args])
        return self.compile(tree, mode)

    def compile(self, node: Node, mode: Mode) -> Compiled:
        if isinstance(node, Slot):
            reference = self.pattern.references[node.index]
            return self.fitted(self._range(reference), mode) if mode.whole or node.is_range else self._cell(reference)
        if isinstance(node, Constant):
            constant = node.value
            return lambda r, c: constant
        if isinstance(node, Operation):
            return self._operation(node, mode)
        if isinstance(node, Array):
            block = Block.of(node.rows)
            return self.fitted(lambda r, c: block, mode)
        return self.forms[NAMED](self, node, mode) if isinstance(node, Name) else self._call(node, mode)

    def when_needed(self, node: Node, mode: Mode) -> Compiled:
        """For a branch that may never be taken."""
        if self.pattern.shape.names or not isinstance(node, Call):
            return self.compile(node, mode)
        compiled: Compiled | None = None

        def branch(r: int, c: int) -> Any:
            nonlocal compiled
            compiled = compiled or self.compile(node, mode)
            return compiled(r, c)

        return branch

    def fitted(self, compiled: Compiled, mode: Mode) -> Compiled:
        """`compiled` may give a range."""
        if mode.whole:
            return compiled
        if mode.in_array:
            return lambda r, c: unwrapped(compiled(r, c))
        return lambda r, c: in_line(compiled(r, c), r, c)

    def _cell(self, reference: Reference) -> Compiled:
        sheet, top, left = reference.sheet or self.sheet, reference.top, reference.left
        down, across = int(not reference.fixed[0]), int(not reference.fixed[1])
        # A defined name's reference may wrap around the sheet.
        if abs(top * down) > MAX_ROW // 2 or abs(left * across) > MAX_COLUMN // 2:
            return self.fitted(self._range(reference), Mode(False, False))
        get, settle = self.cells.values[sheet].get, self.cells.settle

        def read(r: int, c: int) -> Any:
            value = get(position := (top + r * down, left + c * across))
            return settle(sheet, position, value) if type(value) is Pending else value

        return read

    def _range(self, reference: Reference) -> Compiled:
        sheet, cells = self.sheet, self.cells
        if all(reference.fixed):
            block = cells.range(reference.area(sheet, 1, 1))
            return lambda r, c: block
        return lambda r, c: cells.range(reference.area(sheet, r, c))

    def _operation(self, node: Operation, mode: Mode) -> Compiled:
        sign, args = node.sign, node.args
        if sign in REFERENCE_OPERATORS:
            left, right = (self.compile(arg, mode.of("r")) for arg in args)
            return self.fitted(lambda r, c: self._joined(sign, left(r, c), right(r, c)), mode)
        if sign == "@":
            return self.forms["SINGLE"](self, node, mode)
        if sign == "#":
            raise unsupported("it refers to the spill of a calculated cell")
        operands = [self.compile(arg, mode.of("v")) for arg in args]
        if len(args) == 1:
            return operators.unary(sign, operands[0])
        if sign in ("=", "<>") and isinstance(args[1], Constant) and type(args[1].value) is str:
            return operators.is_word(sign, operands[0], args[1].value)
        return operators.binary(sign, *operands)

    def _joined(self, sign: str, *sides: Any) -> Any:
        ranges = [part for side in sides for part in (side if type(side) is Union else [side])]
        if faults := [part for part in ranges if type(part) is not Range]:
            return faults[0] if type(faults[0]) is CellError else VALUE
        if sign == ",":
            return Union(ranges)
        sheets, tops, lefts, bottoms, rights = zip(*[part.area for part in ranges], strict=True)
        if len(set(sheets)) > 1:
            return VALUE
        if sign == " ":
            raise unsupported("it intersects ranges")
        return self.cells.reach(Area(sheets[0], min(tops), min(lefts), max(bottoms), max(rights)))

    def _call(self, call: Call, mode: Mode) -> Compiled:
        name, context = call.name, self.context
        if form := self.forms.get(name):
            return form(self, call, mode)
        if function := FUNCTIONS.get(name):
            return self._of_excel(call, function, mode)
        if not context.screen.is_custom(self.sheet, call.function):
            return self.forms[NAMED](self, call, mode)
        # A skipped argument must not pass for a blank cell.
        args = [self.compile(Constant("") if is_skipped(arg) else arg, Mode(True, False)) for arg in call.args]
        return lambda r, c: context.call_custom(name, [arg(r, c) for arg in args])

    def _of_excel(self, call: Call, function: Function, mode: Mode, may_be_several: bool = False) -> Compiled:
        args = [
            self._argument(call, index, mode.of(function.signature.kind(index)), mode)
            for index in range(len(call.args))
        ]
        skipped = tuple([is_skipped(arg) for arg in call.args])
        apply = function.applied(skipped, self.cells) if function.takes_cells else function.for_call(skipped)
        compiled = shortcuts.calling(call.name, apply, args)
        if not function.gives_references:
            return self.fitted(compiled, mode) if function.gives_many else compiled
        return self.fitted(compiled if may_be_several else lambda r, c: _one_reference(compiled(r, c)), mode)

    def _argument(self, call: Call, index: int, mode: Mode, outer: Mode) -> Compiled:
        arg = call.args[index]
        if isinstance(arg, Call) and arg.name in ("INDEX", "INDIRECT", "OFFSET"):
            if call.name in _TAKE_REFERENCES:
                return self._of_excel(arg, FUNCTIONS[arg.name], mode, may_be_several=True)
            if call.name in _ARRAY_ONLY_IF_NO_REFERENCE:
                return self.compile(arg, Mode(outer.in_array, mode.whole))
        return self.compile(arg, mode)


def _one_reference(found: Any) -> Any:
    if type(found) is References:
        raise unsupported("its INDIRECT or OFFSET is given an array where it takes one value")
    return found


def is_skipped(node: Node) -> bool:
    return isinstance(node, Constant) and node.value is None


def in_line(value: Any, row: int, column: int) -> Any:
    """Of a range, the cell in line with a formula."""
    if type(value) is not Range:
        return value if type(value) is References else unwrapped(value)
    down = row - value.area.top if value.rows > 1 else 0
    across = column - value.area.left if value.columns > 1 else 0
    return value.at(down, across) if 0 <= down < value.rows and 0 <= across < value.columns else VALUE
