"""The lines of the key category analysis, and the rows of the category sheets that make up each."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ghgxl.templates.builder.plan import Plan
from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.declare.nodes import Total
from ghgxl.templates.declare.reach import key_name
from ghgxl.workbooks.inventory.gas_groups import GROUPS, group_of
from ghgxl.workbooks.inventory.reporting import LAND_USE, labelled
from ghgxl.workbooks.inventory.structure import RowKind


@dataclass
class KeyLine:
    label: str
    gas: str  # or a group, such as HFCs
    is_land_use: bool
    parts: list[Row] = field(default_factory=list)  # emissions in kt, and rows in CO2e


def key_lines(sheets: Sequence[Sheet]) -> list[KeyLine]:
    """Together they make the summary's total. Those of land use come last."""
    lines: dict[tuple[str, str, str], KeyLine] = {}
    for sheet in sheets:
        for row in sorted(_parts(sheet), key=lambda row: GROUPS.index(group_of(row.gas))):
            name = key_name(row)
            category = labelled(sheet.key_under) if sheet.key_under else f"{sheet.ipcc} {sheet.title}"
            label = category + f": {name}" * (name not in ("", sheet.title))
            line = KeyLine(label, group_of(row.gas), sheet.ipcc.startswith(LAND_USE))
            lines.setdefault((sheet.key_under or sheet.key, name, line.gas), line).parts.append(row)
    return sorted(lines.values(), key=lambda line: line.is_land_use)


def years_with_data(plan: Plan) -> list[int]:
    """Those that have a figure of their own in an activity or a reported row; all of them if none has."""
    rows = [row for sheet in plan.sheets for row in sheet.of_kind(RowKind.ACTIVITY, RowKind.REPORTED)]
    filled = {year for row in rows for year, entry in row.entries.items() if not isinstance(entry.value, str)}
    filled |= {line.year for ledger in plan.ledgers.values() for line in ledger.lines}
    return [year for year in plan.years if year in filled] or list(plan.years)


def _parts(sheet: Sheet) -> list[Row]:
    parts = sheet.of_kind(RowKind.FIXED_CO2E)
    for in_co2e in sheet.of_kind(RowKind.CO2E):
        emissions = [row for row in sheet.of_kind(RowKind.EMISSION) if row.gas == in_co2e.gas]
        # An edition may take a gas's total from its report, and not from the emissions.
        behind = [
            term
            for row in in_co2e.precedents()
            for term in (row.formula.args if row.kind is RowKind.SUBTOTAL and isinstance(row.formula, Total) else [row])
        ]
        parts += emissions if emissions and set(behind) == set(emissions) else [in_co2e]
    return parts
