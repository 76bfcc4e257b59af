"""Functions of only some cells: SUMIF and its kin, the database functions, SUBTOTAL and AGGREGATE."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from ghgxl.engine.book import Cell
from ghgxl.engine.book.addresses import MAX_COLUMN, MAX_ROW
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.blocks import Block, Range, as_block, unwrapped
from ghgxl.engine.calculation.cells import Cells
from ghgxl.engine.calculation.excel_rules import NUM, VALUE, Failed, as_number, as_text, unsupported
from ghgxl.engine.calculation.functions.aggregates import members
from ghgxl.engine.calculation.functions.criteria import INDEXED_FROM, Criterion, criterion_of, meeting
from ghgxl.engine.calculation.functions.registry import FUNCTIONS, function

# By their numbers in SUBTOTAL and AGGREGATE, from 1.
_NUMBERED = ["AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM", "VAR", "VARP"]
_NUMBERED += ["MEDIAN", "MODE", "LARGE", "SMALL", "PERCENTILE", "QUARTILE", "PERCENTILE.EXC", "QUARTILE.EXC"]


def _of(name: str, values: list[Any], *more: float) -> Any:
    return FUNCTIONS[name].body(Block(values, len(values), 1), *more)


def _tests(pairs: Sequence[Any]) -> list[tuple[Block, Criterion]]:
    if len(pairs) % 2:
        raise unsupported("it has a range without a criterion")
    return [(pairs[i], criterion_of(pairs[i + 1])) for i in range(0, len(pairs), 2)]


@function("COUNTIF", "ge")
@function("COUNTIFS", "ge|ge")
def _countifs(*pairs: Any) -> int:
    return sum(map(len, meeting(_tests(pairs))))


def _chosen(cells: Block, *pairs: Any) -> list[Any]:
    if cells.rows != pairs[0].rows or cells.columns != pairs[0].columns:
        raise Failed
    places, end = meeting(_tests(pairs))
    # A few are read singly, so that the others need not be calculated.
    if len(places) < INDEXED_FROM and not end:
        return [cells.at(*divmod(place, cells.columns)) for place in places]
    values = cells.filled()
    known = len(values)
    return [values[place] for place in places if place < known] + (values[end.start :] if end else [])


def _with_criteria(name: str) -> Callable[..., Any]:
    return lambda *args: _of(name, _chosen(*args))


def _with_one_criterion(name: str) -> Callable[..., Any]:
    def calculate(cells: Cells, tested: Block, criterion: Any, added: Block | None = None) -> Any:
        if isinstance(added, Range) and (added.rows, added.columns) != (tested.rows, tested.columns):
            # Only its first cell counts, and the size is that of the other range.
            rows = min(tested.rows, MAX_ROW - added.area.top + 1)
            columns = min(tested.columns, MAX_COLUMN - added.area.left + 1)
            tested, added = tested.part(0, 0, rows, columns), cells.reach(added.part(0, 0, rows, columns).area)
        return _of(name, _chosen(added or tested, tested, criterion))

    return calculate


for _name in ("SUM", "AVERAGE"):
    function(f"{_name}IF", "geG", takes_cells=True, has_defaults=True)(_with_one_criterion(_name))
for _name in ("SUM", "AVERAGE", "MAX", "MIN"):
    function(f"{_name}IFS", "gge|ge")(_with_criteria(_name))


def _field(headings: list[Any], field: Any) -> int | None:
    names = [as_text(heading).lower() for heading in headings]
    return names.index(as_text(field).lower()) if field is not None and as_text(field).lower() in names else None


def _records(table: Block, field: Any, criteria: Block) -> list[Any]:
    """A record is taken if it meets all the criteria of any one row. Text without a sign is a beginning."""
    if table.rows < 2 or criteria.rows < 2:
        raise Failed
    headings, (names, *rows) = table.grid(1)[0], criteria.grid()
    wanted = _field(headings, field) if type(field) is str else int(as_number(field)) - 1
    if wanted is None or not 0 <= wanted < table.columns:
        raise Failed
    columns = [table.part(1, column, table.rows - 1, 1) for column in range(table.columns)]
    taken: set[int] = set()
    for row in rows:
        tests = []
        for name, given in [(name, given) for name, given in zip(names, row, strict=True) if given not in (None, "")]:
            if (column := _field(headings, name)) is None:
                raise unsupported("a criterion of its database function names no column, and may be a formula")
            is_start = type(criterion_of(given).operand) is str and not re.match("[<>=]", str(given))
            tests.append((columns[column], criterion_of(f"{given}*" if is_start else given)))
        places, end = meeting(tests) if tests else ([], range(table.rows - 1))
        taken.update(places, range(end.start, min(end.stop, len(columns[wanted].values))))
    return [columns[wanted].at(place, 0) for place in sorted(taken)]


def _of_records(name: str) -> Callable[..., Any]:
    def calculate(table: Block, field: Any, criteria: Block) -> Any:
        if field is None and name.startswith("COUNT"):
            raise unsupported("its database function is given no field")
        return _of(name, _records(table, field, criteria))

    return calculate


for _name in _NUMBERED[:11]:
    function(f"D{_name}", "gvg")(_of_records(_name))


@function("DGET", "gvg")
def _dget(table: Block, field: Any, criteria: Block) -> Any:
    found = [value for value in _records(table, field, criteria) if value is not None]
    return found[0] if len(found) == 1 else NUM if found else VALUE


def _visible(cells: Cells, args: Sequence[Any], hides: bool, filters: bool, skips_totals: bool) -> list[Any]:
    """`hides` leaves out all hidden rows, and `filters` those of a sheet with a filter."""
    found = []
    for block in map(as_block, members(args)):
        if not isinstance(block, Range) or block.area.sheet not in cells.model.book.sheets:
            found += block.filled()
            continue
        sheet = cells.model.book.sheets[block.area.sheet]
        hidden = sheet.hidden_rows if hides or (filters and sheet.is_filtered) else ()
        for position in cells.in_use(block.area).positions():
            if position[0] not in hidden and not (skips_totals and _is_subtotal(cells, Cell(sheet.name, *position))):
                found.append(cells.value(sheet.name, position))
    return found


def _is_subtotal(cells: Cells, cell: Cell) -> bool:
    formula = cells.model.book.formula(cell)
    return formula is not None and bool(re.search(r"(SUBTOTAL|AGGREGATE)\(", formula, re.IGNORECASE))


@function("SUBTOTAL", "ir|r", takes_cells=True)
def _subtotal(cells: Cells, number: int, *ranges: Any) -> Any:
    if not (0 < number < 12 or 100 < number < 112):
        raise Failed
    return _of(_NUMBERED[number % 100 - 1], _visible(cells, ranges, number > 100, filters=True, skips_totals=True))


@function("AGGREGATE", "iix|x", takes_cells=True)
def _aggregate(cells: Cells, number: int, options: int, *args: Any) -> Any:
    takes_rank = number >= 14
    if not (0 < number <= len(_NUMBERED) and 0 <= options < 8) or (takes_rank and len(args) != 2):
        raise Failed
    if not takes_rank and not all(isinstance(arg, Range) for arg in members(args)):
        raise unsupported("its AGGREGATE is given a calculation where it takes a range")
    values = _visible(cells, args[:1] if takes_rank else args, options % 2 == 1, False, skips_totals=options < 4)
    if options & 2:
        values = [value for value in values if type(value) is not CellError]
    name = _NUMBERED[number - 1]
    return (
        FUNCTIONS[name].applied([False] * 2)(Block(values, len(values), 1), unwrapped(args[1]))
        if takes_rank
        else _of(name, values)
    )
