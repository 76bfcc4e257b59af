from pytest import approx

from ghgxl.templates.builder.evaluation import Evaluation
from ghgxl.templates.builder.plan import edition_plan, template_plan
from ghgxl.templates.declare.lists import Members
from ghgxl.templates.declare.rows import Entry
from ghgxl.templates.editions import EDITIONS
from ghgxl.templates.energy.fuel_types import fuel_type
from ghgxl.udfs.energy.fuels import CO2_FACTORS
from ghgxl.workbooks.inventory.structure import RowKind
from support.sheets import filled


def test_bunkers_and_biomass_stay_out_of_the_total():
    inputs = {
        "Natural gas: burned": 1000,
        "Lubricants: nonfuel use": 100,
        "Jet fuel: international bunkers": 100,
        "Wood: burned": 100,
    }
    rows = filled("fuel-combustion", inputs)
    # A million MMBtu at 53.06 kg, and half of 100,000 at 74.27 kg.
    assert rows["Total CO2"] == approx(53.06 + 3.7135)
    assert rows["Carbon stored in products"] == approx(3.7135 * 12 / 44)
    assert (rows["International bunkers, jet fuel"], rows["Biomass CO2, wood"]) == approx((7.222, 9.38))


def test_stationary_and_mobile_sources():
    inputs = {"Coal: burned": 1000, "Gasoline cars: distance": 1e6, "Gasoline cars: CH4 factor": 0.02}
    rows = filled("combustion-ch4-n2o", inputs | {"Locomotives: fuel": 10_000})
    # 11 t from a million MMBtu, 20 t from a billion miles, and 8 t from ten million gallons.
    assert (rows["Total CH4"], rows["Total N2O"]) == approx((0.039, 0.0016 + 0.0026))


def test_flaring():
    inputs = {"Gas flared": 1000, "Heat content of flared gas": 1000, "Raw gas produced": 1000, "Gas delivered": 900}
    rows = filled("flaring", inputs | {"CO2 in raw gas": 0.1, "CO2 in delivered gas": 0.01})
    # A million MMBtu x 14.92 kg x 44/12, and 100 million ft3 of CO2 at 52.6 g.
    assert rows["Total CO2"] == approx(54.7067 + 5.26, abs=1e-3)


def test_oil_and_gas():
    inputs = {"Gas production: wells": 2000, "Gas production: factor": 1500, "Gas vented": 100, "Gas flared": 1000}
    assert filled("oil-gas", inputs)["Unburned in flares"] == "NE"
    # 3 kt, and 120 million ft3 x 0.95 at 19.18 g.
    rows = filled("oil-gas", inputs | {"Destruction efficiency of flares": 0.98})
    assert rows["Total CH4"] == approx(3 + 2.1865, abs=1e-3)


def test_coal_mining():
    rows = filled("coal-mining", {"Underground coal": 1000, "Surface coal": 2000, "CH4 recovered": 2})
    # (20.45 + 2 x 1.25) million m3 x 0.67 kg, less 2 kt.
    assert rows["Total CH4"] == approx(13.3765)


def eia(key, name, year):
    plan = edition_plan(EDITIONS["eia"], [key])
    return Evaluation(plan.years, plan.gwp_set).cell(plan.sheets[0][name], year).value


def test_eia_coal_is_estimated_for_the_years_with_data():
    # Table A7: (539.1 million t x (1.15 + 0.1) m3 + 317.8 million t x 2.45 m3) x 0.67 kg.
    assert eia("coal-mining", "Total CH4", 1993) == approx(973.2, abs=0.05)
    assert eia("coal-mining", "Total CH4", 1999) == "NE"


def test_eia_ventilation_is_not_estimated_until_the_coal_from_gassy_mines_is_entered():
    plan = edition_plan(EDITIONS["eia"], ["coal-mining"])
    sheet = plan.sheets[0]

    def vented(year):
        return Evaluation(plan.years, plan.gwp_set).cell(sheet["Ventilation, Warrior"], year).value

    assert {vented(year) for year in plan.years} == {"NE"}
    sheet["Warrior: coal from gassy mines"].entries[1990] = Entry(10_000.0)
    # 10 million t x 4.62 ft3 x 365 x 0.028317 x 0.67 kg.
    assert vented(1990) == approx(319.9, abs=0.05)


