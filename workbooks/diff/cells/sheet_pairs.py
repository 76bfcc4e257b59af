"""Which sheet of one workbook is which of the other, and whether two formulas on them say the same."""

import functools
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from typing import NamedTuple

from ghgxl.engine.book import Area, Cell, Position
from ghgxl.engine.book.addresses import MAX_COLUMN, MAX_ROW
from ghgxl.engine.book.values import Value
from ghgxl.engine.calculation import Calculation
from ghgxl.engine.syntax import FormulaError, Pattern, Shape
from ghgxl.engine.syntax.tree import Call, Name, Node, render
from ghgxl.udfs.core.text import notation_key
from ghgxl.workbooks.captions import is_year
from ghgxl.workbooks.diff.cells.alignment import Alignment, Line

_ROWS, _COLUMNS = 0, 1


class SheetPair(NamedTuple):
    old: str
    new: str
    rows: Alignment
    columns: Alignment

    def forward(self, position: Position) -> Position | None:
        row, column = self.rows.pairs.get(position[0]), self.columns.pairs.get(position[1])
        return (row, column) if row and column else None

    def back(self, position: Position) -> Position | None:
        row, column = self.rows.back.get(position[0]), self.columns.back.get(position[1])
        return (row, column) if row and column else None


class SheetPairs:
    def __init__(self, old: Calculation, new: Calculation) -> None:
        self.by_old_name = {before: _aligned(old, before, new, after) for before, after in _matched(old, new)}
        self._by_folded_name = {name.casefold(): pair for name, pair in self.by_old_name.items()}

    def same_formula(self, old: Pattern, old_cell: Cell, new: Pattern, new_cell: Cell) -> bool:
        """Spaces, case and $ signs do not count."""
        return (
            (old.shape is new.shape or _wording(old.shape) == _wording(new.shape))
            and len(old.references) == len(new.references)
            and all(map(self.same_area, old.areas(old_cell), new.areas(new_cell)))
        )

    def same_area(self, old: Area, new: Area) -> bool:
        pair = self._by_folded_name.get(old.sheet.casefold())
        if pair is None:
            return old == new
        spans = (
            (pair.rows, (old.top, old.bottom), (new.top, new.bottom), MAX_ROW),
            (pair.columns, (old.left, old.right), (new.left, new.right), MAX_COLUMN),
        )
        return pair.new.casefold() == new.sheet.casefold() and all(
            before == after == (1, last) or lines.same_span(before, after) for lines, before, after, last in spans
        )


def _matched(old: Calculation, new: Calculation) -> Iterator[tuple[str, str]]:
    """By name; and a renamed sheet by having most of its contents in common."""
    gone, added = list(old.values), {name.casefold(): name for name in new.values}
    for name in list(gone):
        if name.casefold() in added:
            gone.remove(name)
            yield name, added.pop(name.casefold())
    contents = {name: set(new.values[name].values()) for name in added.values()}
    shares = []
    for before in gone:
        own = set(old.values[before].values())
        for after, other in contents.items():
            labels: list[set[Value]] = [{value for value in side if type(value) is str} for side in (own, other)]
            share, of_labels = (len(a & b) / max(len(a | b), 1) for a, b in [[own, other], labels])
            shares.append((max(share, of_labels), share, before, after))
    for share, _, before, after in sorted(shares, reverse=True):
        if share >= 0.5 and before in gone and after in contents:
            gone.remove(before)
            del contents[after]
            yield before, after


def _aligned(old: Calculation, before: str, new: Calculation, after: str) -> SheetPair:
    columns = Alignment(_lines(old, before, _COLUMNS), _lines(new, after, _COLUMNS))
    kept = {column: column for column in columns.back}
    rows = Alignment(_lines(old, before, _ROWS, columns.pairs), _lines(new, after, _ROWS, kept))
    return SheetPair(before, after, rows, columns)


def _lines(calculation: Calculation, sheet: str, axis: int, across: Mapping[int, int] | None = None) -> dict[int, Line]:
    """With `across`, only the cells in those lines of the other axis count, each as standing there."""
    lines: dict[int, Line] = defaultdict(Line)
    written = calculation.model.written[sheet]
    for position, value in calculation.values[sheet].items():
        line, place = lines[position[axis]], across.get(position[1 - axis]) if across is not None else 0
        if place is None:
            continue
        clue: Hashable = place, value
        is_label = is_year(value) or (type(value) is str and value and not notation_key(value))
        (line.labels if is_label else line.figures).append(clue)
        if pattern := written.get(position):
            line.formulas.append((place, pattern.shape.template, None))
    return dict(lines)


@functools.lru_cache(maxsize=50_000)
def _wording(shape: Shape) -> str:
    def special(node: Node) -> str | None:
        if isinstance(node, Call) and node.name in ("TRUE", "FALSE"):
            return node.name
        if isinstance(node, Call) and node.name:
            return f"{node.name}({','.join(render(argument, special) for argument in node.args)})"
        return node.text.casefold() if isinstance(node, Name) else None

    try:
        return render(shape.tree, special)
    except (FormulaError, RecursionError):
        return shape.template
