"""Finding a value in a row or a column."""

import bisect
import itertools
from typing import Any

from ghgxl.engine.book.values import Value
from ghgxl.engine.calculation.blocks import Block
from ghgxl.engine.calculation.excel_rules import NOT_AVAILABLE, REF, VALUE, Failed, sort_key, unsupported
from ghgxl.engine.calculation.functions import wildcards
from ghgxl.engine.calculation.functions.registry import function

_UNSORTED = "it makes an approximate look-up in a range that is not sorted"


def lookup_key(value: Any) -> object:
    """Equal for the values that an exact look-up takes alike."""
    return value.lower() if type(value) is str else (value,) if type(value) is bool else value


def _exact(wanted: Value, line: Block, with_wildcards: bool, last: bool = False) -> int | None:
    if type(wanted) is str and with_wildcards:
        if (only := wildcards.literal(wanted)) is None:
            matches = wildcards.expression(wanted, True).match
            places = [i for i, value in enumerate(line.filled()) if type(value) is str and matches(value)]
            return places[-last] if places else None
        wanted = only
    if (index := line.indexes.get((_exact, last))) is None:
        keys = [(lookup_key(value), place) for place, value in enumerate(line.values)]
        keys += [(lookup_key(line.rest), line.size - 1 if last else len(keys))] * (line.spare > 0)
        index = line.indexes[_exact, last] = dict(keys if last else reversed(keys))
    return index.get(lookup_key(wanted))


def _of_kind(line: Block, kind: type) -> tuple[list[Any], list[int], set[bool]]:
    """The sort keys and the places of such values, and the orders that they are in: True for descending."""
    if (_of_kind, kind) not in line.indexes:
        values = line.values if type(line.rest) is not kind else line.dense()
        places = [place for place, value in enumerate(values) if type(value) is kind]
        keys = [sort_key(values[place]) for place in places]
        steps = {one > other for one, other in itertools.pairwise(keys) if one != other}
        line.indexes[_of_kind, kind] = keys, places, set() if len(steps) == 2 else steps or {True, False}
    return line.indexes[_of_kind, kind]  # type: ignore[no-any-return]


def _nearest(wanted: Value, line: Block, descending: bool = False) -> int | None:
    """The last that is not beyond `wanted`. Values of another kind are passed over."""
    wanted = 0.0 if wanted is None else wanted
    (keys, places, orders), key = _of_kind(line, type(wanted)), sort_key(wanted)

    def is_beyond(other: Any) -> bool:
        return bool(other < key if descending else other > key)

    # Excel's search gives the same in any order that has all those beyond it at the end.
    if descending not in orders and (outcomes := list(map(is_beyond, keys))) != sorted(outcomes):
        raise unsupported(_UNSORTED)
    passed = bisect.bisect_left(keys, True, key=is_beyond)
    return places[passed - 1] if passed else None


def _found(wanted: Value, line: Block, order: float) -> int:
    if line.rows > 1 and line.columns > 1:
        raise Failed(NOT_AVAILABLE)
    place = _nearest(wanted, line, order < 0) if order else None if wanted is None else _exact(wanted, line, True)
    if place is None:
        raise Failed(NOT_AVAILABLE)
    return place


@function("MATCH", "vgN")
def _match(wanted: Value, line: Block, order: float = 1.0) -> float:
    return _found(wanted, line, order) + 1.0


def _first_line(table: Block, is_column: bool) -> Block:
    if (line := table.indexes.get((_first_line, is_column))) is None:
        line = table.part(0, 0, table.rows, 1) if is_column else table.part(0, 0, 1, table.columns)
        table.indexes[_first_line, is_column] = line
    return line


def _require_table(table: Block) -> None:
    if type(table) is Block and table.size == 1 and type(table.at(0, 0)) is str:
        raise Failed


@function("VLOOKUP", "vgiB")
def _vlookup(wanted: Value, table: Block, column: int, approximate: bool = True) -> Any:
    _require_table(table)
    row = _found(wanted, _first_line(table, True), approximate)
    return VALUE if column < 1 else REF if column > table.columns else table.at(row, column - 1)


@function("HLOOKUP", "vgiB")
def _hlookup(wanted: Value, table: Block, row: int, approximate: bool = True) -> Any:
    _require_table(table)
    column = _found(wanted, _first_line(table, False), approximate)
    return VALUE if row < 1 else REF if row > table.rows else table.at(row - 1, column)


@function("LOOKUP", "vaA")
def _lookup(wanted: Value, keys: Block, results: Block | None = None) -> Any:
    is_column = keys.rows >= keys.columns
    place = _found(wanted, _first_line(keys, is_column), 1)
    if results is None:
        return keys.at(place, keys.columns - 1) if is_column else keys.at(keys.rows - 1, place)
    if results.rows > 1 and results.columns > 1:
        return NOT_AVAILABLE
    if place >= results.size:
        raise unsupported("the ranges of its LOOKUP differ in size")
    return results.at(*divmod(place, results.columns))


def _searched(wanted: Value, line: Block, mode: int, search: int) -> int | None:
    """`mode` is 0 for exact, -1 or 1 for else the next smaller or larger, and 2 for wildcards."""
    if mode == 3:
        raise unsupported("it looks up a regular expression")
    if min(line.rows, line.columns) > 1 or not -1 <= mode <= 2 or abs(search) not in (1, 2) or mode == abs(search) == 2:
        raise Failed
    if abs(search) == 2:  # a binary search, which finds the same if the values are sorted and distinct
        keys, _, orders = _of_kind(line, type(wanted))
        if (search < 0) not in orders or len(set(keys)) < len(line.filled()):
            raise unsupported(_UNSORTED)
    place = _exact(wanted, line, mode == 2, last=search < 0)
    if place is not None or abs(mode) != 1:
        return place
    if wanted is None:
        raise unsupported("it looks for what comes next to a blank")
    key = sort_key(wanted)
    others = [pair for kind in (float, str, bool) for pair in zip(*_of_kind(line, kind)[:2], strict=True)]
    others = [pair for pair in others if (pair[0] <= key if mode < 0 else pair[0] >= key)]
    if not others:
        return _exact(None, line, False, last=search < 0) if mode > 0 else None
    return (max if mode < 0 else min)(others[:: 1 if search > 0 else -1], key=lambda pair: pair[0])[1]


@function("XMATCH", "vaII", has_defaults=True)
def _xmatch(wanted: Value, line: Block, mode: int = 0, search: int = 1) -> Any:
    place = _searched(wanted, line, mode, search)
    return NOT_AVAILABLE if place is None else place + 1.0


@function("XLOOKUP", "vaaXII", gives_many=True, has_defaults=True)
def _xlookup(
    wanted: Value, keys: Block, results: Block, missing: Any = NOT_AVAILABLE, mode: int = 0, search: int = 1
) -> Any:
    is_column = keys.columns == 1 and keys.rows == results.rows
    if not (is_column or (keys.rows == 1 and keys.columns == results.columns)):
        raise Failed
    if (place := _searched(wanted, keys, mode, search)) is None:
        return missing
    return results.part(place, 0, 1, results.columns) if is_column else results.part(0, place, results.rows, 1)
