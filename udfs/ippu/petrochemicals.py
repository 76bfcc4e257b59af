"""Petrochemical and carbon black production (IPCC 2B8)."""

from typing import Annotated

from ghgxl.udfs.common.limits import Scaling
from ghgxl.udfs.common.molar import CH4_PER_C, CO2_PER_C
from ghgxl.udfs.core import AddedMass, Choice, Factor, Fraction, Mass, Ratio, Table, method, require

_SECTION = "EPA 1990-2022, Section 4.13"
_SECTION_2008 = "EPA 1990-2008, Section 4.9"

CO2_BY_PRODUCT = Table(
    {
        "carbon black": 2.59,
        "ethylene": 0.79,
        "ethylene dichloride": 0.040,
        "ethylene oxide": 0.46,
        "methanol": 0.67,
        "acrylonitrile": Factor(1.00, "t CO2/t", _SECTION),
    },
    "t CO2/t",
    f"{_SECTION}, for 1990-2009",
)
CH4_BY_PRODUCT = Table(
    {
        "acrylonitrile": Factor(0.18, "kg CH4/t", _SECTION),
        "carbon black": 11,
        "ethylene": 1,
        "ethylene dichloride": 0.4,
        "methanol": 2,
        "styrene": Factor(4, "kg CH4/t", "EIA, Appendix A, Table A12"),
    },
    "kg CH4/t",
    _SECTION_2008,
)
CARBON_BLACK_CH4 = CH4_BY_PRODUCT["carbon black"]
CARBON_IN_OIL_FEEDSTOCK = Factor(0.89, "fraction", _SECTION_2008)
CARBON_IN_CARBON_BLACK = Factor(0.97, "fraction", _SECTION_2008)


@method(unit="t CO2/t product", source=_SECTION)
def PETROCHEMICAL_EF(product: Annotated[str, Choice(CO2_BY_PRODUCT)]) -> Ratio:
    """The CO2 factor that the US inventory uses for a petrochemical in 1990-2009. Together these factors overstate
    2022 by 40%; methanol plants averaged 0.26 in 2015-2021, not 0.67.

    Args:
        product: "carbon black", "ethylene", "ethylene dichloride", "ethylene oxide", "methanol" or "acrylonitrile".

    >>> round(PETROCHEMICAL_EF("ethylene"), 2)
    0.79
    """
    return CO2_BY_PRODUCT[product]


@method(unit="kg CH4/t product", source=f"{_SECTION}; {_SECTION_2008}")
def PETROCHEMICAL_CH4_EF(product: Annotated[str, Choice(CH4_BY_PRODUCT)]) -> Ratio:
    """The CH4 factor of a petrochemical. The 1990-2022 inventory uses only that of acrylonitrile; the others are the
    1996 IPCC factors of earlier inventories.

    Args:
        product: "acrylonitrile", "carbon black", "ethylene", "ethylene dichloride", "methanol" or "styrene".

    >>> round(PETROCHEMICAL_CH4_EF("acrylonitrile"), 2)
    0.18
    """
    return CH4_BY_PRODUCT[product]


@method(unit="as production", source=_SECTION)
def PETROCHEMICAL_CO2(production: Mass, ef: Ratio) -> Mass:
    """Process CO2 from making one petrochemical.

    Args:
        production: Product made, in any unit of mass.
        ef: CO2 per unit of product; see PETROCHEMICAL_EF.

    >>> round(PETROCHEMICAL_CO2(1_225, 0.67))
    821
    """
    return production * ef


@method(unit="as production", source=_SECTION)
def PETROCHEMICAL_CH4(production: Mass, ef_kg_per_t: Ratio) -> Mass:
    """CH4 from making one petrochemical.

    Args:
        production: Product made, in any unit of mass.
        ef_kg_per_t: CH4 in kg per tonne of product; see PETROCHEMICAL_CH4_EF.

    >>> round(PETROCHEMICAL_CH4(950, 0.18), 3)
    0.171
    """
    return production * ef_kg_per_t / 1000


@method(unit="as production", source=_SECTION_2008)
def CARBON_BLACK_CO2(
    production: AddedMass,
    oil_feedstock: AddedMass,
    gas_feedstock: AddedMass,
    gas_carbon_fraction: Fraction,
    oil_carbon_fraction: Fraction = CARBON_IN_OIL_FEEDSTOCK,
    product_carbon_fraction: Fraction = CARBON_IN_CARBON_BLACK,
    ch4_kg_per_t: Ratio = CARBON_BLACK_CH4,
) -> Mass:
    """CO2 from furnace black whose tail gas is burned: the carbon fed, less that in the product and in its CH4.

    Args:
        production: Carbon black produced, in any unit of mass.
        oil_feedstock: Carbon black oil (the primary feedstock) consumed, in the same unit.
        gas_feedstock: Natural gas (the secondary feedstock) consumed, in the same unit of mass.
        gas_carbon_fraction: Share of the gas that is carbon; pure methane has 0.75.
        oil_carbon_fraction: Share of the oil that is carbon. The default is for oil from petroleum, not coal.
        product_carbon_fraction: Share of the carbon black that is carbon.
        ch4_kg_per_t: CH4 emitted, in kg per tonne of carbon black; 0 if it is not counted separately.

    >>> round(CARBON_BLACK_CO2(1_362, 2_305, 296, 0.75))
    3451
    """
    fed = oil_feedstock * oil_carbon_fraction + gas_feedstock * gas_carbon_fraction
    kept = production * (product_carbon_fraction + ch4_kg_per_t / 1000 / CH4_PER_C)
    return require(kept <= fed, (fed - kept) * CO2_PER_C, "the carbon black holds more carbon than its feedstocks.")


@method(unit="as production", source="IPCC 2006, Vol. 3, Equation 3.15")
def ETHYLENE_CO2(production: Mass, ef: Ratio, adjustment: Scaling) -> Mass:
    """CO2 from steam cracking, with a factor for Western Europe that is adjusted to the region.

    Args:
        production: Ethylene produced, in any unit of mass.
        ef: CO2 per unit of ethylene, for the feedstock.
        adjustment: The geographic adjustment, such as 1.3; 1 with a factor of your own.

    >>> round(ETHYLENE_CO2(1_000, 1.73, 1.3))
    2249
    """
    return production * ef * adjustment
