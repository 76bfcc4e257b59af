"""Rice cultivation (IPCC 3C)."""

from typing import Annotated

from ghgxl.udfs.agriculture.enteric import Days
from ghgxl.udfs.agriculture.sources import ipcc_2006
from ghgxl.udfs.common.limits import Scaling
from ghgxl.udfs.core import Amount, Choice, Factor, Fraction, Mass, Ratio, Table, method

PER_HA = "kg CH4/ha"
_SECTION = "EPA 1990-2014, Section 5.3"
_SEASONS, _CALIFORNIA = "EPA 1990-2014, Table 5-15", "EPA 1990-2014, Table 5-16"

SEASONAL_EFS = Table(
    {
        "primary": Factor(237, PER_HA, _SEASONS, usual=(61, 500)),
        "ratoon": Factor(780, PER_HA, _SEASONS, usual=(481, 1490)),
        "California winter-flooded": Factor(266, PER_HA, _CALIFORNIA, usual=(131, 369)),
        "California not winter-flooded": Factor(133, PER_HA, _CALIFORNIA, usual=(62, 221)),
    },
    PER_HA,
    _SECTION,
)
WINTER_FLOODED_SHARE = Factor(0.6, "fraction", _SECTION)
DAILY_EF = Factor(1.3, "kg CH4/ha/day", ipcc_2006("Table 5.11"), usual=(0.8, 2.2))
WATER_SCALING = Table(
    {
        "continuously flooded": 1,
        "single aeration": 0.6,
        "multiple aeration": 0.52,
        "regular rainfed": 0.28,
        "drought-prone": 0.25,
        "deep water": 0.31,
        "upland": 0,
    },
    "ratio",
    ipcc_2006("Table 5.12"),
)
PRESEASON_SCALING = Table({"short dry": 1, "long dry": 0.68, "flooded": 1.9}, "ratio", ipcc_2006("Table 5.13"))
AS_LATE_STRAW = Table(
    {"early straw": 0.29, "compost": 0.05, "farmyard manure": 0.14, "green manure": 0.5},
    "ratio",
    ipcc_2006("Table 5.14"),
)


@method(unit="t", source=_SECTION)
def RICE_CH4(area_ha: Amount, ef_kg_per_ha: Ratio = SEASONAL_EFS["primary"]) -> Mass:
    """Tonnes of CH4 from one crop of flooded rice. Count a second (ratoon) crop apart, with its own factor.

    Args:
        area_ha: Area harvested, in hectares.
        ef_kg_per_ha: CH4 per hectare over the whole season; see RICE_EF and RICE_EF_TIER1. The default is for
            continuously flooded primary crops in the United States outside California.

    >>> round(RICE_CH4(564_549, 210))
    118555
    """
    return area_ha * ef_kg_per_ha / 1000


@method(unit=PER_HA, source="EPA 1990-2014, Tables 5-15 and 5-16")
def RICE_EF(crop: Annotated[str, Choice(SEASONAL_EFS)]) -> Ratio:
    """The mean of US field measurements, in kg of CH4 per hectare and crop.

    Args:
        crop: "primary", "ratoon", "California winter-flooded" (which covers the winter too) or "California not
            winter-flooded".

    >>> RICE_EF("ratoon")
    780.0
    """
    return SEASONAL_EFS[crop]


@method(unit=PER_HA, source=_SECTION)
def RICE_EF_WINTER(
    flooded_share: Fraction,
    flooded_kg_per_ha: Ratio = SEASONAL_EFS["California winter-flooded"],
    unflooded_kg_per_ha: Ratio = SEASONAL_EFS["California not winter-flooded"],
) -> Ratio:
    """The factor for a region where some fields are flooded in winter as well. The defaults are California's.

    Args:
        flooded_share: Share of the area that is flooded in winter; the US inventory takes 0.6.
        flooded_kg_per_ha: CH4 from those fields in a year.
        unflooded_kg_per_ha: CH4 from the other fields in a season.

    >>> round(RICE_EF_WINTER(0.6), 1)
    212.8
    """
    return flooded_share * flooded_kg_per_ha + (1 - flooded_share) * unflooded_kg_per_ha


