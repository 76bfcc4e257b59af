"""What the sheets of the IPCC basis share in which a gas is released for years after it is supplied."""

from collections.abc import Iterable

from ghgxl.templates.declare import Row, Sheet, carried, previous
from ghgxl.templates.declare.conditions import all_of, any_of, is_missing, is_none
from ghgxl.templates.declare.gas_lists import pure_gas


def bank_rows(sheet: Sheet, name: str, member: str, supply: Row) -> tuple[Row, Row, Row]:
    """The input for the opening bank, last year's bank, and this year's, which the caller defines."""
    gas, hint = pure_gas(member), "In equipment before the first supply; only beside that year. 0 if the gas was new"
    opening = sheet.activity(f"{name}: opening bank", supply.unit, gas=gas, hint=hint)
    before = sheet.calculation(f"{name}: last year's bank", None, supply.unit, gas=gas)
    bank = sheet.calculation(f"{name}: bank", None, supply.unit, gas=gas)
    return opening, before.define(carried(bank, opening, supply)), bank


def warn_if_history_is_cut(sheet: Sheet, series: Iterable[tuple[Row, Row]]) -> None:
    """Each is a yearly supply, and the input for what came before it. NO there may be only that for all blank rows."""
    sheet.warn(
        "A gas is taken to be new in the first year that is entered",
        any_of(all_of(new > 0, is_missing(previous(new)), is_none(earlier)) for new, earlier in series),
        "Gas from earlier years is often most of the emission. Enter its supply back to a year with 0 or NO; or fill "
        "in its row for the opening bank, the older units or the year before, with 0 if there was none.",
    )
