"""Waste on the IPCC basis, against figures worked by hand from Volume 5. The country is in dry Eastern Africa."""

from math import exp

import pytest
from pytest import approx

from ghgxl.templates.builder.plan import template_plan
from ghgxl.templates.declare.basis import Basis
from ghgxl.templates.declare.lists import Members
from ghgxl.udfs.defaults.circumstances import REGIONS
from ghgxl.workbooks.inventory.structure import RowKind
from support.ipcc import country, failing_checks, kilotonnes
from support.sheets import filled

KEYS = ["landfills", "composting", "anaerobic-digestion", "incineration", "open-burning", "wastewater"]
# Tables 2.3, 2.4 and 3.3.
DOC, K = 0.539 * 0.15 + 0.077 * 0.4 + 0.07 * 0.43 + 0.017 * 0.24, 0.065
POTENTIAL = DOC * 0.5 * 0.5 * 16 / 12
FOSSIL = 0.077 * 0.9 * 0.46 * 0.01 + 0.017 * 0.8 * 0.5 * 0.2 + 0.011 * 0.84 * 0.67 * 0.2 + 0.055 * 0.75 + 0.116 * 0.027
EARLIER = "Managed sites: yearly waste before the first year"
ASSUMED = "The waste from before the first year was assumed"
SEWAGE = {"Population": 1000, "Protein consumed": 20, "Septic systems: share of people": 0.4}
SEWAGE |= {"Untreated sewers: share of people": 0.1, "Dry family latrines: share of people": 0.5}


def test_a_new_site_decays_from_the_year_after_disposal():
    inputs = {"Managed sites": [1000, 500, 9000], EARLIER: "NO", "All managed sites: CH4 recovered": [0, 0, 1]}
    inputs["All managed sites: share oxidized in the cover"] = 0.1
    of = kilotonnes({"landfills": inputs}, years=(2020, 2021, 2022))
    assert of("5A1", "CH4") == approx(((1000 * exp(-K) + 500) * POTENTIAL * (1 - exp(-K)) - 1) * 0.9)


def test_without_a_history_fifty_years_like_the_first_are_taken():
    of = kilotonnes({"landfills": {"Shallow unmanaged sites": 1000}})
    assert of("5A2", "CH4") == approx(1000 * 0.4 * POTENTIAL * (1 - exp(-50 * K)))


def test_closed_sites_go_on_emitting():
    of = kilotonnes({"landfills": {"Deep unmanaged sites: yearly waste before the first year": 1000}}, (2021, 2022))
    assert of("5A2", "CH4") == approx(1000 * 0.8 * POTENTIAL * (1 - exp(-50 * K)) * exp(-K))


def test_a_population_gives_waste_at_uncategorized_sites():
    of = kilotonnes({"landfills": {"Population": 1000, "Municipal waste: degradable carbon": 0.12}})
    assert of("5A3", "CH4") == approx(1000 * 0.29 * 0.69 * 0.6 * 0.12 / 3 * (1 - exp(-50 * K)))


def test_industrial_waste_comes_with_its_default():
    members = {"landfills": Members({"Own waste": ["Wood industry waste"]})}
    of = kilotonnes({"landfills": {"Wood industry waste: landfilled": 100}}, members=members)
    assert of("5A1", "CH4") == approx(100 * 0.43 / 3 * (1 - exp(-50 * K)))


@pytest.mark.parametrize(("years", "waste"), [((2019, 2020, 2022), [9, 9, 9]), ((2020, 2021, 2022), [9, None, 9])])
def test_a_gap_in_the_history_gives_no_figure(years, waste):
    inputs = {"Managed sites": waste, EARLIER: "NO"}
    assert filled("landfills", inputs, years, rest="NO", basis=country())["Managed sites: CH4 generated"][-1] == "NE"
    assert "blank-input" in failing_checks({"landfills": inputs}, years)


def test_composting_and_digestion():
    of = kilotonnes({"composting": {"Waste composted": 100}, "anaerobic-digestion": {"Waste digested, dry matter": 50}})
    assert [of("5B1", "CH4"), of("5B1", "N2O"), of("5B2", "CH4")] == approx([0.4, 0.024, 0.1])


def test_incineration_counts_fossil_carbon_only():
    burned = {"Municipal waste": 100, "Clinical waste": 10, "Sewage sludge": 20, "Fossil liquid waste": 1}
    inputs = {"incineration": {f"{name}: waste burned": mass for name, mass in burned.items()}}
    of = kilotonnes(inputs, members={"incineration": Members({"Own waste": ["Sewage sludge", "Fossil liquid waste"]})})
    assert of("5C1", "CO2") == approx((100 * FOSSIL + 10 * 0.65 * 0.6 * 0.4 + 0.8) * 44 / 12)
    assert of("5C1", "N2O") == approx((100 * 50 + 11 * 100 + 20 * 900) / 1e6)
    assert of("5C1", "CH4") == approx(131 * 0.2 / 1e6)


