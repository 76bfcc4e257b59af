"""Where each declared row goes. A year has the same column on every sheet."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ghgxl.engine.book import Cell
from ghgxl.engine.book.addresses import column_letters, sheet_prefix
from ghgxl.templates.builder.ledger.columns import Ledger
from ghgxl.templates.builder.summary import BY_GAS
from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.declare.arithmetic import resolved
from ghgxl.templates.declare.catalogue import natural_order
from ghgxl.templates.declare.gases import GWP_PARTS
from ghgxl.templates.declare.nodes import Gwp, SpareGas
from ghgxl.templates.declare.offered_units import offered_units
from ghgxl.templates.declare.units import MASS_UNIT, MassOf
from ghgxl.udfs.core.symbolic import walk
from ghgxl.workbooks.inventory.gas_groups import GROUPS, group_of
from ghgxl.workbooks.inventory.structure import INPUT_KINDS, SUMMARY_KEY, Heading, RowKind

HEADER_ROW = 3
ITEM_COLUMN, GAS_COLUMN, UNIT_COLUMN, VALUE_COLUMN, FIRST_YEAR_COLUMN = range(1, 6)

_TRAILING = (
    Heading.SOURCE,
    Heading.EQUATION,
    Heading.USUAL,
    Heading.KIND,
    Heading.NAME,
    Heading.DEFAULT,
    Heading.FIXED_UNIT,
)
_ON_THE_IPCC_BASIS = (Heading.CODE, Heading.ORIGIN)
CHART_ROWS = 16

GWP_TAB = "GWPs"
GWP_HEADER_ROW = 6
GWP_COLUMN, GWP_OWN_COLUMN, GWP_STATED_COLUMN = 2, 3, 4
SPARE_GAS_COLUMNS = {part: column for column, part in enumerate(GWP_PARTS, GWP_COLUMN)}
SPARE_GAS_COLUMNS |= {SpareGas.UNKNOWN: 10, SpareGas.OVERRIDDEN: 11}

UNITS_TAB = "Units"
RESULT_SCALE = f"{UNITS_TAB}!$C$4"
_FIRST_UNIT_ROW = 7
# These come last, so that no input or result has moved since format 1.
_IN_USE, _CHECKS = "Inputs as the method takes them", "Checks (0 where all is well)"

_INPUT_SECTIONS = {
    RowKind.ACTIVITY: "Activity data",
    RowKind.FACTOR: "Factors",
    RowKind.REPORTED: "Reported figures (typed in, not computed here)",
}
_EMISSIONS, IN_CO2E = "Emissions", "Emissions in CO2 equivalent"
_RESULT_SECTIONS = {
    RowKind.CALCULATION: "Calculation",
    RowKind.EMISSION: _EMISSIONS,
    RowKind.PRECURSOR: "Precursors, outside the totals",
    RowKind.MEMO: "Memo items, outside the totals",
    RowKind.TOTAL: IN_CO2E,
}
_ORDER_IN_SECTION = {RowKind.CO2E: 1, RowKind.TOTAL: 2, RowKind.SUBTOTAL: 3}


UnitList = tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Block:
    heading: str
    heading_row: int
    rows: list[Row]


class Layout:
    def __init__(
        self, sheets: Sequence[Sheet], years: Sequence[int], ledgers: Mapping[str, Ledger] | None = None
    ) -> None:
        self.years, self.ledgers = years, ledgers or {}
        self.last_year_column = FIRST_YEAR_COLUMN + len(years) - 1
        trailing = _TRAILING + _ON_THE_IPCC_BASIS * any(sheet.basis.is_ipcc for sheet in sheets)
        self.trailing = {heading: column for column, heading in enumerate(trailing, self.last_year_column + 1)}
        self.checks = [check for sheet in sheets for check in sheet.conditions.values()]
        self.blocks: dict[str, list[Block]] = {}
        self.row_numbers: dict[Row, int] = {}
        self.chart_rows: dict[str, int] = {}  # for a chart that does not stand at the end of its sheet
        for sheet in sheets:
            number = HEADER_ROW + 1
            self.blocks[sheet.key] = []
            for heading, rows in _sections(sheet).items():
                self.blocks[sheet.key].append(Block(heading, number, rows))
                self.row_numbers |= {row: number + 1 + i for i, row in enumerate(rows)}
                number += len(rows) + 2
                if sheet.key == SUMMARY_KEY and heading == BY_GAS:
                    self.chart_rows[sheet.key] = number
                    number += CHART_ROWS + 1
        # Each list of units with its first row on the Units sheet, and the list that each input's drop-down has.
        self.unit_rows: dict[UnitList, int] = {}
        self.unit_lists: dict[Row, UnitList] = {}
        declared = [*sheets, *(ledger.method for ledger in self.ledgers.values())]
        for row in [row for sheet in declared for row in sheet.rows.values()]:
            if row.converts:
                units = self.unit_lists[row] = tuple(offered_units(row).items())
                self.unit_rows.setdefault(units, _FIRST_UNIT_ROW + sum(map(len, self.unit_rows)))
        used = [node for row in self.row_numbers for node in _gwps(row)]
        self.gases = sorted({node.gas for node in used} | {"CO2"}, key=_gas_order)
        self.stated_gases = {node.gas for node in used if node.as_stated}
        # Each spare row that takes a gas has a line on the GWPs sheet, below the gases.
        every = (row for sheet in declared for row in sheet.rows.values())
        spares = (node.args for row in every for node in walk(row.formula) if isinstance(node, SpareGas))
        first = GWP_HEADER_ROW + len(self.gases) + 3
        self.spare_gas_rows = {spare: number for number, spare in enumerate(dict.fromkeys(spares), first)}

    def column(self, year: int | None) -> int:
        return VALUE_COLUMN if year is None else FIRST_YEAR_COLUMN + self.years.index(year)

    def cell(self, row: Row, year: int | None) -> Cell:
        return Cell(row.sheet.tab, self.row_numbers[row], self.column(None if row.constant else year))

    def fixed_address(self, row: Row) -> str:
        """Of a row without years."""
        return f"{sheet_prefix(row.sheet.tab)}${column_letters(VALUE_COLUMN)}${self.row_numbers[row]}"

    def span(self, first: int, last: int, tab: str = "", wider: bool = True) -> str:
        """Rows from the Value column on. If `wider`, a year inserted at the end is taken in, but so is Source."""
        left, right = column_letters(VALUE_COLUMN), column_letters(self.last_year_column + wider)
        return f"{sheet_prefix(tab) if tab else ''}${left}${first}:${right}${last}"

    def across_years(self, rows: Iterable[Row], tab: str = "") -> list[str]:
        """The spans of one sheet's rows, with neighbours joined."""
        return [self.span(first, last, tab) for first, last in runs([self.row_numbers[row] for row in rows])]

    def unit_range(self, row: Row, column: str = "B") -> str:
        """An input's units on the Units sheet; in column C, their multipliers."""
        units = self.unit_lists[row]
        return f"{UNITS_TAB}!${column}${self.unit_rows[units]}:${column}${self.unit_rows[units] + len(units) - 1}"

    def multiplier(self, row: Row, unit_cell: str) -> str:
        return f"INDEX({self.unit_range(row, 'C')},MATCH({unit_cell},{self.unit_range(row)},0))"

    def years_of(self, row: Row) -> list[int | None]:
        return [None] if row.constant else [year for year in self.years if row.has_cell(year)]

    def gwp_row(self, gas: str) -> int:
        return GWP_HEADER_ROW + 1 + self.gases.index(gas)


