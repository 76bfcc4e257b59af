"""What the agreement page and the README say is reproduced."""

import functools
import re
from pathlib import Path

import pytest
from pytest import approx

from docs.generate.agreement import tally
from docs.generate.typed_share import Origin, total_by_origin
from ghgxl.addin.headless import calculate
from ghgxl.engine.book.edits import with_values
from ghgxl.engine.xlsx import read_book
from ghgxl.templates.builder.evaluation import Evaluation
from ghgxl.templates.builder.plan import edition_plan
from ghgxl.templates.editions import EDITIONS
from ghgxl.workbooks.inventory.structure import RowKind, read_inventory

pytestmark = pytest.mark.xdist_group("agreement")
# Printed; from activity data; from other figures; back-solved; carried over; reported; differs; illegible.
COUNTS = {
    "epa-2022": [2770, 608, 920, 66, 29, 1061, 28, 58],
    "epa-2014": [4107, 497, 2050, 0, 52, 1444, 40, 24],
    "epa-2008": [3092, 1031, 923, 213, 44, 842, 39, 0],
    "eia": [148, 0, 102, 0, 0, 41, 5, 0],
}


@functools.cache
def plan_of(key):
    return edition_plan(EDITIONS[key])


@pytest.fixture(scope="module")
def amounts():
    return {origin: sum(part.values()) for origin, part in total_by_origin(plan_of("epa-2022"), 2022).items()}


@pytest.mark.parametrize("key", EDITIONS)
def test_no_printed_figure_changes_its_column_unnoticed(key):
    assert tally(plan_of(key).published) == COUNTS[key]


def test_the_readme_states_the_total_and_the_share_that_is_typed_in(amounts):
    readme = re.sub(r"\s+", " ", (Path(__file__).parents[2] / "README.md").read_text(encoding="utf-8"))
    whole, typed = sum(amounts.values()), amounts[Origin.TYPED]
    assert f"comes out at {whole:.1f} MMT CO2e" in readme
    assert f"{typed / whole:.0%} of it ({typed:.1f} MMT) is typed in" in readme


def test_the_saved_workbook_loses_the_typed_part_when_its_reported_figures_are_zero(amounts, shipped):
    book = read_book(shipped("workbooks/ready-made/epa-2022"))
    inventory = read_inventory(book)
    total = next(item for item in inventory.sheets["summary"].items if item.name == "Total").cells[2022]
    # Lime's typed figure is a deduction from a computed emission.
    reported = [item for item in inventory.items() if item.kind is RowKind.REPORTED and item.category != "lime"]
    cells = [item.cells[2022] for item in reported if 2022 in item.cells]
    emptied = with_values(book, {cell: 0.0 for cell in cells if isinstance(book.value(cell), float)})
    assert book.value(total) == approx(sum(amounts.values()))
    assert book.value(total) - calculate(emptied).value(total) == approx(amounts[Origin.TYPED])


def remarks(key, category):
    return " ".join(EDITIONS[key].chapters([category])[0].unmatched)


def test_the_gap_stated_for_rice_is_the_workbooks():
    plan = plan_of("epa-2014")
    sheet, evaluation = next(s for s in plan.sheets if s.key == "rice"), Evaluation(plan.years, plan.gwp_set)
    tonnes = evaluation.cell(sheet["CH4 by area, for comparison"], 2013).value
    assert f"{tonnes / 1000:.0f} kt" in remarks("epa-2014", "rice")


def test_the_gap_stated_for_steel_is_that_of_a_balance_by_hand():
    # Tables 4-59, 4-61 and 4-62 for 2008, in kt of carbon. Flux is taken as half limestone and half dolomite.
    solids = 1_109 * 0.83 + 29_322 * 0.04 + 1_769 * 0.02 + (680 + 431) * 0.125 + (38_414 + 11_877) * 0.01
    gases = (15_130 - 4_304) * 1_027 * 14.47e-6 + 528 * 500 * 1.055056 * 12.1e-6
    co2 = (solids + gases - (52_791 + 39_105) * 0.01) * 44 / 12
    assert f"about {round(co2, -2):,.0f} kt" in remarks("epa-2008", "iron-steel")


def test_the_gap_stated_for_coke_is_that_of_a_balance_by_hand():
    # Tables 4-85 to 4-87 for 2022, in kt of carbon.
    solids = 14_523 * 0.75 - (10_337 + 1_089) * 0.83 - 436 * 0.62
    gases = 1_967 * 1_027 * 14.47e-6 + (3_518 * 90 * 70.8 - 69_829 * 500 * 12.1) * 1.055056e-6
    assert f"about {round((solids + gases) * 44 / 12, -1):,.0f} kt" in remarks("epa-2022", "iron-steel")
