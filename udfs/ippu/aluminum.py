"""Primary aluminum production (IPCC 2C3)."""

from typing import Annotated

from ghgxl.udfs.common.limits import SmallFraction
from ghgxl.udfs.common.molar import C_TO_CO2
from ghgxl.udfs.core import AddedMass, Choice, Factor, Fraction, Mass, Ratio, Table, method

_SECTION = "EPA 1990-2022, Section 4.20"
_ANODE_DEFAULTS = "40 CFR 98, Table F-2 (an unofficial copy)"

CELL_CO2 = Table({"prebake": 1.6, "Soderberg": 1.7}, "t CO2/t", "40 CFR 98.65, Equation F-9 (an unofficial copy)")
ANODE_SULFUR = Factor(0.02, "fraction", _ANODE_DEFAULTS)
ANODE_ASH = Factor(0.004, "fraction", _ANODE_DEFAULTS)


@method(unit="t CO2/t aluminum", source=CELL_CO2.source)
def ALUMINUM_EF(technology: Annotated[str, Choice(CELL_CO2, 0, {"Søderberg": "Soderberg"})]) -> Ratio:
    """The Tier 1 CO2 factor for a type of cell.

    Args:
        technology: "prebake" or "Soderberg".

    >>> ALUMINUM_EF("Soderberg")
    1.7
    """
    return CELL_CO2[technology]


@method(unit="as production", source=_SECTION)
def ALUMINUM_CO2(production: Mass, ef: Ratio = CELL_CO2["prebake"]) -> Mass:
    """CO2 from the anodes used up in smelting aluminum (Tier 1). The default is for prebake cells, and falls 2% to
    8% short of what US smelters reported in 1990-2022.

    Args:
        production: Primary aluminum produced (not recycled metal), in any unit of mass.
        ef: CO2 per unit of aluminum; see ALUMINUM_EF.

    >>> round(ALUMINUM_CO2(860))
    1376
    """
    return production * ef


@method(unit="as anodes", source=_SECTION)
def ALUMINUM_CO2_ANODE(
    anodes: AddedMass,
    sulfur_fraction: SmallFraction = ANODE_SULFUR,
    ash_fraction: SmallFraction = ANODE_ASH,
    baking: AddedMass = 0,
) -> Mass:
    """CO2 from the prebaked anodes that a smelter uses up (Tier 2 or 3).

    Args:
        anodes: Anodes consumed, net of the butts that are recycled, in any unit of mass.
        sulfur_fraction: Share of sulfur in the baked anodes.
        ash_fraction: Share of ash in the baked anodes.
        baking: CO2 from pitch and packing coke in baking the anodes, in the same unit.

    >>> round(ALUMINUM_CO2_ANODE(300), 1)
    1073.6
    """
    return C_TO_CO2(anodes * (1 - sulfur_fraction - ash_fraction)) + baking


@method(unit="as production", source=_SECTION)
def ALUMINUM_CF4(production: Mass, anode_effect_minutes: Ratio, slope_kg_per_t: Ratio) -> Mass:
    """CF4 from high-voltage anode effects, by the slope method (Tier 2 or 3).

    Args:
        production: Primary aluminum produced, in any unit of mass.
        anode_effect_minutes: Minutes of anode effect per cell and day: their frequency times their duration.
        slope_kg_per_t: CF4 in kg per tonne of aluminum for each such minute, for the smelter or its type of cell.

    >>> round(ALUMINUM_CF4(200_000, 0.5, 0.14), 9)
    14.0
    """
    return production * anode_effect_minutes * slope_kg_per_t / 1000


@method(unit="as tetrafluoromethane", source=_SECTION)
def ALUMINUM_C2F6(tetrafluoromethane: Mass, ratio: Fraction) -> Mass:
    """C2F6 from high-voltage anode effects, in proportion to their CF4.

    Args:
        tetrafluoromethane: CF4 from high-voltage anode effects, in any unit of mass; see ALUMINUM_CF4.
        ratio: Mass of C2F6 per mass of CF4, for the smelter or its type of cell.

    >>> round(ALUMINUM_C2F6(14, 0.12), 9)
    1.68
    """
    return tetrafluoromethane * ratio


@method(unit="as production", source="EPA 1990-2022, Equation 4-15")
def ALUMINUM_CF4_LVAE(production: Mass, ef_kg_per_t: Ratio) -> Mass:
    """CF4 from low-voltage anode effects (Tier 1). It adds to that of ALUMINUM_CF4.

    Args:
        production: Primary aluminum produced, in any unit of mass.
        ef_kg_per_t: CF4 in kg per tonne of aluminum, for the type of cell.

    >>> round(ALUMINUM_CF4_LVAE(860_000, 0.009), 9)
    7.74
    """
    return production * ef_kg_per_t / 1000


@method(unit="as production", source="IPCC 2006, Vol. 3, Equation 4.25")
def ALUMINUM_FGAS(production: Mass, ef_kg_per_t: Ratio) -> Mass:
    """CF4 or C2F6 from smelting, where the anode effects are not known.

    Args:
        production: Primary aluminum produced, in any unit of mass.
        ef_kg_per_t: The gas, in kg per tonne of metal, for the type of cell.

    >>> ALUMINUM_FGAS(500_000, 0.4)
    200.0
    """
    return production * ef_kg_per_t / 1000
