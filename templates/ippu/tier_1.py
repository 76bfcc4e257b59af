"""The rows and checks that the sheets of the IPCC basis share, where an emission is an output times a default."""

from collections.abc import Callable, Iterable
from typing import Any

from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.declare.conditions import all_of, any_of
from ghgxl.udfs.core.text import folded
from ghgxl.udfs.defaults.records import items_of


def emit(
    sheet: Sheet, activity: Row, gas: str, function: Callable[[Any, Any], Any], ipcc: tuple[str, str], code: str = ""
) -> Row:
    """One gas of an activity, with a row for its factor."""
    factor = factor_of(sheet, activity, gas, ipcc)
    return sheet.emission(f"{activity.name}: {gas}", gas, function(activity, factor), code=code)


def factor_of(sheet: Sheet, activity: Row, gas: str, ipcc: tuple[str, str]) -> Row:
    return sheet.factor(f"{activity.name}: {gas} factor", ipcc=ipcc)


def known_among(names: Iterable[str], others: dict[str, str] | None = None) -> Callable[[str], str | None]:
    """For `Sheet.listed`. `others` leads from other spellings to those names."""
    usual = {folded(spelt): name for spelt, name in ({name: name for name in names} | (others or {})).items()}
    return lambda name: usual.get(folded(name))


def releases_methane(product: str, co2: str, ch4: str) -> bool:
    """Not if the IPCC has a default for its CO2 alone."""
    return product in items_of(ch4) or product not in items_of(co2)


def warn_if_beside_parts(sheet: Sheet, whole: Row, parts: Iterable[Row]) -> None:
    """For the row that takes an output of unknown type."""
    if tests := [part > 0 for part in parts if part is not whole]:
        sheet.warn(
            f"{whole.name} is entered both as a whole and by type",
            all_of(whole > 0, any_of(tests)),
            f"If the row {whole.name} is their total, it counts twice. Accept this if it is only the rest.",
            amount=whole,
            unit=whole.unit,
        )


def warn_if_both(sheet: Sheet, one: Row, other: Row) -> None:
    sheet.warn(
        f"{one.name} and {other.name.lower()} are both entered",
        all_of(one > 0, other > 0),
        "They are two measures of one process. Keep one, or accept this if they are of different plants.",
        amount=other,
        unit=other.unit,
    )
