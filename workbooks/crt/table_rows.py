"""The rows of the background tables that no method of ghgxl matches, and the names that they get on a sheet."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ghgxl.workbooks.crt.reading.columns import Role
from ghgxl.workbooks.crt.reading.lines import Figure, Line, added_up, uppermost
from ghgxl.workbooks.crt.reading.submission import Submission, Table
from ghgxl.workbooks.crt.reading.table_kinds import (
    BUNKERS,
    F_GAS_STOCKS,
    F_GAS_USES,
    FUELS,
    LAND_CARBON,
    Level,
    implied,
)
from ghgxl.workbooks.crt.sources import HERDS, Place, places

IMPLIED = "Implied by"  # how the source of such a factor starts
ACTIVITY = "activity"
_NAME = re.compile(r"(\w+) (.+) \[(Table[^;]+); ([^]]+)\]: (activity|(CO2|CH4|N2O) factor)")
_NOT_PLACED = re.compile(r"(\w+): (.+), not placed")


class TableRow(NamedTuple):
    code: str
    title: str
    table: str
    unit: str  # of its activity

    def name(self, what: str) -> str:
        return f"{self.code} {self.title} [{self.table}; {self.unit}]: {what}"

    def shared_place(self, gas: str) -> Place | None:
        """The row of a method whose activity is this one's too, and is entered only there."""
        table = HERDS if self.table == "Table3.B(b)" else self.table
        alike = (place for place in places() if (place.table, place.code) == (table, self.code))
        return next((place for place in alike if not place.title and gas not in place.factors), None)


def table_row(name: str) -> tuple[TableRow, str] | None:
    """The row that a name on a sheet is of, and the gas if it is a factor's."""
    found = _NAME.fullmatch(name)
    return (TableRow(*found.groups()[:4]), found[6] or "") if found else None


def not_placed_name(code: str, gas: str) -> str:
    return f"{code}: {gas}, not placed"


def not_placed(name: str) -> tuple[str, str] | None:
    """The code and the gas."""
    found = _NOT_PLACED.fullmatch(name)
    return (found[1], found[2]) if found else None


class Measured(NamedTuple):
    """A row that gives an activity, a factor and an emission of some gas."""

    row: TableRow
    table: Table
    line: Line
    activity: float
    emission: float


def measured(submission: Submission, code: str, gas: str) -> Iterator[Measured]:
    for table in submission.at(Level.BACKGROUND):
        if table.kind.name not in (FUELS, BUNKERS, F_GAS_STOCKS, F_GAS_USES):
            for line in uppermost(table.lines, code):
                yield from _finest(table, line, gas)


def _finest(table: Table, line: Line, gas: str) -> list[Measured]:
    """The lowest coded rows; a Party's own only where those have no activity."""
    own = _measured(table, line, gas)
    parts = line.children or ([] if own else line.items)
    counted = [part for part in parts if not (gas == "CO2" and part.is_biogenic())]
    return [found for part in counted for found in _finest(table, part, gas)] or own


def _measured(table: Table, line: Line, gas: str) -> list[Measured]:
    activity = activity_of(table, line, gas)
    emission = added_up(figure.value for figure in table.emissions(line, gas))
    has_factor = table.kind.name in LAND_CARBON or any(factor.number for factor in line.of(Role.FACTOR, gas))
    if not (activity and activity.number > 0 and type(emission) is float and has_factor):
        return []
    unit = line.text(Role.UNIT) or implied(table.kind, line.code, gas)[0] or line.text(Role.DESCRIPTION) or "units"
    row = TableRow(line.code, title_of(line), table.kind.name, re.sub(r"[][]", "", unit))
    return [Measured(row, table, line, activity.number, emission)]


def activity_of(table: Table, line: Line, gas: str) -> Figure | None:
    """Wastewater has one for each gas."""
    return next(iter(line.of(Role.ACTIVITY)[table.kind.name == "Table5.D" and gas == "N2O" :]), None)


def title_of(line: Line) -> str:
    return re.sub(r"\s*\(please specify\)", "", line.title, flags=re.IGNORECASE) or "Other"
