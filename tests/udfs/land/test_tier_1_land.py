"""The Tier 1 land methods against hand calculations."""

import math

import pytest
from pytest import approx

from ghgxl import udfs


def test_growth_is_a_removal_and_new_forest_adds_a_twentieth_of_its_litter():
    # 100,000 x 4 x 1.29 x 0.47 = 242,520 t C.
    assert udfs.FOREST_CO2_GROWTH(100_000, 4, 0.29, 0.47) == approx(-242_520 * 44 / 12)
    assert udfs.FOREST_CO2_GROWTH(100_000, 4, 0.29, 0.47, 16) == approx(-322_520 * 44 / 12)


def test_a_harvest_takes_bark_branches_and_roots():
    # 1,000 x 1.11 x 1.29 x 0.47 = 672.993 t C.
    assert udfs.FOREST_CO2_HARVEST(1_000, 1.11, 0.29, 0.47) == approx(2_467.641)
    assert udfs.FOREST_CO2_HARVEST(1_000, 1.11, 0.29, 0.47, 1.15) == approx(2_837.78715)


def test_clearing_counts_litter_and_takes_off_regrowth():
    # 310 x 1.37 x 0.47 + 2.1 - 5 = 196.709 t C/ha.
    assert udfs.LAND_CO2_CLEARING(12, 310, 0.37, 0.47, 2.1, 5) == approx(196.709 * 44)
    assert udfs.LAND_CO2_CLEARING(12, 2, 0, 0.5, 0, 5) == approx(-176)


def test_perennial_crops_in_balance_give_nothing():
    assert udfs.PERENNIAL_CROPS_CO2(30, 1, 2.1, 63) == approx(0)
    assert udfs.PERENNIAL_CROPS_CO2(12, "NO", 2.1, 63) == approx(-92.4)


def test_a_soil_gives_n2o_only_while_it_loses_carbon():
    # 1,200 x 50 x 0.2 / 20 = 600 t C, with 40 t N.
    assert udfs.SOIL_CO2_CONVERSION(1_200, 50, 1, 0.8) == approx(2_200)
    assert udfs.SOIL_CO2_CONVERSION(1_200, 50, 0.8, 1) == approx(-2_200)
    assert udfs.SOIL_N2O_CONVERSION(1_200, 50, 1, 0.8, 15, 0.01) == approx(0.4 * 44 / 28)
    assert udfs.SOIL_N2O_CONVERSION(1_200, 50, 0.8, 1, 15, 0.01) == 0


def test_a_reservoir_also_emits_below_its_dam():
    assert udfs.RESERVOIR_CH4(2_000, 141.1, 0.09) == approx(307.598)


@pytest.mark.parametrize("growth", [0, 0.0287])
def test_the_opening_stock_is_what_centuries_of_production_leave(growth):
    k, stock = math.log(2) / 30, 0
    for age in range(1_500, 0, -1):
        stock = stock * math.exp(-k) + 100 * math.exp(-growth * age) * (1 - math.exp(-k)) / k
    assert udfs.WOOD_PRODUCTS_OPENING_STOCK(100, 30, growth) == approx(stock)
