"""2F on the IPCC basis, from each gas's yearly supply. Figures are worked by hand, in tonnes."""

import pytest
from pytest import approx

from ghgxl.templates.declare.lists import Members
from support.ipcc import country, failing_checks, kilotonnes
from support.sheets import filled

YEARS = (2020, 2021, 2022)
CUT = "A gas is taken to be new in the first year that is entered"
USES = ("Closed-cell foam", "Open-cell foam", "Aerosols", "Solvents", "Other applications")
ADDED = {
    "refrigeration": Members({"Own gas": ["R-410A"]}),
    "ods-substitutes": Members({f"{use}, Own gas": ["HFC-134a"] for use in USES}),
}


def emitted(entries, years):
    rows = filled("refrigeration", entries, years, rest="NO", basis=country())
    return rows["HFC-134a: emitted, in t"]


def test_one_years_supply_leaks_for_fifteen_years_and_is_then_retired():
    tonnes = emitted({"HFC-134a": [100] + [0] * 17}, range(2000, 2018))
    assert tonnes == approx([15 * 0.85**age for age in range(15)] + [100 * 0.85**15, 0, 0], abs=1e-9)
    assert sum(tonnes) == approx(100)


def test_what_is_destroyed_at_retirement_is_not_emitted():
    entries = {"HFC-134a": [100, "NO", "NO"], "Service life": 2, "Share destroyed at retirement": 0.6}
    assert emitted(entries, YEARS) == approx([15, 12.75, 72.25 * 0.4])


@pytest.mark.parametrize("before", [[], [None, None], ["NO", "NO"]])
def test_earlier_columns_do_not_change_the_result(before):
    years = range(2020 - len(before), 2023)
    assert emitted({"HFC-134a": [*before, 100, 200, 300]}, years)[-1] == approx(0.15 * (72.25 + 170 + 300))


def test_a_gap_in_the_supply_is_not_taken_as_zero():
    assert emitted({"HFC-134a": [100, None, 100]}, YEARS)[1:] == ["NE", "NE"]


def test_an_opening_bank_counts_and_a_blend_is_split():
    inputs = {"refrigeration": {"R-410A": 100, "R-410A: opening bank": 500}}
    of = kilotonnes(inputs, members=ADDED)
    assert (of("2F1", "HFC-32"), of("2F1", "HFC-125")) == approx((0.045, 0.045))
    assert failing_checks(inputs, members=ADDED) == {}


@pytest.mark.parametrize(
    ("entries", "fails"),
    [
        ({"HFC-134a": [None, 100, 100]}, True),
        ({"HFC-134a": [100, 100, 100]}, True),
        ({"HFC-134a": ["NO", 100, 100]}, False),
        ({"HFC-134a": [0, 100, 100]}, False),
        ({"HFC-134a": [100, 100, 100], "HFC-134a: opening bank": [0, None, None]}, False),
    ],
)
def test_a_history_that_may_start_late_is_named(entries, fails):
    assert list(failing_checks({"refrigeration": entries}, YEARS)) == [CUT] * fails


def test_the_other_uses_take_their_defaults():
    supply = [0, 100, 200]
    entries = {f"{use}, HFC-134a: sold": supply for use in USES[2:]}
    entries |= {
        "Closed-cell foam, HFC-134a: new charge": supply,
        "Open-cell foam, HFC-134a: used": supply,
        "Fire protection, HFC-227ea: net supply": supply,
    }
    of = kilotonnes({"ods-substitutes": entries}, YEARS, members=ADDED)
    tonnes = [1000 * of(code, "HFC-134a") for code in ("2F2a", "2F2b", "2F4", "2F5", "2F6")]
    assert tonnes == approx([20 + 4.5, 200, 150, 150, 150])
    assert 1000 * of("2F3", "HFC-227ea") == approx(0.04 * (96 + 200))
    assert failing_checks({"ods-substitutes": entries}, YEARS, members=ADDED) == {}
    assert CUT in failing_checks({"ods-substitutes": {"Aerosols, HFC-134a: sold": 100}}, members=ADDED)
