"""Which cells depend on which. What INDIRECT and OFFSET reach is known once the model has been calculated."""

import bisect
import functools
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

from ghgxl.engine.book import Area, Cell
from ghgxl.engine.model.resolved_formulas import Model

# A range is a node of its own, so that a thousand look-ups in one table cost no more than the table.
_Node: TypeAlias = Cell | Area
_WIDE = 50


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
        self._passing: dict[tuple[_Node, object], bool] = {}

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

    def dependents(self, cells: Iterable[Cell], most: float = math.inf) -> list[Cell]:
        """Every formula that reads one of `cells`, directly or not, nearest first. It stops at more than `most`."""
        queue: list[_Node] = list(cells)
        if not queue:
            return []
        readers = self._readers
        seen: set[_Node] = set()
        for cell in [cell for cell in queue if isinstance(cell, Cell) and cell not in self.model.formulas]:
            queue += self._ranges_around(cell)
        found: list[Cell] = []
        for node in queue:
            for reader in readers.get(node, ()):
                if reader not in seen:
                    seen.add(reader)
                    queue.append(reader)
                    if isinstance(reader, Cell):
                        found.append(reader)
            if len(found) > most:
                break
        return found

    def readers(self, cell: Cell) -> list[Cell]:
        """The formulas that read a cell themselves."""
        nodes = self._readers.get(cell, []) + (self._ranges_around(cell) if cell not in self.model.formulas else [])
        found = [reader for node in nodes for reader in (self._readers[node] if isinstance(node, Area) else [node])]
        return [reader for reader in dict.fromkeys(found) if isinstance(reader, Cell)]

    def is_read(self, cell: Cell) -> bool:
        """Of a calculated cell."""
        return cell in self._readers

    def is_read_only_by(self, cell: Cell, test: Callable[[Cell], bool]) -> bool:
        """Whether a calculated cell has readers, and all of them pass the test."""
        nodes = self._readers.get(cell, [])
        for node in nodes:
            if (node, test) not in self._passing:
                readers = self._readers[node] if isinstance(node, Area) else [node]
                self._passing[node, test] = all(test(reader) for reader in readers if isinstance(reader, Cell))
        return bool(nodes) and all(self._passing[node, test] for node in nodes)

    @functools.cached_property
    def _ranges(self) -> dict[tuple[str, int], list[Area]]:
        """By their sheet and each of their columns. A wide one is under column 0."""
        ranges = defaultdict(list)
        for area in [node for node in self._readers if isinstance(node, Area)]:
            wide = area.right - area.left > _WIDE
            for column in [0] if wide else range(area.left, area.right + 1):
                ranges[area.sheet, column].append(area)
        return ranges

    def _ranges_around(self, cell: Cell) -> list[_Node]:
        ranges = self._ranges.get((cell.sheet, cell.column), []) + self._ranges.get((cell.sheet, 0), [])
        return [area for area in ranges if area.holds(cell)]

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
