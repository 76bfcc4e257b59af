import pytest
from pytest import approx

from ghgxl.udfs import (
    MANURE_AVERAGE,
    MANURE_CH4,
    MANURE_CH4_TIER1,
    MANURE_EXCRETED,
    MANURE_MANAGED_NITROGEN,
    MANURE_N2O,
    MANURE_N2O_EF,
    MANURE_N2O_INDIRECT,
    MANURE_NITROGEN,
    MANURE_SOLIDS,
    InputError,
)


def test_excretion_is_in_tonnes():
    # 2,000 head of 500 kg weigh 1,000 t: 8,000 kg a day, half of it for 365.25 days.
    assert MANURE_EXCRETED(2_000, 500, 8, 0.5) == approx(1_461)


def test_solids_are_what_is_not_digested():
    # 369 MJ is 20 kg of feed: 20 x (0.30 + 0.04) x 0.92.
    assert MANURE_SOLIDS(369, 0.7) == approx(6.256)


def test_nitrogen_is_intake_less_milk_and_growth():
    # Eaten: 20 x 0.15 / 6.25 = 0.48. Milk: 31.9 x 0.035 / 6.38 = 0.175. Growth: (268 - 140.6) / 6,250 = 0.020384.
    assert MANURE_NITROGEN(369, 0.15, 31.9, 0.04, 1, 20) == approx(0.48 - 0.175 - 0.020384)


@pytest.mark.parametrize("given", [{"milk_kg_per_day": 20}, {"gain_kg_per_day": 1}])
def test_milk_or_gain_alone_is_refused(given):
    with pytest.raises(InputError, match="needs its fat_fraction"):
        MANURE_NITROGEN(369, 0.15, **given)


def test_tier_2_gives_the_default_for_sheep():
    # 0.40 kg of solids a day, B0 0.19 and an MCF of 1% give the 0.19 kg a head of Table 5-9.
    assert MANURE_CH4(0.40 * 365, 0.19, 0.01) == approx(0.19, abs=0.005)


def test_recovered_methane_is_taken_off_but_cannot_exceed_what_there_is():
    # 1,000 x 0.25 x 0.67 x 0.8 = 134.
    assert MANURE_CH4(1_000, 0.25, 0.8, 34) == approx(100)
    with pytest.raises(InputError, match="recovered is more"):
        MANURE_CH4(1_000, 0.25, 0.8, 135)


def test_tier_1_is_in_tonnes():
    assert MANURE_CH4_TIER1(2_000, 1.56) == approx(3.12)


def test_an_average_needs_shares_that_add_up():
    # 0.05 + 0.02 + 0.03 + 0.04 + 0.05 + 0.06.
    assert MANURE_AVERAGE(0.5, 0.1, 0.1, 0.2, 0.1, 0.3, 0.1, 0.4, 0.1, 0.5, 0.1, 0.6) == approx(0.25)
    with pytest.raises(InputError, match="do not add up"):
        MANURE_AVERAGE(0.5, 0.1, 0.4, 0.2)


def test_n2o_is_converted_from_nitrogen_once():
    # 2,800 x 0.005 x 44/28, and 2,800 x (0.4 x 0.01 + 0.04 x 0.0075) x 44/28.
    assert MANURE_N2O(2_800, MANURE_N2O_EF("solid storage")) == approx(22)
    assert MANURE_N2O_INDIRECT(2_800, 0.4, 0.04) == approx(18.92)


def test_managed_nitrogen_is_what_is_neither_on_pasture_nor_burned():
    # 2,000 head at 50 kg excrete 100 t.
    assert MANURE_MANAGED_NITROGEN(2_000, 50, 0.3, 0.1) == pytest.approx(60)
    assert MANURE_MANAGED_NITROGEN(2_000, 50, 0.9, 0.1) == 0
    with pytest.raises(InputError, match="more than 1"):
        MANURE_MANAGED_NITROGEN(2_000, 50, 0.95, 0.1)
