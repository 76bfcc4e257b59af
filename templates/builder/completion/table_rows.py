"""Rows that come from a Party's reporting tables: activity times an implied factor, and what had no place."""

import functools
import operator
from typing import Any

from ghgxl.templates.builder.completion.reported import added_names, results_under
from ghgxl.templates.declare import Row, Sheet, convert, either, if_occurring
from ghgxl.templates.declare.conditions import any_of
from ghgxl.templates.declare.reach import reached
from ghgxl.templates.declare.units import MASS_UNIT, has_gwp
from ghgxl.workbooks.crt.sources import places
from ghgxl.workbooks.crt.table_rows import ACTIVITY, not_placed, table_row
from ghgxl.workbooks.inventory.reporting import LAND_USE, MEMO_ITEMS, is_within, labelled, leaf_of
from ghgxl.workbooks.inventory.structure import CO2E_UNIT, RowKind

_HINT = "In the unit that its name gives. Where one of these is filled, they replace the method of their gas"


def add_table_rows(sheet: Sheet) -> None:
    parts: dict[tuple[str, str], dict[Row, Row]] = {}
    for name in added_names(sheet):
        row, gas = table_row(name) or (None, "")
        if row and gas and (leaf := leaf_of(row.code)):
            place = row.shared_place(gas)
            shared = sheet.rows.get(place.activity) if place else None
            if shared is None and row.name(ACTIVITY) not in sheet.rows:
                sheet.activity(row.name(ACTIVITY), "units", hint=_HINT)
            activity, factor = (
                sheet[row.name(ACTIVITY)] if shared is None else shared,
                sheet.factor(name, unit="t/unit"),
            )
            factor.signed = is_within(leaf, LAND_USE)
            product = if_occurring([activity], activity * factor / 1000)
            emitted = sheet.calculation(row.name(gas), product, MASS_UNIT, gas=gas)
            parts.setdefault((leaf, gas), {})[activity if shared is None else factor] = emitted
    for (leaf, gas), emissions in parts.items():
        _replace_method(sheet, leaf, gas, emissions)


def _replace_method(sheet: Sheet, leaf: str, gas: str, emissions: dict[Row, Row]) -> None:
    """`emissions` are by the input that puts each in use."""

    def where_filled(then: Any, otherwise: Any) -> Any:
        for switch in emissions:
            otherwise = either(switch, otherwise, then=then)
        return otherwise

    name, terms = f"{leaf}: {gas} by implied factors", list(emissions.values())
    whole = terms[0]
    if terms[1:]:
        whole = sheet.calculation(f"{name}, added up", functools.reduce(operator.add, terms), MASS_UNIT, gas=gas)
    own = [row for row in results_under(sheet, leaf) if row.gas == gas]
    behind = reached(own, ())
    in_use = {place.activity for place in places()} | {row.name for row, _ in sheet.shared}
    amounts = (row for row in sheet.of_kind(RowKind.ACTIVITY) if row in behind and row.unit != "fraction")
    if data := [row for row in amounts if row.name not in in_use]:
        sheet.warn(
            f"{gas} in {leaf} has rows from the reporting tables, and data for the method as well",
            any_of(row > 0 for row in data),
            "In a year where those rows are filled, the method's data are not used. In any other, the method takes "
            "its own factors and not the implied ones. Use one or the other in all years.",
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
