"""The IPCC's range for a row's implied factor."""

import re
from collections.abc import Iterable

from ghgxl.udfs.defaults.fuels import FUEL_TYPES, LIQUID
from ghgxl.udfs.defaults.fuels import FUELS as FUELS_BY_TYPE
from ghgxl.udfs.defaults.records import Default, all_defaults
from ghgxl.workbooks.crt.reading.columns import Role
from ghgxl.workbooks.crt.reading.lines import OTHER_LIQUID, Line
from ghgxl.workbooks.crt.reading.submission import Table
from ghgxl.workbooks.crt.sources import burns_fuel, places
from ghgxl.workbooks.inventory.reporting import is_within

# The tables of CH4 and N2O defaults that a subsector's sources may fall under. Most have machinery too.
_TABLES = {
    "1A1": ["energy industries"],
    "1A2": ["manufacturing", "industrial machinery"],
    "1A3a": ["aviation"],
    "1A3b": ["road"],
    "1A3c": ["rail"],
    "1A3d": ["ships"],
    "1A4a": ["commercial", "industrial machinery"],
    "1A4b": ["residential"],
    "1A4c": ["residential", "farm machinery", "ships"],
    "1D1a": ["aviation"],
    "1D1b": ["ships"],
}


def usual_range(table: Table, line: Line, gas: str) -> tuple[float, float] | None:
    """From the lowest to the highest of all the defaults that could apply, in the unit of the table."""
    if burns_fuel(line.code):
        return _of_a_fuel(line, gas) if line.fuel and "GCV" not in line.text(Role.HEAT) else None
    for place in places():
        is_its_row = (place.table, place.code) == (table.kind.name, line.code) and line.is_coded
        described = f"{line.title} {line.text(Role.DESCRIPTION)}"
        if (
            is_its_row
            and place.defaults
            and gas == next(iter(place.factors))
            and re.search(place.title, described, re.I)
        ):
            quantity, _, items = place.defaults.partition(": ")
            chosen = (
                d
                for (of, item), found in all_defaults().items()
                if of == quantity and re.match(items, item)
                for d in found
            )
            return _span(chosen, place.per_default)
    return None


def _of_a_fuel(line: Line, gas: str) -> tuple[float, float] | None:
    kind = LIQUID if line.fuel == OTHER_LIQUID else line.fuel
    fuels = [fuel for fuel, its_kind in FUELS_BY_TYPE.items() if its_kind == kind] if kind in FUEL_TYPES else [kind]
    tables = next((names for code, names in _TABLES.items() if is_within(line.code, code)), [])
    quantities = ["fuel CO2"] if gas == "CO2" else [f"{name} {gas}" for name in tables]
    chosen = (
        default
        for (quantity, item), found in all_defaults().items()
        if quantity in quantities and (item.partition(" (")[0] in fuels or item in (*fuels, line.fuel_type))
        for default in found
    )
    return _span(chosen, 1e-3 if gas == "CO2" else 1)


def _span(defaults: Iterable[Default], times: float) -> tuple[float, float] | None:
    defaults = list(defaults)
    if not any(default.usual for default in defaults):
        return None
    limits = [limit for default in defaults for limit in default.usual or (default.value,)]
    return float(f"{min(limits) * times:.10g}"), float(f"{max(limits) * times:.10g}")
