"""A call of a method as its arithmetic, which is what the plain form has in its place."""

import functools
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from ghgxl.addin.forms.guards import Guards
from ghgxl.addin.forms.operands import Kind, Operand, bracketed
from ghgxl.addin.forms.tracing import formula_text
from ghgxl.engine.calculation.inspection import Inspector
from ghgxl.engine.syntax.tree import Call, Constant, Node, Slot, parse, render
from ghgxl.udfs import FUNCTIONS, InputError
from ghgxl.udfs.core.arguments import Choice
from ghgxl.udfs.core.factors import Factor
from ghgxl.udfs.core.method import Method
from ghgxl.udfs.core.symbolic import Symbol, walk

# A number with fewer digits may well be a user's own.
_DISTINCTIVE_DIGITS = 4


class Expansion(NamedTuple):
    """`choices` are the arguments that picked some of `factors` from a table."""

    tree: Node
    factors: dict[float, Factor]
    choices: list[Node]


def expanded(method: Method[...], call: Call, inspector: Inspector) -> Expansion | None:
    """None if the method has no formula, or cannot be applied to these arguments."""
    if not method.traceable or len(call.args) > len(method.arguments):
        return None
    operands: list[Operand | None] = [None] * len(method.arguments)
    choices = []
    for place, (argument, node) in enumerate(zip(method.arguments, call.args, strict=False)):
        if isinstance(argument.accepts, Choice):
            choices.append(node)
            operands[place] = Operand.constant(value if isinstance(value := inspector.value(node), str) else "")
        elif node != Constant(None):
            is_range = isinstance(node, Slot) and node.is_range
            if is_range and not argument.whole:
                return None
            kind = Kind.ARRAY if argument.whole else Kind.CELL if isinstance(node, Slot) else Kind.EXPRESSION
            operands[place] = Operand(bracketed(render(node)), kind)
    try:
        result = method.compute(Guards(method.arguments, operands).admitted())
    except InputError:
        return None
    return Expansion(parse(formula_text(result)), {float(f): f for f in _factors(method, result)}, choices)


def factors_in_plain(source: str) -> dict[float, Factor]:
    """The constants that a plain formula may have. A template names its methods beside it, as its `source`."""
    named = [FUNCTIONS[word] for word in re.findall(r"\w+", source) if word in FUNCTIONS]
    return {float(factor): factor for method in named for factor in _constants(method)} or _distinctive_factors()


@functools.cache
def _distinctive_factors() -> dict[float, Factor]:
    """Those that can be told by their value alone."""
    found: dict[float, dict[tuple[str, str], Factor]] = defaultdict(dict)
    for method in FUNCTIONS.values():
        for factor in _constants(method):
            found[float(factor)][factor.unit, factor.source] = factor
    return {
        value: next(iter(factors.values()))
        for value, factors in found.items()
        if len(factors) == 1 and float(f"{value:.{_DISTINCTIVE_DIGITS - 1}g}") != value
    }


def _constants(method: Method[...]) -> Iterator[Factor]:
    is_simple = method.traceable and not any(isinstance(a.accepts, Choice) for a in method.arguments)
    return _factors(method, method.unchecked([Symbol(a.name) for a in method.arguments]) if is_simple else None)


def _factors(method: Method[...], result: Any) -> Iterator[Factor]:
    parts = [*(a.default for a in method.arguments), result, *(arg for node in walk(result) for arg in node.args)]
    return (part for part in parts if isinstance(part, Factor))
