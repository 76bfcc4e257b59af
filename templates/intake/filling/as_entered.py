"""Keeping a figure as it was entered, beside a unit that the row's drop-down offers."""

import math
from typing import NamedTuple

from ghgxl.templates.declare import Row
from ghgxl.templates.declare.offered_units import offered_units
from ghgxl.templates.declare.rows import FUEL_MASSES
from ghgxl.templates.intake.figures import Figure
from ghgxl.templates.intake.lines import Line
from ghgxl.templates.intake.multipliers import fuel_mass, multiplier
from ghgxl.templates.intake.units.converting import footing
from ghgxl.templates.intake.units.grammar import parsed

# A spreadsheet ignores case, so in a drop-down these would also stand for mt, MT and mg.
_TOLD_BY_CASE = ("mt", "mg")
_NOT_FOR_A_LIST = "*?~%"


class Entered(NamedTuple):
    figure: Figure
    value: float | str
    unit: str  # blank for a key, and where the row has no drop-down
    converted: float | str  # in the unit of the row; a fuel by mass, in kt


class Units:
    """Finds each spelling's place in its row's drop-down, and adds it there if it has none."""

    def __init__(self, in_ledger: bool) -> None:
        self._in_ledger = in_ledger
        self._found: dict[tuple[object, ...], tuple[str, float]] = {}

    def entered(self, figure: Figure, row: Row) -> Entered:
        if isinstance(figure.value, str):
            return Entered(figure, figure.value, "", figure.value)
        line, number = figure.line, float(figure.value)
        if (kilotonnes := fuel_mass(line, row)) is not None:
            unit = next((unit for unit, size in FUEL_MASSES.items() if math.isclose(size, kilotonnes)), "")
            converted = float(f"{number * kilotonnes:.15g}")
            return Entered(figure, number if unit else converted, unit or "kt", converted)
        key = row, line.unit, line.gas, line.with_own_factors, type(line.month_or_quarter)
        if key not in self._found:
            factor = multiplier(line, row)
            self._found[key] = self._unit(line, row, factor), factor
        unit, factor = self._found[key]
        converted = number if factor == 1 else float(f"{number * factor:.15g}")
        return Entered(figure, number if unit else converted, unit or row.unit * row.converts, converted)

    def _unit(self, line: Line, row: Row, factor: float) -> str:
        """Blank if the figure has to be converted."""
        spelled = line.unit.casefold()
        is_told_by_case = spelled.partition(" ")[0] in _TOLD_BY_CASE
        # Such a fuel is right only with the factors that came with it, so the drop-down must not offer its unit.
        is_paired = line.with_own_factors and footing(parsed(line.unit or row.unit)) != footing(parsed(row.unit))
        if not row.converts or is_paired or (is_told_by_case and not self._in_ledger):
            return ""
        offered = offered_units(row)
        equal = [unit for unit, size in offered.items() if math.isclose(size, factor, rel_tol=1e-9)]
        equal = [unit for unit in equal if row.calorific_value is None or unit not in FUEL_MASSES]
        if equal:
            return next((unit for unit in equal if unit.casefold() == spelled), equal[0])
        if is_told_by_case or spelled in map(str.casefold, offered) or set(spelled) & set(_NOT_FOR_A_LIST):
            return ""
        row.other_units[line.unit] = float(f"{factor:.15g}")
        return line.unit
