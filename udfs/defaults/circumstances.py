"""What a country's defaults depend on: its region, climate, average temperature and economy."""

import enum
from collections.abc import Mapping
from typing import NamedTuple


class Setting(enum.StrEnum):
    REGION = "Region"
    CLIMATE = "Climate"
    TEMPERATURE = "Temperature"
    ECONOMY = "Economy"


# For each setting, the names under which a table may list the country, the closest first.
Circumstances = Mapping[Setting, tuple[str, ...]]

# IPCC 2006, Vol. 4, Annex 3A.5.
CLIMATES = (
    "tropical wet",
    "tropical moist",
    "tropical dry",
    "tropical montane",
    "warm temperate moist",
    "warm temperate dry",
    "cool temperate moist",
    "cool temperate dry",
    "boreal moist",
    "boreal dry",
)
# The manure tables end with "10 °C or less" and "28 °C or more".
COLDEST, WARMEST = 10, 28
ECONOMIES = ("developed", "in transition", "developing")


class Region(NamedTuple):
    """The last three are no IPCC figures. They are rough guesses, which a workbook names until they are replaced."""

    within: str  # the region of the livestock tables that a subregion of the waste tables lies in
    typical_part: str  # for a region that the waste tables split up
    climate: str
    temperature: int
    economy: str


REGIONS = {
    "Africa": Region("", "Eastern Africa", "tropical dry", 24, "developing"),
    "Asia": Region("", "South-Eastern Asia", "tropical moist", 22, "developing"),
    "Eastern Europe": Region("", "", "cool temperate moist", 10, "in transition"),
    "Indian Subcontinent": Region("", "", "tropical moist", 25, "developing"),
    "Latin America": Region("", "South America", "tropical moist", 22, "developing"),
    "Middle East": Region("", "", "tropical dry", 22, "developing"),
    "North America": Region("", "", "cool temperate moist", 10, "developed"),
    "Oceania": Region("", "Australia and New Zealand", "warm temperate dry", 17, "developed"),
    "Western Europe": Region("", "", "cool temperate moist", 10, "developed"),
    "Eastern Africa": Region("Africa", "", "tropical dry", 23, "developing"),
    "Middle Africa": Region("Africa", "", "tropical moist", 24, "developing"),
    "Northern Africa": Region("Africa", "", "tropical dry", 21, "developing"),
    "Southern Africa": Region("Africa", "", "warm temperate dry", 18, "developing"),
    "Western Africa": Region("Africa", "", "tropical moist", 27, "developing"),
    "Eastern Asia": Region("Asia", "", "warm temperate moist", 13, "developing"),
    "South-Eastern Asia": Region("Asia", "", "tropical wet", 26, "developing"),
    "Caribbean": Region("Latin America", "", "tropical moist", 26, "developing"),
    "Central America": Region("Latin America", "", "tropical moist", 23, "developing"),
    "South America": Region("Latin America", "", "tropical moist", 22, "developing"),
    "Australia and New Zealand": Region("Oceania", "", "warm temperate dry", 17, "developed"),
    "Rest of Oceania": Region("Oceania", "", "tropical wet", 26, "developing"),
    "Northern Europe": Region("Western Europe", "", "cool temperate moist", 10, "developed"),
    "Southern Europe": Region("Western Europe", "", "warm temperate dry", 14, "developed"),
}
CHOICES = {
    Setting.REGION: tuple(REGIONS),
    Setting.CLIMATE: CLIMATES,
    Setting.TEMPERATURE: tuple(map(str, range(COLDEST, WARMEST + 1))),
    Setting.ECONOMY: ECONOMIES,
}


def names_for(setting: Setting, choice: str) -> tuple[str, ...]:
    if setting is Setting.REGION:
        return tuple(filter(None, [choice, REGIONS[choice].within, REGIONS[choice].typical_part]))
    if setting is Setting.CLIMATE:  # "warm temperate dry" is also "temperate dry", "warm temperate" and "temperate"
        *zone, moisture = choice.split()
        return tuple(dict.fromkeys([choice, f"{zone[-1]} {moisture}", " ".join(zone), zone[-1]]))
    return (choice,)


def subregions(region: str) -> list[str]:
    return [name for name, found in REGIONS.items() if found.within == region]
