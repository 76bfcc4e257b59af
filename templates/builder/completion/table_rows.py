"""Rows that come from a Party's reporting tables: activity times an implied factor, and what had no place."""

import functools
import operator
from typing import Any

from ghgxl.templates.builder.completion.reported import added_names, results_under
from ghgxl.templates.declare import Row, Sheet, convert, either, if_occurring
from ghgxl.templates.declare.conditions import all_of, any_of, is_none
from ghgxl.templates.declare.reach import reached
from ghgxl.templates.declare.units import MASS_UNIT, has_gwp
from ghgxl.workbooks.crt.table_rows import ACTIVITY, not_placed, table_row
from ghgxl.workbooks.inventory.reporting import LAND_USE, MEMO_ITEMS, is_within, labelled, leaf_of
from ghgxl.workbooks.inventory.structure import CO2E_UNIT, RowKind

_HINT = "In the unit that its name gives. Where one of these is filled, they replace the method of their gas"


def add_table_rows(sheet: Sheet) -> None:
    parts: dict[tuple[str, str], dict[Row, Row]] = {}
    for name in added_names(sheet):
        row, gas = table_row(name) or (None, "")
        if row and gas and (leaf := leaf_of(row.code)):
            if row.name(ACTIVITY) not in sheet.rows:
                sheet.activity(row.name(ACTIVITY), "units", hint=_HINT)
            activity, factor = sheet[row.name(ACTIVITY)], sheet.factor(name, unit="t/unit")
            factor.signed = is_within(leaf, LAND_USE)
            product = if_occurring([activity], activity * factor / 1000)
            emitted = sheet.calculation(row.name(gas), product, MASS_UNIT, gas=gas)
            parts.setdefault((leaf, gas), {})[activity] = emitted
    for (leaf, gas), emissions in parts.items():
        _replace_method(sheet, leaf, gas, emissions)


def _replace_method(sheet: Sheet, leaf: str, gas: str, emissions: dict[Row, Row]) -> None:
    def where_filled(then: Any, otherwise: Any) -> Any:
        for activity in emissions:
            otherwise = either(activity, otherwise, then=then)
        return otherwise

    name, terms = f"{leaf}: {gas} by implied factors", list(emissions.values())
    whole = terms[0]
    if terms[1:]:
        whole = sheet.calculation(f"{name}, added up", functools.reduce(operator.add, terms), MASS_UNIT, gas=gas)
    own = [row for row in results_under(sheet, leaf) if row.gas == gas]
    behind = reached(own, ())
    if data := [row for row in sheet.of_kind(RowKind.ACTIVITY) if row in behind and row.unit != "fraction"]:
        sheet.warn(
            f"A key in the tables' rows for {gas} in {leaf} replaces a method that has data",
            all_of(is_none(whole), any_of(row > 0 for row in data)),
            "To use the method, leave those rows blank.",
        )
    for row in own:
        row.formula = where_filled(if_occurring([whole], "IE"), row.formula)
    emission = sheet.emission(name, gas, where_filled(whole, "NA") if own else convert(whole, MASS_UNIT), code=leaf)
    emission.label = f"{labelled(leaf)}: {gas} by implied factors"


def add_not_placed(sheet: Sheet) -> None:
    """These are added to whatever else the category has."""
    for name in added_names(sheet):
        if found := not_placed(name):
            code, gas = found
            hint = "What the tables' total has beyond the rows above"
            typed = sheet.reported(name, MASS_UNIT if has_gwp(gas) else "kt CO2e", gas, hint=hint, signed=True)
            declare = sheet.emission if has_gwp(gas) else sheet.emission_co2e
            figure = convert(typed, MASS_UNIT if has_gwp(gas) else CO2E_UNIT)
            declare(f"{code}: {gas} that was not placed", gas, figure, memo=is_within(code, MEMO_ITEMS), code=code)
