"""What the sheets of the IPCC basis share about municipal waste: how much there is, and what it is made of."""

from collections.abc import Callable, Iterable
from functools import reduce
from operator import add
from typing import Any

from ghgxl.templates.declare import Row, Sheet
from ghgxl.udfs.core import Factor
from ghgxl.udfs.core.text import folded
from ghgxl.udfs.defaults.records import items_of

_NOT_LISTED = Factor(0, "fraction", "Not in the table of regions")
# One region's published shares add up to 1.01.
_ROUNDING = 1.015


def added(terms: Iterable[Any]) -> Any:
    return reduce(add, terms)


def among(names: Iterable[str]) -> Callable[[str], str | None]:
    """For a list's `known`."""
    spellings = {folded(name): name for name in names}
    return lambda name: spellings.get(folded(name))


def generation_rate(sheet: Sheet) -> Row:
    return sheet.factor("Waste per person", ipcc=("municipal waste", "Generated"))


def composition(sheet: Sheet, materials: Iterable[str]) -> dict[str, Row]:
    """Each material's share of the wet waste. The rest is inert."""
    shares = {}
    for material in materials:
        name = f"{material}: share of municipal waste"
        source = ("waste share", material) if material in items_of("waste share") else None
        shares[material] = sheet.factor(name, _NOT_LISTED, ipcc=source)
    whole = added(shares.values())
    sheet.forbid(
        "The shares of the materials add up to more than 1",
        whole > _ROUNDING,
        "They are parts of one whole. If you enter one, look at the others too.",
        amount=whole - 1,
        unit="fraction",
    )
    return shares
