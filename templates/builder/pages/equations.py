"""A row's equation in the labels of the rows that it reads, without the tests that its formula also makes."""

import re
from functools import reduce
from typing import Any

from ghgxl.addin.forms.tracing import formula_text
from ghgxl.templates.declare import Row
from ghgxl.templates.declare.arithmetic import resolved
from ghgxl.templates.declare.nodes import (
    Carried,
    Difference,
    Either,
    Elsewhere,
    FirstYear,
    Gwp,
    IfOccurring,
    Previous,
    ResultScale,
    SpareGas,
    Total,
    Window,
    Year,
)
from ghgxl.templates.declare.rows import At
from ghgxl.udfs.core.arguments import Choice
from ghgxl.udfs.core.method import Call
from ghgxl.udfs.core.symbolic import Expr, Operation, Symbol

_MOST_TERMS, _LONGEST = 4, 600
# Of molecular weights, which compilers know as fractions.
_RATIOS = {a / b: f"({a}/{b})" for a, b in [(44, 12), (12, 44), (16, 12), (28, 12), (44, 28), (44, 60), (44, 16)]}
_SIGNS = {"*": " × ", "/": " ÷ ", "-": " − ", ",": ", ", "^": "^"}
_OPERATOR = re.compile(r"(?<=[\x01)])(?:[<>]=|[-+*/^<>=,])")
_PIECE = re.compile(r"\x00(\d+)\x01")


class _Unworded(Exception):
    """A part of the formula has no words, so the rest would mislead."""


def equation(row: Row) -> str:
    """Empty for an input, a check, a conversion and a sum over a ledger, of which the Source column tells."""
    if row.formula is None:
        return ""
    try:
        texts = (_Wording(row, spelt_out).text(row.formula) for spelt_out in (True, False))
        return next((text for text in texts if len(text) <= _LONGEST), "Too long to spell out: see ghgxl explain")
    except _Unworded:
        return ""


def _constant(value: float | str) -> str:
    if isinstance(value, str):
        return value
    return _RATIOS.get(value) or (f"({value:,.10g})" if value < 0 else f"{value:,.10g}")


class _Wording:
    def __init__(self, row: Row, spelt_out: bool) -> None:
        """Unless `spelt_out`, a method is named with its arguments, in place of its arithmetic."""
        self.row, self.spelt_out = row, spelt_out
        self.pieces: list[str] = []

    def text(self, node: Any, is_part: bool = False) -> str:
        spaced = _OPERATOR.sub(
            lambda sign: _SIGNS.get(sign[0], f" {sign[0]} "), formula_text(self._tree(node, is_part))
        )
        return _PIECE.sub(lambda found: self.pieces[int(found[1])], spaced)

    def _piece(self, text: str) -> Symbol:
        """Labels may have signs in them, so they are put in after the signs have been spaced."""
        self.pieces.append(text)
        return Symbol(f"\x00{len(self.pieces) - 1}\x01")

    def _tree(self, node: Any, is_part: bool = True) -> Any:
        node = resolved(node)
        if isinstance(node, Symbol):
            return node
        if not isinstance(node, Expr):
            return self._piece(_constant(node))
        if isinstance(node, Operation):
            if node.name == "require":
                return self._tree(node.args[1], is_part)
            if node.name == "*" and not isinstance(node.args[1], Expr) and node.args[1] == 1:
                return self._tree(node.args[0], is_part)
            return Operation(node.name, tuple(map(self._tree, node.args)))
        if isinstance(node, Call):
            return self._call(node)
        if isinstance(node, Total) and len(node.args) <= _MOST_TERMS:
            return reduce(lambda one, other: Operation("+", (one, other)), map(self._tree, node.args))
        if isinstance(node, IfOccurring):
            return self._tree(node.args[0], is_part)
        if isinstance(node, Difference):
            return self._tree(100 * (node.args[0] / node.args[1] - 1))
        if phrase := self._phrase(node):
            return self._piece(f"({phrase})" if is_part else phrase)
        return self._piece(self._name(node))

    def _call(self, call: Call) -> Any:
        pairs = list(zip(call.method.arguments, call.args, strict=True))
        if self.spelt_out and not any(isinstance(argument.accepts, Choice) for argument, _ in pairs):
            values = [argument.default if arg is None else arg for argument, arg in pairs]
            return self._tree(call.method.unchecked([self._tree(v) if isinstance(v, Expr) else v for v in values]))
        listed = "; ".join("" if arg is None else self.text(arg, is_part=True) for arg in call.args)
        return self._piece(f"{call.method.name}({listed.rstrip('; ')})")

    def _phrase(self, node: Expr) -> str:
        """Words that need brackets within arithmetic."""
        if isinstance(node, Total):
            return f"Sum of {len(node.args)} rows"
        if not isinstance(node, Either | Previous | Carried | Window):
            return ""
        first, second = (self.text(arg, is_part=True) for arg in node.args[:2])
        if isinstance(node, Either):
            then = f"{first} if it" if first == second else f"{second} if {first}"
            return f"{then} is filled, or else {self.text(node.args[2], is_part=True)}"
        if isinstance(node, Window):
            return f"Sum of {first} over as many years as {second}"
        return f"Last year's {first}; in the first year, {second}"

    def _name(self, node: Expr) -> str:
        if isinstance(node, Row):
            if node.sheet.tab != self.row.sheet.tab:
                return f"{node.sheet.tab}: {node.name}"
            # A printed table repeats its labels, but a name is unique.
            if node.section.startswith("Table ") or not node.label:
                return node.name
            return node.label + f" ({node.gas})" * (node.gas not in node.label)
        if isinstance(node, At):
            return f"{self._name(node.args[0])} in {node.year}"
        if isinstance(node, Elsewhere):
            return self._name(node.args[0]) if node.args else f"{node.name} (not in this workbook)"
        if isinstance(node, Gwp):
            return f"GWP of {node.gas}" + " as stated" * node.as_stated
        if isinstance(node, SpareGas):
            return f"GWP of {node.args[0].name.removesuffix(': name')} ({node.column})"
        if isinstance(node, FirstYear):
            return f"First year of {self._name(node.args[0])}"
        if isinstance(node, ResultScale):
            return "Multiplier from MMT to the unit of results"
        if isinstance(node, Year):
            return "Year"
        raise _Unworded
