"""Agriculture from activity data alone. The defaults are typed here from the IPCC's tables."""

import pytest
from pytest import approx

from ghgxl.templates.builder.plan import template_plan
from ghgxl.templates.builder.workbook import draw
from ghgxl.templates.declare.basis import Basis
from ghgxl.templates.declare.lists import Members
from ghgxl.udfs.defaults.circumstances import REGIONS, Setting
from ghgxl.workbooks.inventory.structure import RowKind
from support.ipcc import country, failing_checks, kilotonnes
from support.sheets import filled

N2O = 44 / 28
MOIST = country(climate="tropical moist")
EUROPE = country("Western Europe", "cool temperate moist", 12, "developed")
KEYS = ("enteric", "manure", "rice", "soils", "savanna-burning", "field-burning", "liming", "urea-fertilization")
STANDARD = ("Dairy cattle", "Other cattle", "Buffalo", "Sheep", "Goats", "Camels", "Horses", "Mules and asses")
STANDARD += ("Swine", "Poultry")


def herd(animals, manure=None, soils=None):
    return {"enteric": animals, "manure": manure or {}, "soils": soils or {}}


def adding(*animals):
    return dict.fromkeys(("enteric", "manure"), Members({"Own animal": animals}))


def sheet_of(key, basis, members=None):
    return template_plan([2022], [key], members, basis=basis).sheets[0]


def test_camels_entered_once_give_enteric_manure_and_soils():
    kt = kilotonnes(herd({"Camels": 100}))
    excreted = 100_000 * 0.46 * 0.217 * 365 / 1e6  # 80% on pasture, 17% in solid storage and 3% in dry lots
    grazed, spread = excreted * 0.8, excreted * (0.17 * 0.85 + 0.03 * 0.6)
    assert kt("3A4b", "CH4") == approx(4.6)
    assert kt("3B4b", "CH4") == approx(0.192)
    assert kt("3B4b", "N2O") == approx(excreted * (0.17 * 0.005 + 0.03 * 0.02) * N2O)
    assert kt("3B5", "N2O") == approx(excreted * (0.17 * 0.12 + 0.03 * 0.3) * 0.01 * N2O)
    assert kt("3D1b", "N2O") == approx(spread * 0.01 * N2O)
    assert kt("3D1c", "N2O") == approx(grazed * 0.01 * N2O)
    assert kt("3D2", "N2O") == approx((grazed + spread) * (0.2 * 0.01 + 0.3 * 0.0075) * N2O)


def test_dung_that_is_burned_leaves_and_its_urine_stays_on_the_field():
    kt = kilotonnes(herd({"Dairy cattle": 1_000}), basis=country("Indian Subcontinent", "tropical moist", 27))
    excreted = 0.47 * 0.275 * 365  # 30% on pasture, 49% in dry lots, 1% in solid storage and 20% for fuel
    assert (kt("3A1a", "CH4"), kt("3B1a", "CH4")) == approx((58, 6))
    assert kt("3B1a", "N2O") == approx(excreted * (0.49 * 0.02 + 0.01 * 0.005) * N2O, rel=1e-5)
    assert kt("3D1c", "N2O") == approx(excreted * 0.4 * 0.02 * N2O, rel=1e-5)


def test_swine_are_a_tenth_breeding_swine_and_poultry_have_only_manure():
    kt = kilotonnes(herd({"Swine": 1_000, "Poultry": 10_000}), basis=EUROPE)
    excreted = (0.9 * 0.51 * 0.05 + 0.1 * 0.42 * 0.198) * 365
    assert (kt("3A", "CH4"), kt("3B3", "CH4"), kt("3B4g", "CH4")) == approx((1.5, 0.9 * 7 + 0.1 * 10, 0.3))
    assert kt("3B3", "N2O") == approx(excreted * (0.65 * 0.005 + 0.28 * 0.002) * N2O, rel=1e-5)
    assert kt("3B4g", "N2O") == approx(10 * 0.83 * 0.0014 * 365 * 0.001 * N2O, rel=1e-5)


def test_enteric_methane_of_poultry_is_na_unless_it_has_a_factor():
    assert filled("enteric", {"Poultry": 1_000}, basis=MOIST)["Poultry: CH4"] == "NA"
    own = filled("enteric", {"Poultry": 1_000, "Poultry: emission factor": 0.02}, basis=MOIST)
    assert own["Poultry: CH4"] == approx(0.02)


