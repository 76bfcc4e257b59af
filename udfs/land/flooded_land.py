"""Reservoirs (IPCC 4D)."""

from ghgxl.udfs.core import Amount, Fraction, Mass, Ratio, method


@method(unit="t", source="IPCC 2019 Refinement, Volume 4, Section 7.3")
def RESERVOIR_CH4(area_ha: Amount, ef_kg_per_ha: Ratio, downstream_ratio: Fraction) -> Mass:
    """Tonnes of CH4 from reservoirs, and from the water that leaves them.

    Args:
        area_ha: Surface of the water, in hectares.
        ef_kg_per_ha: CH4 from the surface per hectare and year, for the climate and the reservoir's age.
        downstream_ratio: CH4 below the dam per unit of that from the surface.

    >>> round(RESERVOIR_CH4(10_000, 54, 0.09), 1)
    588.6
    """
    return area_ha * ef_kg_per_ha * (1 + downstream_ratio) / 1000
