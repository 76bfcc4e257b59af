"""The slips of a hand-built list of months or invoices, which has no years to go by."""

import pytest
from pytest import approx

from support.small_books import faults, findings, table

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug"]
LITRES = [100, 120, 90, 110, 130, 80, 105, 95]  # 830
FACTORS = {"G1": "Diesel", "H1": 2.5, "G2": "Petrol", "H2": 2.0}


def months(formula="=B{row}*$H$1", **changes):
    lines = [[month, LITRES[row - 4], formula.format(row=row, factor=row - 3)] for row, month in enumerate(MONTHS, 4)]
    return table([], [], ["Month", "Litres", "kg"], *lines, ["Total", None, "=SUM(C4:C11)"]) | FACTORS | changes


def invoices(total, **changes):
    lines = [["Leeds" if number % 2 else "York", number, 10 * number] for number in range(1, 10)]
    return table(["Site", "Month", "Litres"], *lines) | {"F1": total} | changes


def only(cells):
    (found,) = [finding for finding in findings(cells) if finding.severity != "note"]
    return found


def test_a_sound_list_has_no_finding():
    assert faults(months()) == faults(invoices('=SUMIFS(C2:C10,A2:A10,"Leeds",B2:B10,">=7")')) == []


def test_a_factor_without_its_dollar():
    found = only(months("=B{row}*H{factor}"))
    assert (found.rule, len(found.cells)) == ("sliding-reference", 7)
    assert (str(found.cell), found.mended) == ("Data!C8", 130 * 2.5)


def test_a_table_without_its_dollars_inside_iferror():
    fuels = {f"B{row}": "Diesel" for row in range(4, 8)}
    slid = {f"C{row}": f"=IFERROR(VLOOKUP(B{row},G{row - 3}:H{row - 2},2,FALSE),0)" for row in range(4, 8)}
    found = only(FACTORS | fuels | slid)
    assert (found.rule, [cell.row for cell in found.cells], found.mended) == ("sliding-reference", [5, 6, 7], 2.5)


def test_a_window_that_moves_along_its_data_is_sound():
    windows = {f"E{row}": f'=SUMIF(B{row}:B{row + 2},">100")' for row in range(4, 9)}
    assert faults(months(**windows)) == []


@pytest.mark.parametrize("typed", [110_000, 0.11])
def test_a_figure_in_another_unit(typed):
    found = only(months(B7=typed))
    assert (found.rule, str(found.cell), found.mended) == ("unit-slip", "Data!B7", approx(110))
    assert "to 2,075" in found.message  # 830 x 2.5


@pytest.mark.parametrize(("typed", "rule"), [(None, "broken-pattern"), ("see note", "typed-over-formula")])
def test_a_formula_lost_from_a_column(typed, rule):
    cells = {place: value for place, value in months(C7=typed).items() if value is not None}
    assert faults(cells) == [(rule, "C7")]


def test_a_gap_in_a_list_lacks_no_formula():
    assert faults({place: value for place, value in months().items() if place not in ("A7", "B7", "C7")}) == []


@pytest.mark.parametrize("column", "BCD")
def test_a_number_typed_among_three_totals(column):
    cells = table(["Coal", 1, 2, 3], ["Oil", 4, 5, 6], ["Total", *["=SUM({c}1:{c}2)"] * 3]) | {f"{column}3": 8}
    assert faults(cells) == [("typed-over-formula", f"{column}3")]


def test_a_sumifs_that_stops_short_of_the_list():
    found = only(invoices('=SUMIFS(C2:C9,A2:A9,"Leeds")'))
    assert (found.rule, found.mended) == ("total-misses-row", 10 + 30 + 50 + 70 + 90)
    assert faults(invoices('=SUMIFS(C2:C9,A2:A9,"York")')) == []


def test_a_month_as_text_fails_a_comparison_but_not_an_equality():
    assert faults(invoices('=SUMIFS(C2:C10,B2:B10,">=7")', B10="9")) == [("number-as-text", "B10")]
    assert faults(invoices("=SUMIFS(C2:C10,B2:B10,9)", B10="9")) == []


def test_a_name_with_a_stray_space():
    assert faults(invoices("=SUMIF(A2:A10,E1,C2:C10)", E1="Leeds", A4="Leeds ")) == [("stray-space", "A4")]
