"""Manure management (IPCC 3B): what animals excrete, and the CH4 and N2O from it."""

from typing import Annotated

from ghgxl.udfs.agriculture.enteric import Days, Digestibility, MilkFat
from ghgxl.udfs.agriculture.soils import (
    LEACHED_EF,
    N2O_N_PER_N,
    SOIL_N2O,
    SOIL_N2O_LEACHED,
    SOIL_N2O_VOLATILIZED,
    VOLATILIZED_EF,
)
from ghgxl.udfs.agriculture.sources import ipcc_2006
from ghgxl.udfs.common.limits import SmallFraction
from ghgxl.udfs.core import (
    AddedAmount,
    AddedMass,
    Amount,
    Choice,
    Factor,
    Fraction,
    Mass,
    Number,
    Positive,
    Range,
    Ratio,
    Role,
    Table,
    maximum,
    method,
    require,
    where,
)

_SECTION = "EPA 1990-2014, Section 5.2"
_SOLIDS = ipcc_2006("Equation 10.24")

DAYS_A_YEAR = Factor(365.25, "day", _SECTION)
ENERGY_IN_FEED = Factor(18.45, "MJ/kg", _SOLIDS)
URINARY_ENERGY = Factor(0.04, "fraction", _SOLIDS)
ASH = Factor(0.08, "fraction", _SOLIDS)
CH4_DENSITY = Factor(0.67, "kg/m3", ipcc_2006("Equation 10.23"))
SYSTEM_EFS = Table(
    {
        "anaerobic lagoon": 0,
        "slurry": 0,
        "slurry with crust": 0.005,
        "pit": 0.002,
        "solid storage": 0.005,
        "dry lot": 0.02,
        "daily spread": 0,
        "deep bedding": 0.01,
        "mixed deep bedding": 0.07,
        "poultry house": 0.001,
    },
    N2O_N_PER_N,
    ipcc_2006("Table 10.21"),
)

Share = Annotated[Number, Range(0, 1, role=Role.ADDED)]
_SHARES_WITHIN = 0.001


@method(unit="t", source=_SECTION)
def MANURE_EXCRETED(
    population: Amount, weight_kg: Ratio, rate_kg_per_t_day: Ratio, share: Fraction = 1, days: Days = DAYS_A_YEAR
) -> Mass:
    """Tonnes of volatile solids or of nitrogen that a herd excretes in a year, from its live weight.

    Args:
        population: Average number alive over the year, in head.
        weight_kg: Typical live weight of one animal.
        rate_kg_per_t_day: Volatile solids or nitrogen excreted in a day, per 1,000 kg of live weight.
        share: Share of the manure that goes to the system in question.
        days: Days in the year. The US inventory takes 365.25, the IPCC 365.

    >>> round(MANURE_EXCRETED(10_000, 60, 4), 1)
    876.6
    """
    return population * weight_kg / 1000 * rate_kg_per_t_day * share * days / 1000


@method(unit="kg/head/day", source=_SOLIDS)
def MANURE_SOLIDS(
    gross_energy_mj: Amount, digestibility: Digestibility, urinary: Fraction = URINARY_ENERGY, ash: Fraction = ASH
) -> Mass:
    """Volatile solids that cattle excrete, in kg per head and day, from their feed.

    Args:
        gross_energy_mj: Gross energy eaten per head and day; see ENTERIC_GROSS_ENERGY.
        digestibility: Share of it that is digestible, from 0.4 to 1.
        urinary: Share of it that is lost in urine. It is lower than the default on diets of mostly grain.
        ash: Share of the manure's dry matter that is ash.

    >>> round(MANURE_SOLIDS(299.86, 0.75), 3)
    4.336
    """
    return gross_energy_mj * (1 - digestibility + urinary) * (1 - ash) / ENERGY_IN_FEED


