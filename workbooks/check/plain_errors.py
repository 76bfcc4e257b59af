"""Why a plain formula gives an error, in the words that its function would use.

The function's name is no longer in such a formula, but its tests are. The one that fails says what is allowed.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError, Value
from ghgxl.engine.calculation.inspection import Inspector
from ghgxl.engine.calculation.trials import inspecting
from ghgxl.engine.model.obstacles import Obstacle
from ghgxl.engine.syntax.tree import Array, Call, Constant, Node, Operation, Slot, render, walk
from ghgxl.udfs import InputError
from ghgxl.udfs.core.arguments import Argument, Range, Role
from ghgxl.udfs.core.rules import prepare
from ghgxl.udfs.core.text import number_in
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook, quoted

_NUM, _VALUE = CellError("#NUM!"), CellError("#VALUE!")
_LONGEST_RANGE = 10_000
_CHOICES_SHOWN = 12


def with_cause(subject: CheckedWorkbook, cell: Cell, error: CellError) -> CellError:
    """The cell's error, with a message if one of the formula's own tests made it."""
    pattern = subject.model.formulas.get(cell)
    if error.message or pattern is None or cell in subject.calculation.unchecked:
        return error
    if "#NUM!" not in pattern.shape.template and "#VALUE!" not in pattern.shape.template:
        return error
    with inspecting(subject.calculation, cell) as inspector:
        return replace(error, message=_Search(subject, inspector, error).cause(pattern.shape.tree))


class _Search:
    def __init__(self, subject: CheckedWorkbook, inspector: Inspector, error: CellError) -> None:
        self.subject, self.inspector, self.error = subject, inspector, error
        self.passed: list[Node] = []  # the tests on the way to the error

    def cause(self, node: Node) -> str:
        if not isinstance(node, Call | Operation):
            return ""
        if isinstance(node, Call) and node.name == "IF" and len(node.args) == 3:
            return self._in_branch(*node.args)
        if isinstance(node, Call) and node.name in ("VALUE", "IFERROR") and Array in map(type, walk(node)):
            choices = " in ".join(quoted(value) for _, value in self._figures(*_slots(node)))
            return f"The formula's table has no value for {choices}." * bool(choices)
        if inner := next((arg for arg in node.args if self.inspector.value(arg) == self.error), None):
            return self.cause(inner)
        if isinstance(node, Operation) and node.sign == "/" and self.error.code == "#DIV/0!":
            return f"It divides by {self._written(node.args[1])}, which is zero."
        return ""

    def _in_branch(self, test: Node, then: Node, otherwise: Node) -> str:
        outcome = self.inspector.value(test)
        if isinstance(outcome, CellError | Obstacle):
            return self.cause(test)
        self.passed.append(test)
        branch = then if outcome else otherwise
        if branch == Constant(_NUM):
            return self._out_of_range(test) if outcome else f"It needs {self._written(test)}, which does not hold."
        if branch == Constant(_VALUE):
            return (self._mistake(test) if outcome else "") or self._no_number()
        return self.cause(branch)

    def _out_of_range(self, test: Node) -> str:
        limits: dict[Node, Range] = {}
        for operand, sign, bound in self._comparisons(test):
            known = limits.get(operand, Range(-math.inf, math.inf))
            limits[operand] = (
                replace(known, high=bound) if sign == ">" else replace(known, low=bound, above_low=sign == "<=")
            )
        for operand, allowed in limits.items():
            for name, value in self._figures(operand):
                if type(value) is float and not allowed.allows(value):
                    return str(allowed.refusal(name, value))
        return ""

    def _comparisons(self, test: Node) -> Iterator[tuple[Node, str, float]]:
        match test:
            case Operation("<" | "<=" | ">" as sign, (left, right)):
                if type(bound := self.inspector.value(right)) is float:
                    is_group = isinstance(left, Call) and left.name in ("MIN", "MAX")
                    operands = left.args if isinstance(left, Call) and is_group else [left]
                    is_probe = isinstance(left, Call) and left.name == "LEN"
                    yield from ((operand, sign, bound) for operand in operands if not is_probe)
            case Call("IF", (_, _, inner)):
                yield from self._comparisons(inner)
            case Call("OR", args) | Operation("+" | "*", args):
                for arg in args:
                    yield from self._comparisons(arg)

    def _mistake(self, test: Node) -> str:
        for node in walk(test):
            match node:
                case Call("ISNA", (Call("MATCH", (spelling, Array((choices,)), _)),)):
                    for name, value in self._figures(*_slots(spelling)) if self.inspector.value(node) is True else ():
                        listed = ", ".join(map(quoted, choices[:_CHOICES_SHOWN]))
                        more = f" and {len(choices) - _CHOICES_SHOWN} more" * (len(choices) > _CHOICES_SHOWN)
                        return f"{name} is {quoted(value)}, but it must be one of {listed}{more}."
                case Operation("<>", (Call("ROWS" | "COLUMNS"), _)) if self.inspector.value(node) is True:
                    return "The ranges must have the same number of rows and of columns."
        return ""

    def _no_number(self) -> str:
        calls = [node for test in self.passed for node in walk(test) if isinstance(node, Call)]
        tested = [arg for call in calls if call.name in ("COUNT", "ISNUMBER", "ISTEXT", "ROWS") for arg in call.args]
        figures = list(self._figures(*dict.fromkeys(tested)))
        for role in Role.ACTIVITY, Role.FACTOR:
            # An activity comes first, and its NO would have been the result.
            for name, value in figures[:: 1 if role is Role.ACTIVITY else -1]:
                if isinstance(value, str) and number_in(value) is not None:
                    return f"{name} is {quoted(value)}, which is stored as text. Enter it again as a number."
                try:
                    prepare([Argument(name, Range(role=role))], [value])
                except InputError as fault:
                    return str(fault)
        return ""

    def _figures(self, *nodes: Node) -> Iterator[tuple[str, Value]]:
        """The name and the value of each cell, or of each other operand."""
        for node in nodes:
            area = self.inspector.area(node) if isinstance(node, Slot) else None
            if area and area.size <= _LONGEST_RANGE:
                cells = (Cell(area.sheet, *position) for position in area.positions())
                yield from ((self._name(cell), self.subject.value(cell)) for cell in cells)
            elif not isinstance(value := self.inspector.value(node), Obstacle):
                yield "An argument" if isinstance(node, Constant) else self._written(node), value

    def _name(self, cell: Cell) -> str:
        is_here = cell.sheet in self.subject.book.sheets
        label = " ".join(self.subject.label(cell).split()) if is_here else ""
        return label or (cell.area.address if cell.sheet == self.inspector.cell.sheet else str(cell))

    def _written(self, node: Node) -> str:
        def special(part: Node) -> str | None:
            match part:
                case Slot() if area := self.inspector.area(part):
                    return self._name(area.first) if area.size == 1 else str(area)
                case Call("IF", (test, then, otherwise)):
                    taken = then if self.inspector.value(test) is True else otherwise
                    return ("({})" if isinstance(taken, Operation) else "{}").format(render(taken, special))
                case Call("N", (inner,)):
                    return render(inner, special)
            return None

        return render(node, special)


def _slots(node: Node) -> list[Node]:
    return list(dict.fromkeys(part for part in walk(node) if isinstance(part, Slot)))
