"""An inventory as emissions that do not overlap, by code and gas. A submission and a workbook both come to this."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ghgxl.workbooks.crt.reading.columns import IN_CO2E, Role
from ghgxl.workbooks.crt.reading.labels import MIX, gwp_of
from ghgxl.workbooks.crt.reading.lines import added_up, covers, uppermost
from ghgxl.workbooks.crt.reading.submission import Submission, Table
from ghgxl.workbooks.crt.reading.table_kinds import SPECIES, Level
from ghgxl.workbooks.inventory.gas_groups import GROUPS, group_of
from ghgxl.workbooks.inventory.reporting import MEMO_ITEMS, is_within, leaves, levels, reporting_categories

NOISE = 1e-7  # of a total


class Amount(NamedTuple):
    code: str
    gas: str  # or a group, which is known only in CO2e
    value: float | str  # kt of the gas, kt CO2e of a group, or keys
    origin: str  # its cell, or its row's name
    is_rest: bool = False  # what a total has beyond its parts

    @property
    def co2e(self) -> float:
        return self.value * (gwp_of(self.gas) or 1) if type(self.value) is float else 0.0

    @property
    def group(self) -> str:
        return self.gas if self.gas in IN_CO2E else group_of(self.gas)


def amounts_of(submission: Submission) -> list[Amount]:
    """From the sector tables, or else from Summary1. They add up to those tables' totals, whatever their rows."""
    found: list[Amount] = []
    by_sector = {table.kind.sector: table for table in submission.at(Level.SECTOR) if table.kind.name != SPECIES}
    if species := submission.tables.get(SPECIES):
        gases = [c.gas for c in species.headings if gwp_of(c.gas) and group_of(c.gas) in ("HFCs", "PFCs", MIX)]
        found += [_scaled(amount, 1e-3) for gas in gases for amount in _below(species, "2", gas)]
    for code in (*"123456", MEMO_ITEMS):
        if table := by_sector.get(code[0]) or submission.tables.get("Summary1"):
            gases = [column.gas for column in table.headings if column.role is Role.EMISSION and column.gas in GROUPS]
            single = list(found)
            found += [rest for gas in gases for amount in _below(table, code, gas) for rest in _less(amount, single)]
    return found


def _scaled(amount: Amount, times: float) -> Amount:
    return amount._replace(value=amount.value * times) if type(amount.value) is float else amount


def _less(whole: Amount, single: list[Amount]) -> Iterator[Amount]:
    """Of a group of gases, what is not given gas by gas."""
    known = [
        a
        for a in single
        if a.group == whole.gas and (a.code == whole.code if whole.is_rest else is_within(a.code, whole.code))
    ]
    if type(whole.value) is not float or not any(type(amount.value) is float for amount in known):
        yield whole
    elif abs(rest := whole.value - sum(amount.co2e for amount in known)) > 1e-5 * abs(whole.value):
        yield whole._replace(value=rest, is_rest=True)


def _below(table: Table, code: str, gas: str) -> list[Amount]:
    figures = [figure for figure in table.under(code, gas) if figure.value is not None]
    whole = added_up(figure.value for figure in figures)
    parts = [
        part
        for part in reporting_categories()
        if len(levels(part)) == len(levels(code)) + 1 and covers(code, part) and uppermost(table.lines, part)
    ]
    if code in leaves() or not parts:
        return [] if whole is None else [Amount(code, gas, whole, str(figures[0].cell))]
    found = [amount for part in parts for amount in _below(table, part, gas)]
    counted = sum(amount.value for amount in found if type(amount.value) is float)
    if type(whole) is float and not math.isclose(whole, counted, rel_tol=NOISE, abs_tol=1e-12):
        found.append(Amount(code, gas, whole - counted, str(figures[0].cell), is_rest=True))
    return found
