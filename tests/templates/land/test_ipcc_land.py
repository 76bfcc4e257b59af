"""Land use on the IPCC basis, against figures worked by hand from the tables of the 2006 Guidelines' fourth volume."""

import math

import pytest
from pytest import approx

from ghgxl.templates.builder.plan import template_plan
from ghgxl.templates.builder.workbook import draw
from ghgxl.templates.declare.basis import Basis
from ghgxl.templates.declare.lists import Members
from ghgxl.templates.land.zones import forest_named
from ghgxl.udfs.defaults.circumstances import CLIMATES, REGIONS
from ghgxl.udfs.defaults.records import items_of
from ghgxl.workbooks.inventory.structure import RowKind
from support.ipcc import country, failing_checks, kilotonnes
from support.sheets import filled

CO2, N2O = 44 / 12, 44 / 28
KEYS = ("forest-land", "cropland", "grassland", "wetlands", "settlements", "other-land", "wood-products")
DRY, CLEARED = "Tropical dry forest", "Tropical dry forest: cleared this year"
FORMER_FOREST = "Forest land converted in the last 20 years"
# Africa: Tables 4.7, 4.4, 4.3 and 2.2.
DRY_FOREST_CARBON = 120 * 1.28 * 0.47 + 2.1
PERIODS = "The area converted this year is over half of that converted in the last 20 years"
PICKED = "Over a fifth of the result rests on a default that ghgxl picked from the IPCC's table"


def test_forest_gains_by_zone_and_loses_to_harvests_fires_and_storms():
    inputs = {
        DRY: 1_000,
        f"{DRY} plantation": 50,
        f"{DRY}: destroyed this year": 2,
        "Industrial roundwood": 100,
        "Fuelwood": 700,
        "Forest burned": 10,
        "Drained organic soil": 5,
    }
    of = kilotonnes({"forest-land": inputs})
    gains = (1_000 * 1.8 + 50 * 8) * 1.28 * 0.47
    losses = (800 * 1.15 * 0.89 + 2 * 120) * 1.28 * 0.47 + 5 * 1.36
    assert of("4A1", "CO2") == approx((losses - gains) * CO2 + 422 * 1.58)
    assert of("4A1", "CH4") == approx(422 * 0.0068)
    assert of("4A1", "N2O") == approx(422 * 0.0002 + 5 * 0.008 * N2O)
    assert of("4A2", "CO2") == 0


def test_new_forest_grows_faster_and_gains_litter_and_soil():
    inputs = {f"{DRY}: new in the last 20 years": 100, "Cropland converted in the last 20 years": 40}
    gained = 100 * (2.4 * 1.28 * 0.47 + 2.1 / 20) + 40 * 38 * 0.42 / 20
    assert kilotonnes({"forest-land": inputs})("4A2", "CO2") == approx(-gained * CO2)


@pytest.mark.parametrize(
    ("region", "forest", "growth", "roots"),
    [
        ("South America", "Tropical rain forest", 3.1, 0.37),
        ("Indian Subcontinent", "Tropical rain forest", 2.2, 0.37),
        ("South-Eastern Asia", "Tropical rain forest of insular Asia", 3.4, 0.37),
        ("Rest of Oceania", "Tropical rain forest", 7, 0.37),  # Table 4.12, as Table 4.9 has none
        ("Middle Africa", "Tropical moist deciduous forest eucalyptus plantation", 25, 0.24),
        ("Northern Europe", "Boreal coniferous forest", 1, 0.39),
    ],
)
def test_any_zone_can_be_added_with_the_growth_of_its_continent(region, forest, growth, roots):
    members = {"forest-land": Members({"Own forest": [forest]})}
    of = kilotonnes({"forest-land": {forest: 12}}, basis=country(region), members=members)
    assert of("4A1", "CO2") == approx(-44 * growth * (1 + roots) * 0.47)


