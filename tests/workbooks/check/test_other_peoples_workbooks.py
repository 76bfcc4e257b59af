"""Sound habits that look like faults, and how true faults are grouped and ranked."""

import pytest
from pytest import approx

from ghgxl.workbooks.check import check_book, output
from support.small_books import book_of, faults, findings, table

YEARS = [2015, 2016, 2017, 2018, 2019, 2020]
SOUND = {
    "the ends of an interpolation": table(
        ["Year", *YEARS], ["Output", 10, *["=$B2+($G2-$B2)*({c}1-$B1)/($G1-$B1)"] * 4, 20]
    ),
    "early years over a total": table(
        ["Year", 1850, 1851, 1852], ["Coal", 1, 2, 3], ["Oil", 1, 2, 3], ["Gas", 1, 2, 3], ["Total", "=SUM(B2:B4)"]
    ),
    "totals both ways": table(
        [],
        ["Total", *["=SUM({c}3:{c}5)"] * 3, "=SUM(B2:D2)"],
        *[[name, 1, 2, 3, f"=SUM(B{row}:D{row})"] for row, name in enumerate(["Coal", "Oil", "Gas"], 3)],
    ),
    "a total of what it names": table(
        ["Road", 50], ["International aviation", 7], ["Domestic aviation", 2], ["Total aviation", "=SUM(B2:B3)"]
    ),
    "a name that is also a function": {"A1": "=GWP*2"},
}


@pytest.mark.parametrize("habit", SOUND)
def test_a_sound_habit_is_no_finding(habit):
    assert faults(SOUND[habit], names={(None, "GWP"): "28"}) == []


@pytest.mark.parametrize(
    "cells",
    [
        {"C1": "=IF(ISNUMBER(B1),B1,NA())", "D1": "=C1*2"},
        table(["Coal", 1, "=VLOOKUP(F1,A1:B2,2,FALSE)", "=IFERROR(C1*2,0)"], ["Oil", 2]),
        table(["Coal", 1, '=VLOOKUP("Gas",A1:B2,2,FALSE)', "=IFERROR(C1*2,0)"], ["Oil", 2]),
        {"A1": "Share", "D1": "=B1/C1"},
    ],
)
def test_an_error_on_purpose_or_caught_or_from_blank_inputs_is_a_note(cells):
    assert [f.severity for f in findings(cells) if f.rule == "error-cell"] == ["note"]


def test_a_blank_input_that_spoils_a_total_with_figures_is_an_error():
    cells = table(["Coal", 5, 2, "=B1/C1"], ["Oil", None, None, "=B2/C2"], ["Total", None, None, "=SUM(D1:D2)"])
    assert faults(cells) == [("error-cell", "D2")]


def test_of_long_formulas_the_part_that_differs_is_shown():
    start = "=" + "+".join(f"{{c}}{row}*1.125" for row in range(1, 12))
    rows = [[1, 2, 3, 4, 5]] * 13 + [[f"{start}+{{c}}{13 if column == 2 else 12}" for column in range(5)]]
    (found,) = [f for f in findings(table(*rows)) if f.rule == "broken-pattern"]
    assert "+C13" in found.message and "+C12" in found.message


def test_a_sum_over_two_keys_omits_what_is_not_estimated():
    assert faults(table(["Coal", 1], ["Oil", "NO,NE"], ["Total", "=SUM(B1:B2)"])) == [("total-omits-key", "B3")]


def test_a_hidden_row_is_left_out_of_a_subtotal_through_offset():
    book = book_of({"A1": 1, "A2": 2, "A3": 4, "C5": ("=SUBTOTAL(109,OFFSET(A1,0,0,3,1))", 5)})
    book.sheets["Data"].hidden_rows.add(2)
    assert check_book(book).findings == []


def test_an_error_under_a_key_that_no_sum_asks_for_spoils_no_sum():
    rows = {f"D!{column}{row}": value for row in range(1, 501) for column, value in (("A", f"k{row % 50}"), ("B", 3))}
    sums = table(*[[f"k{row - 1}", (f"=SUMIFS(D!B:B,D!A:A,A{row})", 30)] for row in range(1, 51)])
    result = check_book(book_of(rows | sums | {"D!A501": "other", "D!B501": "=NA()"}))
    assert result.not_checked == 0
    assert {f.severity for f in result.findings} == {"note"}


def test_one_formula_that_fails_along_a_row_is_one_finding():
    result = check_book(book_of(table([1, 2, 3, 4], ["={c}1*#REF!"] * 4)))
    (found,) = [f for f in result.findings if f.severity == "error"]
    assert found.as_json()["other_cells"] == ["Data!B2", "Data!C2", "Data!D2"]
    assert "The same cause in Data!B2, Data!C2, Data!D2." in output.as_text(result)


def test_warnings_are_ranked_by_how_far_they_move_a_total():
    cells = table(
        ["Output", 10, 11, 12, 13, 14],
        ["Small", *["={c}1*2"] * 5],
        ["Middling", *["={c}1*3"] * 5],
        ["Large", *["={c}1*20"] * 5],
        ["Total", *["=SUM({c}2:{c}4)"] * 5],
    )
    first, second = [f for f in findings(cells | {"C2": 23, "E4": 130}) if f.severity == "warning"]
    assert (str(first.cell), str(second.cell)) == ("Data!E4", "Data!C2")
    # 13 x (2 + 3) + 130, where 13 x 20 belongs.
    assert "the total Data!E5 would go from 195 to 325 (+67%)" in first.message
    assert (first.effect, second.effect) == (approx(130 / 325), approx(1 / 276))


@pytest.mark.parametrize(("heading", "severity"), [("t CO2", "note"), ("t CH4", "warning"), ("t CO2e", "warning")])
def test_a_total_may_leave_out_the_co2_of_biomass_but_not_its_methane(heading, severity):
    cells = table(["Fuel", heading], ["Coal", 5], ["Oil", 7], ["Fuelwood", 3], ["Total", "=SUM(B2:B3)"])
    assert [f.severity for f in findings(cells) if f.rule == "total-misses-row"] == [severity]


def test_a_sheets_name_is_calculated_but_not_the_files():
    name = '=MID(CELL("filename",A1),FIND("]",CELL("filename",A1))+1,256)'
    assert faults({"A1": (name, "Data"), "A2": ('=CELL("filename",A1)', "C:\\[a.xlsx]Data")}) == [("not-checked", "A2")]
