"""Forest biomass by gains and losses (IPCC 4A), and harvested wood products (IPCC 4G)."""

from ghgxl.udfs.agriculture.sources import ipcc_2006
from ghgxl.udfs.common.limits import Scaling, SmallFraction
from ghgxl.udfs.common.molar import CO2_PER_C
from ghgxl.udfs.core import AddedMass, Amount, Factor, Flux, Fraction, Mass, Positive, Ratio, exp, log, method

CARBON_IN_BIOMASS = Factor(0.5, "fraction", "EPA 1990-2014, Section 6.2")


@method(unit="t C", source=ipcc_2006("Equations 2.9 and 2.10"))
def FOREST_CARBON_GAIN(
    area_ha: Amount, growth_t_per_ha: Ratio, root_ratio: Scaling, carbon_fraction: Fraction = CARBON_IN_BIOMASS
) -> Mass:
    """Tonnes of carbon that a forest's growth adds in a year, before any losses.

    Args:
        area_ha: Forest area, in hectares.
        growth_t_per_ha: Growth above ground, in tonnes of dry matter per hectare and year.
        root_ratio: Biomass below ground per unit of biomass above it; 0 to leave roots out.
        carbon_fraction: Share of the dry matter that is carbon.

    >>> FOREST_CARBON_GAIN(1_000, 4, 0.25)
    2500.0
    """
    return area_ha * growth_t_per_ha * (1 + root_ratio) * carbon_fraction


@method(unit="t C", source=ipcc_2006("Equation 2.12"))
def FOREST_CARBON_HARVEST(
    wood_m3: Amount, biomass_t_per_m3: Ratio, root_ratio: Scaling, carbon_fraction: Fraction = CARBON_IN_BIOMASS
) -> Mass:
    """Tonnes of carbon that living trees lose to a harvest.

    Args:
        wood_m3: Wood removed, in cubic meters.
        biomass_t_per_m3: Tonnes of dry biomass felled above ground per cubic meter removed, with bark and branches
            (the biomass conversion and expansion factor).
        root_ratio: Biomass below ground per unit of biomass above it; 0 to leave roots out.
        carbon_fraction: Share of the dry matter that is carbon.

    >>> FOREST_CARBON_HARVEST(2_000, 0.8, 0.25)
    1000.0
    """
    return wood_m3 * biomass_t_per_m3 * (1 + root_ratio) * carbon_fraction


@method(unit="as gained", source=ipcc_2006("Equations 2.7 and 2.11"))
def FOREST_CO2(gained: AddedMass, harvested: AddedMass, other_losses: AddedMass) -> Flux:
    """Net CO2 from a forest's living biomass by the gain-loss method. Net growth is negative: a removal.

    Args:
        gained: Carbon added by growth, in any unit of mass; see FOREST_CARBON_GAIN.
        harvested: Carbon lost to harvests, in the same unit; see FOREST_CARBON_HARVEST.
        other_losses: Carbon lost to fuelwood gathering, fire, storms and pests, in the same unit; 0 for none.

    >>> FOREST_CO2(2_500, 1_000, 300)
    -4400.0
    """
    return (harvested + other_losses - gained) * CO2_PER_C


@method(unit="as opening_stock", source=ipcc_2006("Equation 12.1"))
def WOOD_PRODUCTS_STOCK(opening_stock: AddedMass, inflow: AddedMass, half_life_years: Positive) -> Mass:
    """Carbon in wood products in use at the end of a year, by first-order decay. STOCK_CHANGE_CO2 gives the flux.

    Args:
        opening_stock: Carbon in these products at the start of the year, in any unit of mass. Starting from 0 where
            older products exist overstates the removal.
        inflow: Carbon in the products that come into use, evenly over the year, in the same unit.
        half_life_years: Years after which half of the products have gone out of use.

    >>> round(WOOD_PRODUCTS_STOCK(1_000, 100, 30), 2)
    1076.01
    """
    k = log(2) / half_life_years
    return opening_stock * exp(-k) + inflow * (1 - exp(-k)) / k


@method(unit="as inflow", source=ipcc_2006("Equations 12.1 and 12.6"))
def WOOD_PRODUCTS_OPENING_STOCK(inflow: Mass, half_life_years: Positive, growth_rate: SmallFraction) -> Mass:
    """Carbon in wood products in use at the start of a series, if their output had always grown at one rate.

    Args:
        inflow: Carbon in the products that come into use in the first year, in any unit of mass.
        half_life_years: Years after which half of the products have gone out of use.
        growth_rate: Continuous yearly growth of the inflow before then; 0 for a stock in balance.

    >>> round(WOOD_PRODUCTS_OPENING_STOCK(100, 30, 0.0151))
    2598
    """
    k = log(2) / half_life_years
    return inflow * (1 - exp(-k)) / k / (exp(growth_rate) - exp(-k))
