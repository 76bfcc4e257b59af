"""Which row of a table is a part of which. Codes tell for the standard rows; a Party's own have none."""

import re
from collections.abc import Callable, Iterator, Sequence

from ghgxl.udfs.defaults.fuels import FUEL_TYPES, LIQUID, OTHER_FOSSIL
from ghgxl.workbooks.crt.reading.columns import Column, Role
from ghgxl.workbooks.crt.reading.labels import WITHOUT_LAND_USE
from ghgxl.workbooks.crt.reading.lines import OTHER_LIQUID, Line, covers


def nest(lines: Sequence[Line], has_fuels: bool) -> None:
    """Give each row its parent. One that is neither coded nor below a coded one is left alone."""
    coded: list[Line] = []
    below: list[Line] = []
    for line in [*lines, None]:
        if line is not None and not line.is_coded:
            below.append(line)
            continue
        if coded and below:
            _nest_uncoded(coded[-1], below, has_fuels)
        below = []
        if line is not None:
            wholes = (other for other in reversed(coded) if other.code != line.code and covers(other.code, line.code))
            line.parent = next((whole for whole in wholes if whole.code != WITHOUT_LAND_USE), None)
            if line.parent:
                line.parent.children.append(line)
            coded.append(line)
    for line in coded:
        _sort_cattle(line)


def _nest_uncoded(parent: Line, lines: Sequence[Line], has_fuels: bool) -> None:
    place = 0
    while place < len(lines):
        line, rest = lines[place], lines[place + 1 :]
        line.parent, line.code = parent, parent.code
        parent.items.append(line)
        count = _fuel_parts(line, rest) if has_fuels else _gas_parts(line, rest) or _summed_parts(line, rest)
        _nest_uncoded(line, rest[:count], has_fuels)
        place += 1 + count


def _fuel_parts(line: Line, rest: Sequence[Line]) -> int:
    """A Party names its own fuels below an "other" row, and divides a source of its own by the usual rows."""
    if line.fuel in (OTHER_LIQUID, OTHER_FOSSIL):
        own = _run(rest, lambda other: other.fuel not in FUEL_TYPES)
        is_next_source = own < len(rest) and rest[own].fuel == LIQUID
        return _summed_parts(line, rest[:own]) or (own - is_next_source if own and "specify" in line.title else 0)
    if line.fuel:
        return 0
    return _summed_parts(line, rest) or _run(rest, lambda other: bool(other.fuel)) * (not line.has_number)


def _gas_parts(line: Line, rest: Sequence[Line]) -> int:
    return 0 if line.gas else _run(rest, lambda other: bool(other.gas))


def _run(lines: Sequence[Line], test: Callable[[Line], bool]) -> int:
    return next((place for place, line in enumerate(lines) if not test(line)), len(lines))


def _summed_parts(line: Line, rest: Sequence[Line]) -> int:
    """How many of the rows below add up to it, in most of its columns. Only the figures tell of a Party's own rows."""
    columns = [c for c, f in line.figures.items() if f.number and c.role in (Role.ACTIVITY, Role.EMISSION, Role.CARBON)]
    if line.gas or not columns:
        return 0
    counted: list[Line] = []
    place = 0
    while place < len(rest):
        counted.append(rest[place])
        place += 1 + _summed_parts(rest[place], rest[place + 1 : place + 13])
        equal = [c for c in columns if _adds_up(line, counted, c)]
        if 2 * len(equal) > len(columns) and (len(counted) > 1 or not _is_sibling(line, counted[0])):
            return place + _run(rest[place:], lambda other: bool(other.fuel) and not other.has_number and not line.fuel)
        if all(
            abs(sum(o.figures[c].number for o in counted if c in o.figures)) > 1.001 * abs(line.figures[c].number)
            for c in columns
        ):
            break
    return 0


def _is_sibling(line: Line, other: Line) -> bool:
    """Two rows with equal figures may be just that, as two animals of equal number are."""
    return (
        line.parent is not None
        and all(
            abs(line.parent.figures[c].number) >= 1.999 * abs(f.number)
            for c, f in line.figures.items()
            if f.number and c.role is Role.EMISSION and c in line.parent.figures
        )
        and not other.fuel
        and not re.search("specify|total", line.title, re.IGNORECASE)
    )


def _adds_up(line: Line, parts: Sequence[Line], column: Column) -> bool:
    counted = [part for part in parts if column in part.figures and not (column.gas == "CO2" and part.is_biogenic())]
    whole = line.figures[column].number
    return abs(sum(part.figures[column].number for part in counted) - whole) <= 1e-6 * abs(whole)


def _sort_cattle(line: Line) -> None:
    """Under Option B, 3.A.1.a is all cattle, and the rows below it are the Party's own classes."""
    if line.code in ("3A1a", "3B1a") and line.parent and not _is_dairy(line):
        line.code = line.code[:3]
        for part in _all_below(line):
            dairy = [_is_dairy(end) for end in part.ends()] if part.children or part.items else [_is_dairy(part)]
            is_dairy = all(dairy) or any(map(_is_dairy, _ancestors(part, line)))
            part.code = line.code + ("a" if is_dairy else "" if any(dairy) else "b")


def _is_dairy(line: Line) -> bool:
    return bool(re.search(r"(?<!non-)(?<!non )dairy", line.title, re.IGNORECASE))


def _ancestors(line: Line, below: Line) -> Iterator[Line]:
    while line is not below and line.parent:
        yield line
        line = line.parent


def _all_below(line: Line) -> Iterator[Line]:
    for part in (*line.children, *line.items):
        yield part
        yield from _all_below(part)
