"""What a review of one submission finds, each at its cell."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ghgxl.engine.book import Cell
from ghgxl.udfs.core.text import NOTATION_KEYS
from ghgxl.workbooks.crt.reading.columns import Column, Role
from ghgxl.workbooks.crt.reading.labels import PRECURSORS, TOTAL, gwp_of
from ghgxl.workbooks.crt.reading.lines import Figure, Line
from ghgxl.workbooks.crt.reading.submission import Submission, Table
from ghgxl.workbooks.crt.reading.table_kinds import LAND_CARBON, Level, implied
from ghgxl.workbooks.crt.review.causes import Cause, Search, slipped_by
from ghgxl.workbooks.crt.review.ranges import usual_range
from ghgxl.workbooks.crt.review.relations import relations
from ghgxl.workbooks.inventory.reporting import is_within

ERROR, WARNING, NOTE = "error", "warning", "note"
_TEXTS = (Role.DESCRIPTION, Role.UNIT, Role.HEAT)
_WHAT = {Role.ACTIVITY: "activity", Role.FACTOR: "implied factor", Role.RECOVERY: "recovery", Role.CARBON: "carbon"}
_KEYS = {
    "NE": "is not estimated (NE). Table9 should say why, and whether it is insignificant",
    "IE": "is included elsewhere (IE). Table9 should say where",
}


class Doubt(NamedTuple):
    rule: str
    severity: str
    cell: Cell
    message: str
    topic: str = ""


class _Where(NamedTuple):
    table: Table
    line: Line
    column: Column

    def __str__(self) -> str:
        line, column = self.line, self.column
        row = line.label if line.is_coded or not line.parent else f"{_coded(line).label} / {line.label}"
        year = f" in {column.place}" * (self.table.kind.level is Level.TREND and column.role is Role.EMISSION)
        what = " ".join(filter(None, [column.gas or self.table.kind.gas * (not line.gas), _WHAT.get(column.role, "")]))
        return f"{row}{': ' * bool(what)}{what}{year}"


def _coded(line: Line) -> Line:
    return line if line.is_coded or not line.parent else _coded(line.parent)


def review(submission: Submission) -> Iterator[Doubt]:
    cells = {
        figure.cell: _Where(table, line, column)
        for table in submission.tables.values()
        for line in table.lines
        for column, figure in line.figures.items()
    }
    for cell, year in submission.year_cells.items():
        if year != submission.year:
            yield Doubt(
                "year-mismatch", ERROR, cell, f"This sheet is for {year}, but the others for {submission.year}."
            )
    unread = list(_texts(cells))
    yield from unread
    causes = [cause for cause in causes_in(submission) if cause.figure.cell not in {doubt.cell for doubt in unread}]
    yield from _mismatches(causes, cells)
    wrong = {cause.figure.cell[:2] for cause in causes}
    yield from _unusual_factors(submission, cells, wrong)
    yield from _keys(submission)


def causes_in(submission: Submission) -> list[Cause]:
    found = list(relations(submission))
    numbers = [relation.target.number for relation in found if relation.target.number]
    # Tables that the UNFCCC's tool exports are unrounded. Others may have been rounded throughout.
    decimals = next((d for d in range(9) if sum(round(n, d) != n for n in numbers) < len(numbers) / 20), 12)
    return Search(found, 0.5 * 10.0**-decimals).causes()


def _texts(cells: dict[Cell, _Where]) -> Iterator[Doubt]:
    for cell, where in cells.items():
        figure = where.line.figures[where.column]
        if where.column.role not in _TEXTS and not set(figure.keys) <= {*NOTATION_KEYS, "FX"}:
            yield Doubt("not-a-figure", ERROR, cell, f'{where} is "{figure.value}", which is no number and no key.')


def _shown(value: float | str | None) -> str:
    if type(value) is not float:
        return str(value or "blank")
    return f"{value:,.0f}" if abs(value) >= 1e6 else f"{value:,.7g}"


def _mismatches(causes: list[Cause], cells: dict[Cell, _Where]) -> Iterator[Doubt]:
    """A change that was carried into only some of the totals leaves the same gap in several places."""
    groups: list[tuple[float, list[Cause]]] = []
    for cause in sorted(causes, key=lambda cause: (not cause.is_certain, -len(cells[cause.figure.cell].line.code))):
        table, line, column = cells[cause.figure.cell]
        gwp = gwp_of(table.gas(line, column)) if table.unit(line, column) == "kt" else None
        size = abs(cause.expected - cause.figure.number) * (gwp or 1)
        is_emission = column.role is Role.EMISSION and not cause.moved_to
        group = next((g for other, g in groups if is_emission and math.isclose(other, size, rel_tol=1e-6)), None)
        if group is None:
            groups.append((size, group := []))
        group.append(cause)
    for _, (cause, *alike) in sorted(groups, key=lambda group: -group[0]):
        others = ", ".join(str(other.figure.cell) for other in alike[:4]) + " and more" * (len(alike) > 4)
        message = _described(cause, cells) + f" The same amount is at odds in {others}." * bool(alike)
        yield Doubt(cause.relations[0].rule, ERROR, cause.figure.cell, message)


def _described(cause: Cause, cells: dict[Cell, _Where]) -> str:
    figure, relation = cause.figure, cause.relations[0]
    start, expected = f"{cells[figure.cell]} is {_shown(figure.value)}", _shown(_tidy(cause.expected, figure))
    if cause.moved_to:
        side = "below" if cause.moved_to.cell.row > figure.cell.row else "above"
        return f"{start}, but should be {expected}. That figure stands in the row {side}, {cause.moved_to.cell}."
    sources = [f.cell for _, figures in relation.terms for f in figures if f.number]
    listed = ", ".join(str(cell) for cell in sources[:4]) + " and more" * (len(sources) > 4)
    if relation.target.cell == figure.cell:
        said = f"{start}, but {relation.wording} {expected}{f' ({listed})' * bool(listed)}."
    else:
        said = f"{start}, but {relation.target.cell} needs {expected} here."
    if not cause.is_certain:
        return f"{said} Either it or one of those is wrong."
    agreeing = len(cause.relations) - 1
    said += f" {agreeing} more check{'s' * (agreeing > 1)} on it agree{'s' * (agreeing == 1)}." * bool(agreeing)
    if power := slipped_by(figure.number, cause.expected):
        places, side = f"{abs(power)} place{'s' * (abs(power) > 1)}", "right" if power > 0 else "left"
        return f"{said} Its decimal point is {places} too far {side}."
    return said


def _tidy(expected: float, figure: Figure) -> float:
    return 0.0 if abs(expected) < 1e-9 * abs(figure.number) else expected


def _unusual_factors(submission: Submission, cells: dict[Cell, _Where], wrong: set[tuple[str, int]]) -> Iterator[Doubt]:
    """One national factor for natural gas shows in many rows, and is one finding."""
    alike: dict[tuple[object, ...], list[tuple[Cell, str]]] = {}
    for cell, where in cells.items():
        table, line, column = where
        value = line.figures[column].value
        is_sum = bool(line.fuel and line.parent and line.parent.children)
        if (
            column.role is Role.FACTOR
            and type(value) is float
            and value
            and not (is_sum or column.place or cell[:2] in wrong)
        ):
            usual = usual_range(table, line, column.gas)
            if usual and not usual[0] * (1 - 1e-3) <= value <= usual[1] * (1 + 1e-3):
                unit = implied(table.kind, line.code, column.gas)[1]
                message = f"{where} is {value:,.4g} {unit}. The IPCC's range is {usual[0]:g} to {usual[1]:g}."
                key = line.fuel or line.label, column.gas, f"{value:.2g}", usual
                alike.setdefault(key, []).append((cell, message))
    for (name, gas, *_), ((cell, message), *others) in alike.items():
        more = f" So it is in {len(others)} more row{'s' * (len(others) > 1)}." * bool(others)
        # CH4 and N2O from burning vary with the technology, and are a small part of any total.
        severity = NOTE if cells[cell].line.fuel and gas != "CO2" else WARNING
        yield Doubt("crt-factor-range", severity, cell, f"{message}{more} Ask for its source.", f"{name} {gas}")


def _keys(submission: Submission) -> Iterator[Doubt]:
    """At the lowest row that has them. A total of keys only repeats those."""
    listed: set[tuple[str, str, str]] = set()
    for table in (*submission.at(Level.BACKGROUND), *submission.at(Level.SECTOR)):
        is_sector = table.kind.level is Level.SECTOR
        for line in [line for line in table.lines if line.code and list(line.ends()) == [line] and not line.in_co2e]:
            if line.parent and line.parent.children and not line.is_coded:
                continue
            for key, meaning in _KEYS.items():
                roles = (Role.CARBON,) if table.kind.name in LAND_CARBON else (Role.EMISSION,)
                gases = {
                    table.gas(line, column): figure.cell
                    for column, figure in reversed(line.figures.items())
                    if column.role in roles and key in figure.keys and column.gas not in (TOTAL, *PRECURSORS)
                }
                if is_sector:
                    below = {(gas, its) for code, gas, its in listed if is_within(code, line.code)}
                    gases = {gas: cell for gas, cell in gases.items() if (gas, key) not in below}
                listed |= {(line.code, gas, key) for gas in gases}
                if gases:
                    row = line.label if line.is_coded else f"{_coded(line).label} / {line.label}"
                    what = "a pool of carbon" if table.kind.name in LAND_CARBON else ", ".join(reversed(gases))
                    yield Doubt("crt-notation-key", NOTE, min(gases.values()), f"{row}: {what} {meaning}.")
