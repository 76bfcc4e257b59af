"""Anaerobic digestion at biogas facilities (IPCC 5B2)."""

from ghgxl.udfs.core import Mass, Ratio, method


@method(unit="as waste", source="IPCC 2006, Vol. 5, Equation 4.1")
def ANAEROBIC_DIGESTION_CH4(waste: Mass, ef_kg_per_t: Ratio) -> Mass:
    """CH4 that escapes from digesting solid waste for biogas.

    Args:
        waste: Waste digested, in any unit of mass.
        ef_kg_per_t: CH4 in kg per tonne, after recovery. The IPCC has 0.8 for wet waste and 2 for dry matter.

    >>> ANAEROBIC_DIGESTION_CH4(500, 0.8)
    0.4
    """
    return waste * ef_kg_per_t / 1000