def test_open_burning_from_a_population():
    of, waste = kilotonnes({"open-burning": {"People whose waste is burned": 1000}}), 1000 * 0.29 * 0.6
    water = 0.539 * 0.6 + 0.077 * 0.1 + 0.07 * 0.15 + 0.017 * 0.2 + 0.011 * 0.16 + 0.116 * 0.1
    assert of("5C2", "CO2") == approx(waste * FOSSIL * 0.58 * 44 / 12)
    assert [of("5C2", "CH4"), of("5C2", "N2O")] == approx([waste * 0.0065, waste * (1 - water) * 150e-6])


def test_domestic_wastewater_has_industrial_bod_in_sewers_only():
    of = kilotonnes({"wastewater": SEWAGE | {"Domestic wastewater: CH4 recovered": 0.5}})
    assert of("5D1", "CH4") == approx(37 * 0.365 * 0.6 * (0.4 * 0.5 + 0.1 * 0.1 * 1.25 + 0.5 * 0.1) - 0.5)
    assert of("5D1", "N2O") == approx(20 * 0.16 * 1.1 * 1.25 * 0.005 * 44 / 28)


def test_industrial_wastewater():
    inputs = {"Meat and poultry: production": 1000, "Meat and poultry: methane correction factor": 0.8}
    of = kilotonnes({"wastewater": inputs | {"Other industries: COD produced": 10}})
    assert of("5D2", "CH4") == approx(13 * 4.1 * 0.25 * 0.8 + 10 * 0.25 * 0.1)


@pytest.mark.parametrize(
    ("key", "inputs", "failing"),
    [
        ("landfills", {"Managed sites": 100}, [ASSUMED]),
        ("landfills", {"Managed sites": 100, EARLIER: [50, None]}, []),
        ("landfills", {"Managed sites": 100, EARLIER: 50}, []),
        ("landfills", {"Managed sites": ["NO", 100]}, []),
        (
            "landfills",
            {"Managed sites": 100, EARLIER: [None, 50]},
            [ASSUMED, "Waste from before the first year stands in a later year, and is not used"],
        ),
        (
            "landfills",
            {"Managed sites": 100, "Population": 5},
            ["Waste is entered both by site and by population", ASSUMED],
        ),
        ("landfills", {"Managed sites": 100, EARLIER: "NO", "All managed sites: CH4 recovered": 9}, ["error-cell"]),
        ("composting", {"Waste composted": 1}, []),
        (
            "composting",
            {"Waste composted": 1, "Waste composted, dry matter": 1},
            ["Waste is entered both wet and as dry matter"],
        ),
        ("incineration", {"Industrial waste: waste burned": 1}, []),
        ("open-burning", {"Municipal waste: waste burned": 1}, []),
        (
            "open-burning",
            {"Municipal waste: waste burned": 1, "Plastics: share of municipal waste": 0.4},
            ["The shares of the materials add up to more than 1"],
        ),
        (
            "open-burning",
            {"Municipal waste: waste burned": 1, "People whose waste is burned": 1},
            ["Waste is entered both by mass and by population"],
        ),
        ("wastewater", SEWAGE, []),
        (
            "wastewater",
            SEWAGE | {"Wet latrines: share of people": 0.1},
            ["The shares of the pathways do not add up to 1"],
        ),
        (
            "wastewater",
            {"Population": 1, "Protein consumed": 20},
            ["The shares of the pathways do not add up to 1", "error-cell"],
        ),
        ("wastewater", SEWAGE | {"Protein consumed": 70}, ["The protein is far from any country's"]),
        (
            "wastewater",
            {"Sugar refining: production": 1},
            ["Industrial wastewater was assumed to be discharged untreated"],
        ),
        ("wastewater", {"Sugar refining: production": 1, "Sugar refining: methane correction factor": 0.8}, []),
    ],
)
def test_checks(key, inputs, failing):
    assert list(failing_checks({key: inputs}, years=(2021, 2022))) == failing


@pytest.mark.parametrize("region", REGIONS)
def test_every_region_has_every_default_and_a_composition_that_passes_its_check(region):
    for sheet in template_plan([2022], KEYS, basis=Basis("ipcc", region)).sheets:
        factors = [row for row in sheet.of_kind(RowKind.FACTOR) if row.from_tables and row.spare is None]
        assert [row for row in factors if row.default is None] == []
        assert sum(row.default for row in factors if row.name.endswith("share of municipal waste")) < 1.015


def test_the_history_starts_with_the_first_figures_though_the_workbook_starts_earlier():
    inputs = {"Managed sites": [None, 1000, 500], EARLIER: "NO"}
    rows = filled("landfills", inputs, (2020, 2021, 2022), basis=country())
    assert rows["Managed sites: CH4 generated"][-1] == approx(1000 * POTENTIAL * (1 - exp(-K)))
