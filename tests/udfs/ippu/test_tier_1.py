"""The functions of the IPCC's Tier 1 methods, against hand calculations."""

import pytest
from pytest import approx

from ghgxl import udfs


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("INDUSTRY_EMISSIONS", (200, 0.52), 104),
        ("GLASS_CO2_OUTPUT", (1000, 0.21, 0.3), 147),
        ("AMMONIA_CO2_NET", (1694, 900), 1034),
        ("ALUMINUM_FGAS", (250, 1.6), 0.4),
        ("ETHYLENE_CO2", (200, 0.95, 1.1), 209),
        ("NON_ENERGY_CO2_KT", (2000, 73_300, 0.05), 7.33),
        ("BANK_RETIRED", (500, 100, 0.1, 2), 81),
        ("BANK_RETIRED", (50, 100, 0.1, 2), 50),
        ("BANK_FGAS", (500, 181, 81, 0.1, 0.5), 100.5),
        ("BANK_CLOSING_STOCK", (500, 181, 81, 0.1), 540),
    ],
)
def test_a_function_gives_the_hand_worked_figure(name, arguments, expected):
    assert getattr(udfs, name)(*arguments) == approx(expected)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("AMMONIA_CO2_NET", (100, 150)),
        ("BANK_FGAS", (10, 5, 11, 0.1)),
        ("BANK_CLOSING_STOCK", (10, 5, 11, 0.1)),
        ("ETHYLENE_CO2", (100, 1.73, 130)),
        ("GLASS_CO2_OUTPUT", (100, 0.2, 50)),
    ],
)
def test_too_large_a_deduction_or_a_percentage_is_refused(name, arguments):
    with pytest.raises(udfs.InputError):
        getattr(udfs, name)(*arguments)
