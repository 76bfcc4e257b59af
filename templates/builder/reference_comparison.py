"""On the summary: CO2 from fuels by the reference approach, beside that of the sectors."""

from collections.abc import Sequence
from typing import Any

from ghgxl.templates.declare import Row, Sheet, total
from ghgxl.templates.declare.conditions import all_of, has_figure
from ghgxl.templates.declare.nodes import Difference
from ghgxl.templates.declare.units import MASS_UNIT
from ghgxl.udfs.defaults.fuels import FUEL_TYPES
from ghgxl.workbooks.inventory.reporting import REFERENCE_APPROACH, is_within
from ghgxl.workbooks.inventory.structure import RowKind

_SECTION = "CO2 from fuel combustion: the reference approach beside the sectoral one"
_ALL = "All fossil fuels"
_USUAL_GAP = 5  # percent; IPCC 2006, Vol. 2, Section 6.8


def compare_approaches(summary: Sheet, sheets: Sequence[Sheet]) -> None:
    rows = [row for sheet in sheets for row in sheet.of_kind(RowKind.EMISSION, RowKind.MEMO) if row.gas == "CO2"]
    supplied = [row for row in rows if row.code == REFERENCE_APPROACH]
    burned = [row for row in rows if row.kind is RowKind.EMISSION and is_within(row.code, "1A")]

    def line(name: str, formula: Any, unit: str = MASS_UNIT) -> Row:
        return summary.add(name, unit, RowKind.CALCULATION, gas="CO2", section=_SECTION).define(formula)

    for fuels in (*FUEL_TYPES, _ALL):
        sides = [[row for row in side if fuels in (row.key_as, _ALL)] for side in (supplied, burned)]
        if all(sides):
            reference = line(f"{fuels}: reference approach", total(sides[0]))
            sectoral = line(f"{fuels}: sectoral approach", total(sides[1]))
            gap = line(f"{fuels}: difference", Difference((reference, sectoral)), "%")
            gap.source, gap.decimals, gap.bold = "The reference approach over the sectoral one", 1, fuels == _ALL
            if fuels == _ALL:
                summary.warn(
                    f"The reference approach and the sectors differ by more than {_USUAL_GAP}%",
                    all_of(has_figure(gap), abs(gap) > _USUAL_GAP),
                    "The Summary compares them by type of fuel. Look for a fuel that one of them lacks, and for "
                    "feedstock that is not excluded. If the energy balance explains it, accept this warning.",
                    amount=abs(gap),
                    unit="%",
                )
