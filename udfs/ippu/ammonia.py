"""Ammonia production (IPCC 2B1)."""

from ghgxl.udfs.common.molar import CO2_PER_C
from ghgxl.udfs.core import AddedMass, Factor, Fraction, Mass, Ratio, method, require
from ghgxl.udfs.ippu.urea import CO2_IN_UREA

_SECTION_2008 = "EPA 1990-2008, Section 4.5"
_TOO_MUCH_UREA = "the urea holds more CO2 than making the ammonia released."

AMMONIA_FROM_GAS = Factor(1.2, "t CO2/t", _SECTION_2008, usual=(1.15, 1.30))
AMMONIA_FROM_COKE = Factor(3.57, "t CO2/t", _SECTION_2008)


@method(unit="as production", source=_SECTION_2008)
def AMMONIA_CO2(
    production: AddedMass,
    urea: AddedMass = 0,
    from_coke: AddedMass = 0,
    ef_gas: Ratio = AMMONIA_FROM_GAS,
    ef_coke: Ratio = AMMONIA_FROM_COKE,
) -> Mass:
    """CO2 from the feedstock of ammonia, less what is bound in urea. Fuel is not included. If the feedstock is known,
    use AMMONIA_CO2_FEEDSTOCK.

    Args:
        production: All ammonia produced, in any unit of mass; as NH3, not as nitrogen.
        urea: Urea made from the recovered CO2, in the same unit.
        from_coke: The part of the ammonia that is made from petroleum coke, in the same unit.
        ef_gas: CO2 per unit of ammonia from natural gas. The default is that of the 1990-2008 inventory; the US
            tables for 2018-2022 imply 1.24 to 1.29 over all feedstocks.
        ef_coke: CO2 per unit of ammonia from petroleum coke. The default is for one plant in Kansas.

    >>> round(AMMONIA_CO2(15_425, 7_450))
    13047
    """
    gross = (production - from_coke) * ef_gas + from_coke * ef_coke
    net = require(urea * CO2_IN_UREA <= gross, gross - urea * CO2_IN_UREA, _TOO_MUCH_UREA)
    return require(from_coke <= production, net, "from_coke is more than production, of which it is a part.")


@method(unit="as feedstock", source="EPA 1990-2022, Section 4.5")
def AMMONIA_CO2_FEEDSTOCK(feedstock: AddedMass, carbon_fraction: Fraction, urea: AddedMass = 0) -> Mass:
    """CO2 from the carbon in an ammonia plant's feedstock, less what is bound in urea.

    Args:
        feedstock: Natural gas or petroleum coke used as feedstock (not as fuel), in any unit of mass.
        carbon_fraction: Share of the feedstock's mass that is carbon.
        urea: Urea made from the recovered CO2, in the same unit.

    >>> round(AMMONIA_CO2_FEEDSTOCK(400, 0.75, 600))
    660
    """
    gross = feedstock * carbon_fraction * CO2_PER_C
    return require(urea * CO2_IN_UREA <= gross, gross - urea * CO2_IN_UREA, _TOO_MUCH_UREA)


@method(unit="as generated", source="IPCC 2006, Vol. 3, Equation 3.1")
def AMMONIA_CO2_NET(generated: AddedMass, urea: AddedMass) -> Mass:
    """CO2 from the fuel and the feedstock of ammonia plants, less that which is bound in urea.

    Args:
        generated: CO2 from all their fuel and feedstock, in any unit of mass.
        urea: Urea made with that CO2, in the same unit.

    >>> round(AMMONIA_CO2_NET(2_104, 600))
    1664
    """
    return require(urea * CO2_IN_UREA <= generated, generated - urea * CO2_IN_UREA, _TOO_MUCH_UREA)
