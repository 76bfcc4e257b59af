"""Industry on the IPCC basis. The defaults are typed here from the tables of the 2006 Guidelines, Vol. 3."""

import pytest
from pytest import approx

from ghgxl.addin.headless import calculate
from ghgxl.templates.builder.plan import template_plan
from ghgxl.templates.declare.basis import Basis
from ghgxl.templates.declare.catalogue import categories
from ghgxl.templates.declare.lists import Members
from ghgxl.workbooks.inventory.structure import read_inventory
from support.ipcc import country, failing_checks, kilotonnes
from support.sheets import book_with

EUROPE = country("Western Europe", economy="developed")
MIXED = 0.85 * 0.43971 + 0.15 * 0.47732
ADDED = {
    "nitric-acid": Members({"Own plant type": ["Medium pressure plants"]}),
    "petrochemicals": Members(
        {"Own product": ["Ethylene dichloride", "Vinyl chloride monomer", "Ethylene from ethane"]}
    ),
    "aluminum": Members({"Own cell type": ["Vertical stud Soderberg"]}),
    "fluorochemical-production": Members({"Own gas": ["SF6", "HFC-134a", "HCFC-22"]}),
}
# The sheet, its entries, and the kt by code and gas. None of these may fail a check.
CASES = [
    ("cement", {"Clinker": 1000}, {"2A1 CO2": 520}),
    ("cement", {"Cement": 1000}, {"2A1 CO2": 390}),
    ("cement", {"Clinker": 800, "Cement": 1000}, {"2A1 CO2": 416}),
    (
        "cement",
        {
            "Portland cement": 1000,
            "Blended cement": 400,
            "Masonry cement": 100,
            "Clinker imported": 200,
            "Clinker exported": 50,
        },
        {"2A1 CO2": (950 + 300 + 64 - 200 + 50) * 0.52},
    ),
    ("lime", {"Lime": 100}, {"2A2 CO2": 75}),
    ("lime", {"High-calcium quicklime": 100, "Dolomitic quicklime": 10, "Hydraulic lime": 1}, {"2A2 CO2": 84.19}),
    ("glass", {"Glass": 1000}, {"2A3 CO2": 100}),
    (
        "carbonates",
        {
            "Clay for ceramics": 1000,
            "Soda ash for other uses": 10,
            "Magnesite for magnesia": 10,
            "Carbonates for other uses": 10,
        },
        {"2A4a CO2": 100 * MIXED, "2A4b CO2": 4.1492, "2A4c CO2": 5.2197, "2A4d CO2": 10 * MIXED},
    ),
    ("ammonia", {"Ammonia from natural gas": 100}, {"2B1 CO2": round(37.5 * 15.3 * 44 / 120, 1)}),
    ("ammonia", {"Ammonia produced": 100}, {"2B1 CO2": 327.3}),
    ("nitric-acid", {"Production": 100}, {"2B2 N2O": 0.9}),
    ("nitric-acid", {"Production": 100, "Share of N2O destroyed": 0.9}, {"2B2 N2O": 0.09}),
    ("nitric-acid", {"Medium pressure plants": 100}, {"2B2 N2O": 0.7}),
    ("adipic-acid", {"Production": 100}, {"2B3 N2O": 30}),
    (
        "caprolactam",
        {"Production": 100, "Glyoxal": 10, "Glyoxylic acid": 10},
        {"2B4a N2O": 0.9, "2B4b N2O": 1, "2B4c N2O": 0.2},
    ),
    (
        "carbide",
        {"Silicon carbide": 100, "Calcium carbide": 100, "Calcium carbide used for acetylene": 10},
        {"2B5a CO2": 262, "2B5a CH4": 1.16, "2B5b CO2": 120},
    ),
    ("titanium-dioxide", {"Titanium dioxide by the chloride route": 100, "Synthetic rutile": 10}, {"2B6 CO2": 148.3}),
    ("soda-ash", {"Trona ore": 1000}, {"2B7 CO2": 87.3}),
    ("soda-ash", {"Natural soda ash": 1000}, {"2B7 CO2": 138}),
    (
        "petrochemicals",
        {"Methanol": 100, "Ethylene": 100, "Ethylene dichloride": 100, "Carbon black": 100},
        {"2B8a CO2": 67, "2B8b CO2": 173, "2B8c CO2": 19.6, "2B8f CO2": 262, "2B8 CH4": 0.23 + 0.3 + 0.006},
    ),
    (
        "fluorochemical-production",
        {"SF6: production": 1, "HFC-134a: production": 10},
        {"2B9b SF6": 0.002, "2B9b HFC-134a": 0.05},
    ),
    (
        "iron-steel",
        {
            "Basic oxygen furnace steel": 1000,
            "Electric arc furnace steel": 1000,
            "Open hearth furnace steel": 100,
            "Pig iron not made into steel": 100,
            "Direct reduced iron produced": 100,
            "Sinter produced": 1000,
            "Pellets produced": 100,
        },
        {"2C1a CO2": 1712, "2C1b CO2": 135, "2C1c CO2": 70, "2C1d CO2": 200, "2C1e CO2": 3, "2C1 CH4": 0.07125},
    ),
    ("iron-steel", {"Steel produced": 100}, {"2C1 CO2": 106}),
    (
        "ferroalloys",
        {"Ferrosilicon 75% Si": 10, "Ferrochromium": 100, "Silicon metal": 10},
        {"2C2 CO2": 220, "2C2 CH4": 0.022},
    ),
    (
        "aluminum",
        {"Centre-worked prebake": 100, "Vertical stud Soderberg": 10},
        {"2C3 CO2": 177, "2C3 CF4": 0.048, "2C3 C2F6": 0.0044},
    ),
    ("magnesium", {"Primary magnesium from dolomite": 10, "Magnesium cast": 20}, {"2C4 CO2": 51.3, "2C4 SF6": 0.02}),
    ("lead", {"Primary lead": 100, "Secondary lead": 10}, {"2C5 CO2": 54}),
    ("zinc", {"Zinc": 100}, {"2C6 CO2": 172}),
    (
        "non-energy-products",
        {"Lubricants": 1000, "Paraffin waxes": 100, "Urea solution": 60},
        {"2D1 CO2": 14.66, "2D2 CO2": 1.466, "2D3 CO2": 14.3},
    ),
    (
        "electronics",
        {"Semiconductors": 0.1, "Flat panel displays": 2, "Photovoltaic cells": 4},
        {"2E1 CF4": 0.09, "2E1 NF3": 0.004, "2E2 SF6": 0.008, "2E3 CF4": 0.01, "2E4 C6F14": 0.03},
    ),
    (
        "electrical-equipment",
        {
            "Sealed pressure: charge in service": 1000,
            "Closed pressure: SF6 used by makers": 100,
            "Closed pressure: charge in service": 1000,
            "Closed pressure: charge retired": 10,
        },
        {"2G1 SF6": (2 + 8.5 + 26 + 9.5) / 1000},
    ),
    (
        "sf6-pfc-products",
        {
            "Radar aircraft (AWACS)": 2,
            "Research accelerators: number": 10,
            "Medical accelerators: number": 100,
            "SF6 emitted": 3,
        },
        {"2G2a SF6": 0.00148, "2G2b SF6": (554.4 + 100) / 1e6, "2G2e SF6": 0.003},
    ),
    ("n2o-products", {"Medical applications": 2, "Propellant": 1}, {"2G3a N2O": 2, "2G3 N2O": 3}),
]


