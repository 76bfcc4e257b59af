"""Domestic wastewater (IPCC 5D1)."""

from typing import Annotated

from ghgxl.udfs.common.limits import SmallFraction
from ghgxl.udfs.common.molar import N2O_PER_N
from ghgxl.udfs.core import (
    AddedAmount,
    AddedMass,
    Amount,
    Factor,
    Fraction,
    Mass,
    Number,
    Range,
    Ratio,
    method,
    require,
)

SECTION = "EPA 1990-2014, Section 7.2"
_DAYS = 365.25
_M3_PER_FT3 = 0.0283

BOD_PER_PERSON = Factor(0.09, "kg BOD/person/day", SECTION)
SEPTIC_EF = Factor(10.7, "g CH4/person/day", SECTION)
CH4_PER_BOD = Factor(0.6, "t CH4/t BOD", SECTION)
ANAEROBIC_MCF = Factor(0.8, "fraction", SECTION)
OVERLOADED_MCF = Factor(0.3, "fraction", SECTION)
PRIMARY_REMOVAL = Factor(0.325, "fraction", SECTION)
BIOGAS_DRE = Factor(0.99, "fraction", SECTION)
CH4_IN_BIOGAS = Factor(0.65, "fraction", SECTION)
BIOGAS_YIELD = Factor(0.01, "ft3/gal", f"{SECTION}: 1 ft3 of gas and 100 gallons a person a day")
BIOGAS_CH4_DENSITY = Factor(0.662, "kg/m3", SECTION)
PLANT_EF = Factor(3.2, "g N2O/person", SECTION)
DENITRIFYING_EF = Factor(7, "g N2O/person", SECTION)
CO_DISCHARGE = Factor(1.25, "ratio", SECTION)
NON_CONSUMED = Factor(1.4, "ratio", SECTION)
N_IN_PROTEIN = Factor(0.16, "fraction", SECTION)
EFFLUENT_EF = Factor(0.005, "t N2O-N/t N", SECTION)
DENITRIFIED = Factor(0.9, "fraction", SECTION)

Multiplier = Annotated[Number, Range(1, 3)]
_TOO_MANY = "denitrifying_population is more than the population that treatment plants serve."


@method(unit="t", source=SECTION)
def WASTEWATER_BOD(population: Amount, bod_kg_per_day: Annotated[Number, Range(0, 1)] = BOD_PER_PERSON) -> Mass:
    """The organic load (BOD5) of a year's domestic wastewater, in tonnes.

    Args:
        population: People.
        bod_kg_per_day: BOD5 in kg a person a day. The default is for the US; EIA's inventory for 1999 took 0.05.

    >>> round(WASTEWATER_BOD(1_000_000), 1)
    32872.5
    """
    return population * bod_kg_per_day * _DAYS / 1000


@method(unit="t", source="IPCC 2006, Vol. 5, Equations 6.1 to 6.3")
def WASTEWATER_CH4_DOMESTIC(
    population: Amount,
    bod_g_per_day: Annotated[Number, Range(1, 1000)],
    mcf: Annotated[Number, Range(0, 3)],
    ch4_per_bod: Fraction = CH4_PER_BOD,
) -> Mass:
    """CH4 from domestic wastewater in a year of 365 days, before recovery, in tonnes.

    Args:
        population: People. Thousands give kt.
        bod_g_per_day: BOD5 in grams a person a day.
        mcf: The sum over the pathways of each one's share of the people times its methane correction factor, and
            for sewers times the multiplier for industrial BOD.
        ch4_per_bod: The most CH4 that a unit of BOD can give (Bo).

    >>> round(WASTEWATER_CH4_DOMESTIC(1_000_000, 40, 0.5), 6)
    4380.0
    """
    return population * bod_g_per_day * 365 / 1_000_000 * mcf * ch4_per_bod


@method(unit="as generated", source="IPCC 2006, Vol. 5, Equations 6.1 and 6.4")
def WASTEWATER_CH4_NET(generated: Mass, recovered: AddedMass = 0) -> Mass:
    """CH4 from wastewater, less what is recovered.

    Args:
        generated: CH4 generated, in any unit of mass.
        recovered: CH4 flared or used, as a positive figure in the same unit.

    >>> WASTEWATER_CH4_NET(10, 4)
    6.0
    """
    return require(recovered <= generated, generated - recovered, "recovered is more than the CH4 generated.")


@method(unit="t", source=SECTION)
def SEPTIC_CH4(population: Amount, septic_share: Fraction, ef_g_per_day: Ratio = SEPTIC_EF) -> Mass:
    """CH4 from septic systems in a year, in tonnes.

    Args:
        population: People.
        septic_share: Share of them on septic systems.
        ef_g_per_day: CH4 in grams a person a day.

    >>> round(SEPTIC_CH4(320_000_000, 0.193))
    241369
    """
    return population * septic_share * ef_g_per_day * _DAYS / 1_000_000


@method(unit="as bod", source=f"{SECTION}; EIA, Appendix A")
def WASTEWATER_CH4(
    bod: Mass,
    collected_share: Fraction,
    system_share: Fraction,
    mcf: Fraction = ANAEROBIC_MCF,
    primary_share: Fraction = 0,
    ch4_per_bod: Fraction = CH4_PER_BOD,
    primary_removal: Fraction = PRIMARY_REMOVAL,
) -> Mass:
    """CH4 from one kind of central treatment of domestic wastewater.

    EIA's inventory for 1999 takes all the BOD, a system share of 0.15, an MCF of 1 and 0.22 of CH4 per unit of BOD.

    Args:
        bod: BOD5 in all domestic wastewater, in any unit of mass; see WASTEWATER_BOD.
        collected_share: Share of the wastewater that goes to treatment plants.
        system_share: Share of that which this kind of system treats.
        mcf: Methane correction factor: 0.8 for anaerobic systems, 0.3 for badly managed aerobic ones.
        primary_share: Share of this system's flow that has primary treatment first.
        ch4_per_bod: The most CH4 that a unit of BOD can give (Bo).
        primary_removal: Share of the BOD that primary treatment removes.

    >>> round(WASTEWATER_CH4(10_000, 0.8, 0.05), 6)
    192.0
    """
    return bod * collected_share * system_share * (1 - primary_share * primary_removal) * ch4_per_bod * mcf