@method(unit="kg/head/day", source=ipcc_2006("Equations 10.31 to 10.33"))
def MANURE_NITROGEN(
    gross_energy_mj: Amount,
    protein_fraction: Fraction,
    milk_kg_per_day: AddedAmount = 0,
    fat_fraction: MilkFat = 0,
    gain_kg_per_day: AddedAmount = 0,
    growth_mj: AddedAmount = 0,
) -> Mass:
    """Nitrogen that cattle excrete, in kg per head and day: what they eat, less what goes into milk and growth.

    Args:
        gross_energy_mj: Gross energy eaten per head and day; see ENTERIC_GROSS_ENERGY.
        protein_fraction: Share of the feed's dry matter that is crude protein.
        milk_kg_per_day: Milk per cow: the year's yield over 365.
        fat_fraction: Share of the milk that is fat, from which its protein follows. Needed if there is milk.
        gain_kg_per_day: Weight gained by one animal in a day.
        growth_mj: Net energy for that gain; see ENTERIC_NE_GROWTH. Needed if there is a gain.

    >>> round(MANURE_NITROGEN(299.86, 0.16, 23, 0.04), 4)
    0.2899
    """
    eaten = gross_energy_mj / ENERGY_IN_FEED * protein_fraction / 6.25
    in_milk = milk_kg_per_day * (0.019 + 0.4 * fat_fraction) / 6.38
    in_growth = (268 * gain_kg_per_day - 7.03 * growth_mj) / 1000 / 6.25
    excreted = eaten - in_milk - in_growth
    excreted = require(excreted >= 0, excreted, "milk and growth hold more nitrogen than the feed does.")
    given = where(milk_kg_per_day > 0, fat_fraction, 1) * where(gain_kg_per_day > 0, growth_mj, 1)
    return require(given > 0, excreted, "milk needs its fat_fraction, and a gain its growth_mj.")


@method(unit="as factor_1", source=ipcc_2006("Equations 10.23 and 10.25"))
def MANURE_AVERAGE(
    share_1: Share,
    factor_1: Fraction,
    share_2: Share = 0,
    factor_2: Fraction = 0,
    share_3: Share = 0,
    factor_3: Fraction = 0,
    share_4: Share = 0,
    factor_4: Fraction = 0,
    share_5: Share = 0,
    factor_5: Fraction = 0,
    share_6: Share = 0,
    factor_6: Fraction = 0,
) -> Fraction:
    """An MCF or an N2O factor, averaged over up to six manure systems. The shares must add up to 1, so include pasture.

    Args:
        share_1: Share of the manure that is in the first system.
        factor_1: That system's factor.
        share_2: Share in the second system.
        factor_2: Its factor. A blank counts as 0.
        share_3: Share in the third system.
        factor_3: Its factor. A blank counts as 0.
        share_4: Share in the fourth system.
        factor_4: Its factor. A blank counts as 0.
        share_5: Share in the fifth system.
        factor_5: Its factor. A blank counts as 0.
        share_6: Share in the sixth system.
        factor_6: Its factor. A blank counts as 0.

    >>> round(MANURE_AVERAGE(0.6, 0.01, 0.4, 0.7), 3)
    0.286
    """
    shares = share_1 + share_2 + share_3 + share_4 + share_5 + share_6
    first = share_1 * factor_1 + share_2 * factor_2 + share_3 * factor_3
    average = first + share_4 * factor_4 + share_5 * factor_5 + share_6 * factor_6
    return require(abs(shares - 1) <= _SHARES_WITHIN, average, "the shares of the systems do not add up to 1.")


@method(unit="as volatile_solids", source=ipcc_2006("Equation 10.23"))
def MANURE_CH4(
    volatile_solids: Mass,
    capacity_m3_per_kg: Fraction,
    mcf: Fraction,
    recovered: AddedMass = 0,
    density_kg_per_m3: Positive = CH4_DENSITY,
) -> Mass:
    """CH4 from manure by IPCC Tier 2, less any that is captured and destroyed.

    Args:
        volatile_solids: Volatile solids excreted in the year, in any unit of mass; see MANURE_EXCRETED.
        capacity_m3_per_kg: B0, the most CH4 that a kg of them can give.
        mcf: Share of that which the system gives; see MANURE_AVERAGE and the MANURE_MCF functions.
        recovered: CH4 captured and destroyed, in the unit of the solids.
        density_kg_per_m3: Density of CH4.

    >>> round(MANURE_CH4(1_000, 0.24, 0.75), 1)
    120.6
    """
    generated = volatile_solids * capacity_m3_per_kg * density_kg_per_m3 * mcf
    return require(recovered <= generated, generated - recovered, "recovered is more than the CH4 of the manure.")


