"""Fuel combustion on the IPCC basis. The factors are those of Volume 2, Tables 1.2, 1.4, 2.2 to 2.5 and 3.2.2."""

import pytest
from pytest import approx

from ghgxl.addin.headless import calculate
from ghgxl.udfs import FUEL_APPARENT_CONSUMPTION, FUEL_CO2_REFERENCE, FUEL_EMISSIONS_KT
from ghgxl.workbooks.inventory.structure import read_inventory
from support.ipcc import country, failing_checks, kilotonnes
from support.sheets import book_with


def summary(inputs):
    book = book_with(inputs, basis=country(), rest="NO")
    value = calculate(book).value
    return {item.name: value(item.cells[2022]) for item in read_inventory(book).sheets["summary"].items}


def test_the_functions_by_hand():
    assert FUEL_EMISSIONS_KT(2500, 74_100) == approx(185.25)
    assert FUEL_APPARENT_CONSUMPTION("NO", 40, 90, 5, 3) == -58
    assert FUEL_CO2_REFERENCE(-58, 42, 70_000) == approx(-7)


@pytest.mark.parametrize(
    ("key", "code", "fuel", "factors"),
    [
        ("electricity-and-heat", "1A1a", "Other bituminous coal", (94_600, 1, 1.5)),
        ("minerals-fuel", "1A2f", "Other bituminous coal", (94_600, 10, 1.5)),
        ("residential-fuel", "1A4b", "Other bituminous coal", (94_600, 300, 1.5)),
        ("commercial-fuel", "1A4a", "Natural gas", (56_100, 5, 0.1)),
        ("road-transport", "1A3b", "Motor gasoline (oxidation catalyst)", (69_300, 25, 8)),
        ("railways", "1A3c", "Gas/diesel oil", (74_100, 4.15, 28.6)),
        ("fishing-fuel", "1A4ciii", "Residual fuel oil", (77_400, 7, 2)),
        ("other-mobile-fuel", "1A5b", "Jet kerosene", (71_500, 0.5, 2)),
    ],
)
def test_one_entry_of_a_fuel_gives_its_three_gases(key, code, fuel, factors):
    of = kilotonnes({key: {fuel: 1_000_000}})
    assert [of(code, gas) for gas in ("CO2", "CH4", "N2O")] == approx(factors)
    assert failing_checks({key: {fuel: 1_000_000}}) == {}


def test_bunkers_and_the_co2_of_biomass_stay_outside_the_total():
    rows = summary({"residential-fuel": {"Wood/wood waste": 1000}, "international-aviation": {"Jet kerosene": 1000}})
    assert rows["Total"] == approx(0.3 * 28 + 0.004 * 265)
    assert rows["Memo: 1D3 CO2 emissions from biomass"] == approx(112)
    assert rows["Memo: 1D1a International aviation"] == approx(71.5 + 0.0005 * 28 + 0.002 * 265)


def test_a_fuel_without_a_default_is_not_estimated_and_a_check_says_so():
    assert "blank-input" in failing_checks({"road-transport": {"Biodiesels": 1000}})


def test_a_reported_gas_replaces_that_gas_alone():
    of = kilotonnes({"road-transport": {"Gas/diesel oil": 1000, "Natural gas": 1000, "1A3b: CH4, reported": 0.05}})
    assert (of("1A3b", "CH4"), of("1A3b", "CO2")) == approx((0.05, 74.1 + 56.1))


def test_the_reference_approach_takes_the_bunkers_and_stands_beside_the_sectors():
    supply = {"Jet kerosene: imports": 1500, "Natural gas: production": 1200, "Natural gas: not burned": 100}
    inputs = {
        "reference-approach": supply,
        "international-aviation": {"Jet kerosene": 1000},
        "domestic-aviation": {"Jet kerosene": 500},
        "electricity-and-heat": {"Natural gas": 1000},
    }
    rows = summary(inputs)
    assert (rows["Liquid fuels: difference"], rows["Gaseous fuels: difference"]) == approx((0, 10))
    assert rows["All fossil fuels: reference approach"] == approx(35.75 + 61.71)
    assert rows["Total"] == approx(35.75 + 56.1 + (0.00025 + 0.001) * 28 + (0.001 + 0.0001) * 265)
    gap = approx(100 * 5.61 / 91.85)
    assert failing_checks(inputs) == {"The reference approach and the sectors differ by more than 5%": gap}
    supply["Natural gas: not burned"] = 150
    assert failing_checks(inputs) == {}


def test_a_factor_is_judged_by_the_ipccs_range():
    def fails(factor):
        return failing_checks({"electricity-and-heat": {"Natural gas": 1, "Natural gas: CO2 factor": factor}})

    assert fails(58_000) == {}
    assert list(fails(56.1)) == list(fails(58_400)) == ["unusual-factor"]


def test_farm_diesel_that_is_all_stationary_is_named():
    inputs = {"farm-stationary-fuel": {"Gas/diesel oil": 50}, "farm-machinery-fuel": {}}
    assert failing_checks(inputs) == {"All the gas/diesel oil of farms is taken as stationary": 50}
    assert failing_checks(inputs | {"farm-machinery-fuel": {"Gas/diesel oil": 500}}) == {}
