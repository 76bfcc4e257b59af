"""A user's own data in the layout with the years across. Totals are worked by hand."""

from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from ghgxl.cli.main import main
from ghgxl.engine.errors import UnusableError
from ghgxl.templates.new import new_workbook
from ghgxl.workbooks.calculate import Recalculation
from ghgxl.workbooks.check import check_workbook

CASES, RELEASED = Path(__file__).parent / "cases", Path(__file__).parent.parent / "released"
CLINKER = 0.65 * 44.01 / 56.08 * 1.02


@pytest.fixture
def made(tmp_path):
    def make(lines, **options):
        (tmp_path / "data.csv").write_text("category,item,year,value,unit\n" + lines, encoding="utf-8")
        make.remarks = new_workbook(tmp_path / "new.xlsx", data=tmp_path / "data.csv", **options)
        return Recalculation(tmp_path / "new.xlsx")

    return make


def doubts(path):
    return [finding for finding in check_workbook(path).findings if finding.severity != "note"]


@pytest.mark.parametrize(("unit", "tonnes"), [("short tons", 0.90718474), ("thousand lb", 0.45359237), ("tonnes", 1)])
def test_a_figure_stays_as_entered_and_a_formula_converts_it(made, unit, tonnes):
    work = made(f"cement,Clinker,2022,5000,{unit}\n", results_in="t")
    assert work.get("cement/Clinker/2022") == 5000
    assert work.get("summary/Total/2022") == approx(5000 * tonnes * CLINKER)
    work.set("Cement!C5", "kt")
    work.set("RESULTS_IN", "kt")
    assert work.get("summary,Total,2022") == approx(5000 * CLINKER)


def test_a_unit_typed_into_format_1_is_an_error(tmp_path):
    assert (
        main(["calc", str(RELEASED / "format-1.xlsx"), "--set", "Cement!C5=short tons", "-o", str(tmp_path / "a.xlsx")])
        == 0
    )
    assert [(f.rule, f.severity, str(f.cell)) for f in doubts(tmp_path / "a.xlsx")] == [
        ("unit-changed", "error", "Cement!C5")
    ]


def test_a_copied_sheet_that_the_summary_leaves_out_is_named(made, tmp_path):
    file = openpyxl.load_workbook(made("cement,Clinker,2022,500,kt\n").path)
    file.copy_worksheet(file["Cement"]).title = "Plant 2"
    file.save(tmp_path / "copied.xlsx")
    assert [(f.rule, f.cell.sheet) for f in doubts(tmp_path / "copied.xlsx")] == [("sheet-not-in-summary", "Plant 2")]


def test_the_blanks_behind_an_ne_are_named_and_one_line_marks_the_rest(made, tmp_path, capsys):
    """100 kt of high-calcium quicklime give 100 x 0.95 x 44.01 / 56.08 x 1.02 = 76.04 kt."""
    one = "lime,High-calcium quicklime,2022,100,kt\n"
    assert "Dolomitic quicklime" in next(f.message for f in doubts(made(one).path) if f.rule == "blank-input")
    assert main(["new", "-o", str(tmp_path / "b.xlsx"), "--data", str(tmp_path / "data.csv")]) == 0
    assert "leave out what is not estimated" in capsys.readouterr().out
    work = made(one + "lime,All other inputs,,NO,\n")
    assert work.get("summary/Total/2022") == approx(0.07604, abs=1e-5)
    assert doubts(work.path) == []


def test_marking_the_rest_hides_no_gap_in_a_series(made):
    lines = "lime,High-calcium quicklime,2021,100,kt\nlime,Dolomitic quicklime,2022,9,kt\nlime,All other inputs,,NO,\n"
    assert made(lines).get("summary/Total/2022") == "NE"


def test_a_mark_with_a_year_fills_that_year(made):
    lines = (
        "lime,High-calcium quicklime,2022,100,kt\nlime,Dolomitic quicklime,2021,9,kt\nlime,All other inputs,2022,NO,\n"
    )
    assert made(lines).get("summary/Total/2022") == approx(0.07604, abs=1e-5)


def test_co2e_in_place_of_the_gas_is_named_beside_the_activity(made):
    lines = 'nitric-acid,Production,2022,200,kt\nnitric-acid,"Nitric acid production, reported",2022,260,kt\n'
    assert ["far from what the activity data give" in f.message for f in doubts(made(lines).path)] == [True]


def first_failing(work):
    row = min(
        row for (row, column), text in work.book.sheets["Checks"].values.items() if (column, text) == (2, "Check")
    )
    return work.get(f"Checks!B{row + 1}")


ALLOYS = (
    "".join(f"ferroalloys,Silicon metal,{year},5,kt\n" for year in (2020, 2021, 2022))
    + "ferroalloys,All other inputs,,NO,\n"
)


@pytest.mark.parametrize(
    ("reference", "value", "words"),
    [
        ("ferroalloys/Silicon metal/2022", 5000, "times the mean of the other years"),
        ("ferroalloys/CO2 factor for silicon metal", 5000, "usual range"),
        ("ferroalloys/CO2 factor for Own alloy 1", 1300, "usual range"),
    ],
)
def test_a_slip_of_scale_fails_a_live_check(made, reference, value, words):
    work = made(ALLOYS)
    assert work.get("ghgxl_checks_failing") == 0
    work.set(reference, value)
    assert work.get("ghgxl_checks_failing") == 1
    assert words in first_failing(work)


