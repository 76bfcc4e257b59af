"""The US workbooks against the printed tables."""

import csv
import json
from collections import Counter
from importlib import resources

import pytest
from pytest import approx

from ghgxl.addin.headless import calculate
from ghgxl.cli.main import main
from ghgxl.engine.book.edits import with_values
from ghgxl.engine.xlsx import read_book
from ghgxl.templates.builder.plan import edition_plan
from ghgxl.templates.editions import EDITIONS
from ghgxl.workbooks.calculate import Recalculation
from ghgxl.workbooks.inventory.published import compare_published
from ghgxl.workbooks.inventory.structure import GWP_SET_NAME, RowKind, read_inventory


def compared(book):
    return compare_published(book, calculate(book).value)


@pytest.fixture(scope="module")
def book(shipped):
    return read_book(shipped("workbooks/ready-made/epa-2022"))


@pytest.fixture(scope="module")
def published(book):
    return compared(book)


def item(book, category, name):
    return next(found for found in read_inventory(book).sheets[category].items if found.name == name)


@pytest.mark.parametrize("key", EDITIONS)
def test_every_printed_result_is_compared_and_each_difference_is_explained(key, shipped):
    printed = Counter()
    for data in resources.files(EDITIONS[key].package).iterdir():
        for line in csv.DictReader(data.read_text("utf-8").splitlines()) if data.name.endswith(".csv") else ():
            printed[data.name.removesuffix(".csv"), line["table"], line["row"], line["printed"]] += (
                line["role"] == "result"
            )
    found = compared(read_book(shipped(f"workbooks/ready-made/{key}")))
    assert Counter((c.category, c.table, c.row, c.printed) for c in found) == +printed
    assert [c for c in found if c.status == "differs" and not c.explained] == []

    # The count is made on the declarations, so the saved formulas must give the same statuses.
    assessments = edition_plan(EDITIONS[key]).published
    assert [c.status for c in found] == [a.status for a in assessments]


def test_cement_matches_to_the_digit_lime_closely_and_nitric_acid_until_2005(published):
    def rows(table):
        return [c for c in published if c.table == table]

    assert [c.status for c in rows("4-4")] == ["exact"] * 7
    assert [c.value for c in rows("4-8")] == approx([float(c.printed) for c in rows("4-8")], rel=0.0003)
    assert [c.status for c in rows("4-29")] == ["exact"] * 2 + ["reported"] * 5


def test_the_2022_total_is_within_three_tenths_of_the_printed_one(book):
    assert book.value(item(book, "summary", "Total").cells[2022]) == approx(380.5, abs=0.3)


@pytest.mark.parametrize(
    ("category", "factor"),
    [
        ("cement", "CaO in clinker"),
        ("lime", "Oxide content of lime"),
        ("nitric-acid", "Average emission factor"),
        ("soda-ash", "Trona emission factor"),
        ("titanium-dioxide", "Emission factor"),
    ],
)
def test_a_factor_that_is_wrong_by_one_percent_is_caught(book, category, factor):
    wrong = {cell: book.value(cell) * 1.01 for cell in item(book, category, factor).cells.values()}
    caught = [c for c in compared(with_values(book, wrong)) if c.status == "differs" and not c.explained]
    assert category in {c.category for c in caught}


def test_a_change_of_clinker_moves_the_summary_and_fails_the_check(book, shipped, tmp_path, capsys):
    clinker, total = item(book, "cement", "Clinker").cells[2022], item(book, "summary", "Total").cells[2022]
    changed = str(tmp_path / "changed.xlsx")
    main(
        [
            "calc",
            str(shipped("workbooks/ready-made/epa-2022")),
            "--set",
            f"{clinker}=90500",
            "--get",
            str(total),
            "-o",
            changed,
        ]
    )
    more = 10_000 * 0.65 * 44.01 / 56.08 * 1.02 / 1000
    assert float(capsys.readouterr().out.split("\t")[1]) == approx(book.value(total) + more)
    assert main(["check", changed, "--format", "json"]) == 1
    errors = {f["cell"] for f in json.loads(capsys.readouterr().out)["findings"] if f["severity"] == "error"}
    assert str(item(book, "cement", "Table 4-4: Cement Production").cells[2022]) in errors


def test_another_gwp_set_moves_every_figure_in_co2e_and_no_mass(book, shipped):
    ratios = {"CO2": 1, "CH4": 25 / 28, "N2O": 298 / 265, "HFC-23": 14_800 / 12_400, "SF6": 22_800 / 23_500}
    work = Recalculation(shipped("workbooks/ready-made/epa-2022"))
    work.set(GWP_SET_NAME, "AR4")
    stuck, moved = set(), 0
    for row in read_inventory(book).items():
        if row.gas in ratios and not row.is_input and row.kind is not RowKind.CALCULATION:
            for cell in (cell for cell in row.cells.values() if isinstance(book.value(cell), float)):
                ratio = ratios[row.gas] if "CO2e" in row.unit else 1
                moved += ratio != 1
                if work.calculation.value(cell) != approx(book.value(cell) * ratio):
                    stuck.add((row.category, row.name))
    assert not stuck and moved > 500
    assert isinstance(work.calculation.value(item(book, "summary", "Total").cells[2022]), float)


def test_interpolated_ventilation_factors_match_the_printed_ones(shipped):
    eia = read_book(shipped("workbooks/ready-made/eia"))
    # Table A6, 1991 and 1992. Its ends are rounded too.
    for basin, printed in {"Northern Appalachia": [1.09, 1.17], "Central Appalachia": [1.42, 1.39]}.items():
        cells = [item(eia, "coal-mining", f"{basin}: ventilation").cells[year] for year in (1991, 1992)]
        assert all("SERIES_INTERPOLATE" in eia.formula(cell) for cell in cells)
        assert list(map(eia.value, cells)) == approx(printed, abs=0.01)
