"""Formulas with their references taken out, so that the cells of a row share one parse."""

import functools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ghgxl.engine.book import Area, Cell, Position
from ghgxl.engine.book.addresses import column_letters
from ghgxl.engine.syntax.references import REFERENCE, Reference
from ghgxl.engine.syntax.tree import Call, Name, Node, Slot, parse, walk


@dataclass(frozen=True, eq=False)
class Shape:
    """`template` has {0}, {1}... for the formula's distinct references; `ranges` says which of them are ranges."""

    template: str
    ranges: tuple[bool, ...]

    def fill(self, references: Sequence[str]) -> str:
        return self.template.format(*references)

    @functools.cached_property
    def tree(self) -> Node:
        """Raises FormulaError if the formula cannot be read."""
        return parse(self.fill([str(Slot(*slot)) for slot in enumerate(self.ranges)]))

    @functools.cached_property
    def calls(self) -> tuple[Call, ...]:
        return tuple(node for node in walk(self.tree) if isinstance(node, Call))

    @functools.cached_property
    def names(self) -> tuple[str, ...]:
        """The defined names and table columns in it."""
        return tuple(dict.fromkeys(node.text for node in walk(self.tree) if isinstance(node, Name)))


@dataclass(frozen=True, eq=False, slots=True)
class Pattern:
    """A formula as it is when filled along a row or down a column. Within one sheet, equal patterns are one object."""

    shape: Shape
    references: tuple[Reference, ...]

    def text(self, row: int, column: int) -> str:
        return self.shape.template.format(*[reference.text(row, column) for reference in self.references])

    def areas(self, cell: Cell) -> list[Area]:
        return [reference.area(*cell) for reference in self.references]


_ANY_ROW, _ANY_COLUMN = 987_654, 16_250
_shape = functools.lru_cache(maxsize=50_000)(Shape)


def pattern_of(formula: str, row: int = 1, column: int = 1) -> Pattern:
    """The pattern of a formula, without its "=", that stands in the given cell."""
    slots: dict[str, str] = {}
    references: list[Reference] = []

    def slot(found: re.Match[str]) -> str:
        text = found[0]
        if found[2] is None:
            return "#REF!" if text.startswith("#REF!") else text
        if text not in slots:
            reference = Reference.read(found[1], found[2], row, column)
            if reference is None:
                return text
            slots[text] = f"{{{len(references)}}}"
            references.append(reference)
        return slots[text]

    # A sheet's name may hold braces too, and is read from the doubled text.
    template = REFERENCE.sub(slot, formula.replace("{", "{{").replace("}", "}}"))
    if "{" in formula or "}" in formula:
        references = [r._replace(sheet=r.sheet.format()) if r.sheet else r for r in references]
    return Pattern(_shape(template, tuple([reference.is_range for reference in references])), tuple(references))


@functools.lru_cache(maxsize=4096)
def _around_row(pattern: Pattern, column: int) -> list[str]:
    """Its text in one column, cut where its own row's number stands. Empty if it reads another row relatively."""
    if any(r.top * (not r.fixed[0]) or r.bottom * (not r.fixed[2]) for r in pattern.references):
        return []
    pieces = pattern.text(_ANY_ROW, column).split(str(_ANY_ROW))
    return pieces if "1".join(pieces) == pattern.text(1, column) else []


@functools.lru_cache(maxsize=64)
def _around_column(pattern: Pattern, row: int) -> list[str]:
    """As `_around_row`, along one row."""
    if any(r.left * (not r.fixed[1]) or r.right * (not r.fixed[3]) for r in pattern.references):
        return []
    pieces = pattern.text(row, _ANY_COLUMN).split(column_letters(_ANY_COLUMN))
    return pieces if "A".join(pieces) == pattern.text(row, 1) else []


def patterns_of(formulas: Mapping[Position, str]) -> dict[Position, Pattern]:
    """The pattern of each formula of a sheet."""
    patterns: dict[Position, Pattern] = {}
    distinct: dict[tuple[Shape, tuple[Reference, ...]], Pattern] = {}
    runs_down = runs_across = False
    for position, formula in formulas.items():
        row, column = position
        # Writing out a neighbour's pattern is several times quicker than reading a formula.
        left, above = (row, column - 1), (row - 1, column)
        for neighbour in (above, left) if runs_down else (left, above):
            pattern = patterns.get(neighbour)
            if pattern is not None and (
                (runs_down and formula and str(row).join(_around_row(pattern, column)) == formula)
                or (runs_across and formula and column_letters(column).join(_around_column(pattern, row)) == formula)
                or pattern.text(row, column) == formula
            ):
                runs_down, runs_across = neighbour == above, neighbour == left
                break
        else:
            runs_across = False
            pattern = pattern_of(formula, row, column)
            pattern = distinct.setdefault((pattern.shape, pattern.references), pattern)
        patterns[position] = pattern
    return patterns