@method(unit=PER_HA, source=ipcc_2006("Equations 5.1 and 5.2"))
def RICE_EF_TIER1(
    days: Days,
    ef_kg_per_ha_day: Ratio = DAILY_EF,
    water_scaling: Scaling = 1,
    preseason_scaling: Scaling = 1,
    amendment_scaling: Ratio = 1,
) -> Ratio:
    """A season's factor, in kg of CH4 per hectare, from a daily rate and the way the field is managed.

    Args:
        days: Length of the growing season.
        ef_kg_per_ha_day: Rate for a continuously flooded field with no organic amendment. EIA takes 1.065 to 5.639,
            unscaled.
        water_scaling: For the water regime in the season; see RICE_WATER_SCALING.
        preseason_scaling: For the water regime before it; see RICE_PRESEASON_SCALING.
        amendment_scaling: For straw and manure worked in; see RICE_AMENDMENT_SCALING.

    >>> round(RICE_EF_TIER1(120), 1)
    156.0
    """
    return days * ef_kg_per_ha_day * water_scaling * preseason_scaling * amendment_scaling


@method(unit="t", source=ipcc_2006("Equations 5.1 and 5.2"))
def RICE_CH4_TIER1(
    area_ha: Amount,
    days: Days,
    ef_kg_per_ha_day: Ratio,
    water_scaling: Scaling,
    preseason_scaling: Scaling,
    amendment_scaling: Ratio,
) -> Mass:
    """Tonnes of CH4 from the rice of one water regime, by the IPCC's daily rate.

    Args:
        area_ha: Area harvested, in hectares. A field with two crops counts twice.
        days: Length of one growing season.
        ef_kg_per_ha_day: Rate for a continuously flooded field with no organic amendment.
        water_scaling: For the water regime in the season; see RICE_WATER_SCALING.
        preseason_scaling: For the water regime before it; see RICE_PRESEASON_SCALING.
        amendment_scaling: For straw and manure worked in; see RICE_AMENDMENT_SCALING.

    >>> round(RICE_CH4_TIER1(1_000, 120, 1.3, 0.6, 1, 1), 1)
    93.6
    """
    return RICE_CH4(area_ha, RICE_EF_TIER1(days, ef_kg_per_ha_day, water_scaling, preseason_scaling, amendment_scaling))


@method(unit="ratio", source=WATER_SCALING.source)
def RICE_WATER_SCALING(regime: Annotated[str, Choice(WATER_SCALING)]) -> Ratio:
    """The 2006 IPCC scaling factor for the water regime during the season (SFw).

    Args:
        regime: "continuously flooded", "single aeration", "multiple aeration", "regular rainfed", "drought-prone",
            "deep water" or "upland".

    >>> RICE_WATER_SCALING("single aeration")
    0.6
    """
    return WATER_SCALING[regime]


@method(unit="ratio", source=PRESEASON_SCALING.source)
def RICE_PRESEASON_SCALING(regime: Annotated[str, Choice(PRESEASON_SCALING)]) -> Ratio:
    """The 2006 IPCC scaling factor for the water regime before the season (SFp).

    Args:
        regime: "short dry" (not flooded for under 180 days), "long dry" (for over 180 days) or "flooded" (for over
            30 days).

    >>> RICE_PRESEASON_SCALING("long dry")
    0.68
    """
    return PRESEASON_SCALING[regime]


@method(unit="ratio", source=ipcc_2006("Equation 5.3 and Table 5.14"))
def RICE_AMENDMENT_SCALING(
    late_straw_t_per_ha: Ratio,
    early_straw_t_per_ha: Ratio = 0,
    compost_t_per_ha: Ratio = 0,
    manure_t_per_ha: Ratio = 0,
    green_manure_t_per_ha: Ratio = 0,
) -> Ratio:
    """The 2006 IPCC scaling factor for organic matter that is worked into the field (SFo).

    Args:
        late_straw_t_per_ha: Dry straw worked in less than 30 days before the season; 0 for none.
        early_straw_t_per_ha: Dry straw worked in earlier.
        compost_t_per_ha: Compost, by fresh weight.
        manure_t_per_ha: Farmyard manure, by fresh weight.
        green_manure_t_per_ha: Green manure, by fresh weight.

    >>> round(RICE_AMENDMENT_SCALING(6), 3)
    3.152
    """
    as_straw = (
        late_straw_t_per_ha
        + early_straw_t_per_ha * AS_LATE_STRAW["early straw"]
        + compost_t_per_ha * AS_LATE_STRAW["compost"]
        + manure_t_per_ha * AS_LATE_STRAW["farmyard manure"]
        + green_manure_t_per_ha * AS_LATE_STRAW["green manure"]
    )
    return (1 + as_straw) ** 0.59
