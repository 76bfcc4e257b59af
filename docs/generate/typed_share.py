"""How much of an edition's total is computed, and how much is typed in."""

import enum
from collections.abc import Collection

from ghgxl.templates.builder.evaluation import Evaluation
from ghgxl.templates.builder.plan import Plan
from ghgxl.templates.declare import Row, convert
from ghgxl.workbooks.inventory.structure import CO2E_UNIT, RowKind


class Origin(enum.StrEnum):
    TYPED = "Typed in"
    BACK_SOLVED = "Computed with a back-solved factor"
    MIXED = "Computed from activity data and a typed figure"
    ACTIVITY = "Computed from activity data and factors alone"


def origin(inputs: Collection[Row]) -> Origin:
    """A reported mass times a GWP is still typed in, so it is activity data that make a figure computed."""
    kinds = {row.kind for row in inputs}
    if RowKind.ACTIVITY not in kinds:
        return Origin.TYPED
    if any(row.back_solved for row in inputs):
        return Origin.BACK_SOLVED
    return Origin.MIXED if RowKind.REPORTED in kinds else Origin.ACTIVITY


def total_by_origin(plan: Plan, year: int) -> dict[Origin, dict[str, float]]:
    """MMT CO2e by origin and category. The emission rows do not overlap, so these add up to the Summary's total."""
    evaluation = Evaluation(plan.years, plan.gwp_set)
    parts: dict[Origin, dict[str, float]] = {each: {} for each in Origin}
    for sheet in plan.sheets:
        for row in sheet.of_kind(RowKind.EMISSION, RowKind.FIXED_CO2E):
            in_co2e = Row(sheet, row.name, CO2E_UNIT, RowKind.CALCULATION).define(convert(row, CO2E_UNIT))
            traced = evaluation.cell(in_co2e, year)
            if isinstance(traced.value, float) and traced.value:
                part = parts[origin([typed for typed, _ in traced.inputs])]
                part[sheet.key] = part.get(sheet.key, 0.0) + traced.value
    return parts
