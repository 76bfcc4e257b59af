"""LET, LAMBDA, and the calls of a LAMBDA."""

import contextlib
from collections.abc import Iterator, Sequence
from typing import Any

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.evaluator.compiler import ANYTHING, NAMED, Compiler, Form, Mode
from ghgxl.engine.calculation.evaluator.context import Compiled
from ghgxl.engine.calculation.excel_rules import VALUE, unsupported
from ghgxl.engine.calculation.functions.mapping import Lambda
from ghgxl.engine.syntax.let import variable_name
from ghgxl.engine.syntax.tree import APPLIED, Call, Constant, Name, Node

_OMITTED = object()
# One formula may call its LAMBDAs so often.
_MOST_CALLS = 1_000_000


@contextlib.contextmanager
def _in_scope(compiler: Compiler) -> Iterator[None]:
    outer, compiler.variables = compiler.variables, dict(compiler.variables)
    yield
    compiler.variables = outer


def _declared(compiler: Compiler, name: Node) -> list[Any]:
    if not isinstance(name, Name):
        raise unsupported("a name in its LET or LAMBDA is not one that Excel allows")
    variable = compiler.variables[variable_name(name.text)] = [None]
    return variable


def _bound(variables: Sequence[list[Any]], values: Sequence[Any], body: Compiled, r: int, c: int) -> Any:
    """The same formula may be at work in another cell, so the variables get their values back."""
    before = [variable[0] for variable in variables]
    try:
        for variable, value in zip(variables, values, strict=True):
            variable[0] = value
        return body(r, c)
    finally:
        for variable, value in zip(variables, before, strict=True):
            variable[0] = value


def _let(compiler: Compiler, call: Call, mode: Mode) -> Compiled:
    if len(call.args) % 2 == 0:
        raise unsupported(f"LET is given {len(call.args)} arguments")
    name, given, *rest = call.args
    value = compiler.compile(given, mode.of("r"))
    with _in_scope(compiler):
        variable = _declared(compiler, name)
        body = compiler.compile(rest[0] if len(rest) == 1 else Call("LET", tuple(rest)), mode)
    return lambda r, c: _bound([variable], [value(r, c)], body, r, c)


def _lambda(compiler: Compiler, call: Call, mode: Mode) -> Compiled:
    *names, formula = call.args
    outer, cells, calls = list(compiler.variables.values()), compiler.cells, compiler.context.lambda_calls
    was_array, compiler.is_array = compiler.is_array, True
    with _in_scope(compiler):
        variables = outer + [_declared(compiler, name) for name in names]
        body = compiler.compile(formula, ANYTHING)
    compiler.is_array = was_array
    least = sum(isinstance(name, Name) and not name.text.casefold().startswith("_xlop.") for name in names)

    def made(r: int, c: int) -> Lambda:
        captured, cell = [variable[0] for variable in outer], cells.current

        def run(*args: Any) -> Any:
            calls[cell] += 1
            if calls[cell] > _MOST_CALLS:
                raise unsupported(f"it calls a LAMBDA over {_MOST_CALLS:,} times")
            if not least <= len(args) <= len(names):
                return VALUE
            return _bound(variables, [*captured, *args, *[_OMITTED] * (len(names) - len(args))], body, r, c)

        return Lambda(run)

    return made


def _named(compiler: Compiler, text: str) -> Compiled:
    """A variable, or one of the workbook's LAMBDAs. That is compiled on first use, as it may call itself."""
    if (variable := compiler.variables.get(variable_name(text))) is not None:
        return lambda r, c: None if variable[0] is _OMITTED else variable[0]
    context, sheet, cells = compiler.context, compiler.sheet, compiler.cells
    key = sheet, text.casefold()

    def defined(r: int, c: int) -> Any:
        cell = Cell(sheet, r, c)
        if key not in context.lambdas:
            pattern = cells.model.lambda_named(text, cell)
            if pattern is None:
                raise unsupported(f"it calls the workbook's own definition of {text}, which is no LAMBDA")
            if obstacle := context.screen.obstacle_in(sheet, pattern.shape):
                raise obstacle
            context.lambdas[key] = pattern, Compiler(context, compiler.forms, sheet, pattern, True).formula()
        pattern, compiled = context.lambdas[key]
        for area in pattern.areas(cell):
            cells.reach(area)
        return compiled(r, c)

    return defined


def _calling(compiler: Compiler, callee: Compiled, nodes: Sequence[Node], mode: Mode) -> Compiled:
    args = [None if node == Constant(None) else compiler.compile(node, ANYTHING) for node in nodes]

    def result(r: int, c: int) -> Any:
        if type(function := callee(r, c)) is not Lambda:
            return function if type(function) is CellError else VALUE
        return function.run(*[arg(r, c) if arg else _OMITTED for arg in args])

    return compiler.fitted(result, mode)


def _name_or_call(compiler: Compiler, node: Name | Call, mode: Mode) -> Compiled:
    if isinstance(node, Name):
        return compiler.fitted(_named(compiler, node.text), mode)
    return _calling(compiler, _named(compiler, node.name), node.args, mode)


def _isomitted(compiler: Compiler, call: Call, mode: Mode) -> Compiled:
    name = call.args[0]
    variable = compiler.variables.get(variable_name(name.text), [None]) if isinstance(name, Name) else [None]
    return lambda r, c: variable[0] is _OMITTED


FORMS: dict[str, Form] = {
    NAMED: _name_or_call,
    APPLIED: lambda compiler, call, mode: _calling(
        compiler, compiler.compile(call.args[0], ANYTHING), call.args[1:], mode
    ),
    "LET": _let,
    "LAMBDA": _lambda,
    "ISOMITTED": _isomitted,
}