@pytest.mark.parametrize(
    ("key", "code", "regrowth", "soil_lost"),
    [
        ("cropland", "4B2", 5, 0.42),
        ("grassland", "4C2", 8.7 * 0.47, 0),
        ("settlements", "4E2", 0, 0.2),
        ("other-land", "4F2", 0, 1),
    ],
)
def test_cleared_forest_loses_its_biomass_at_once_and_its_soil_over_20_years(key, code, regrowth, soil_lost):
    of, soil = kilotonnes({key: {CLEARED: 10, FORMER_FOREST: 150}}), 150 * 38 * soil_lost / 20
    assert of(code, "CO2") == approx((10 * (DRY_FOREST_CARBON - regrowth) + soil) * CO2)
    assert of(code, "N2O") == approx(soil / 15 * 0.01 * N2O)


def test_cropland():
    inputs = {
        "Perennial crops still growing": 100,
        "Perennial crops felled this year": 4,
        "Drained organic soil": 3,
        "Grassland converted this year": 6,
        "Grassland converted in the last 20 years": 80,
        "Cleared forest burned": 2,
    }
    of = kilotonnes({"cropland": inputs})
    assert of("4B1", "CO2") == approx((4 * 9 - 100 * 1.8 + 3 * 20) * CO2)
    assert of("4B2", "CO2") == approx((6 * (8.7 * 0.47 - 5) + 80 * 38 * 0.42 / 20) * CO2)
    assert of("4B2", "CH4") == approx(2 * 42.2 * 0.0068)


def test_grassland_and_settlements_on_former_cropland():
    former = {"Cropland converted this year": 6, "Cropland converted in the last 20 years": 80}
    grassland = former | {"Drained organic soil": 3, "Grassland burned": 100}
    of = kilotonnes({"grassland": grassland, "settlements": former | {"Crown cover of growing trees": 12}})
    assert [of("4C1", gas) for gas in ("CO2", "CH4", "N2O")] == approx([55, 410 * 0.0023, 410 * 0.00021])
    assert of("4C2", "CO2") == approx((6 * 1.3 * 0.47 - 80 * 38 * 0.42 / 20) * CO2)
    assert of("4E1", "CO2") == approx(-44 * 2.9)
    assert of("4E2", "CO2") == approx((6 * 4.7 + 80 * 38 * 0.58 * 0.2 / 20) * CO2)


def test_wetlands():
    inputs = {
        "Nutrient-rich peat fields": 10,
        "Nutrient-poor peat fields": 20,
        "Nutrient-poor peat": 100,
        "Reservoirs over 20 years old": 50,
        "Land flooded in the last 20 years": 5,
        "Temperate continental forest: cleared this year": 1,
    }
    of = kilotonnes({"wetlands": inputs}, basis=country("Eastern Europe", "cool temperate moist"))
    assert of("4D1", "CO2") == approx((11 + 4 + 45) * CO2)
    assert of("4D1", "N2O") == approx(0.018 * N2O)
    assert [of(code, "CH4") for code in ("4D1", "4D2")] == approx([50 * 0.054 * 1.09, 5 * 0.0847 * 1.09])
    assert of("4D2", "CO2") == approx((120 * 1.23 * 0.47 + 16) * CO2)


def test_wood_products_start_from_an_estimated_stock_and_carry_it_on():
    own = {"Growth of production before the first year": 0, "Sawnwood: share from domestic harvest": 0.5}
    inputs, years = {"wood-products": own | {"Sawnwood": [None, 1_000, 1_000, 400]}}, range(2019, 2023)
    # A stock in balance, whose inflow then falls by 600 x 0.229 x 0.5.
    k = math.log(2) / 30
    assert kilotonnes(inputs, years)("4G", "CO2") == approx(68.7 * (1 - math.exp(-k)) / k * CO2)
    inputs = {"wood-products": own | {"Sawnwood": [1_000, 1_000, 1_000, 400]}}
    assert failing_checks(inputs, years) == {}