@method(unit="t", source=ipcc_2006("Equation 10.22"))
def MANURE_CH4_TIER1(population: Amount, ef_kg_per_head: Ratio) -> Mass:
    """Tonnes of CH4 from the manure of one kind of animal, by a factor per head.

    Args:
        population: Average number alive over the year, in head.
        ef_kg_per_head: CH4 per head and year, which rises with temperature: 0.19 to 0.37 for sheep, 0.13 to 0.26 for
            goats, 1.56 to 3.13 for horses (EPA 1990-2014, Table 5-9).

    >>> round(MANURE_CH4_TIER1(50_000, 0.28), 1)
    14.0
    """
    return population / 1000 * ef_kg_per_head


@method(unit="t", source=ipcc_2006("Equation 10.25"))
def MANURE_MANAGED_NITROGEN(
    population: Amount, nitrogen_kg_per_head: Ratio, pasture_share: Fraction, burned_share: Fraction
) -> Mass:
    """Tonnes of nitrogen that one kind of animal excretes into managed systems: all that is not on pasture or burned.

    Args:
        population: Average number alive over the year, in head.
        nitrogen_kg_per_head: Nitrogen excreted per head and year.
        pasture_share: Share of it that is left on pasture, range and paddock.
        burned_share: Share of it that is in dung burned for fuel.

    >>> round(MANURE_MANAGED_NITROGEN(10_000, 60, 0.45, 0.05), 1)
    300.0
    """
    rest = 1 - pasture_share - burned_share
    managed = population * nitrogen_kg_per_head / 1000 * maximum(rest, 0)
    return require(rest >= -_SHARES_WITHIN, managed, "pasture_share and burned_share add up to more than 1.")


@method(unit=N2O_N_PER_N, source=SYSTEM_EFS.source)
def MANURE_N2O_EF(system: Annotated[str, Choice(SYSTEM_EFS)]) -> Fraction:
    """The 2006 IPCC share of a manure system's nitrogen that is emitted directly as N2O-N. Pasture belongs to soils.

    Args:
        system: "anaerobic lagoon", "slurry", "slurry with crust", "pit", "solid storage", "dry lot", "daily spread",
            "deep bedding", "mixed deep bedding" or "poultry house".

    >>> MANURE_N2O_EF("dry lot")
    0.02
    """
    return SYSTEM_EFS[system]


@method(unit="as nitrogen", source=ipcc_2006("Equation 10.25"))
def MANURE_N2O(nitrogen: Mass, ef: SmallFraction) -> Mass:
    """Direct N2O from stored or treated manure. What falls on pasture or is spread on fields belongs to SOIL_N2O.

    Args:
        nitrogen: Nitrogen excreted into the system, in any unit of mass.
        ef: Share of it emitted as N2O-N; see MANURE_N2O_EF.

    >>> round(MANURE_N2O(1_400, 0.02), 1)
    44.0
    """
    return SOIL_N2O(nitrogen, ef)


@method(unit="as nitrogen", source=ipcc_2006("Equations 10.26 to 10.29"))
def MANURE_N2O_INDIRECT(
    nitrogen: Mass,
    volatilized: Fraction,
    leached: Fraction = 0,
    ef_volatilized: SmallFraction = VOLATILIZED_EF,
    ef_leached: SmallFraction = LEACHED_EF,
) -> Mass:
    """Indirect N2O from nitrogen that a manure system loses to the air or in runoff.

    Args:
        nitrogen: Nitrogen excreted into the system, in any unit of mass. Leave out pasture.
        volatilized: Share of it that is lost as NH3 and NOx.
        leached: Share of it that runs off or leaches.
        ef_volatilized: Share of the volatilized nitrogen that is emitted as N2O-N.
        ef_leached: Share of the leached nitrogen that is emitted as N2O-N.

    >>> round(MANURE_N2O_INDIRECT(1_400, 0.3, 0.02), 2)
    6.93
    """
    emitted = SOIL_N2O_VOLATILIZED(nitrogen, volatilized, ef_volatilized) + SOIL_N2O_LEACHED(
        nitrogen, leached, ef_leached
    )
    return require(volatilized + leached <= 1, emitted, "volatilized and leached add up to more than 1.")
