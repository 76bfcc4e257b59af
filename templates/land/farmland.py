"""Cropland and grassland on the IPCC basis."""

from ghgxl.templates.declare import Sheet
from ghgxl.templates.land.land_use import LandUse
from ghgxl.udfs.land.biomass import PERENNIAL_CROPS_CO2


def cropland_by_tier_1(sheet: Sheet) -> None:
    sheet.title, land = "Cropland", LandUse(sheet)
    _perennial_crops(land)
    land.drain("Cropland")
    crops = land.default("Carbon in crops after a year", "crop regrowth", "Annual crops")
    forests = land.clear_forests("4B2a", crops, standard=2)
    former_forest = land.converted_area("Forest land")
    land.burn_cleared(forests)
    grass, former_grass = land.clear_herbs("Grassland", "4B2b", crops), land.converted_area("Grassland")
    land.change_soil("Forest land", former_forest, land.soil_factor("Cropland"), "4B2a")
    land.change_soil("Grassland", former_grass, land.soil_factor("Cropland"), "4B2b")
    land.check_periods((forests, former_forest), ([grass], former_grass))
    land.check_choices()


def grassland_by_tier_1(sheet: Sheet) -> None:
    sheet.title, land = "Grassland", LandUse(sheet)
    land.drain("Grassland")
    burned = land.burn("Grassland burned", "This year; not the savanna of 3E", "Grassland fire", land.remaining)
    land.check_savanna(burned, "Grassland")
    grass = land.grass() * land.carbon_fraction()
    forests = land.clear_forests("4C2a", grass)
    former_forest = land.converted_area("Forest land")
    land.burn_cleared(forests)
    crops, former_crops = land.clear_herbs("Cropland", "4C2b", grass), land.converted_area("Cropland")
    land.change_soil("Forest land", former_forest, land.soil_factor("Grassland"), "4C2a", n2o=False)
    land.change_soil("Cropland", former_crops, land.soil_factor("Grassland"), "4C2b", n2o=False)
    land.check_periods((forests, former_forest), ([crops], former_crops))
    land.check_choices()


def _perennial_crops(land: LandUse) -> None:
    crops = "Perennial crops"
    growing = land.area(f"{crops} still growing", "Orchards, vines and tree crops; mature ones gain nothing")
    felled = land.yearly_area(f"{crops} felled this year", "Felled or grubbed up, whatever follows them")
    gain = land.default(f"{crops}: carbon gain", "perennial crop gain", crops, "Per year")
    stock = land.default(f"{crops}: carbon at felling", "perennial crop stock", crops)
    land.emission(crops, "CO2", PERENNIAL_CROPS_CO2(growing, felled, gain, stock), land.remaining, gain)
