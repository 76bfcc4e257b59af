"""The check of fugitive emissions whose default is only the middle of a range."""

from collections.abc import Mapping

from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.declare.conditions import all_of, any_of, is_entered, unless

# Several such factors add up, so each counts from a tenth of its gas.
_NOTABLE = 0.1


def check_middles(sheet: Sheet, name: str, remedy: str, factors: Mapping[Row, Row]) -> None:
    """`factors` are by their emission. Warn while one that is left at the middle of its range can move the total."""
    tests = []
    for emission, factor in factors.items():
        default = factor.from_tables and factor.from_tables.default
        if default and default.usual and "middle of" in default.remark and emission.gas != "N2O":
            leeway = round(default.usual[1] / default.value - 1, 2)
            tests.append(all_of(emission * leeway > sheet.mass(emission.gas) * _NOTABLE, unless(is_entered(factor))))
    if tests:
        sheet.warn(name, any_of(tests), remedy)
