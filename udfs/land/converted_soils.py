"""Mineral soils in the years after their land has changed its use (IPCC 4A2 to 4F2)."""

from ghgxl.udfs.agriculture.sources import ipcc_2006
from ghgxl.udfs.common.limits import Scaling, SmallFraction
from ghgxl.udfs.common.molar import CO2_PER_C, N2O_PER_N
from ghgxl.udfs.core import Amount, Flux, Mass, Positive, Ratio, maximum, method
from ghgxl.udfs.land.soil_carbon import TRANSITION_YEARS


@method(unit="t", source=ipcc_2006("Equation 2.25"))
def SOIL_CO2_CONVERSION(
    area_ha: Amount,
    reference_t_c_per_ha: Ratio,
    f_before: Scaling,
    f_after: Scaling,
    transition_years: Positive = TRANSITION_YEARS,
) -> Flux:
    """Tonnes of CO2 per year from mineral soil whose use has changed. A gain is negative: a removal.

    Args:
        area_ha: All the land converted within the transition period (not only in this year), in hectares.
        reference_t_c_per_ha: Carbon under native vegetation, for the soil type and climate.
        f_before: Product of the stock factors for the former use, management and input; 1 for forest.
        f_after: The same for the present use.
        transition_years: Years that the soil takes to settle.

    >>> round(SOIL_CO2_CONVERSION(3_000, 65, 1, 0.48))
    18590
    """
    return area_ha * reference_t_c_per_ha * (f_before - f_after) / transition_years * CO2_PER_C


@method(unit="t", source=ipcc_2006("Equations 11.1 and 11.8"))
def SOIL_N2O_CONVERSION(
    area_ha: Amount,
    reference_t_c_per_ha: Ratio,
    f_before: Scaling,
    f_after: Scaling,
    carbon_to_nitrogen: Positive,
    ef: SmallFraction,
    transition_years: Positive = TRANSITION_YEARS,
) -> Mass:
    """Tonnes of direct N2O per year from the nitrogen that a converted soil releases as it loses carbon. A soil that
    gains carbon gives none.

    Args:
        area_ha: All the land converted within the transition period (not only in this year), in hectares.
        reference_t_c_per_ha: Carbon under native vegetation, for the soil type and climate.
        f_before: Product of the stock factors for the former use, management and input; 1 for forest.
        f_after: The same for the present use.
        carbon_to_nitrogen: C:N ratio of the soil's organic matter.
        ef: N2O-N per unit of nitrogen released.
        transition_years: Years that the soil takes to settle.

    >>> round(SOIL_N2O_CONVERSION(3_000, 65, 1, 0.48, 15, 0.01), 2)
    5.31
    """
    lost = area_ha * reference_t_c_per_ha * maximum(f_before - f_after, 0) / transition_years
    return lost / carbon_to_nitrogen * ef * N2O_PER_N
