"""The kinds of forest on the IPCC basis: each ecological zone's natural forest and its plantations."""

import functools
import re

from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.declare.basis import Basis
from ghgxl.udfs.defaults.circumstances import Setting, names_for
from ghgxl.udfs.defaults.records import items_of

PLANTATION, _INSULAR = " plantation", " of insular Asia"
_RAIN, _MOIST = "Tropical rain forest", "Tropical moist deciduous forest"
_OCEANIC, _CONTINENTAL = "Temperate oceanic forest", "Temperate continental forest"
_MOUNTAINS = "Temperate mountain systems"
# The commonest first.
_BY_CLIMATE = {
    "tropical wet": (_RAIN, _MOIST),
    "tropical moist": (_MOIST, _RAIN),
    "tropical dry": ("Tropical dry forest", "Tropical shrubland"),
    "tropical montane": ("Tropical mountain systems", _MOIST),
    "warm temperate moist": ("Subtropical humid forest", "Subtropical mountain systems"),
    "warm temperate dry": ("Subtropical dry forest", "Subtropical mountain systems"),
    "cool temperate moist": (_CONTINENTAL, _MOUNTAINS),
    "cool temperate dry": (_CONTINENTAL, _MOUNTAINS),
    "boreal moist": ("Boreal coniferous forest", "Boreal mountain systems"),
    "boreal dry": ("Boreal coniferous forest", "Boreal tundra woodland"),
}
_BY_CLIMATE_AND_REGION = {
    ("tropical wet", "South-Eastern Asia"): (_RAIN + _INSULAR, _RAIN),
    ("cool temperate moist", "Northern Europe"): ("Boreal coniferous forest", _OCEANIC),
    ("cool temperate moist", "Western Europe"): (_OCEANIC, _CONTINENTAL),
    ("cool temperate moist", "Oceania"): (_OCEANIC, _MOUNTAINS),
    ("cool temperate moist", "Latin America"): (_OCEANIC, _MOUNTAINS),
}
_SPECIES = re.compile(rf" (eucalyptus|pine|teak|other species)(?={PLANTATION}$)")
# Words that people leave out, or spell in several ways.
_FILLERS = re.compile(r"\b(natural|of|deciduous|systems?)\b|forests?\b|s\b|\W")


def usual_zones(basis: Basis) -> tuple[str, str]:
    climate, region = basis.in_use(Setting.CLIMATE) or "tropical moist", basis.region
    cases = [(climate, name) for name in names_for(Setting.REGION, region)] if region else []
    return next(filter(None, map(_BY_CLIMATE_AND_REGION.get, cases)), _BY_CLIMATE[climate])


def plantation_in(zone: str) -> str:
    return zone.removesuffix(_INSULAR) + PLANTATION


def listed_forests(sheet: Sheet, standard: tuple[str, ...]) -> list[str]:
    """Every kind is known in every climate, so that a workbook made anew under another one keeps its rows."""
    return sheet.listed("Own forest", standard, spares=1, known=forest_named)


def forest_named(name: str) -> str | None:
    return _forests().get(_essence(name))


def biomass(sheet: Sheet, forest: str) -> Row:
    item = _SPECIES.sub("", forest)
    return sheet.factor(f"{forest}: biomass", ipcc=("forest biomass", item), hint="Dry matter above ground")


def root_ratio(sheet: Sheet, forest: str) -> Row:
    return sheet.factor(f"{forest}: root-to-shoot ratio", ipcc=("root-to-shoot ratio", _zone_of(forest)))


def litter(sheet: Sheet, forest: str) -> Row:
    hint = "In mature forest. Add dead wood if you know it"
    return sheet.factor(f"{forest}: litter", ipcc=("litter carbon", _zone_of(forest)), hint=hint)


def _zone_of(forest: str) -> str:
    return _SPECIES.sub("", forest).removesuffix(PLANTATION).removesuffix(_INSULAR)


@functools.cache
def _forests() -> dict[str, str]:
    return {_essence(name): name for name in items_of("forest growth")}


def _essence(name: str) -> str:
    return _FILLERS.sub("", name.casefold())