def test_wood_products_name_what_was_assumed():
    imports = "Wood products are taken to come wholly from domestic harvest"
    history = "The stock of older wood products is estimated from one year's production"
    inputs = {"wood-products": {"Paper and paperboard": 100}}
    assert set(failing_checks(inputs)) == {imports, history}
    assert set(failing_checks(inputs, (1961, 1962))) == {imports}


@pytest.mark.parametrize("key", ["cropland", "grassland", "wetlands", "settlements", "other-land"])
@pytest.mark.parametrize(
    ("this_year", "twenty_years", "named"), [(10, 200, False), (200, 200, True), (200, 10, True), (10, "NO", True)]
)
def test_one_period_taken_for_the_other_is_named(key, this_year, twenty_years, named):
    longer = "Land flooded in the last 20 years" if key == "wetlands" else FORMER_FOREST
    found = failing_checks({key: {CLEARED: this_year, longer: twenty_years}})
    assert set(found) - {PICKED} == ({PERIODS} if named else set())


@pytest.mark.parametrize(
    ("key", "part", "whole"),
    [
        ("cropland", "Cleared forest burned", CLEARED),
        ("forest-land", "Cropland converted in the last 20 years", f"{DRY}: new in the last 20 years"),
    ],
)
def test_a_part_cannot_be_larger_than_its_whole(key, part, whole):
    for area, excess in ((10, []), (13, [3])):
        found = failing_checks({key: {part: area, whole: 10}})
        assert [amount for name, amount in found.items() if name.startswith("More")] == excess


@pytest.mark.parametrize(
    ("key", "row", "cover"), [("grassland", "Grassland", "Grassland"), ("forest-land", "Forest", "Woodland")]
)
def test_a_fire_that_is_also_entered_as_savanna_is_named(key, row, cover):
    savanna = {f"{cover}, early dry season": 30, f"{cover}, late dry season": 70}
    for area, named in ((100, True), (12, False)):
        found = failing_checks({key: {f"{row} burned": area}, "savanna-burning": savanna})
        assert any("savanna burned in 3E" in name for name in found) == named


def test_a_picked_default_is_named_while_it_matters():
    assert failing_checks({"forest-land": {DRY: 1_000}}) == {}
    assert failing_checks({"forest-land": {DRY: 1_000, "Fuelwood": 10}}) == {}
    assert set(failing_checks({"forest-land": {DRY: 1_000, "Fuelwood": 900}})) == {PICKED}
    own = {"Fuelwood: biomass felled per wood removed": 0.6, "Fuelwood: roots per biomass felled": 0}
    assert failing_checks({"forest-land": {DRY: 1_000, "Fuelwood": 900} | own}) == {}


@pytest.mark.parametrize("key", KEYS)
def test_a_sheet_with_nothing_on_it_does_not_occur(key):
    assert filled(key, {"All other inputs": "NO"}, basis=country())["Total in CO2e"] == "NO"


@pytest.mark.parametrize(
    "basis", [Basis("ipcc", region) for region in REGIONS] + [country("Asia", climate) for climate in CLIMATES]
)
def test_every_standard_row_has_its_defaults_and_is_known_elsewhere(basis):
    for sheet in template_plan([2022], KEYS, basis=basis).sheets:
        assert [row for row in sheet.of_kind(RowKind.FACTOR) if row.default is None and row.spare is None] == []
        for listing in sheet.lists.values():
            assert all(listing.known(name) == name for name in listing.members if name not in listing.spares)


def test_forests_are_known_by_their_usual_spellings():
    assert [name for name in items_of("forest growth") if forest_named(name) != name] == []
    assert forest_named("tropical rainforests") == "Tropical rain forest"
    assert forest_named("Tropical moist plantations") == "Tropical moist deciduous forest plantation"
    assert forest_named("Tropical forest") is None


def test_the_sheets_can_be_ledgers_without_their_standard_forests():
    members = dict.fromkeys(KEYS, Members(kept={}))
    assert draw(template_plan([2022], KEYS, members, ledger=True, basis=country()), "plain").book.sheets
