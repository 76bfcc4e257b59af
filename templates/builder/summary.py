"""The summary sheet, declared from the category sheets: by gas, by sector, and by category and gas."""

from collections.abc import Sequence
from typing import Any

from ghgxl.templates.builder.ledger.totals import add_parts
from ghgxl.templates.builder.reference_comparison import compare_approaches
from ghgxl.templates.declare import Row, Sheet, convert, total
from ghgxl.templates.declare.basis import Basis
from ghgxl.templates.declare.catalogue import SECTORS
from ghgxl.templates.declare.nodes import ResultScale
from ghgxl.workbooks.inventory.gas_groups import GROUPS, group_of
from ghgxl.workbooks.inventory.reporting import LAND_USE, REFERENCE_APPROACH, is_within, labelled, reporting_categories
from ghgxl.workbooks.inventory.reporting import MEMO_ITEMS as MEMO_CODE
from ghgxl.workbooks.inventory.structure import CO2E_UNIT, SUMMARY_KEY, WITHOUT_LAND_USE, RowKind

BY_GAS = "By gas"
BY_LAND_USE = "Without land use, land-use change and forestry"
BY_SECTOR = "By sector"
MEMO_ITEMS = "Memo items, outside the totals"


def declare_summary(sheets: Sequence[Sheet], parts: int | None = None) -> Sheet:
    """`parts` is the number of parts that a workbook of ledgers has so far."""
    basis = sheets[0].basis if sheets else Basis()
    summary = Sheet(SUMMARY_KEY, "Summary of emissions and removals", "", "Summary", basis=basis)
    summary.notes = [
        "Removals are negative. Totals skip notation keys: ghgxl check names each total that leaves out an NE or a C."
    ]

    has_result_unit = any(row.in_result_unit for sheet in sheets for row in sheet.rows.values())

    def line(section: str, name: str, formula: Any, kind: RowKind = RowKind.TABLE, **details: Any) -> Row:
        row = summary.add(name, CO2E_UNIT, kind, section=section, **details)
        row.in_result_unit = has_result_unit
        row.bold = kind in (RowKind.SUBTOTAL, RowKind.TOTAL)
        return row.define(formula)

    lines: dict[str, list[Row]] = {}
    for sheet in sheets:
        results = sheet.of_kind(RowKind.CO2E, RowKind.FIXED_CO2E)
        for group in GROUPS:
            if terms := [row for row in results if group_of(row.gas) == group]:
                sector = SECTORS[sheet.ipcc[0]][1]
                fixed = any(row.kind is RowKind.FIXED_CO2E for row in terms)
                source = sheet.tab + "; in part known only in CO2e, which does not follow the GWP set" * fixed
                details = {"gas": group, "label": f"{sheet.ipcc} {sheet.title}", "source": source}
                row = line(sector, f"{sheet.key}: {group}", total(terms), RowKind.CO2E, **details)
                lines.setdefault(sector, []).append(row)
    sectors = {
        sector: line(sector, f"Total: {sector}", total(rows), RowKind.SUBTOTAL) for sector, rows in lines.items()
    }
    memos: dict[str, list[Row]] = {}
    for row in [row for sheet in sheets for row in sheet.of_kind(RowKind.MEMO) if row.code != REFERENCE_APPROACH]:
        details = {"gas": row.gas, "label": f"{row.sheet.ipcc} {row.name}", "source": row.sheet.tab}
        in_co2e = convert(row, CO2E_UNIT) * (ResultScale() if has_result_unit else 1)
        memo = line(MEMO_ITEMS, f"{row.sheet.key}: {row.name}", in_co2e, RowKind.MEMO, **details)
        memos.setdefault(row.code, []).append(memo)
    for code in [code for code in reporting_categories() if code in memos and is_within(code, MEMO_CODE)]:
        line(MEMO_ITEMS, f"Memo: {labelled(code)}", total(memos[code])).bold = True
    compare_approaches(summary, sheets)
    detail = dict(summary.rows)
    every = [row for rows in lines.values() for row in rows]
    by_gas = [
        line(BY_GAS, group, total(terms), gas=group)
        for group in GROUPS
        if (terms := [row for row in every if row.gas == group])
    ]
    if by_gas:
        line(BY_GAS, "Total", total(by_gas), RowKind.TOTAL)
    if basis.is_ipcc and (others := [row for sector, row in sectors.items() if sector != SECTORS[LAND_USE][1]]):
        summary.rows["Total"].label = "Total with land use"
        line(BY_LAND_USE, WITHOUT_LAND_USE, total(others)).bold = True
    if by_gas and parts is not None:
        add_parts(summary, parts)
    if len(sectors) > 1:
        for sector, row in sectors.items():
            line(BY_SECTOR, sector, row)
    # The overview stands above the detail that it is added up from.
    summary.rows = {name: row for name, row in summary.rows.items() if name not in detail} | detail
    return summary
