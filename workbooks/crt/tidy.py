"""A submission as tidy lines: one for each row and gas."""

from collections.abc import Iterator
from typing import NamedTuple

from ghgxl.workbooks.crt.reading.columns import Role
from ghgxl.workbooks.crt.reading.labels import NATIONAL, WITHOUT_LAND_USE, dotted
from ghgxl.workbooks.crt.reading.lines import Figure, Line, added_up, covers
from ghgxl.workbooks.crt.reading.submission import Submission, Table
from ghgxl.workbooks.crt.reading.table_kinds import F_GAS_STOCKS, LAND_CARBON, Level, implied
from ghgxl.workbooks.crt.review.ranges import usual_range
from ghgxl.workbooks.inventory.reporting import levels

_TOTALS = {NATIONAL: "Total", WITHOUT_LAND_USE: "Total without land use"}


class Record(NamedTuple):
    category: str
    item: str
    gas: str
    year: int
    activity: float | None
    activity_unit: str
    implied_factor: float | None
    factor_unit: str
    emissions: float | None
    unit: str
    keys: str  # in the place of the emissions
    cell: str
    table: str
    kind: str  # source, total, or memo
    ipcc_low: float | None
    ipcc_high: float | None


def records(submission: Submission) -> Iterator[Record]:
    for table in submission.tables.values():
        for line in table.lines if table.kind.level is not Level.TREND else ():
            gases = dict.fromkeys(table.gas(line, column) for column in line.figures if column.role is Role.EMISSION)
            yield from filter(None, (_record(table, line, gas, submission.year) for gas in gases if gas))


def _record(table: Table, line: Line, gas: str, year: int) -> Record | None:
    figures = [figure for figure in table.emissions(line, gas) if figure.value is not None]
    if not figures:
        return None
    value = added_up(figure.value for figure in figures)
    activity_unit, factor_unit, _ = implied(table.kind, line.code, gas)
    activities, factors = line.of(Role.ACTIVITY), line.of(Role.FACTOR, "" if line.gas else gas)
    # These have several factors to a row. A stock stands for the activity.
    factors = [] if table.kind.name in (F_GAS_STOCKS, *LAND_CARBON) else factors[:1]
    second = table.kind.name == F_GAS_STOCKS or (table.kind.name == "Table5.D" and gas == "N2O")
    activity, factor = (_number(chosen) for chosen in (activities[second:], factors))
    column = next(column for column, figure in line.figures.items() if figure is figures[0])
    is_memo = not covers(NATIONAL, line.code) and line.code not in _TOTALS
    is_memo |= gas == "CO2" and (line.is_biogenic() or bool(line.parent and line.parent.is_biogenic()))
    is_total = list(line.ends()) != [line] or bool(line.parent and line.parent.children and not line.is_coded)
    return Record(
        _TOTALS.get(line.code) or dotted(levels(line.code)),
        line.title,
        gas,
        year,
        activity,
        (line.text(Role.UNIT) or activity_unit) * (activity is not None),
        factor,
        factor_unit * (factor is not None),
        value if type(value) is float else None,
        table.unit(line, column),
        value if isinstance(value, str) else "",
        str(figures[0].cell),
        table.kind.name,
        "memo" if is_memo else "total" if is_total or line.code in _TOTALS or gas == "Total" else "source",
        *((usual_range(table, line, gas) if factor is not None else None) or (None, None)),
    )


def _number(figures: list[Figure]) -> float | None:
    return figures[0].value if figures and type(figures[0].value) is float else None
