"""Filling the sector, summary and trend tables."""

import functools
import re
from collections.abc import Mapping

from ghgxl.workbooks.crt.amounts import Amount
from ghgxl.workbooks.crt.reading.columns import IN_CO2E, Column, Role
from ghgxl.workbooks.crt.reading.labels import HFCS_AND_PFCS, MIX, NATIONAL, PRECURSORS, TOTAL, WITHOUT_LAND_USE
from ghgxl.workbooks.crt.reading.lines import Line, added_up, covers
from ghgxl.workbooks.crt.reading.submission import Submission, Table
from ghgxl.workbooks.crt.reading.table_kinds import SPECIES, Level
from ghgxl.workbooks.crt.writing.cells import Cells
from ghgxl.workbooks.inventory.gas_groups import GROUPS, group_of
from ghgxl.workbooks.inventory.reporting import BIOMASS_CO2, is_within, leaf_of, leaves

_MIXES = ("HFCs", "PFCs", MIX)
_Value = float | str | None


class Sums:
    """The totals of one year's amounts."""

    def __init__(self, amounts: list[Amount]) -> None:
        self.amounts = amounts
        self.under = functools.cache(self._under)

    def _under(self, code: str) -> list[Amount]:
        return [amount for amount in self.amounts if covers(code, amount.code)]

    def of(self, code: str, gas: str, unit: str = "kt", apart: frozenset[str] = frozenset()) -> _Value:
        """`apart` are the gases that have columns of their own, so that a group stands only for the others."""
        if gas in (*IN_CO2E, HFCS_AND_PFCS):
            groups = GROUPS if gas == TOTAL else _MIXES if gas == HFCS_AND_PFCS else (gas,)
            chosen = [a for a in self.under(code) if a.group in groups and a.gas not in apart]
            if apart and any(type(a.value) is float for a in self.under(code) if a.group == gas):
                chosen = [a for a in chosen if a.co2e]
        else:
            chosen = [amount for amount in self.under(code) if amount.gas == gas]
        scale = 1000 if unit == "t" else 1
        return added_up(
            a.value if isinstance(a.value, str) else a.co2e if "CO2e" in unit else a.value * scale for a in chosen
        )

    def is_unsplit(self, code: str, gas: str) -> bool:
        """Whether a figure for a wider category may hold some of this one."""
        leaf = leaf_of(code)
        wider = (a for a in self.under(leaf) if a.code != code and is_within(code, a.code)) if leaf else ()
        return any(amount.co2e and gas in (amount.gas, amount.group, TOTAL) for amount in wider)


def fill_totals(submission: Submission, years: Mapping[int, Sums], before: Sums, cells: Cells) -> None:
    """`before` is what the tables gave for their own year."""
    for table in submission.tables.values():
        if table.kind.level is not Level.BACKGROUND:
            filler = _TableFiller(table, submission.year, years, before, cells)
            for line in table.lines:
                filler.fill(line)


class _TableFiller:
    def __init__(self, table: Table, year: int, years: Mapping[int, Sums], before: Sums, cells: Cells) -> None:
        self.table, self.year, self.years, self.before, self.cells = table, year, years, before, cells
        self.is_blank = not any(figure.value for line in table.lines for figure in line.figures.values())
        gases = {table.gas(line, column) for line in table.lines for column in line.figures}
        self.species = frozenset(gas for gas in gases if gas not in GROUPS and group_of(gas) in _MIXES)
        self.changed: set[int] = set()

    def fill(self, line: Line) -> None:
        is_rest = self.table.kind.name == "Table10s5" and not line.code and line.gas in _MIXES
        if not (is_rest or (line.is_coded and line.code)):
            if re.match("total.*indirect", line.label, re.IGNORECASE):
                self._follow_direct_total(line)
            elif line.has_number and id(line.parent) in self.changed:
                self.cells.leave(line, "the workbook has no such row")
            return
        for column in line.figures:
            gas, year = (
                self.table.gas(line, column),
                column.place if self.table.kind.level is Level.TREND else self.year,
            )
            if column.role is Role.EMISSION and gas not in PRECURSORS and year in self.years:
                apart = self.species if is_rest or self.table.kind.name == SPECIES else frozenset()
                self._fill_cell(line, column, year, apart)
        if id(line) in self.changed:
            self._fill_change(line)

    def _follow_direct_total(self, line: Line) -> None:
        """Indirect emissions stay as they are, so a total with them moves as the one without does."""
        code = WITHOUT_LAND_USE if "without" in line.label.casefold() else NATIONAL
        totals = [other for other in self.table.lines if other.code == code and other.row < line.row]
        for column, figure in line.figures.items():
            gas = self.table.gas(line, column)
            alike = [t.figures[column] for t in totals if column in t.figures and self.table.gas(t, column) == gas]
            if column.role is Role.EMISSION and figure.number and alike and alike[-1].number:
                step = self.cells.number(alike[-1]) - alike[-1].number
                if self.cells.put(figure, figure.number + step):
                    self.changed.add(id(line))
        if id(line) in self.changed:
            self._fill_change(line)

    def _fill_cell(self, line: Line, column: Column, year: int, apart: frozenset[str]) -> None:
        figure, sums, code = line.figures[column], self.years[year], line.code or NATIONAL
        gas = self.table.gas(line, column)
        details = code, gas, "kt CO2e" if gas == HFCS_AND_PFCS else self.table.unit(line, column), apart
        value = sums.of(*details)
        if sums.is_unsplit(code, gas):
            if id(line.parent) in self.changed and line.has_number:
                self.cells.leave(line, "the workbook does not split its category")
            return
        if value is None and figure.number and code[:2] != "5F":
            value = "NO"
        elif value is None and self.is_blank and is_usual(code, gas):
            # A gas that the workbook does not name, in a group that it has.
            group = sums.of(code, HFCS_AND_PFCS if gas == MIX else group_of(gas)) if gas != TOTAL else None
            value = "NE" if group in (None, "NE") else "NO"
        if isinstance(value, str) and not figure.number:
            old, new = set(figure.keys), set(value.split(","))
            is_as_before = year != self.year or not old or value == self.before.of(*details)
            is_as_before |= bool(old & new) and ("NE" in old) == ("NE" in new)
            if not (is_usual(code, gas) if self.is_blank else not is_as_before):
                return
        if value is not None and (value or figure.value is not None or self.is_blank) and self.cells.put(figure, value):
            self.changed.add(id(line))

    def _fill_change(self, line: Line) -> None:
        series = {c.place: f for c, f in line.figures.items() if c.role is Role.EMISSION}
        for figure in line.of(Role.CHANGE):
            first, last = (self.cells.get(series[pick(series)]) for pick in (min, max))
            if type(first) is float and type(last) is float and first:
                self.cells.put(figure, 100 * (last - first) / first)
            elif figure.number:
                self.cells.put(figure, "–")


@functools.lru_cache(maxsize=20_000)
def is_usual(code: str, gas: str) -> bool:
    """Whether the tables have a cell for it, which is not shaded."""
    if code == BIOMASS_CO2:
        return gas in ("CO2", TOTAL)
    wanted = GROUPS if gas == TOTAL else _MIXES if gas in (HFCS_AND_PFCS, MIX) else (group_of(gas),)
    under = (category for leaf, category in leaves().items() if covers(code, leaf) or is_within(code, leaf))
    return any(group in category.gases for category in under for group in wanted)
