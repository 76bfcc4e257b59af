"""Biomass gained and lost, as CO2, by IPCC Tier 1 (IPCC 4A to 4F)."""

from ghgxl.udfs.agriculture.sources import ipcc_2006
from ghgxl.udfs.common.limits import Scaling
from ghgxl.udfs.common.molar import CO2_PER_C
from ghgxl.udfs.core import AddedAmount, Amount, Correction, Flux, Fraction, Mass, Positive, Ratio, method
from ghgxl.udfs.land.forest_land import FOREST_CARBON_GAIN, FOREST_CARBON_HARVEST
from ghgxl.udfs.land.soil_carbon import TRANSITION_YEARS


@method(unit="t", source=ipcc_2006("Equations 2.9, 2.10 and 2.23"))
def FOREST_CO2_GROWTH(
    area_ha: Amount,
    growth_t_per_ha: Ratio,
    root_ratio: Scaling,
    carbon_fraction: Fraction,
    litter_t_c_per_ha: Ratio = 0,
    transition_years: Positive = TRANSITION_YEARS,
) -> Flux:
    """Tonnes of CO2 that a forest takes up in a year, before any losses, as a negative number: a removal.

    Args:
        area_ha: Forest area, in hectares.
        growth_t_per_ha: Growth above ground, in tonnes of dry matter per hectare and year.
        root_ratio: Biomass below ground per unit of biomass above it.
        carbon_fraction: Share of the dry matter that is carbon.
        litter_t_c_per_ha: For new forest, the carbon in litter that it will have built up by the end of the
            transition; 0 for land that has long been forest.
        transition_years: Years that this takes.

    >>> round(FOREST_CO2_GROWTH(1_000, 4, 0.25, 0.47, 16))
    -11550
    """
    living = FOREST_CARBON_GAIN(area_ha, growth_t_per_ha, root_ratio, carbon_fraction)
    return 0 - (living + area_ha * litter_t_c_per_ha / transition_years) * CO2_PER_C


@method(unit="t", source=ipcc_2006("Equations 2.12 and 2.13"))
def FOREST_CO2_HARVEST(
    wood_m3: Amount, biomass_t_per_m3: Ratio, root_ratio: Scaling, carbon_fraction: Fraction, bark: Correction = 1
) -> Mass:
    """Tonnes of CO2 from the trees that are felled for timber or fuel, all counted in the year of felling.

    Args:
        wood_m3: Wood removed, in cubic meters.
        biomass_t_per_m3: Tonnes of dry biomass felled above ground per cubic meter removed with its bark. For
            branches that are gathered, the density of the wood.
        root_ratio: Biomass below ground per unit of biomass above it; 0 for branches.
        carbon_fraction: Share of the dry matter that is carbon.
        bark: Volume with bark per volume entered: 1.15 for statistics without bark, such as the FAO's.

    >>> round(FOREST_CO2_HARVEST(3_000, 0.8, 0.25, 0.47, 1.1))
    5687
    """
    return FOREST_CARBON_HARVEST(wood_m3 * bark, biomass_t_per_m3, root_ratio, carbon_fraction) * CO2_PER_C


@method(unit="t", source=ipcc_2006("Equations 2.14 to 2.16 and 2.23"))
def LAND_CO2_CLEARING(
    area_ha: Amount,
    biomass_t_per_ha: Ratio,
    root_ratio: Scaling,
    carbon_fraction: Fraction,
    dead_t_c_per_ha: Ratio = 0,
    regrowth_t_c_per_ha: Ratio = 0,
) -> Flux:
    """Tonnes of CO2 from vegetation that is cleared or destroyed, less what takes its place in the first year. Soil
    is not included.

    Args:
        area_ha: Area cleared in this one year (not in the last 20), in hectares.
        biomass_t_per_ha: Dry biomass above ground before clearing, in tonnes per hectare.
        root_ratio: Biomass below ground per unit of that; 0 if it already holds the roots.
        carbon_fraction: Share of the dry matter that is carbon.
        dead_t_c_per_ha: Carbon in the litter and dead wood that are lost too.
        regrowth_t_c_per_ha: Carbon in the crops or the grass that stand there after a year.

    >>> round(LAND_CO2_CLEARING(300, 120, 0.25, 0.47, 2, 5))
    74250
    """
    before = biomass_t_per_ha * (1 + root_ratio) * carbon_fraction + dead_t_c_per_ha
    return area_ha * (before - regrowth_t_c_per_ha) * CO2_PER_C


@method(unit="t", source=ipcc_2006("Equation 2.7 and Section 5.2.1"))
def PERENNIAL_CROPS_CO2(
    growing_ha: AddedAmount, felled_ha: AddedAmount, gain_t_c_per_ha: Ratio, stock_t_c_per_ha: Ratio
) -> Flux:
    """Net tonnes of CO2 from the wood of orchards, vineyards and tree crops. Net growth is negative: a removal.

    Args:
        growing_ha: Area that has not yet reached maturity, in hectares.
        felled_ha: Area felled or grubbed up in the year, in hectares.
        gain_t_c_per_ha: Carbon gained per hectare and year.
        stock_t_c_per_ha: Carbon per hectare at felling.

    >>> round(PERENNIAL_CROPS_CO2(9_000, 1_000, 2.6, 21))
    -8800
    """
    return (felled_ha * stock_t_c_per_ha - growing_ha * gain_t_c_per_ha) * CO2_PER_C
