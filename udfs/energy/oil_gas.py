"""CH4 from oil and natural gas systems (IPCC 1B2)."""

from ghgxl.udfs.core import Amount, Factor, Fraction, Mass, Ratio, method
from ghgxl.udfs.energy.flaring import KMOL_PER_MCF

_APPENDIX = "EIA, Appendix A"

CH4_IN_NATURAL_GAS = Factor(0.95, "fraction", _APPENDIX)
_CH4_KG_PER_MCF = round(KMOL_PER_MCF * 16.043, 2)


@method(unit="t", source=_APPENDIX)
def OIL_GAS_CH4(activity: Amount, ef_kg_per_unit: Ratio, control_efficiency: Fraction = 0) -> Mass:
    """CH4 from one component or segment of an oil or gas system in a year, in tonnes.

    EIA counts components in a base year and scales the counts by wells, miles or throughput; see SERIES_SURROGATE.

    Args:
        activity: How many wells, devices or miles of pipeline there are, or how much is handled.
        ef_kg_per_unit: CH4 in kg a year for each unit of that activity.
        control_efficiency: Share that controls prevent. Leave it out if the factor already allows for them.

    >>> OIL_GAS_CH4(200, 1500)
    300.0
    """
    return activity * ef_kg_per_unit / 1000 * (1 - control_efficiency)


@method(unit="t", source=_APPENDIX)
def VENTING_CH4(gas_mcf: Amount, ch4_fraction: Fraction = CH4_IN_NATURAL_GAS, dre: Fraction = 0) -> Mass:
    """CH4 in natural gas that is vented, leaks or passes a flare, in tonnes, as an ideal gas at 60 °F and one
    atmosphere.

    Args:
        gas_mcf: Gas, in thousands of standard cubic feet. Million cubic feet give kt.
        ch4_fraction: Share of CH4 in it, by volume. The default is for pipeline gas; raw gas has less.
        dre: Share of the CH4 that a flare destroys, if the gas goes to one.

    >>> round(VENTING_CH4(1000), 2)
    18.22
    """
    return gas_mcf * ch4_fraction * _CH4_KG_PER_MCF / 1000 * (1 - dre)


@method(unit="kt", source="IPCC 2006, Vol. 2, Equation 4.2.1")
def OIL_GAS_EMISSIONS_KT(activity: Amount, ef_kg_per_unit: Ratio) -> Mass:
    """One gas from one segment of an oil or gas system, in kilotonnes.

    Args:
        activity: The oil or gas that passes the segment, in any unit.
        ef_kg_per_unit: The gas in kg for each unit of that; see IPCC_DEFAULT.

    >>> OIL_GAS_EMISSIONS_KT(20_000, 1100)
    22.0
    """
    return activity * ef_kg_per_unit / 1_000_000
