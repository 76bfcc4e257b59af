"""CH4 from abandoned underground coal mines (IPCC 1B1a)."""

from typing import Annotated

from ghgxl.udfs.core import Amount, Choice, Fraction, Mass, Ratio, Table, Year, maximum, method
from ghgxl.udfs.energy.coal_mining import MINE_CH4_DENSITY

_SOURCE = "IPCC 2006, Vol. 2, Equation 4.1.10, with a curve fitted to Table 4.1.6"

# Every column of the table lies on one hyperbolic decline, if its mines closed in these years.
CLOSED_IN = Table(
    {"1901-1925": 1912.5, "1926-1950": 1937.5, "1951-1975": 1962.5, "1976-2000": 1987.5, "since 2001": 2001},
    "year",
    _SOURCE,
)
_AT_CLOSURE, _DECLINE, _EXPONENT = 5.735, 4.5, -0.516
_FIRST_YEAR = 1990

Interval = Annotated[str, Choice(CLOSED_IN)]


@method(unit="million m3 CH4/mine", source=_SOURCE)
def ABANDONED_MINE_EF(closed: Interval, year: Year) -> Ratio:
    """A year's CH4 from a gassy mine that is abandoned and not flooded. It is within 1% of the IPCC's table for 1990
    to 2016. Later years follow the same curve, and earlier ones take the table's first figure.

    Args:
        closed: "1901-1925", "1926-1950", "1951-1975", "1976-2000" or "since 2001".
        year: The year of the inventory.

    >>> round(ABANDONED_MINE_EF("1976-2000", 2005), 2)
    0.6
    """
    years_closed = maximum(maximum(year, _FIRST_YEAR) - CLOSED_IN[closed], 0)
    return _AT_CLOSURE * (1 + _DECLINE * years_closed) ** _EXPONENT


@method(unit="kt", source=_SOURCE)
def ABANDONED_MINES_CH4(
    mines: Amount, gassy_share: Fraction, closed: Interval, year: Year, density_kg_per_m3: Ratio = MINE_CH4_DENSITY
) -> Mass:
    """A year's CH4 from the underground coal mines that closed in one interval, before recovery, in kilotonnes.

    Args:
        mines: How many of them are not flooded.
        gassy_share: Share of those that were gassy when they were worked.
        closed: "1901-1925", "1926-1950", "1951-1975", "1976-2000" or "since 2001".
        year: The year of the inventory; see ABANDONED_MINE_EF.
        density_kg_per_m3: Density of CH4. The default is at 20 °C and one atmosphere.

    >>> round(ABANDONED_MINES_CH4(10, 0.5, "1976-2000", 2005), 1)
    2.0
    """
    return mines * gassy_share * ABANDONED_MINE_EF(closed, year) * density_kg_per_m3
