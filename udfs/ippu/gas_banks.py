"""The gas that is banked in equipment, where only its yearly net supply is known (IPCC 2F, Tier 1)."""

from ghgxl.udfs.core import AddedMass, Fraction, Mass, method, minimum, require
from ghgxl.udfs.ippu.ods_substitutes import Life

_SOURCE = "IPCC 2006, Vol. 3, Equations 7.2B and 7.17, and Section 7.5.2.1"
_TOO_MUCH = "more gas is retired than the bank holds."


@method(unit="as opening_stock", source=_SOURCE)
def BANK_RETIRED(opening_stock: AddedMass, old_supply: AddedMass, annual_loss: Fraction, life_years: Life) -> Mass:
    """Gas in the equipment that is retired: what the yearly losses have left of the supply of one service life ago,
    and never more than the bank.

    Args:
        opening_stock: The bank at the end of last year, in any unit of mass.
        old_supply: The net supply of the year that lies one service life back.
        annual_loss: Share of the bank that is emitted each year.
        life_years: Service life of the equipment.

    >>> round(BANK_RETIRED(500, 100, 0.15, 15), 3)
    8.735
    """
    return minimum(opening_stock, old_supply * (1 - annual_loss) ** life_years)


@method(unit="as opening_stock", source=_SOURCE)
def BANK_FGAS(
    opening_stock: AddedMass,
    supply: AddedMass,
    retired: AddedMass,
    annual_loss: Fraction,
    destroyed_share: Fraction = 0,
) -> Mass:
    """Gas emitted in a year: a share of the bank, with this year's supply in it, and the gas of retired equipment.

    Args:
        opening_stock: The bank at the end of last year, in any unit of mass.
        supply: This year's net supply, in bulk and in equipment.
        retired: Gas in the equipment that is retired; see BANK_RETIRED.
        annual_loss: Share of the bank that is emitted each year.
        destroyed_share: Share of the retired gas that is destroyed.

    >>> round(BANK_FGAS(500, 120, 20, 0.15))
    110
    """
    emitted = (opening_stock - retired + supply) * annual_loss + retired * (1 - destroyed_share)
    return require(retired <= opening_stock, emitted, _TOO_MUCH)


@method(unit="as opening_stock", source=_SOURCE)
def BANK_CLOSING_STOCK(opening_stock: AddedMass, supply: AddedMass, retired: AddedMass, annual_loss: Fraction) -> Mass:
    """The bank at the end of a year.

    Args:
        opening_stock: The bank at the end of last year, in any unit of mass.
        supply: This year's net supply, in bulk and in equipment.
        retired: Gas in the equipment that is retired; see BANK_RETIRED.
        annual_loss: Share of the bank that is emitted each year.

    >>> round(BANK_CLOSING_STOCK(500, 120, 20, 0.15))
    510
    """
    return require(retired <= opening_stock, (opening_stock - retired + supply) * (1 - annual_loss), _TOO_MUCH)
