"""Several values at once: an array, or the cells of a range."""

import itertools
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Protocol

from ghgxl.engine.book import Area
from ghgxl.engine.book.values import CellError, Grid, Value
from ghgxl.engine.calculation.excel_rules import CALC, NOT_AVAILABLE, Failed, unsupported

MOST_VALUES = 10_000_000


def require_room(size: float) -> None:
    if size > MOST_VALUES:
        raise unsupported(f"it calculates with over {MOST_VALUES:,} values at once")


class Block:
    """`values` runs row by row, and may stop early: all later ones are `rest`, like the blank end of a column."""

    rest: Any = None
    _numbers: list[float] | None = None

    def __init__(self, values: list[Any], rows: int, columns: int, rest: Any = None) -> None:
        self._values: list[Any] | None = values
        self.rows, self.columns, self.rest = rows, columns, rest
        self.indexes: dict[object, Any] = {}

    @classmethod
    def of(cls, rows: Iterable[Sequence[Any]]) -> "Block":
        grid = list(rows)
        if not grid or not grid[0]:
            raise Failed(CALC)
        return Block([value for row in grid for value in row], len(grid), len(grid[0]))

    @property
    def values(self) -> list[Any]:
        return self._values or []

    @property
    def size(self) -> int:
        return self.rows * self.columns

    @property
    def spare(self) -> int:
        return self.size - len(self.values)

    def padded(self, length: int) -> list[Any]:
        """The first `length` values."""
        values = self.values
        if length == len(values):
            return values
        require_room(length)
        return values[:length] + [self.rest] * (length - len(values))

    def dense(self) -> list[Any]:
        return self.padded(self.size)

    def filled(self) -> list[Any]:
        """All the values, but for a blank end."""
        return self.values if self.rest is None else self.dense()

    def grid(self, rows: int | None = None) -> Grid:
        values, width = self.padded(min(rows or self.rows, self.rows) * self.columns), self.columns
        return [values[start : start + width] for start in range(0, len(values), width)]

    def numbers(self) -> list[float]:
        """Fails with the first error among its values."""
        if self._numbers is None:
            values = self.filled()
            numbers = [value for value in values if type(value) is float]
            if len(numbers) < len(values) and CellError in set(map(type, values)):
                raise Failed(next(value for value in values if type(value) is CellError))
            self._numbers = numbers
        return self._numbers

    def at(self, row: int, column: int) -> Any:
        """Counted from zero."""
        place, values = row * self.columns + column, self.values
        return values[place] if place < len(values) else self.rest

    def part(self, top: int, left: int, rows: int, columns: int) -> "Block":
        last = min(top + rows, -(-len(self.values) // self.columns))
        values = [self.at(row, column) for row in range(top, last) for column in range(left, left + columns)]
        return Block(values, rows, columns, self.rest)

    def transposed(self) -> "Block":
        if 1 in (self.rows, self.columns):
            return Block(self.values, self.columns, self.rows, self.rest)
        return Block.of(zip(*self.grid(), strict=True))


class CellSource(Protocol):
    def value(self, sheet: str, position: tuple[int, int]) -> Value: ...

    def values_in(self, area: Area) -> list[Value]: ...

    def range(self, area: Area) -> "Range": ...


class Range(Block):
    """A reference. Its cells are calculated only when they are read."""

    _values = None

    def __init__(self, source: CellSource, area: Area) -> None:
        self.source, self.area = source, area
        self.rows, self.columns = area[3] - area[1] + 1, area[4] - area[2] + 1
        self.indexes = {}

    @property
    def values(self) -> list[Any]:
        if self._values is None:
            self._values = self.source.values_in(self.area)
        return self._values

    def at(self, row: int, column: int) -> Any:
        area = self.area
        return self.source.value(area[0], (area[1] + row, area[2] + column))

    def part(self, top: int, left: int, rows: int, columns: int) -> "Range":
        """It may reach beyond this range."""
        sheet, row, column, _, _ = self.area
        top, left = row + top, column + left
        return self.source.range(Area(sheet, top, left, top + rows - 1, left + columns - 1))


class Union(list[Range]):
    """Ranges joined by commas."""


class References(Block):
    """An array of ranges, from INDIRECT or OFFSET of an array."""


def as_block(value: Any) -> Block:
    """Fails with a single error."""
    if type(value) is References:
        raise Failed
    if isinstance(value, Block):
        return value
    if type(value) is Union:
        raise unsupported("it gives joined ranges to a function that takes one")
    if type(value) is CellError:
        raise Failed(value)
    return Block([value], 1, 1)


def unwrapped(value: Any) -> Any:
    return value.at(0, 0) if isinstance(value, Block) and value.rows == 1 == value.columns else value


def for_each(
    function: Callable[..., Any], args: Sequence[Any], spread: Iterable[int] | None = None, kind: type[Block] = Block
) -> Block:
    """`function` of each value of those `args` that are blocks and at the places `spread`, by default any place."""
    blocks = {i: args[i] for i in (range(len(args)) if spread is None else spread) if isinstance(args[i], Block)}
    rows, columns = max(block.rows for block in blocks.values()), max(block.columns for block in blocks.values())
    alike = all(block.size == 1 or (block.rows, block.columns) == (rows, columns) for block in blocks.values())
    length = max(len(block.values) for block in blocks.values()) if alike else rows * columns
    has_rest = length < rows * columns
    require_room(length)
    lines = [
        _stretched(blocks[i], rows, columns, length + has_rest) if i in blocks else itertools.repeat(arg)
        for i, arg in enumerate(args)
    ]
    values = list(map(function, *lines))
    if kind is Block and not {Block, Range}.isdisjoint(map(type, values)):
        values = [value.at(0, 0) if isinstance(value, Block) else value for value in values]
    rest = values.pop() if has_rest else None
    return kind(values, rows, columns, rest)


def _stretched(block: Block, rows: int, columns: int, length: int) -> list[Any]:
    """A single row or column is repeated as far as needed."""
    if (block.rows, block.columns) == (rows, columns):
        return block.padded(length)
    if block.size == 1:
        return [block.at(0, 0)] * length
    grid = [row * columns if len(row) == 1 else row + [NOT_AVAILABLE] * (columns - len(row)) for row in block.grid()]
    grid = grid * rows if len(grid) == 1 else grid + [[NOT_AVAILABLE] * columns] * (rows - len(grid))
    return [value for row in grid for value in row]
