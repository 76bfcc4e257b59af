"""The cells of one calculation. A formula is calculated when it is first read, so no order is needed beforehand."""

import itertools
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ghgxl.engine.book import Area, Cell, Position
from ghgxl.engine.book.values import Value
from ghgxl.engine.calculation.blocks import Range, require_room
from ghgxl.engine.calculation.excel_rules import unsupported
from ghgxl.engine.model.obstacles import CIRCULAR, DEPENDENT, Obstacle
from ghgxl.engine.model.resolved_formulas import Model

# So many formulas may wait for one another on Python's stack.
_DEEPEST = 20
_TOO_DEEP = unsupported("the formula is too long or nested too deeply")
_KEPT_FROM = 4  # rows and columns of a range
_ROOM = 6_000_000  # values in all the ranges that are kept, of which a running total has one on each line


class Pending:
    """Stands in a cell that has no value yet. `calculate` takes the row and the column."""

    __slots__ = ("calculate",)

    def __init__(self, calculate: Callable[[int, int], Value]) -> None:
        self.calculate = calculate


def _never(row: int, column: int) -> Value:
    raise DEPENDENT.with_traceback(None)


# A formula that is being calculated, and one with neither a result nor a saved value.
_BUSY, _LACKING = Pending(_never), Pending(_never)


class _Resume(Exception):
    """Empties Python's stack. The waiting formulas start again, the latest first."""


class Cells:
    """`values` has a dictionary for each sheet, which is changed in place."""

    def __init__(
        self, model: Model, values: Mapping[str, dict[Position, Any]], unchecked: dict[Cell, Obstacle]
    ) -> None:
        self.model, self.unchecked = model, unchecked
        self.values = {**values, **model.book.linked_values}
        self._waiting: list[tuple[str, Position, Pending]] = []
        self._deepest = _DEEPEST
        self._ranges: dict[Area, Range] = {}
        self._room = _ROOM

    @property
    def current(self) -> Cell:
        sheet, position, _ = self._waiting[-1]
        return Cell(sheet, *position)

    def calculate(self, formulas: Mapping[Cell, Pending], lacking: Iterable[Cell] = ()) -> None:
        """Puts the results in the cells. Nothing is calculated from those that are `lacking` a value."""
        waiting, values = self._waiting, self.values
        for cell in lacking:
            values[cell.sheet].setdefault(cell[1:], _LACKING)
        for cell, pending in formulas.items():
            values[cell[0]][cell[1:]] = pending
        for cell, pending in formulas.items():
            if values[cell[0]][position := cell[1:]] is pending:
                waiting.append((cell[0], position, pending))
                values[cell[0]][position] = _BUSY
                while waiting:
                    self._resume()
        for cell in self.unchecked:
            if values[cell.sheet].get(cell[1:]) is _LACKING:
                del values[cell.sheet][cell[1:]]
        self._ranges.clear()

    def attempt(self, cell: Cell, pending: Pending) -> Value | Obstacle:
        """What a formula would give in a cell, which is not changed."""
        self._waiting.append((cell.sheet, cell[1:], pending))
        try:
            return pending.calculate(cell.row, cell.column)
        except Obstacle as obstacle:
            return obstacle.with_traceback(None)
        except RecursionError:
            return _TOO_DEEP
        finally:
            self._waiting.pop()

    def _resume(self) -> None:
        depth = len(self._waiting)
        self._deepest = depth + _DEEPEST
        try:
            self._finish()
        except _Resume:
            pass
        except RecursionError:
            if len(self._waiting) == depth:
                self._give_up(_TOO_DEEP)

    def _finish(self) -> Any:
        sheet, position, pending = self._waiting[-1]
        try:
            value = self.values[sheet][position] = pending.calculate(*position)
        except Obstacle as obstacle:
            return self._give_up(obstacle.with_traceback(None))
        self._waiting.pop()
        return value

    def _give_up(self, obstacle: Obstacle) -> Any:
        """The current cell keeps its saved value."""
        self.unchecked[self.current] = obstacle
        sheet, position, _ = self._waiting.pop()
        value = self.values[sheet][position] = self.model.book.sheets[sheet].values.get(position, _LACKING)
        return value

    def settle(self, sheet: str, position: Position, pending: Pending) -> Any:
        """The value of a cell in which `pending` stands."""
        waiting = self._waiting
        if pending is _BUSY:
            while self.values[sheet][position] is _BUSY:
                self._give_up(CIRCULAR)
            raise _Resume
        if pending is not _LACKING:
            waiting.append((sheet, position, pending))
            self.values[sheet][position] = _BUSY
            if len(waiting) > self._deepest:
                raise _Resume
            if (value := self._finish()) is not _LACKING:
                return value
        raise DEPENDENT.with_traceback(None)

    def value(self, sheet: str, position: Position) -> Any:
        value = self.values[sheet].get(position)
        return self.settle(sheet, position, value) if type(value) is Pending else value

    def in_use(self, area: Area) -> Area:
        """Without the blank end of a long range. It is empty if its bottom is above its top."""
        sheet, top, left, bottom, right = area
        if bottom - top < 100 and right - left < 100:
            return area
        rows = self.model.last_rows(sheet)
        used = [column for column in (rows if right - left > len(rows) else range(left, right + 1)) if column in rows]
        used = [column for column in used if left <= column <= right and rows[column] >= top]
        last = min(bottom, max(map(rows.__getitem__, used), default=0))
        return Area(sheet, top, left, last, max(used) if last == top else right)

    def values_in(self, area: Area) -> list[Value]:
        sheet, top, left, bottom, right = area
        if top == bottom and left == right:
            return [self.value(sheet, (top, left))]
        _, _, _, bottom, right = self.in_use(area)
        rows, columns = range(top, bottom + 1), range(left, right + 1)
        require_room(len(rows) * len(columns))
        values = list(map(self.values[sheet].get, itertools.product(rows, columns)))
        if Pending in set(map(type, values)):
            for place, value in enumerate(values):
                if type(value) is Pending:
                    values[place] = self.value(sheet, (top + place // len(columns), left + place % len(columns)))
        self._room -= len(values)
        if self._room < 0:
            self._ranges.clear()
            self._room = _ROOM
        return values

    def range(self, area: Area) -> Range:
        if area[3] - area[1] + area[4] - area[2] < _KEPT_FROM:
            return Range(self, area)
        return self._ranges.get(area) or self._ranges.setdefault(area, Range(self, area))

    def reach(self, area: Area) -> Range:
        """A range that the current formula does not name, and yet depends on."""
        reached = self.model.reached.setdefault(self.current, [])
        if area not in reached[-20:]:
            reached.append(area)
        return self.range(area)
