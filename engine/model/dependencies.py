"""Which cells depend on which. What INDIRECT and OFFSET reach is known once the model has been calculated."""

import bisect
import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TypeAlias

from ghgxl.engine.book import Area, Cell
from ghgxl.engine.model.resolved_formulas import Model

# A range is a node of its own, so that a thousand look-ups in one table cost no more than the table.
_Node: TypeAlias = Cell | Area


class CellIndex:
    """A set of cells that can be searched by area, at a cost that does not grow with the area's empty cells."""

    def __init__(self, cells: Iterable[tuple[str, int, int]]) -> None:
        self.rows: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for sheet, row, column in cells:
            self.rows[sheet][column].append(row)
        self.columns = {sheet: sorted(columns) for sheet, columns in self.rows.items()}
        for columns in self.rows.values():
            for rows in columns.values():
                rows.sort()

    def within(self, area: Area) -> Iterator[Cell]:
        """Column by column."""
        columns = self.columns.get(area.sheet, [])
        for column in columns[bisect.bisect_left(columns, area.left) : bisect.bisect_right(columns, area.right)]:
            rows = self.rows[area.sheet][column]
            for index in range(bisect.bisect_left(rows, area.top), bisect.bisect_right(rows, area.bottom)):
                yield Cell(area.sheet, rows[index], column)

    def touches(self, area: Area) -> bool:
        return next(self.within(area), None) is not None


class Graph:
    def __init__(self, model: Model) -> None:
        self.model = model

    @functools.cached_property
    def _calculated(self) -> CellIndex:
        return CellIndex([*self.model.formulas, *self.model.anchors])

    def _sources(self, node: _Node) -> list[_Node]:
        if isinstance(node, Area):
            return list(self._calculated.within(node))
        if node in self.model.formulas:
            return [area.first if area.size == 1 else area for area in self.model.areas(node)]
        return [self.model.anchors[node]] if node in self.model.anchors else []

    @functools.cached_property
    def _readers(self) -> dict[_Node, list[_Node]]:
        readers: dict[_Node, list[_Node]] = defaultdict(list)
        for cell in [*self.model.formulas, *self.model.anchors]:
            for source in self._sources(cell):
                readers[source].append(cell)
        for area in [node for node in readers if isinstance(node, Area)]:
            for source in self._sources(area):
                readers[source].append(area)
        return readers

    def dependents(self, cells: Iterable[Cell]) -> list[Cell]:
        """Every formula that reads one of `cells`, directly or not, nearest first."""
        queue: list[_Node] = list(cells)
        if not queue:
            return []
        readers = self._readers
        seen: dict[_Node, None] = {}
        if typed := [cell for cell in queue if cell not in self.model.formulas and isinstance(cell, Cell)]:
            index = CellIndex(typed)
            queue += [node for node in readers if isinstance(node, Area) and index.touches(node)]
        for node in queue:
            for reader in readers.get(node, ()):
                if reader not in seen:
                    seen[reader] = None
                    queue.append(reader)
        return [node for node in seen if isinstance(node, Cell)]

    def groups(self, targets: Iterable[Cell] | None = None) -> Iterator[list[Cell]]:
        """The calculated cells that `targets` need (by default all), each after those that it reads.

        Cells that read one another in a circle come as one group; any other comes alone. This is Tarjan's algorithm.
        """
        formulas, anchors = self.model.formulas, self.model.anchors
        low: dict[_Node, float] = {}
        path: list[_Node] = []
        for target in [*formulas, *anchors] if targets is None else targets:
            if target in low:
                continue
            low[target] = 0
            path.append(target)
            stack: list[tuple[_Node, int, Iterator[_Node]]] = [(target, 0, iter(self._sources(target)))]
            while stack:
                node, place, sources = stack[-1]
                for source in sources:
                    if source not in low:
                        low[source] = len(path)
                        stack.append((source, len(path), iter(self._sources(source))))
                        path.append(source)
                        break
                    low[node] = min(low[node], low[source])
                else:
                    stack.pop()
                    if low[node] < place:
                        low[stack[-1][0]] = min(low[stack[-1][0]], low[node])
                        continue
                    members, path[place:] = path[place:], []
                    low.update(dict.fromkeys(members, float("inf")))
                    if group := [m for m in members if isinstance(m, Cell) and (m in formulas or m in anchors)]:
                        yield group

    def order(self, targets: Iterable[Cell] | None = None) -> list[Cell]:
        """As `groups`, in one list."""
        return [cell for group in self.groups(targets) for cell in group]

    def is_circle(self, group: list[Cell]) -> bool:
        cell = group[0]
        return len(group) > 1 or (cell in self.model.formulas and any(a.holds(cell) for a in self.model.areas(cell)))