@pytest.mark.parametrize(("key", "entries", "expected"), CASES)
def test_activity_data_alone_give_the_hand_worked_figure(key, entries, expected):
    of = kilotonnes({key: entries}, basis=EUROPE, members=ADDED)
    assert {what: of(*what.split()) for what in expected} == approx(expected)
    assert failing_checks({key: entries}, basis=EUROPE, members=ADDED) == {}


@pytest.mark.parametrize(
    ("basis", "factor"),
    [
        (country("Eastern Africa"), 1.73 * 1.3),
        (country("South America"), 0.95 * 1.1),
        (country("Eastern Asia"), 1.73 * 1.3),
        (country("Eastern Asia", economy="developed"), 1.73 * 0.9),
    ],
)
def test_ethylene_follows_the_region(basis, factor):
    assert kilotonnes({"petrochemicals": {"Ethylene": 100}}, basis=basis)("2B8b", "CO2") == approx(100 * factor)


def test_urea_is_deducted_and_hcfc_22_gives_its_by_product():
    inputs = {
        "ammonia": {"Ammonia from natural gas": 100, "Urea produced": 60},
        "fluorochemical-production": {"HCFC-22 produced": 10},
    }
    of = kilotonnes(inputs)
    assert (of("2B1", "CO2"), of("2B9a", "HFC-23")) == approx((210.4 - 44, 0.4))


