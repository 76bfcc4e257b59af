"""CH4 from coal mining (IPCC 1B1a)."""

from typing import Annotated

from ghgxl.udfs.common.molar import CH4_PER_C, CO2_PER_C
from ghgxl.udfs.core import AddedMass, Choice, Factor, Fraction, Mass, Ratio, Table, method, require

_APPENDIX = "EIA, Appendix A"
_IPCC = "IPCC 2006, Vol. 2, Section 4.1, from a secondary copy"
_M3_PER_FT3 = 0.028316846592

MINING_FACTORS = Table(
    {
        "underground": Factor(18, "m3/t", _IPCC, usual=(10, 25)),
        "surface": Factor(1.15, "m3/t", _APPENDIX, usual=(0.3, 2)),
        "underground post-mining": Factor(2.45, "m3/t", _APPENDIX, usual=(0.9, 4)),
        "surface post-mining": Factor(0.1, "m3/t", _APPENDIX, usual=(0, 0.2)),
    },
    "m3/t",
    _APPENDIX,
)
MINE_CH4_DENSITY = Factor(0.67, "kg/m3", _IPCC)


@method(unit="m3 CH4/t", source=f"{_APPENDIX}; {_IPCC}")
def COAL_MINING_EF(stage: Annotated[str, Choice(MINING_FACTORS)]) -> Ratio:
    """A global average of the CH4 released per tonne of coal, before recovery. Underground mines run from 10 m3 if
    shallower than 200 m to 25 if deeper than 400 m, so measurements are far better.

    Args:
        stage: "underground", "surface", "underground post-mining" or "surface post-mining".

    >>> COAL_MINING_EF("surface")
    1.15
    """
    return MINING_FACTORS[stage]


@method(unit="m3 CH4/t", source=f"{_APPENDIX}, Table A6")
def COAL_VENTILATION_EF(ft3_per_day_per_t: Ratio) -> Ratio:
    """A mine's daily CH4 flow per tonne of yearly production, restated as m3 per tonne for COAL_MINING_CH4.

    Args:
        ft3_per_day_per_t: CH4 in the ventilation air, in cubic feet a day, over the tonnes of coal mined in a year.

    >>> round(COAL_VENTILATION_EF(1), 3)
    10.336
    """
    return ft3_per_day_per_t * 365 * _M3_PER_FT3


@method(unit="as production", source=_APPENDIX)
def COAL_MINING_CH4(
    production: Mass, ef_m3_per_t: Ratio, recovered: AddedMass = 0, density_kg_per_m3: Ratio = MINE_CH4_DENSITY
) -> Mass:
    """CH4 from mining coal, or from handling it afterwards, less any that is recovered.

    Args:
        production: Coal mined, in any unit of mass.
        ef_m3_per_t: CH4 in m3 per tonne of coal; see COAL_MINING_EF.
        recovered: CH4 used or flared, in the same unit as the coal. Leave it out if the factor is for ventilation
            air alone.
        density_kg_per_m3: Density of CH4. The default is at 20 °C and one atmosphere.

    >>> round(COAL_MINING_CH4(1000, 18), 6)
    12.06
    """
    released = production * ef_m3_per_t * density_kg_per_m3 / 1000
    return require(recovered <= released, released - recovered, "recovered is more than the CH4 that was released.")


@method(unit="as flared", source="IPCC 2006, Vol. 2, Equation 4.1.5")
def MINE_FLARING_CO2(flared: Mass, dre: Fraction) -> Mass:
    """CO2 from flaring or oxidizing the CH4 that is drained from coal mines.

    Args:
        flared: CH4 sent to flares, in any unit of mass.
        dre: Share of it that burns. The IPCC takes 0.98.

    >>> round(MINE_FLARING_CO2(100, 0.98), 6)
    269.5
    """
    return flared * dre * CO2_PER_C / CH4_PER_C