@method(unit="t", source=SECTION)
def DIGESTER_CH4(
    flow_mgd: Amount,
    dre: Fraction = BIOGAS_DRE,
    ch4_fraction: Fraction = CH4_IN_BIOGAS,
    gas_ft3_per_gal: Ratio = BIOGAS_YIELD,
    density_kg_per_m3: Ratio = BIOGAS_CH4_DENSITY,
) -> Mass:
    """CH4 that escapes in a year when the gas of sewage sludge digesters is burned, in tonnes. Leaks are not included.

    Args:
        flow_mgd: Wastewater entering plants that have anaerobic digesters, in million US gallons a day.
        dre: Share of the CH4 that the flare or engine destroys; 0 if the gas is vented.
        ch4_fraction: Share of CH4 in the gas, by volume.
        gas_ft3_per_gal: Digester gas in cubic feet per gallon of wastewater.
        density_kg_per_m3: Density of CH4.

    >>> round(DIGESTER_CH4(100), 2)
    44.48
    """
    gas_m3 = flow_mgd * 1_000_000 * gas_ft3_per_gal * _M3_PER_FT3 * _DAYS
    return gas_m3 * ch4_fraction * density_kg_per_m3 / 1000 * (1 - dre)


@method(unit="t", source=SECTION)
def WASTEWATER_N2O_PLANT(
    population: Amount,
    collected_share: Fraction,
    denitrifying_population: AddedAmount = 0,
    ef_g_per_person: Ratio = PLANT_EF,
    ef_denitrifying_g_per_person: Ratio = DENITRIFYING_EF,
    co_discharge: Multiplier = CO_DISCHARGE,
) -> Mass:
    """N2O from within treatment plants in a year, in tonnes.

    Args:
        population: People.
        collected_share: Share of them that treatment plants serve.
        denitrifying_population: People served by plants with biological denitrification.
        ef_g_per_person: N2O in grams a person a year, at plants without denitrification.
        ef_denitrifying_g_per_person: The same at plants with it.
        co_discharge: Multiplier for the protein that industry and commerce add to the sewers; 1 for none.

    >>> round(WASTEWATER_N2O_PLANT(320_000_000, 0.807, 3_100_000))
    1048
    """
    others = population * collected_share - denitrifying_population
    grams = others * ef_g_per_person + denitrifying_population * ef_denitrifying_g_per_person
    return require(others >= 0, grams * co_discharge / 1_000_000, _TOO_MANY)


@method(unit="t N", source=f"{SECTION}; EIA, Appendix A")
def WASTEWATER_NITROGEN(
    population: Amount,
    collected_share: Fraction,
    protein_kg_per_year: Ratio,
    denitrifying_population: AddedAmount = 0,
    non_consumed: Multiplier = NON_CONSUMED,
    co_discharge: Multiplier = CO_DISCHARGE,
    nitrogen_fraction: Fraction = N_IN_PROTEIN,
    denitrified: Fraction = DENITRIFIED,
) -> Mass:
    """Nitrogen in a year's sewage, less what denitrification removes, in tonnes.

    EIA's inventory for 1999 takes the whole population and sets both multipliers to 1.

    Args:
        population: People.
        collected_share: Share of them that treatment plants serve.
        protein_kg_per_year: Protein consumed, in kg a person a year.
        denitrifying_population: People served by plants with biological denitrification.
        non_consumed: Multiplier for uneaten protein that goes down the drain; 1 for none.
        co_discharge: Multiplier for the protein that industry and commerce add to the sewers; 1 for none.
        nitrogen_fraction: Share of nitrogen in protein.
        denitrified: Share of the nitrogen that plants with denitrification remove.

    >>> round(WASTEWATER_NITROGEN(1_000_000, 0.8, 30), 6)
    6720.0
    """
    served = population * collected_share
    protein = (served - denitrified * denitrifying_population) * protein_kg_per_year / 1000
    nitrogen = protein * nitrogen_fraction * non_consumed * co_discharge
    return require(denitrifying_population <= served, nitrogen, _TOO_MANY)


@method(unit="as nitrogen", source=f"{SECTION}; EIA, Appendix A")
def WASTEWATER_N2O_EFFLUENT(nitrogen: Mass, sludge_nitrogen: AddedMass = 0, ef: SmallFraction = EFFLUENT_EF) -> Mass:
    """N2O from the nitrogen that treated sewage carries into rivers and the sea.

    Args:
        nitrogen: Nitrogen in the sewage, in any unit of mass; see WASTEWATER_NITROGEN.
        sludge_nitrogen: Nitrogen removed with sludge, in the same unit.
        ef: N2O-N per unit of nitrogen discharged. EIA's inventory for 1999 took 0.01.

    >>> round(WASTEWATER_N2O_EFFLUENT(6_720, 1_120), 6)
    44.0
    """
    emitted = (nitrogen - sludge_nitrogen) * ef * N2O_PER_N
    return require(sludge_nitrogen <= nitrogen, emitted, "sludge_nitrogen is more than the nitrogen in the sewage.")