@pytest.mark.parametrize(
    ("key", "entries", "words"),
    [
        ("cement", {"Cement": 100, "Portland cement": 60}, "as a whole and by type"),
        ("cement", {"Cement": 100, "Clinker imported": 90}, "More clinker is imported"),
        ("cement", {"Cement": 100, "Clinker": "NO"}, "far from what cement and trade give"),
        ("lime", {"Lime": 100, "Hydraulic lime": 6}, "as a whole and by type"),
        ("carbonates", {"Clay for ceramics": 100, "Carbonates for ceramics": 10}, "both entered"),
        ("carbonates", {"Carbonates for other uses": 10, "Dolomite for other uses": 1}, "as a whole and by type"),
        ("ammonia", {"Ammonia produced": 10, "Ammonia from natural gas": 10}, "as a whole and by type"),
        ("ammonia", {"Ammonia produced": 10, "Urea produced": 100}, "holds more CO2"),
        ("ammonia", {"Ammonia produced": 10, "Urea produced": 10}, "counted nowhere"),
        ("nitric-acid", {"Production": 10, "Share of N2O destroyed": None}, "No abatement"),
        ("nitric-acid", {"Production": 10, "Medium pressure plants": 10}, "as a whole and by type"),
        ("soda-ash", {"Trona ore": 10, "Natural soda ash": 6}, "both entered"),
        ("petrochemicals", {"Ethylene dichloride": 10, "Vinyl chloride monomer": 6}, "both entered"),
        ("petrochemicals", {"Ethylene": 10, "Ethylene from ethane": 6}, "as a whole and by type"),
        ("petrochemicals", {"Ethylene": 10, "Ethylene: CO2 factor": 1.5}, "your own factor is adjusted"),
        ("fluorochemical-production", {"HCFC-22 produced": 10}, "before 1995"),
        ("fluorochemical-production", {"HCFC-22: production": 10}, "HFC-23 is not counted"),
        ("iron-steel", {"Steel produced": 10, "Electric arc furnace steel": 6}, "as a whole and by type"),
        ("iron-steel", {"Basic oxygen furnace steel": 10, "Pig iron not made into steel": 9}, "seems to include"),
        ("aluminum", {"Aluminium": 10}, "cells were assumed"),
        ("zinc", {"Zinc": 10, "Waelz kiln zinc": 1}, "as a whole and by type"),
        ("non-energy-products", {"Urea solution": 10, "Urea in the solution": 32.5}, "more urea than it weighs"),
        ("electronics", {"Photovoltaic cells": 1, "Share of cells made with these gases": 50}, "above 1"),
        ("electrical-equipment", {"Closed pressure: charge in service": 10}, "equipment were assumed"),
    ],
)
def test_a_check_names_entries_that_give_a_wrong_total(key, entries, words):
    assert any(words in name for name in failing_checks({key: entries}, members=ADDED))


@pytest.mark.parametrize(
    ("steel", "fails"), [("Basic oxygen furnace steel", True), ("Electric arc furnace steel", False)]
)
def test_the_coke_of_blast_furnaces_is_not_also_a_fuel(steel, fails):
    found = failing_checks(
        {"iron-steel": {steel: 1000}, "iron-and-steel-fuel": {"Coke oven coke and lignite coke": 5000}}
    )
    assert ("The carbon of blast furnaces is also entered as fuel" in found) == fails


@pytest.mark.parametrize(("lime", "fails"), [("Lime", False), ("Dolomitic quicklime", True)])
def test_an_assumed_economy_is_named_only_where_a_figure_rests_on_it(lime, fails):
    assert bool(failing_checks({"lime": {lime: 100}}, basis=Basis("ipcc", "Southern Europe"))) == fails


KEYS = [key for key, found in categories("ipcc").items() if found.ipcc.startswith("2") and len(found.ipcc) > 1]


def test_a_sheet_with_nothing_on_it_does_not_occur():
    book = book_with({key: {} for key in KEYS}, rest="NO", basis=EUROPE)
    value = calculate(book).value
    totals = [item for item in read_inventory(book).items() if item.category in KEYS and item.name == "Total in CO2e"]
    assert {item.category: value(item.cells[2022]) for item in totals} == dict.fromkeys(KEYS, "NO")


def test_the_sheets_can_be_ledgers_without_their_standard_members():
    plan = template_plan([2022], KEYS, dict.fromkeys(KEYS, Members(kept={})), ledger=True, basis=EUROPE)
    assert list(plan.ledgers) == KEYS


def test_the_summary_tells_the_other_gases_from_the_other_sector():
    other = next(key for key, found in categories("ipcc").items() if found.ipcc == "6")
    assert failing_checks({"refrigeration": {}, other: {}}) == {}
