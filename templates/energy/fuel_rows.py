"""The rows that a fuel has on the IPCC basis, wherever it is entered."""

from collections.abc import Iterable

from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.declare.offered_units import GROSS_TERAJOULES
from ghgxl.templates.declare.rows import FUEL_MASSES
from ghgxl.udfs.defaults.fuels import (
    BIOMASS,
    BIOMASS_SUFFIX,
    CONTROLLED_GASOLINES,
    FUEL_TYPES,
    FUELS,
    LIQUID,
    SOLID,
    fuel_named,
    type_of,
)

CALORIFIC_VALUE = "calorific value"
# Net heat over gross: IPCC 2006, Vol. 2, Section 1.4.1.2. Gases made from coal differ too much among themselves.
_COAL_AND_OIL, _NATURAL_GAS = 0.95, 0.9
# For a fuel without a default: from the least to the most that any has.
_ANY_CO2, _ANY_HEAT = (15_000, 310_000), (1, 125)


def listed_fuels(sheet: Sheet, standard: Iterable[str], *, biomass: bool = True, spares: int = 1) -> list[str]:
    """By type. A data file may add any of the IPCC's fuels, which brings its defaults along."""
    fuels = sheet.listed("Own fuel", standard, spares=spares, known=fuel_named)
    if biomass:
        fuels = fuels + sheet.listed("Own biofuel", (), spares=spares, suffix=BIOMASS_SUFFIX)
    return sorted(fuels, key=lambda fuel: FUEL_TYPES.index(type_of(fuel)))


def calorific_value(sheet: Sheet, fuel: str) -> Row:
    hint = "Net. Used only where the fuel is entered in t or kt"
    row = sheet.factor(f"{fuel}: {CALORIFIC_VALUE}", ipcc=("net calorific value", _as_tabled(fuel)), hint=hint)
    row.usual = row.usual or (None if row.default else _ANY_HEAT)
    return row


def co2_factor(sheet: Sheet, fuel: str) -> Row:
    row = sheet.factor(f"{fuel}: CO2 factor", ipcc=("fuel CO2", _as_tabled(fuel)))
    row.usual = row.usual or _ANY_CO2
    return row


def energy_row(sheet: Sheet, name: str, fuel: str, heat: Row, hint: str, *, signed: bool = False) -> Row:
    row = sheet.activity(name, "TJ", hint=hint, signed=signed)
    row.calorific_value, row.other_units = heat, dict(FUEL_MASSES)
    if fuel == "Natural gas":
        row.other_units[GROSS_TERAJOULES] = _NATURAL_GAS
    elif FUELS.get(_as_tabled(fuel)) in (LIQUID, SOLID) and not fuel.endswith(" gas"):
        row.other_units[GROSS_TERAJOULES] = _COAL_AND_OIL
    return row


def is_biomass(fuel: str) -> bool:
    return type_of(fuel) == BIOMASS


def _as_tabled(fuel: str) -> str:
    return "Motor gasoline" if fuel in CONTROLLED_GASOLINES else fuel