def test_eia_fuel_estimates_agree_with_what_the_appendix_prints():
    # The text has 9 to 12 MMT of carbon for territories. Table A4 has 15.3, from fuel printed as 0.8.
    assert 9_000 < eia("fuel-combustion", "Fuel in territories", 1990) * 12 / 44 < 12_000
    estimate = eia("fuel-combustion", "Aviation bunkers: CO2 from the fuel consumed", 1999)
    assert estimate * 12 / 44 == approx(15_300, rel=0.05 / 0.8)
    assert eia("fuel-combustion", "International bunkers, aviation", 1999) == approx(15_300 * 44 / 12)


def test_co2_that_the_fuel_factor_holds_can_be_left_out_without_being_counted_as_removed():
    inputs = {"Raw gas produced": 1000, "Gas delivered": 1000, "CO2 in raw gas": 0.03, "CO2 in delivered gas": 0.01}
    rows = filled("flaring", inputs | {"CO2 left in delivered gas, reported": "IE"})
    assert rows["Total CO2"] == approx(1.052, abs=1e-3)  # 20 million ft3 at 52.6 g


def test_own_fuels_reach_the_total_and_own_biofuels_do_not():
    added = {"Own fuel": ["Tyres", "Lignite"], "Own biofuel (biomass)": ["Straw"], "Own material": ["Petroleum coke"]}
    inputs = {
        "Tyres: burned": 100,
        "Tyres: CO2 factor": 86,
        "Lignite: burned": 1000,
        "Petroleum coke: nonfuel use": 200,
        "Straw (biomass): burned": 50,
        "Straw (biomass): CO2 factor": 100,
    }
    rows = filled("fuel-combustion", inputs, members={"fuel-combustion": Members(added)})
    # The library has 97.72 kg for lignite, and 102.41 for petroleum coke, of which half is stored.
    assert rows["Total CO2"] == approx(8.6 + 97.72 + 10.241)
    assert rows["Biomass CO2, Straw (biomass)"] == approx(5)


def test_own_stationary_fuels_take_the_factors_of_the_library_or_of_the_user():
    inputs = {"Petroleum coke: burned": 1000, "Tyres: burned": 1000, "Tyres: CH4 factor": 30}
    members = {"combustion-ch4-n2o": Members({"Own fuel": ["Petroleum coke", "Tyres"]})}
    rows = filled("combustion-ch4-n2o", inputs, members=members)
    assert (rows["Total CH4"], rows["Tyres: N2O"]) == (approx(0.032 + 0.030), "NE")


def test_key_categories_follow_the_ipcc_fuel_types():
    members = {"fuel-combustion": Members({"Own fuel": ["Blast furnace gas", "Tyres"]})}
    sheets = template_plan([2022], ["fuel-combustion", "combustion-ch4-n2o"], members).sheets
    found = {row.name: row.key_as for sheet in sheets for row in sheet.of_kind(RowKind.EMISSION)}
    expected = {
        "Natural gas": "Gaseous fuels",
        "Petroleum coke": "Liquid fuels",
        "Blast furnace gas": "Solid fuels",
        "Tyres": "Other fossil fuels",
        "Nonfuel use, Asphalt": "Nonfuel use",
        "Coal: N2O": "Solid fuels",
        "Wood: CH4": "Biomass",
        "Diesel vehicles: N2O": "Road",
        "Locomotives: CH4": "Other mobile",
    }
    assert all(found.values()) and expected.items() <= found.items()


def test_used_oil_is_the_only_fuel_of_the_library_without_a_common_type():
    assert [fuel for fuel in CO2_FACTORS.choices() if fuel_type(fuel) == "Other fossil fuels"] == ["used oil"]


def test_wells_and_pipes_are_levels_and_throughput_is_not():
    (sheet,) = template_plan([2022], ["oil-gas"]).sheets
    levels = [row.name.partition(": ")[2] for row in sheet.rows.values() if row.is_level]
    assert levels == ["wells", "pipeline", "mains", "wells"]
