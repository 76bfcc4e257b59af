"""Turning a formula into nested functions of the row and the column that it stands in."""

import math
import operator
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any, Protocol

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError, Grid, Value
from ghgxl.engine.calculation.engines.shortcut.functions import FUNCTIONS, RANGES_AT, Fails, number
from ghgxl.engine.calculation.engines.shortcut.products import all_numbers, compared, sum_of_products
from ghgxl.engine.calculation.engines.shortcut.ranges import Beyond, NotFound, Range
from ghgxl.engine.calculation.excel_rules import COMPARISONS, as_text, compare, last_step
from ghgxl.engine.calculation.program import METHOD, ONE, Field, Program
from ghgxl.engine.syntax.references import Reference
from ghgxl.engine.syntax.tree import Array, Call, Constant, Node, Operation, Slot, render, walk

Compiled = Callable[[int, int], Any]
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


class Source(Protocol):
    def reader(self, sheet: str, reference: Reference, as_range: bool) -> Compiled: ...

    def call(self, name: str, args: Sequence[Value]) -> Value | Grid: ...


def beyond(row: int, column: int) -> Any:
    raise Beyond


class Compiler:
    def __init__(self, source: Source, sheet: str, references: Sequence[Reference], program: Program) -> None:
        self.source, self.sheet, self.references, self.program = source, sheet, references, program
        self._uses = Counter(render(node) for node in walk(program.tree) if _often_repeats(node))
        self._shared: dict[str, Compiled] = {}

    def formula(self) -> Compiled:
        tree = self.program.tree
        if isinstance(tree, Operation) and tree.sign in "+-" and len(tree.args) == 2:
            step, left, right = _ARITHMETIC[tree.sign], *map(self.value, tree.args)
            return lambda r, c: last_step(step(number(first := left(r, c)), number(right(r, c))), first)
        return beyond if self.program.size else self.value(tree)

    def value(self, node: Node, as_range: bool = False) -> Compiled:
        match node:
            case Constant(float() | str() | bool() as constant):
                return lambda r, c: constant
            case Array(rows) if as_range and not any(isinstance(v, CellError) for row in rows for v in row):
                cells = Range([value for row in rows for value in row], len(rows), len(rows[0]))
                return lambda r, c: cells
            case Slot(index, is_range) if as_range or not is_range:
                kind, reference, _ = self.program.fields[index]
                if kind == "AREA" and reference is not None:
                    read = self.source.reader(self.sheet, self.references[reference], as_range)
                    return self._shared.setdefault(str(node), _once_a_cell(read)) if as_range else read
                return self._position(self.program.fields[index]) if kind in ("ROW", "ROWS") else beyond
            case Operation(sign, args):
                return self._operation(sign, args)
            case Call(name, args) if not as_range and _often_repeats(node) and self._uses[text := render(node)] > 2:
                if text not in self._shared:
                    self._shared[text] = _once_a_cell(self._call(name, args, False))
                return self._shared[text]
            case Call(name, args):
                return self._call(name, args, as_range)
        return beyond

    def _position(self, field: Field) -> Compiled:
        if field == ("ROW", None, 0):
            return lambda r, c: float(r)
        sheet, references = self.sheet, self.references
        return lambda r, c: field.content([one.area(sheet, r, c) for one in references], Cell(sheet, r, c))

    def _operation(self, sign: str, args: Sequence[Node]) -> Compiled:
        left, right = self.value(args[0]), self.value(args[-1])
        if len(args) == 1:
            return (lambda r, c: 0.0 - number(left(r, c))) if sign == "-" else beyond
        if step := _ARITHMETIC.get(sign):

            def arithmetic(r: int, c: int) -> Any:
                a, b = left(r, c), right(r, c)
                result = step(a, b) if type(a) is float and type(b) is float else step(number(a), number(b))
                return result if math.isfinite(result) else beyond(r, c)

            return arithmetic
        if sign == "=" and args[1] == Constant(""):
            return lambda r, c: left(r, c) in (None, "")
        if (
            sign in ("=", "<>")
            and isinstance(args[1], Constant)
            and type(word := args[1].value) is str
            and word.isascii()
        ):
            lower, is_equal = word.lower(), sign == "="
            return lambda r, c: (
                (v.lower() == lower if type(v := left(r, c)) is str else v is None and not word) is is_equal
            )
        if sign in COMPARISONS and args[1] == Constant(0.0):
            test, zero = COMPARISONS[sign], right(0, 0)
            return lambda r, c: test(v, 0) if type(v := left(r, c)) is type(zero) else compare(sign, v, zero)
        if sign in COMPARISONS:
            return lambda r, c: compare(sign, left(r, c), right(r, c))
        return (lambda r, c: as_text(left(r, c)) + as_text(right(r, c))) if sign == "&" else beyond

    def _call(self, name: str, nodes: Sequence[Node], as_range: bool) -> Compiled:
        # Where a range is welcome, these may give a reference, in which text is skipped.
        if as_range and name in ("IF", "IFERROR", "INDEX", "CHOOSE"):
            inner = self._call(name, nodes, False)
            return lambda r, c: value if type(value := inner(r, c)) is float else beyond(r, c)
        if name == "SUMPRODUCT" and len(nodes) == 1 and isinstance(nodes[0], Operation) and nodes[0].sign == "*":
            left, right = map(self._elements, nodes[0].args)
            return lambda r, c: sum_of_products(left(r, c), right(r, c))
        takes_range = RANGES_AT.get(name, lambda position: False)
        args = [self.value(node, takes_range(position)) for position, node in enumerate(nodes)]
        if name == ONE:
            return args[0]
        if name == "IF" and len(args) == 3:
            test, then, otherwise = args
            return lambda r, c: (then if (t := test(r, c)) is True or (t is not False and number(t)) else otherwise)(
                r, c
            )
        if name == "CHOOSE":
            options = {float(index): option for index, option in enumerate(args[1:], 1)}
            return lambda r, c: options.get(number(args[0](r, c)), beyond)(r, c)
        if name in ("IFERROR", "ISERROR", "ISNA", "ISNUMBER"):
            return _catching(name, *args)
        if name == METHOD:
            return lambda r, c: self._one_result([arg(r, c) for arg in args])
        function = FUNCTIONS.get(name)
        if function is None:
            return beyond
        if len(args) == 1:
            only = args[0]
            return lambda r, c: function(only(r, c))
        if len(args) == 2:
            first, second = args
            return lambda r, c: function(first(r, c), second(r, c))
        return lambda r, c: function(*[arg(r, c) for arg in args])

    def _elements(self, node: Node) -> Compiled:
        """A range of numbers, or one that is compared with something."""
        match node:
            case Slot(_, True):
                cells = self.value(node, as_range=True)
                return lambda r, c: all_numbers(cells(r, c))
            case Operation(sign, (Slot(_, True) as first, second)) if sign in COMPARISONS:
                left = self.value(first, as_range=True)
                right = self.value(second, as_range=isinstance(second, Slot) and second.is_range)
                return lambda r, c: compared(sign, left(r, c), right(r, c))
        return beyond

    def _one_result(self, args: list[Any]) -> Value:
        result = self.source.call(args[0], args[1:])
        if isinstance(result, list | CellError):
            raise Beyond
        return result


def _often_repeats(node: Node) -> bool:
    return isinstance(node, Call) and node.written in ("MOD", "N")


def _once_a_cell(compiled: Compiled) -> Compiled:
    row, column, value = 0, 0, None

    def remembered(r: int, c: int) -> Any:
        nonlocal row, column, value
        if r != row or c != column:
            value = compiled(r, c)
            row, column = r, c
        return value

    return remembered


def _catching(name: str, attempt: Compiled, otherwise: Compiled = beyond) -> Compiled:
    def catching(r: int, c: int) -> Any:
        try:
            value = attempt(r, c)
        except (NotFound, Fails) as fault:
            if name == "IFERROR":
                return otherwise(r, c)
            return name == "ISERROR" or (name == "ISNA" and isinstance(fault, NotFound))
        if name == "IFERROR":
            return beyond(r, c) if value is None else value
        return name == "ISNUMBER" and type(value) is float

    return catching
