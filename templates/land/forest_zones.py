"""Forest land on the IPCC basis: gains by ecological zone, and losses from national statistics."""

from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.land import zones
from ghgxl.templates.land.land_use import LAST_20_YEARS, LandUse
from ghgxl.udfs.agriculture.soils import SOIL_N2O_ORGANIC
from ghgxl.udfs.land.biomass import FOREST_CO2_GROWTH, FOREST_CO2_HARVEST, LAND_CO2_CLEARING


def forest_by_zone(sheet: Sheet) -> None:
    land, usual = LandUse(sheet), zones.usual_zones(sheet.basis)
    forests = zones.listed_forests(sheet, (*usual, zones.plantation_in(usual[0])))
    young = [_stand(land, forest) for forest in forests]
    _removals(land, "Industrial roundwood", "Logs and pulpwood")
    _removals(land, "Fuelwood", "With the wood for charcoal")
    hint = "This year, by wildfire or on purpose; not savanna, nor forest that is cleared or entered as destroyed"
    burned = land.burn("Forest burned", hint, "Forest fire", land.remaining, ("CO2", "CH4", "N2O"))
    land.check_savanna(burned, "Woodland")
    drained = land.drain("Forest land")
    ef = land.default("Drained organic soil: N2O factor", "drained forest N2O", "Forest land")
    land.emission("Drained organic soil", "N2O", SOIL_N2O_ORGANIC(drained, ef), land.remaining)
    hint = "The part of all the new forest that was annual cropland on mineral soil. ALL 20 years"
    cropland = land.area(f"Cropland {LAST_20_YEARS}", hint)
    land.change_soil("Cropland", cropland, land.soil_factor("Forest land"), "4A2a", n2o=False)
    land.forbid_larger(cropland, young, "More cropland has become forest than there is new forest")
    land.check_choices()


def _stand(land: LandUse, forest: str) -> Row:
    """Returns the area of new forest."""
    sheet, hint = land.sheet, "Dry matter above ground, per year"
    old = land.area(forest, "Managed, and forest for over 20 years")
    young = land.area(
        f"{forest}: new in the last 20 years", "ALL land that became forest in them; not in the row above"
    )
    destroyed = land.yearly_area(f"{forest}: destroyed this year", "By storms or pests, and not salvaged. It regrows")
    growth = sheet.factor(f"{forest}: growth", ipcc=("forest growth", forest), hint=hint)
    early_growth = sheet.factor(f"{forest}: growth when new", ipcc=("new forest growth", forest), hint=hint)
    biomass, carbon = zones.biomass(sheet, forest), (zones.root_ratio(sheet, forest), land.carbon_fraction())
    gain = FOREST_CO2_GROWTH(old, growth, *carbon, 0, land.transition())
    land.emission(f"{forest}: growth", "CO2", gain, land.remaining, growth)
    land.emission(f"{forest}: damage", "CO2", LAND_CO2_CLEARING(destroyed, biomass, *carbon), land.remaining, biomass)
    gain = FOREST_CO2_GROWTH(young, early_growth, *carbon, zones.litter(sheet, forest), land.transition())
    land.emission(f"{forest}: new forest", "CO2", gain, land.converted, early_growth)
    return young


def _removals(land: LandUse, wood: str, hint: str) -> None:
    volume = land.sheet.activity(wood, "1000 m3", hint=f"{hint}, without bark. Not from forest that is cleared")
    hint = "Dry matter per m3 with bark. It depends much on the growing stock"
    felled = land.default(f"{wood}: biomass felled per wood removed", "biomass felled", "Wood removals", hint)
    hint = "0 for branches that are gathered"
    roots = land.default(f"{wood}: roots per biomass felled", "root-to-shoot ratio", "Wood removals", hint)
    roots.usual = (0, 1.2)
    bark = land.default("Volume with bark per volume without", "bark expansion", "Wood removals", "1 if yours has it")
    formula = FOREST_CO2_HARVEST(volume, felled, roots, land.carbon_fraction(), bark)
    land.emission(wood, "CO2", formula, land.remaining, felled)
