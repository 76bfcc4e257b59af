"""The worksheet function for any of the IPCC's defaults."""

from typing import Annotated

from ghgxl.udfs.core import Choice, Signed, Table, method
from ghgxl.udfs.core.errors import InputError
from ghgxl.udfs.core.text import folded
from ghgxl.udfs.defaults.fuels import FUEL_ALIASES, fuel_named
from ghgxl.udfs.defaults.records import ANYWHERE, all_defaults

_SOURCE = "IPCC 2006 Guidelines, unless the list of defaults names another edition"
_DEFAULTS = {
    (*key, condition): default
    for key, defaults in all_defaults().items()
    for default in defaults
    for condition in default.conditions()
}
_TABLE = Table({key: default.factor for key, default in _DEFAULTS.items()}, "as listed", _SOURCE)
_FIGURES = Table({"value": 0, "low": 1, "high": 2}, "place", _SOURCE)
_SHOWN = 12
# "Wood" is both a material and another name of a fuel.
_ITEMS = {folded(item) for _, item in all_defaults()}
_ALIASES = {name: fuel for name, fuel in FUEL_ALIASES.items() if folded(name) not in _ITEMS}


@method(unit="as in the list of defaults", source=_SOURCE, traceable=False)
def IPCC_DEFAULT(
    quantity: Annotated[str, Choice(_TABLE)],
    item: Annotated[str, Choice(_TABLE, axis=1, aliases=_ALIASES)],
    condition: Annotated[str, Choice(_TABLE, axis=2)] = ANYWHERE,
    figure: Annotated[str, Choice(_FIGURES)] = "value",
) -> Signed:
    """Any default that a workbook on the IPCC basis uses, or an end of its range. The manual's list of defaults gives
    the names, units and tables. Where the IPCC has none, the result is #N/A.

    Args:
        quantity: Such as "fuel CO2", "net calorific value" or "enteric CH4".
        item: The fuel, animal, product or material.
        condition: Where the default depends on them, the region, climate, temperature or economy as the list has it:
            "Africa", or "Africa, 24 C".
        figure: "value", or "low" or "high" for its range.

    >>> IPCC_DEFAULT("fuel CO2", "natural gas")
    56100.0
    """
    if (quantity, item) not in all_defaults():
        item = fuel_named(item) or item
    default = _DEFAULTS.get((quantity, item, condition)) or _DEFAULTS.get((quantity, item, ANYWHERE))
    if default is None:
        cases = [case for found in all_defaults().get((quantity, item), ()) for case in found.conditions()]
        listed = "; ".join(cases[:_SHOWN]) + "; ..." * (len(cases) > _SHOWN)
        hint = f" Give one of these as the condition: {listed}." * bool(cases)
        raise InputError(f"there is no default of {quantity} for {item}{' there' * bool(cases)}.{hint}", "#N/A")
    if figure != "value" and default.usual is None:
        raise InputError(f"no range is known for the default of {quantity} for {item}.", "#N/A")
    return (default.value, *(default.usual or ()))[int(_FIGURES[figure])]