@pytest.mark.parametrize("region", REGIONS)
def test_the_usual_animals_have_every_default_in_every_region(region):
    others = ("Deer", "Reindeer", "Ostrich", "Market swine", "Breeding swine", "Layers", "Ducks", "Asses", "Chickens")
    sheets = template_plan([2022], KEYS, adding(*others, "Rabbits"), basis=Basis("ipcc", region)).sheets
    factors = [row for sheet in sheets for row in sheet.of_kind(RowKind.FACTOR) if row.spare is None]
    lacking = {row.name for row in factors if row.default is None}
    assert lacking == {f"{name}: emission factor" for name in ("Poultry", "Layers", "Ducks", "Chickens", "Rabbits")}


def test_northern_africa_does_not_take_systems_from_south_of_the_sahara():
    manure = sheet_of("manure", country("Northern Africa"))
    assert (manure["Sheep: share on pasture"].default, manure["Sheep: N2O factor"].default) == (0.5, 0.02)


def test_a_worked_out_default_has_the_range_and_the_open_settings_of_its_parts():
    sheep = sheet_of("manure", Basis("ipcc", "Asia"))["Sheep: nitrogen per head"]
    assert sheep.usual == approx((0.5 * 1.17 * 0.028 * 365, 1.5 * 1.17 * 0.028 * 365), rel=1e-5)
    assert sheep.from_tables.open_settings == (Setting.ECONOMY,)
    assert sheet_of("manure", Basis("ipcc"))["Sheep: nitrogen per head"].default is None


def test_other_spellings_are_known():
    known = sheet_of("enteric", MOIST).lists["Own animal"].known
    names = ("Non-dairy cattle", "buffaloes", "Camel", "llamas", "Cattle")
    assert list(map(known, names)) == ["Other cattle", "Buffalo", "Camels", "Llamas", None]


def test_soils_from_fertilizer_harvest_carbon_and_area():
    inputs = {"Synthetic fertilizer": 100, "Synthetic fertilizer on flooded rice": 10, "Sewage sludge": 5}
    kt = kilotonnes({"soils": inputs | {"Maize": 1_000, "Soil carbon lost": 200, "Drained organic soils": 10}})
    residues = 870 * (1.0 * 0.006 + 2.0 * 0.22 * 0.007)
    expected = {"3D1a": 1.03, "3D1b": 0.05, "3D1d": residues * 0.01, "3D1e": 0.2, "3D1f": 0.16}
    expected["3D2"] = (110 * 0.1 + 5 * 0.2) * 0.01 + (135 + residues) * 0.3 * 0.0075
    assert {code: kt(code, "N2O") / N2O for code in expected} == approx(expected)


def test_without_a_climate_organic_soils_are_not_estimated():
    rows = filled("soils", {"Drained organic soils": 10}, basis=Basis("ipcc"))
    assert rows["Direct N2O from organic soils"] == "NE"


def test_rice_by_water_regime_and_amendment():
    kt = kilotonnes({"rice": {"Irrigated": 100, "Rainfed": 200, "Deep water": 10, "Upland": 50}})
    per_kha = 113 * 1.3 * 1.22 / 1000
    assert [kt(f"3C{n}", "CH4") / per_kha for n in "1234"] == approx([78, 54, 3.1, 0])
    amended = kilotonnes({"rice": {"Single aeration": 100, "Late straw": 2, "Compost": 20}})
    assert amended("3C", "CH4") == approx(60 * per_kha * 4**0.59)


def test_burning_liming_and_urea():
    kt = kilotonnes(
        {
            "savanna-burning": {"Woodland, early dry season": 100, "Grassland, late dry season": 1_000},
            "field-burning": {"Maize": 100, "Sugar cane": 10, "Pulses: harvest of the fields burned": 100},
            "liming": {"Limestone applied": 100, "Dolomite applied": 300},
            "urea-fertilization": {"Urea applied": 300},
        }
    )
    assert (kt("3E1", "CH4"), kt("3E2", "CH4"), kt("3E2", "N2O")) == approx((0.598, 23, 2.1))
    assert (kt("3F1", "CH4"), kt("3F1", "N2O"), kt("3F4", "CH4")) == approx((2.7, 0.07, 0.1755))
    assert kt("3F2", "CH4") == approx(100 * 0.91 * 2.1 * 0.85 * 0.0027)
    assert (kt("3G1", "CO2"), kt("3G2", "CO2"), kt("3H", "CO2")) == approx((44, 143, 220))