def test_a_figure_that_two_formulas_read_after_a_cut_fails_a_live_check(made):
    work = made(ALLOYS)
    moved = work.area("ferroalloys/Silicon metal/2022").first
    formulas = work.book.sheets[moved.sheet].formulas
    old, new = moved._replace(row=moved.row - 1).area.address, moved.area.address
    reader = next(place for place, text in formulas.items() if text.startswith(f"IF(ISNUMBER({old}),"))
    formulas[reader] = formulas[reader].replace(old, new)
    assert "do not read the figures where they stand" in first_failing(work)


def test_narrowing_the_years_keeps_a_stocks_history(tmp_path):
    for years in None, range(2018, 2023):
        new_workbook(tmp_path / "new.xlsx", data=CASES / "landfill-history.csv", years=years)
        assert Recalculation(tmp_path / "new.xlsx").get("summary/CH4/2022") * 1000 / 28 == approx(51.7, abs=0.05)


@pytest.mark.parametrize(
    ("lines", "tonnes"),
    [
        ("fuel-combustion,Tyres: burned,2022,1000,MMBtu\nfuel-combustion,tyres CO2 factor,,86,kg CO2/MMBtu\n", 86),
        ("fuel-combustion,Lignite: burned,2022,1000,MMBtu\n", 97.72),
        ("fuel-combustion,Diesel: burned,2022,1000,gal (default heat)\n", 138 * 0.07396),
        ("refrigerants,R410a: topped up,2022,1,t\n", (677 + 3170) / 2),
        ("refrigerants,HFC-134a: topped up,2022,1000,kg\n", 1300),
        ("refrigerants,R-507A: topped up,2022,1,t\n", (3170 + 4800) / 2),
    ],
)
def test_rows_of_ones_own_reach_the_total_and_survive_rolling_forward(made, tmp_path, lines, tonnes):
    work = made(lines, results_in="t")
    new_workbook(tmp_path / "again.xlsx", data=work.path)
    for book in work, Recalculation(tmp_path / "again.xlsx"):
        assert book.get("summary/Total/2022") == approx(tonnes)


def test_a_spare_row_reaches_the_total_once_it_is_named(made, tmp_path):
    work = made("fuel-combustion,All other inputs,2022,NO,\n", results_in="t")
    for item, value in {"name": "Tyres", "burned/2022": 2, "CO2 factor": 86}.items():
        work.set(f"fuel-combustion/Own fuel 1: {item}", value)
    work.save(work.path)
    new_workbook(tmp_path / "again.xlsx", data=work.path)
    assert Recalculation(tmp_path / "again.xlsx").get("summary/Total/2022") == approx(172)
    assert doubts(tmp_path / "again.xlsx") == []


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("fuel-combustion,Natural gass: burned,2022,1,MMBtu\n", 'Did you mean "Natural gas: burned".*CO2 factor'),
        ("fuel-combustion,Natural gass: CO2 factor,,50,kg CO2/MMBtu\n", 'also give "Natural gass: burned"'),
        ("glass,Limestne,2022,1,kt\n", 'Did you mean "Limestone"'),
        ("refrigerants,R-410Z: topped up,2022,1,kg\n", r'Z: topped up"\. There are.*own GWP'),
        ("fuel-combustion,Industrial coal: burned,2022,1,short tons\n", r"short tons \(default heat\)"),
        ("cement,Clinker,2021,600,kt\ncement,Clinker,2022,400000,\n", "has no unit"),
        ("lime,All other inputs,,0,\n", "takes NO, NA or IE"),
    ],
)
def test_a_name_that_may_be_a_slip_is_refused(made, lines, words):
    with pytest.raises(UnusableError, match=words):
        made(lines)


def test_no_other_gwp_set_is_offered(made):
    with pytest.raises(UnusableError, match=r'"AR7"\. There are: SAR'):
        made("cement,Clinker,2022,5,kt\n", gwp_set="AR7")


@pytest.mark.parametrize(
    ("reference", "words"),
    [
        ("cement/Clinkr/2022", 'Did you mean "Clinker"'),
        ("cement/Clinker/2019", "no cell for 2019"),
        ("cemnt/Clinker/2022", "no category cemnt"),
        ("cement/Clinker/2022/North", "no Clinker for North"),
    ],
)
def test_a_row_that_is_not_there_is_refused_with_the_cause(made, reference, words):
    with pytest.raises(UnusableError, match=words):
        made("cement,Clinker,2022,5,kt\n").get(reference)


def test_a_hint_says_when_the_nearest_item_is_an_emission_and_no_activity(tmp_path, capsys):
    (tmp_path / "data.csv").write_text("category,item,year,value,unit\nnitric-acid,Nitric acid,2022,200000,t\n")
    assert main(["new", "-o", str(tmp_path / "new.xlsx"), "--data", str(tmp_path / "data.csv")]) == 2
    assert 'is the N2O emitted, and no activity. The activities are "Production"' in capsys.readouterr().err
