"""The functions that decide which of their arguments are calculated, and those that depend on how they are called."""

from collections.abc import Callable, Sequence
from typing import Any

from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.blocks import Block, for_each, unwrapped
from ghgxl.engine.calculation.evaluator import lambdas
from ghgxl.engine.calculation.evaluator.compiler import Compiler, Form, Mode, in_line, is_skipped
from ghgxl.engine.calculation.evaluator.context import Compiled
from ghgxl.engine.calculation.excel_rules import NOT_AVAILABLE, Failed, as_number, as_truth, as_value, compare
from ghgxl.engine.calculation.functions.references import numbered
from ghgxl.engine.syntax.tree import Call, Constant, Node, Operation

# Given a way to get the value of each argument by its place, gives the place of the one that is the result.
_Choice = Callable[[Callable[[int], Any], int], int]


def _branches(compiler: Compiler, nodes: Sequence[Node], mode: Mode) -> list[Compiled]:
    return [compiler.when_needed(Constant(0.0) if is_skipped(node) else node, mode) for node in nodes]


def _test(compiler: Compiler, node: Node) -> Compiled:
    """Only an array formula makes these test each cell: SUMPRODUCT around them does not."""
    return compiler.compile(node, Mode(compiler.is_array, whole=False))


def _choosing(choose: _Choice, parts: Sequence[Compiled]) -> Compiled:
    def one(*values: Any) -> Any:
        try:
            return values[choose(values.__getitem__, len(values))]
        except Failed as failure:
            return failure.error

    def chosen(r: int, c: int) -> Any:
        seen: dict[int, Any] = {}
        try:
            place = choose(lambda i: seen.setdefault(i, parts[i](r, c)), len(parts))
        except Failed as failure:
            if not any(isinstance(value, Block) for value in seen.values()):
                return failure.error
            return for_each(one, [seen[i] if i in seen else unwrapped(part(r, c)) for i, part in enumerate(parts)])
        return parts[place](r, c)

    return chosen


def _either(test: Any, if_true: Any, if_false: Any) -> Any:
    try:
        return if_true if test is True or (test is not False and as_truth(test)) else if_false
    except Failed as failure:
        return failure.error


def _if(compiler: Compiler, call: Call, mode: Mode) -> Compiled:
    test = _test(compiler, call.args[0])
    then, otherwise = _branches(compiler, [*call.args[1:], Constant(False)][:2], mode)

    def chosen(r: int, c: int) -> Any:
        value = test(r, c)
        if value is True:
            return then(r, c)
        if value is False:
            return otherwise(r, c)
        if isinstance(value, Block):
            return for_each(_either, [value, then(r, c), otherwise(r, c)])
        branch = _either(value, then, otherwise)
        return branch if type(branch) is CellError else branch(r, c)

    return chosen


def _catching(compiler: Compiler, call: Call, mode: Mode) -> Compiled:
    attempt, otherwise = _test(compiler, call.args[0]), _branches(compiler, call.args[1:], mode.of("v"))[0]
    any_error = call.name == "IFERROR"

    def is_caught(value: Any) -> bool:
        return type(value) is CellError and (any_error or value == NOT_AVAILABLE)

    def chosen(r: int, c: int) -> Any:
        value = attempt(r, c)
        if type(value) is float:
            return value
        if isinstance(value, Block):
            return for_each(lambda one, other: other if is_caught(one) else one, [value, otherwise(r, c)])
        return otherwise(r, c) if is_caught(value) else value

    return chosen


def _by_number(value_of: Callable[[int], Any], count: int) -> int:
    if not 1 <= (number := as_number(value_of(0))) < count:
        raise Failed
    return int(number)


def _first_true(value_of: Callable[[int], Any], count: int) -> int:
    for place in range(0, count - 1, 2):
        if as_truth(value_of(place)):
            return place + 1
    raise Failed(NOT_AVAILABLE)


def _first_equal(value_of: Callable[[int], Any], count: int) -> int:
    wanted = as_value(value_of(0))
    for place in range(1, count - 1, 2):
        if compare("=", wanted, value_of(place)):
            return place + 1
    if count % 2:
        raise Failed(NOT_AVAILABLE)
    return count - 1


def _choose(compiler: Compiler, call: Call, mode: Mode) -> Compiled:
    return _choosing(
        _by_number, [compiler.compile(call.args[0], mode.of("v")), *_branches(compiler, call.args[1:], mode)]
    )


def _ifs(compiler: Compiler, call: Call, mode: Mode) -> Compiled:
    return _choosing(_first_true, [compiler.compile(arg, mode.of("vp"[i % 2])) for i, arg in enumerate(call.args)])


def _switch(compiler: Compiler, call: Call, mode: Mode) -> Compiled:
    kinds = "v" + "vp" * ((len(call.args) - 1) // 2) + "p"
    return _choosing(_first_equal, [compiler.compile(a, mode.of(k)) for a, k in zip(call.args, kinds, strict=False)])


def _position(compiler: Compiler, call: Call, mode: Mode) -> Compiled:
    by_row, cells = call.name == "ROW", compiler.cells
    if call.args:
        given = compiler.compile(call.args[0], mode.of("r"))
        return lambda r, c: numbered(given(r, c), by_row, mode.in_array)
    sheet = cells.model.book.sheets[compiler.sheet]

    def own(r: int, c: int) -> Any:
        if (r, c) in sheet.arrays and (r, c) not in sheet.spills:
            return numbered(cells.range(sheet.arrays[r, c]), by_row, in_array=True)
        return float(r if by_row else c)

    return own


def _single(compiler: Compiler, node: Call | Operation, mode: Mode) -> Compiled:
    inner = compiler.compile(node.args[0], Mode(compiler.is_array, whole=True))
    return lambda r, c: value.at(0, 0) if isinstance(value := in_line(inner(r, c), r, c), Block) else value


FORMS: dict[str, Form] = lambdas.FORMS | {
    "IF": _if,
    "IFERROR": _catching,
    "IFNA": _catching,
    "CHOOSE": _choose,
    "IFS": _ifs,
    "SWITCH": _switch,
    "ROW": _position,
    "COLUMN": _position,
    "SINGLE": _single,
}
