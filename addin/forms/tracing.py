"""Writing a traced expression as Excel formula text."""

import itertools
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from ghgxl.udfs.core.arguments import Choice
from ghgxl.udfs.core.factors import Lookup
from ghgxl.udfs.core.symbolic import Expr, Operation, Symbol

_MAX_TEXT = 255  # Excel's limit for a text in a formula
# A longer list of spellings is written as one text, in which those of a choice share one entry of the table.
_MAX_LISTED = 100

_COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_LEVELS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_LEVELS |= dict.fromkeys(("<", "<=", ">", ">=", "="), _COMPARISON)
_FUNCTIONS = {
    "minimum": "MIN({0},{1})",
    "maximum": "MAX({0},{1})",
    "where": "IF({0},{1},{2})",
    "abs": "ABS({0})",
    "exp": "EXP({0})",
    "log": "LN({0})",
    "require": "IF({0},{1},#NUM!)",
}
# MIN and MAX would reduce a whole array to one number.
_ELEMENTWISE = _FUNCTIONS | {"minimum": "IF({0}<{1},{0},{1})", "maximum": "IF({0}>{1},{0},{1})"}
# Inside SUMPRODUCT, IF goes cell by cell only in an array formula. Arithmetic always does.
_IN_SUMPRODUCT = _FUNCTIONS | {
    "minimum": "((({0})<({1}))*({0})+(({0})>=({1}))*({1}))",
    "maximum": "((({0})>({1}))*({0})+(({0})<=({1}))*({1}))",
    "where": "((({0})+0<>0)*({1})+(({0})+0=0)*({2}))",
    "require": "(({1})+LN(({0})+0)*0)",
}
# LibreOffice cannot read an array constant that holds an error.
_NO_ENTRY = '"?"'
_UNKNOWN = -99999


class NoFormulaForm(ValueError):
    """No formula can stand for the call, as when the method loops over its data."""


@dataclass(frozen=True, eq=False)
class ChoiceSymbol(Expr):
    """A choice that is read from a cell. `spelling` is a formula for its text without case, spaces or dashes."""

    spelling: str
    choice: Choice
    is_array: bool = False

    @property
    def names(self) -> list[str]:
        """The choice at each position."""
        names = self.choice.formula_spellings.values()
        return list(dict.fromkeys(names) if self.is_packed else names)

    @property
    def is_unknown(self) -> str:
        """A test that the text is no choice. A packed list is too long to repeat: its look-up tests all but blanks."""
        if self.is_packed:
            return f'({self.spelling}="")'
        # MATCH would take * and ? as wildcards.
        tame = f'SUBSTITUTE(SUBSTITUTE({self.spelling},"*","#"),"?","#")'
        return f"ISNA(MATCH({tame},{array_constant(self.choice.formula_spellings)},0))"

    @property
    def position(self) -> str:
        if self.is_packed:
            return f"MATCH({self._found},{self._starts},1)"
        return f"MATCH({self.spelling},{array_constant(self.choice.formula_spellings)},0)"

    def picked(self, vector: str) -> str:
        """The entries of `vector` for an array of choices. Before Excel 365, INDEX silently takes only the first."""
        if self.is_packed:
            return f"LOOKUP({self._found},{self._starts},{vector})"
        return f"LOOKUP({self.position},{array_constant(range(1, len(self.names) + 1))},{vector})"

    @property
    def is_packed(self) -> bool:
        return len(self.choice.formula_spellings) > _MAX_LISTED

    @property
    def _groups(self) -> list[str]:
        """For each choice its spellings, each after a bar."""
        groups = dict.fromkeys(self.names, "")
        for spelling, name in self.choice.formula_spellings.items():
            groups[name] += f"|{spelling}"
        return list(groups.values())

    @property
    def _starts(self) -> str:
        return array_constant(itertools.accumulate(map(len, self._groups[:-1]), initial=1))

    @property
    def _found(self) -> str:
        packed = "".join(self._groups) + "|"
        pieces = (literal(packed[start : start + _MAX_TEXT]) for start in range(0, len(packed), _MAX_TEXT))
        return f'FIND("|"&LOWER(SUBSTITUTE({self.spelling},"|","#"))&"|",{"&".join(pieces)})'


