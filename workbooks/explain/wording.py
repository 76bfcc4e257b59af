"""An equation in words, and with its numbers put in."""

import re
from collections import Counter
from collections.abc import Callable

from ghgxl.engine.book import Area, Cell
from ghgxl.engine.book.values import Value
from ghgxl.engine.syntax.tree import Array, Constant, Name, Node, Slot, render
from ghgxl.udfs.core.text import notation_key
from ghgxl.workbooks.check.checked_workbook import quoted
from ghgxl.workbooks.explain.equations import Equation, Operand, Read, Terms
from ghgxl.workbooks.explain.labels import Labels

_SIGNS = {"*": " × ", ",": ", ", "^": "^"}
_OPERATOR = re.compile(r"(?<=[\x01)%])(?:<[=>]|>=|[-+*/^&<>=,])")
_MOST_NAMED, _MOST_NUMBERS = 4, 12


def shown(value: Value) -> str:
    """Seven digits, or all those before the point."""
    if isinstance(value, float):
        return f"{value + 0.0:,.0f}" if 1e7 <= abs(value) < 1e15 else f"{value + 0.0:,.7g}"
    if value is None or value == "":
        return "blank"
    return str(value) if notation_key(value) else quoted(value)


class Wording:
    def __init__(self, equation: Equation, labels: Labels, value: Callable[[Cell], Value]) -> None:
        self.equation, self.labels, self.value = equation, labels, value
        cells = {o.cell for o in equation.operands if isinstance(o, Read)}
        cells |= {c for o in equation.operands if isinstance(o, Terms) and self._is_named(o) for c in self._added(o)}
        self._names = Counter(labels.of(cell).name for cell in cells)
        self._places = Counter(str(labels.of(cell)) for cell in cells)

    def words(self, tree: Node) -> str:
        return self._written(tree, self._in_words)

    def numbers(self, tree: Node) -> str:
        return self._written(tree, self._in_numbers)

    def _written(self, tree: Node, write: Callable[[Operand], str]) -> str:
        pieces: list[str] = []

        def hidden(node: Node) -> str | None:
            """Names and text may have signs in them, so they are put in after the signs have been spaced."""
            if not isinstance(node, Slot | Constant | Array | Name):
                return None
            if operand := self.equation.operand(node):
                text = write(operand)
                is_compound = text.startswith("-") or (isinstance(operand, Terms) and " + " in text)
                pieces.append(f"({text})" if is_compound and node is not tree else text)
            else:
                is_number = isinstance(node, Constant) and type(node.value) is float
                pieces.append(shown(node.value) if isinstance(node, Constant) and is_number else render(node))
            return f"\x00{len(pieces) - 1}\x01"

        spaced = _OPERATOR.sub(lambda sign: _SIGNS.get(sign[0], f" {sign[0]} "), render(tree, hidden))
        return re.sub(r"\x00(\d+)\x01", lambda found: pieces[int(found[1])].replace("_xlpm.", ""), spaced)

    def _added(self, terms: Terms) -> list[Cell]:
        return [cell for cell in terms.cells if type(self.value(cell)) is float]

    def _is_named(self, terms: Terms) -> bool:
        return not terms.lines_of and 0 < len(self._added(terms)) <= _MOST_NAMED

    def _name(self, cell: Cell) -> str:
        label = self.labels.of(cell)
        if self._names[label.name] < 2:
            return label.name
        return f"{label.name} ({label.place if self._places[str(label)] < 2 and label.place else cell})"

    def _in_words(self, operand: Operand) -> str:
        if isinstance(operand, Area):
            return str(operand)
        if isinstance(operand, Read):
            return self._name(operand.cell)
        if self._is_named(operand):
            return " + ".join(map(self._name, self._added(operand)))
        count = len(self._added(operand)) or sum(self.value(cell) is not None for cell in operand.cells)
        noun = ("line" if operand.lines_of else "figure") + "s" * (count != 1)
        where = f" of {operand.lines_of}" * bool(operand.lines_of)
        return f"the sum of {count:,} {noun}{where}" if count else f"the sum of no {noun}{where}"

    def _in_numbers(self, operand: Operand) -> str:
        if isinstance(operand, Read):
            return shown(self.value(operand.cell) if operand.stand_in is None else operand.stand_in)
        if isinstance(operand, Area):
            if operand.size > _MOST_NUMBERS:
                return str(operand)
            return "{" + "; ".join(shown(self.value(Cell(operand.sheet, *p))) for p in operand.positions()) + "}"
        numbers = [value for cell in operand.cells if type(value := self.value(cell)) is float]
        if 0 < len(numbers) <= _MOST_NUMBERS:
            return " + ".join(map(shown, numbers))
        return shown(float(sum(numbers)))
