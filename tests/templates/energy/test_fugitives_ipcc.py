"""Fugitive emissions on the IPCC basis, against figures worked by hand from Volume 2."""

import csv

import pytest
from pytest import approx

from ghgxl.udfs import ABANDONED_MINE_EF, ABANDONED_MINES_CH4
from support.ipcc import country, failing_checks, kilotonnes
from support.public import public

DEVELOPED = country("Western Europe", "cool temperate moist", 10, "developed")
WIDE = "Much of the total rests on the middle of a wide range"


def test_the_curve_of_abandoned_mines_is_within_a_percent_of_the_whole_table():
    with (public("ipcc", "efdb") / "1-energy.csv").open(encoding="utf-8") as file:
        records = [line for line in csv.DictReader(file) if line["Table"] == "4.1.6"]
    assert len(records) == 124
    for record in records:
        closed = record["Parameters / Conditions"].split(": ")[1].replace(" ", "").replace("2001-Present", "since 2001")
        year = int(record["Other properties"][-4:])
        assert ABANDONED_MINE_EF(closed, year) == approx(float(record["Value"]), rel=0.01)


def test_beyond_the_table_the_decline_goes_on_and_before_it_the_first_figure_holds():
    # Mines of 1976-2000 are in 2030 as old as those of 1951-1975 in 2005, which have 0.382.
    assert ABANDONED_MINE_EF("1976-2000", 2030) == approx(0.382, rel=0.01)
    assert ABANDONED_MINE_EF("1976-2000", 1985) == approx(1.561, rel=0.01)
    assert ABANDONED_MINES_CH4(20, 0.1, "1901-1925", 2005) == approx(20 * 0.1 * 0.256 * 0.67, rel=0.01)


def test_working_mines_with_recovery_and_flares():
    mines = {"coal-mining": {"Underground coal": 1000, "Surface coal": 2000, "CH4 recovered": 3, "CH4 flared": 1}}
    of = kilotonnes(mines)
    assert of("1B1a", "CH4") == approx((18 + 2.5) * 0.67 + 2 * (1.2 + 0.1) * 0.67 - 3 + 0.02)
    assert of("1B1a", "CO2") == approx(0.98 * 2.75)
    assert failing_checks(mines) == {}


def test_abandoned_mines_take_the_factor_of_the_columns_year():
    of = kilotonnes({"coal-mining": {"Mines closed 1976-2000": 10}}, years=(2004, 2005))
    assert of("1B1ai3", "CH4") == approx(10 * 0.54 * 0.601 * 0.67, rel=0.01)


def test_oil_in_a_developed_economy():
    of = kilotonnes({"oil-gas": {"Oil produced": 1000, "Oil transported": 2000, "Oil refined": 3000}}, basis=DEVELOPED)
    assert of("1B2a", "CH4") == approx(2.2 + 2 * 0.0054 + 3 * (0.0026 + 0.041) / 2)
    assert of("1B2ci", "CH4") == approx(8.7)
    assert of("1B2cii", "CO2") == approx(34 + 0.1 + 9 + 0.0019)
    assert of("1B2c", "N2O") == approx(0.00054 + 0.000068)


def test_gas_in_a_developing_economy_is_processed_as_it_is_produced():
    of = kilotonnes({"oil-gas": {"Gas produced": 1000, "Gas marketed": 2000, "Gas sold by utilities": 500}})
    assert of("1B2b", "CH4") == approx(12.19 + 0.25 + 2 * (0.633 + 0.0415) + 0.5 * 1.8)
    assert of("1B2ci", "CO2") == approx(67.5 + 2 * 0.0052)


def test_a_blank_recovery_is_named():
    assert "No recovery of CH4 was assumed" in failing_checks({"coal-mining": {"Underground coal": 1000}}, rest=None)


def test_co2_pipelines():
    assert kilotonnes({"co2-transport": {"Pipelines": 500}})("1C1", "CO2") == approx(500 * 0.0014)


@pytest.mark.parametrize(
    ("key", "inputs", "failing"),
    [
        ("coal-mining", {"Underground coal": 1000}, []),
        ("coal-mining", {"Surface coal": 1000}, []),
        (
            "coal-mining",
            {"Underground coal": 1000, "CH4 recovered": 1, "CH4 flared": 2},
            ["More CH4 is flared than is recovered"],
        ),
        ("coal-mining", {"Mines closed 1951-1975": 9}, ["The share of gassy mines is only the middle of a wide range"]),
        ("coal-mining", {"Mines closed 1951-1975": 9, "Mines closed 1951-1975: gassy share": 0.3}, []),
        (
            "coal-mining",
            {"Mines closed since 2001": 9, "Mines closed since 2001: gassy share": 0.3},
            ["Mines are counted before they closed"],
        ),
        ("oil-gas", {"Oil produced": 1000}, []),
        ("oil-gas", {"Gas produced": 1000}, [WIDE]),
        ("oil-gas", {"Oil refined": 1000, "Oil refining: CH4 factor": 10}, []),
        (
            "oil-gas",
            {"Gas produced": 1000, "Gas processed": 300},
            [WIDE, "The default factors of gas processing are for all the gas produced"],
        ),
        ("co2-transport", {"Pipelines": 500}, []),
    ],
)
def test_checks(key, inputs, failing):
    assert list(failing_checks({key: inputs}, years=(2000,), basis=DEVELOPED)) == failing