def runs(numbers: Sequence[int]) -> list[tuple[int, int]]:
    """The first and the last of each run of consecutive numbers."""
    groups = itertools.groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0])
    return [(run[0][1], run[-1][1]) for run in (list(group) for _, group in groups)]


def _gas_order(gas: str) -> tuple[int, str]:
    return GROUPS.index(group_of(gas)), natural_order(gas)


def _gwps(row: Row) -> Iterable[Gwp]:
    for node in walk(row.formula):
        yield from (n for n in (walk(resolved(node)) if isinstance(node, MassOf) else [node]) if isinstance(n, Gwp))


def _sections(sheet: Sheet) -> dict[str, list[Row]]:
    """Inputs, then the printed tables that hold inputs, then results, then the other printed tables."""
    sections: dict[str, list[Row]] = {}
    for row in sheet.rows.values():
        if row.kind is not RowKind.NAME or row.section:
            rows = sections.setdefault(row.section or _section_of(row), [])
            is_first = row.spare is not None and not any(row.spare in others for others in sections.values())
            rows += [row.spare, row] if row.spare is not None and is_first and row.kind is RowKind.ACTIVITY else [row]
    workings = {_IN_USE: sheet.in_use, _CHECKS: list(sheet.conditions.values())}
    if sheet.key == SUMMARY_KEY:
        return sections | {heading: rows for heading, rows in workings.items() if rows}
    standard = [*_INPUT_SECTIONS.values(), *_RESULT_SECTIONS.values()]
    tables = sorted((heading for heading in sections if heading not in standard), key=natural_order)
    for heading in tables:  # a year that has no column comes after the rest
        sections[heading].sort(key=lambda row: row.constant)
    typed = [heading for heading in tables if any(row.kind in INPUT_KINDS for row in sections[heading])]
    for heading in sections.keys() & {_EMISSIONS, IN_CO2E}:
        sections[heading].sort(key=lambda row: (_ORDER_IN_SECTION.get(row.kind, 0), _gas_order(row.gas)))
    order = [*sheet.first_sections, *_INPUT_SECTIONS.values(), *typed, *_RESULT_SECTIONS.values(), *tables]
    sections |= workings
    return {heading: sections[heading] for heading in [*order, _IN_USE, _CHECKS] if sections.get(heading)}


def _section_of(row: Row) -> str:
    if row.kind is RowKind.SUBTOTAL and row.unit == MASS_UNIT:
        is_precursor = any(part.kind is RowKind.PRECURSOR for part in row.precedents())
        return _RESULT_SECTIONS[RowKind.PRECURSOR] if is_precursor else _EMISSIONS
    return (_INPUT_SECTIONS | _RESULT_SECTIONS).get(row.kind, IN_CO2E)
