from pytest import approx

from ghgxl.udfs import (
    RICE_AMENDMENT_SCALING,
    RICE_CH4,
    RICE_CH4_TIER1,
    RICE_EF,
    RICE_EF_TIER1,
    RICE_EF_WINTER,
    RICE_PRESEASON_SCALING,
    RICE_WATER_SCALING,
)


def test_the_areas_of_2013_give_the_332_kt_of_the_text():
    # Table 5-12: all primary crops, California among them, and all ratoon crops.
    primary = RICE_CH4(1_005_525 - 227_034) + RICE_CH4(227_034, RICE_EF_WINTER(0.6))
    assert primary + RICE_CH4(126_951, RICE_EF("ratoon")) == approx(332_000, abs=500)


def test_tier_1_multiplies_its_scaling_factors():
    # 100 x 1.3 x 0.52 x 1.9 x 2.
    scalings = RICE_WATER_SCALING("multiple aeration"), RICE_PRESEASON_SCALING("flooded"), 2
    assert RICE_EF_TIER1(100, None, *scalings) == approx(256.88)


def test_amendments_are_added_before_the_power_is_taken():
    # 1 + 2 x 0.29 + 4 x 0.05 + 8 x 0.14 + 16 x 0.5 = 10.9.
    assert RICE_AMENDMENT_SCALING(1, 2, 4, 8, 16) == approx(11.9**0.59)
    assert RICE_AMENDMENT_SCALING(0) == 1


def test_tier_1_scales_the_daily_rate():
    # 5,000 ha for 100 days at 1.3 kg is 650 t; times 0.52, 1.9 and 2 it is 1,284.4.
    assert RICE_CH4_TIER1(5_000, 100, 1.3, 0.52, 1.9, 2) == approx(1_284.4)
