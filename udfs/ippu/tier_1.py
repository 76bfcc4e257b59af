"""The form that most of the IPCC's Tier 1 methods for industry have."""

from ghgxl.udfs.core import Mass, Ratio, method


@method(unit="as production", source="IPCC 2006, Vol. 3, Chapters 2 to 4, Tier 1")
def INDUSTRY_EMISSIONS(production: Mass, ef: Ratio) -> Mass:
    """A gas released in making or using a product, such as lime, lead or zinc.

    Args:
        production: The product made or used, in any unit of mass.
        ef: Mass of the gas per the same mass of product; see IPCC_DEFAULT.

    >>> INDUSTRY_EMISSIONS(2_400, 0.75)
    1800.0
    """
    return production * ef
