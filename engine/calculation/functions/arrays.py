"""The dynamic-array functions, which pick, sort and rearrange."""

import itertools
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.blocks import Block, as_block, require_room, unwrapped
from ghgxl.engine.calculation.excel_rules import CALC, NOT_AVAILABLE, NUM, Failed, as_truth, sort_key
from ghgxl.engine.calculation.functions.lookups import lookup_key
from ghgxl.engine.calculation.functions.registry import as_whole, function


def _array_function(names: str, letters: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    return function(names, letters, gives_many=True, has_defaults=True)


def _turned(block: Block, by_column: bool) -> Block:
    return block.transposed() if by_column else block


_array_function("TRANSPOSE", "a")(lambda block: block.transposed())


@_array_function("FILTER", "aaX")
def _filter(block: Block, tests: Block, if_empty: Any = CALC) -> Any:
    by_column = not (tests.columns == 1 and tests.rows == block.rows)
    if by_column and not (tests.rows == 1 and tests.columns == block.columns):
        raise Failed
    truths = tests.values if not tests.spare or not as_truth(tests.rest) else tests.dense()
    places = [place for place, truth in enumerate(truths) if as_truth(truth)]
    if not places:
        return if_empty
    lines = _turned(block, by_column)
    return _turned(Block.of([lines.at(place, i) for i in range(lines.columns)] for place in places), by_column)


@_array_function("UNIQUE", "aBB")
def _unique(block: Block, by_column: bool = False, only_once: bool = False) -> Block:
    lines = _turned(block, by_column)
    rows = lines.grid(len(lines.values) // lines.columns + 3)  # enough of a blank end to repeat itself
    keys = [tuple(map(lookup_key, row)) for row in rows]
    counts, first = Counter(keys), dict(zip(reversed(keys), reversed(rows), strict=True))
    return _turned(Block.of(first[key] for key, count in counts.items() if count == 1 or not only_once), by_column)


def _in_order(block: Block, orders: Sequence[tuple[list[Any], int]], by_column: bool) -> Block:
    """Blanks come last in either order."""
    rows = _turned(block, by_column).grid()
    places = list(range(len(rows)))
    for values, order in reversed(orders):
        if order not in (1, -1):
            raise Failed
        keys = [(3, 0) if value is None or type(value) is CellError else sort_key(value) for value in values]
        places.sort(key=keys.__getitem__, reverse=order < 0)
        places.sort(key=[value is None for value in values].__getitem__)
    return _turned(Block.of(rows[place] for place in places), by_column)


def _whole_numbers(*given: Any) -> list[int]:
    return [as_whole(value) for block in given for value in as_block(block).dense()]


@_array_function("SORT", "aXXB")
def _sort(block: Block, by: Any = 1.0, order: Any = 1.0, by_column: bool = False) -> Block:
    lines, numbers, orders = _turned(block, by_column), _whole_numbers(by), _whole_numbers(order)
    if not all(0 < number <= lines.columns for number in numbers) or len(orders) not in (1, len(numbers)):
        raise Failed
    keys = [lines.part(0, number - 1, lines.rows, 1).dense() for number in numbers]
    return _in_order(block, list(zip(keys, itertools.cycle(orders))), by_column)


@_array_function("SORTBY", "aa|xa")
def _sortby(block: Block, *pairs: Any) -> Block:
    keys, orders = pairs[::2], [1 if order is None else as_whole(unwrapped(order)) for order in (*pairs[1::2], None)]
    shapes = {(key.rows, key.columns) for key in keys}
    if shapes not in ({(block.rows, 1)}, {(1, block.columns)}):
        raise Failed
    return _in_order(block, [(key.dense(), o) for key, o in zip(keys, orders, strict=False)], keys[0].columns > 1)


@_array_function("SEQUENCE", "IINN")
def _sequence(rows: int = 1, columns: int = 1, start: float = 1.0, step: float = 1.0) -> Any:
    if min(rows, columns) < 1:
        raise Failed if min(rows, columns) else Failed(CALC)
    require_room(rows * columns)
    return Block([start + step * place for place in range(rows * columns)], rows, columns)


def _ends(taking: bool) -> Callable[..., Block]:
    def kept(count: int | None, size: int) -> range:
        if count is None:
            return range(size)
        if taking:
            return range(size)[:count] if count >= 0 else range(size)[count:]
        return range(size)[count:] if count >= 0 else range(size)[:count]

    def part(block: Block, rows: int | None = None, columns: int | None = None) -> Block:
        down, across = kept(rows, block.rows), kept(columns, block.columns)
        if not (down and across):
            raise Failed(CALC)
        return block.part(down.start, across.start, len(down), len(across))

    return part


def _choosing(by_column: bool) -> Callable[..., Block]:
    def chosen(block: Block, *given: Any) -> Block:
        rows, numbers = _turned(block, by_column).grid(), _whole_numbers(*given)
        if not all(0 < abs(number) <= len(rows) for number in numbers):
            raise Failed
        return _turned(Block.of(rows[number - (number > 0)] for number in numbers), by_column)

    return chosen


def _padded(rows: Sequence[list[Any]], width: int, padding: Any = NOT_AVAILABLE) -> Block:
    require_room(len(rows) * width)
    return Block.of(row + [padding] * (width - len(row)) for row in rows)


def _stacking(by_column: bool) -> Callable[..., Block]:
    def stacked(*given: Any) -> Block:
        blocks = [_turned(part, by_column) if isinstance(part, Block) else Block([part], 1, 1) for part in given]
        rows = [row for block in blocks for row in block.grid()]
        return _turned(_padded(rows, max(block.columns for block in blocks)), by_column)

    return stacked


def _in_one_line(is_row: bool) -> Callable[..., Block]:
    def line(given: Any, ignored: int = 0, by_column: bool = False) -> Block:
        if not 0 <= ignored <= 3:
            raise Failed
        block = _turned(given, by_column) if isinstance(given, Block) else Block([given], 1, 1)
        values = [value for value in block.filled() if value is not None] if ignored & 1 else block.dense()
        return _turned(Block.of([v] for v in values if not (ignored & 2 and type(v) is CellError)), is_row)

    return line


def _wrapping(by_column: bool) -> Callable[..., Block]:
    def wrapped(line: Block, count: int, padding: Any = NOT_AVAILABLE) -> Block:
        if min(line.rows, line.columns) > 1 or count < 1:
            raise Failed(NUM) if count < 1 else Failed
        values = line.dense()
        return _turned(
            _padded([values[i : i + count] for i in range(0, len(values), count)], count, padding), by_column
        )

    return wrapped


@_array_function("EXPAND", "aIIE")
def _expand(block: Block, rows: int | None = None, columns: int | None = None, padding: Any = NOT_AVAILABLE) -> Block:
    rows, columns = block.rows if rows is None else rows, block.columns if columns is None else columns
    if rows < block.rows or columns < block.columns:
        raise Failed
    require_room(rows * columns)
    return _padded(block.grid() + [[]] * (rows - block.rows), columns, padding)


for _letters, _names, _making in [
    ("aII", "DROP TAKE", _ends),
    ("ax|x", "CHOOSEROWS CHOOSECOLS", _choosing),
    ("x|x", "VSTACK HSTACK", _stacking),
    ("xIB", "TOCOL TOROW", _in_one_line),
    ("aiE", "WRAPROWS WRAPCOLS", _wrapping),
]:
    for _is_second, _name in enumerate(_names.split()):
        _array_function(_name, _letters)(_making(bool(_is_second)))