def literal(value: float | str) -> str:
    """A number or a text as it is written in a formula."""
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    return repr(float(value)).removesuffix(".0").upper()


def array_constant(values: Iterable[float | str]) -> str:
    return "{" + ",".join(map(literal, values)) + "}"


def formula_text(expr: Any, elementwise: bool = False, leaf: Callable[[Expr], str] | None = None) -> str:
    """`expr` in Excel's notation. `leaf` writes any kind of expression that is not known here."""

    def write(node: Any, forms: dict[str, str], least: int = _COMPARISON) -> str:
        text, level = written(node, forms)
        return f"({text})" if level < least else text

    def written(node: Any, forms: dict[str, str]) -> tuple[str, int]:
        if not isinstance(node, Expr):
            return literal(node), _SUM if isinstance(node, int | float) and node < 0 else _ATOM
        if isinstance(node, Symbol):
            return node.text, _ATOM
        if isinstance(node, Lookup):
            return _with_errors(node, _lookup(node)), _ATOM
        if not isinstance(node, Operation):
            if leaf is None:
                raise TypeError(f"{node!r} has no formula")
            return leaf(node), _ATOM
        if node.name == "negate":
            # Excel's minus binds tighter than its power, unlike Python's; brackets keep Python's meaning.
            return f"-{write(node.args[0], forms, _ATOM)}", _SUM
        if node.name in _LEVELS:
            level = _LEVELS[node.name]
            left = write(node.args[0], forms, level + (level in (_POWER, _COMPARISON)))
            return left + node.name + write(node.args[1], forms, level + 1), level
        if node.name == "sumproduct":
            # SUMPRODUCT takes TRUE as zero.
            factors = [write(_numeric(arg), _IN_SUMPRODUCT) for arg in node.args]
            return f"SUMPRODUCT({','.join(factors)})", _ATOM
        return forms[node.name].format(*[write(arg, forms) for arg in node.args]), _ATOM

    return write(expr, _ELEMENTWISE if elementwise else _FUNCTIONS)


def _numeric(node: Any) -> Any:
    is_test = isinstance(node, Operation) and _LEVELS.get(node.name) == _COMPARISON
    return Operation("+", (node, 0)) if is_test else node


def _with_errors(node: Lookup, text: str) -> str:
    """The look-up `text`, giving #N/A for a gap in the table and #VALUE! for a text that a packed list lacks."""
    if any(isinstance(key, ChoiceSymbol) and key.is_packed for key in node.args):
        # A number carries the one error past the IFERROR that makes the other.
        marked = f"IFERROR(VALUE(IFERROR({text},{_UNKNOWN})),#N/A)"
        return f'VALUE(SUBSTITUTE({marked},"{_UNKNOWN}",{_NO_ENTRY}))'
    return f"IFERROR(VALUE({text}),#N/A)" if _has_gaps(node) else text


def _has_gaps(node: Lookup) -> bool:
    axes = [key.names if isinstance(key, ChoiceSymbol) else [key] for key in node.args]
    return any(keys not in node.table.entries for keys in itertools.product(*axes))


def _lookup(node: Lookup) -> str:
    symbols = [key for key in node.args if isinstance(key, ChoiceSymbol)]

    def entry(*names: str) -> str:
        chosen = iter(names)
        value = node.table.entries.get(tuple(key if isinstance(key, str) else next(chosen) for key in node.args))
        return _NO_ENTRY if value is None else literal(value)

    names = [symbol.names for symbol in symbols]
    if len(symbols) == 1:
        row = f"{{{','.join(map(entry, names[0]))}}}"
        return symbols[0].picked(row) if symbols[0].is_array else f"INDEX({row},1,{symbols[0].position})"
    if len(symbols) > 2 or all(symbol.is_array for symbol in symbols):
        raise NoFormulaForm("a formula cannot look up so many choices at once")
    down, across = symbols
    grid = [[entry(first, second) for second in names[1]] for first in names[0]]
    if down.is_array:
        down, across, grid = across, down, [list(column) for column in zip(*grid, strict=True)]
    table = "{" + ";".join(map(",".join, grid)) + "}"
    if across.is_array:
        return across.picked(f"INDEX({table},{down.position},0)")
    return f"INDEX({table},{down.position},{across.position})"
