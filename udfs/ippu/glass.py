"""Glass production (IPCC 2A3)."""

from ghgxl.udfs.core import AddedMass, Factor, Fraction, Mass, method
from ghgxl.udfs.ippu.carbonates import DOLOMITE_EF, LIMESTONE_EF, SODA_ASH_USE_EF

_SECTION = "EPA 1990-2022, Section 4.3"

OTHER_CARBONATES_EF = Factor(0.262, "t CO2/t", f"{_SECTION}, for the US mix of other carbonates")
SODA_ASH_PURITY = Factor(0.987, "fraction", f"{_SECTION}, US average of 2010-2014")


@method(unit="as the carbonates", source=_SECTION)
def GLASS_CO2(
    limestone: AddedMass,
    dolomite: AddedMass,
    soda_ash: AddedMass,
    other: AddedMass = 0,
    purity_limestone: Fraction = 1,
    purity_dolomite: Fraction = 1,
    purity_soda_ash: Fraction = SODA_ASH_PURITY,
    ef_other: Fraction = OTHER_CARBONATES_EF,
) -> Mass:
    """CO2 from the carbonates melted in a glass furnace. Cullet and furnace fuel are not included. For one carbonate
    at a time, or partial calcination, use CARBONATE_CO2.

    Args:
        limestone: Limestone charged, in any unit of mass.
        dolomite: Dolomite charged, in the same unit.
        soda_ash: Soda ash charged, in the same unit.
        other: Barium, potassium, lithium and strontium carbonates charged, in the same unit.
        purity_limestone: Share of the limestone that is calcium carbonate.
        purity_dolomite: Share of the dolomite that is the pure mineral.
        purity_soda_ash: Share of the soda ash that is sodium carbonate. The default is the US average of 2010-2014.
        ef_other: CO2 per unit of the other carbonates. The default is for the US mix, not for any one of them.

    >>> round(GLASS_CO2(1_690, 857, 3_050, 3))
    2402
    """
    stone = limestone * purity_limestone * LIMESTONE_EF + dolomite * purity_dolomite * DOLOMITE_EF
    return stone + soda_ash * purity_soda_ash * SODA_ASH_USE_EF + other * ef_other


@method(unit="as production", source="IPCC 2006, Vol. 3, Equation 2.10")
def GLASS_CO2_OUTPUT(production: Mass, ef: Fraction, cullet_share: Fraction) -> Mass:
    """CO2 from melting glass, where its carbonates are not known.

    Args:
        production: Glass melted, in any unit of mass.
        ef: CO2 per unit of glass that is made from raw materials alone.
        cullet_share: Share of the furnace's charge that is recycled glass.

    >>> round(GLASS_CO2_OUTPUT(6_000, 0.2, 0.4))
    720
    """
    return production * ef * (1 - cullet_share)