def test_correct_entries_raise_nothing():
    inputs = herd(dict.fromkeys(STANDARD, 100), soils={"Wheat": 500, "Wheat: share removed": 0.1})
    inputs |= {"field-burning": {"Wheat": 10}, "rice": {"Irrigated": 5}, "savanna-burning": {}}
    assert failing_checks(inputs, basis=MOIST) == {}


def test_one_cell_on_each_sheet_makes_the_sector_not_occur():
    inputs = {key: {"All other inputs": "NO"} for key in KEYS}
    inputs["enteric"] = inputs["enteric"] | {"Camels": 100}
    assert failing_checks(inputs, basis=MOIST, rest=None) == {}
    for key in KEYS:
        assert filled(key, {"All other inputs": "NO"}, basis=MOIST)["Total in CO2e"] == "NO"


YAKS = {"Own animal 1: name": "Yaks", "Own animal 1": 10}
ENTERIC_YAKS = YAKS | {"Own animal 1: emission factor": 50}
_FACTORS = {"CH4 factor": 1, "nitrogen per head": 40, "share on pasture": 0.8, "share burned": 0, "N2O factor": 0.005}
MANURE_YAKS = YAKS | {f"Own animal 1: {name}": v for name, v in (_FACTORS | {"share volatilized": 0.2}).items()}


@pytest.mark.parametrize(
    ("inputs", "options", "words"),
    [
        (herd(ENTERIC_YAKS), {}, "spare row of the sheet for enteric"),
        (herd(ENTERIC_YAKS, MANURE_YAKS), {}, "does not reach the soils"),
        (herd({"Goats": 10}, {"Goats": 12}), {}, "Goats disagrees"),
        (herd({"Goats": 10}, {"Goats: share lost": 0.1}), {}, "More nitrogen volatilizes"),
        ({"manure": {"Goats": 10, "Goats: share burned": 0.5}}, {}, "error-cell"),
        ({"manure": {"Goats": 10}}, {}, "counted nowhere"),
        (herd({"Poultry": 10}), {"basis": EUROPE}, "dry manure"),
        ({"enteric": {"Swine": 10, "Market swine": 9}}, {"members": adding("Market swine")}, "beside its parts"),
        ({"rice": {"Irrigated": 10, "Single aeration": 9}}, {}, "beside its parts"),
        ({"soils": {"Crop residues": 10, "Wheat": 9}}, {}, "beside its parts"),
        ({"soils": {"Mineralized nitrogen": 10, "Soil carbon lost": 100}}, {}, "beside its parts"),
        ({"soils": {"Wheat": 500}, "field-burning": {"Wheat": 10}}, {}, "burned also count"),
        ({"soils": {"Synthetic fertilizer": 10}}, {"basis": country()}, "climate is dry"),
        ({"soils": {"Synthetic fertilizer": 10}, "urea-fertilization": {"Urea applied": 100}}, {}, "urea applied"),
        ({"field-burning": {"Other cereals": 10}}, {}, "as much residue as wheat"),
    ],
)
def test_a_check_names_the_fault(inputs, options, words):
    assert [name for name in failing_checks(inputs, **{"basis": MOIST} | options) if words in name]


def test_what_a_check_asks_for_settles_it():
    dry = {"Share of nitrogen on land that leaches": 0}
    inputs = herd(ENTERIC_YAKS, MANURE_YAKS | {"Own animal 1: share lost": 0.3}, dry)
    inputs["field-burning"] = {"Other cereals": 10, "Other cereals: dry matter burned per hectare": 2}
    assert failing_checks(inputs) == {}


@pytest.mark.parametrize("kept", [None, {}])
def test_the_sheets_can_be_ledgers_with_or_without_their_standard_members(kept):
    plan = template_plan([2022], KEYS, dict.fromkeys(KEYS, Members(kept=kept)), ledger=True, basis=MOIST)
    assert set(plan.ledgers) == set(KEYS)
    assert draw(plan, "addin").book
