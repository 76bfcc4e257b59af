"""What the database's records of livestock give only by their order, or among their conditions."""

import csv

import pytest

from ghgxl.udfs.defaults.circumstances import Setting
from ghgxl.udfs.defaults.records import all_defaults
from support.public import public

DEFAULTS = [default for defaults in all_defaults().values() for default in defaults]


@pytest.fixture(scope="module")
def records():
    with (public("ipcc", "efdb") / "3A-livestock.csv").open(encoding="utf-8") as file:
        return {int(line["EF ID"]): line for line in csv.DictReader(file)}


def of_table(table):
    found = [(d, int(d.read_in.split()[-1])) for d in DEFAULTS if (d.edition, d.table) == table]
    assert found
    return found


def test_table_10_14_runs_from_10_to_28_degrees_in_each_row(records):
    for default, number in of_table(("2006", "Vol. 4, Table 10.14")):
        start = number - (number - 415_957) % 19
        row = {float(records[start + int(degrees) - 10]["Value"]) for degrees in default.holds_for[Setting.TEMPERATURE]}
        assert row == {default.value}


def test_table_10_15_runs_from_cool_to_warm_with_developed_countries_first():
    for default, number in of_table(("2006", "Vol. 4, Table 10.15")):
        place = number - 416_660
        assert default.holds_for[Setting.TEMPERATURE][0] == ("10", "15", "26")[place % 3]
        is_developing = place % 6 >= 3 if place < 30 else place >= 45
        assert (default.holds_for[Setting.ECONOMY] == ("developing",)) == is_developing


def test_a_weight_is_that_of_its_record(records):
    for default, number in of_table(("2019", "Vol. 4, Table 10A.5")):
        conditions = records[number]["Parameters / Conditions"].casefold()
        assert f" {default.value:g} kg" in conditions
        assert default.item.replace("Poultry", "Chickens").casefold() in conditions
