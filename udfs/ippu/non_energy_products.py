"""Non-energy products from fuels (IPCC 2D)."""

from ghgxl.udfs.core import Amount, Fraction, Mass, Ratio, method


@method(unit="kt CO2", source="IPCC 2006, Vol. 3, Equations 5.2 and 5.4")
def NON_ENERGY_CO2_KT(consumption_tj: Amount, ef_kg_per_tj: Ratio, oxidized: Fraction) -> Mass:
    """CO2 from the part of a lubricant or a wax that is oxidized during its use, in kilotonnes.

    Args:
        consumption_tj: The product used, in TJ at its net calorific value.
        ef_kg_per_tj: CO2 if all of it were burned, in kg per TJ.
        oxidized: Share that is oxidized during use.

    >>> round(NON_ENERGY_CO2_KT(10_000, 73_300, 0.2), 1)
    146.6
    """
    return consumption_tj * ef_kg_per_tj * oxidized / 1_000_000
