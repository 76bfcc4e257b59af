"""On the IPCC basis, any reporting category takes a figure that was worked out elsewhere, or a notation key."""

import re
from collections.abc import Iterator

from ghgxl.templates.declare import Row, Sheet, convert, either, if_occurring
from ghgxl.templates.declare.catalogue import owners, sheet_of
from ghgxl.templates.declare.conditions import all_of, any_of
from ghgxl.templates.declare.nodes import SpareGas
from ghgxl.templates.declare.units import MASS_UNIT, has_gwp
from ghgxl.udfs.common.gases import gas_named
from ghgxl.udfs.core.symbolic import walk
from ghgxl.udfs.core.text import folded
from ghgxl.workbooks.crt.table_rows import not_placed, table_row
from ghgxl.workbooks.inventory.gas_groups import GROUPS, group_of
from ghgxl.workbooks.inventory.reporting import (
    BIOMASS_CO2,
    LAND_USE,
    MEMO_ITEMS,
    REFERENCE_APPROACH,
    is_within,
    labelled,
    leaf_of,
    leaves,
    reporting_categories,
)
from ghgxl.workbooks.inventory.structure import CO2E_UNIT, RowKind

# Among a sheet's added members: reported gases that a category does not usually have, and rows of reporting tables.
MORE_ROWS = "Added rows"
_IN_KILOTONNES = ("CO2", "CH4", "N2O")
_GROUPS = {folded(group): group for group in GROUPS}


def reported_name(leaf: str, gas: str) -> str:
    return f"{leaf}: {gas}, reported"


def reported_gas(text: str) -> str | None:
    """The gas or the group of gases that a text names."""
    gas = gas_named(text)
    return gas if gas and has_gwp(gas) else _GROUPS.get(folded(text))


def leaf_and_gas(name: str) -> tuple[str, str] | None:
    """Of a reported row, however its name is spelt."""
    found = re.fullmatch(r"([\w.]+) ?: ?(.+?),? reported", name.strip(), re.IGNORECASE)
    leaf, gas = (leaf_of(found[1]), reported_gas(found[2])) if found else (None, None)
    return (leaf, gas) if found and leaf and gas and is_within(leaf, found[1]) else None


def sheet_for(name: str) -> str | None:
    """Of a row that a data file may add on the IPCC basis."""
    if rest := not_placed(name):
        return sheet_of(rest[0]) if rest[0] in reporting_categories() and reported_gas(rest[1]) == rest[1] else None
    found = leaf_and_gas(name) or (table_row(name) or [None])[0]
    return owners().get(leaf_of(found[0]) or "") if found else None


def added_names(sheet: Sheet) -> list[str]:
    """A sheet also has the members of the one that it follows."""
    names = sheet.members.added.get(MORE_ROWS, ()) if sheet.members else ()
    return [name for name in names if sheet_for(name) == sheet.key]


def _results(sheet: Sheet) -> list[Row]:
    results = sheet.of_kind(RowKind.EMISSION, RowKind.FIXED_CO2E, RowKind.MEMO)
    return results + [row for row in sheet.of_kind(RowKind.CO2E) if row.formula is not None]


def results_under(sheet: Sheet, leaf: str) -> list[Row]:
    rows = (row for row in _results(sheet) if row.code not in (BIOMASS_CO2, REFERENCE_APPROACH))
    is_memo = is_within(leaf, MEMO_ITEMS)
    return [row for row in rows if is_within(row.code or sheet.ipcc, leaf) and (row.kind is RowKind.MEMO) == is_memo]


def allow_reported(sheet: Sheet) -> None:
    for row in _results(sheet):
        row.code = row.code or sheet.ipcc
        if row.kind is not RowKind.MEMO and owners().get(leaf_of(row.code) or "") != sheet.key:
            raise ValueError(f"{row!r} needs the code of a reporting category that its sheet covers")
    for leaf in [leaf for leaf, key in owners().items() if key == sheet.key]:
        is_memo, rows = is_within(leaf, MEMO_ITEMS), results_under(sheet, leaf)
        # A single gas first, so that a figure for its whole group replaces that one too.
        for gas in sorted(dict.fromkeys(_gases(sheet, leaf, rows)), key=lambda gas: not has_gwp(gas)):
            replaced = [row for row in rows if gas == (row.gas if has_gwp(gas) else group_of(row.gas))]
            rows += _add_reported(sheet, leaf, gas, replaced, is_memo)


def _gases(sheet: Sheet, leaf: str, rows: list[Row]) -> Iterator[str]:
    yield from leaves()[leaf].gases
    yield from (row.gas for row in rows if row.gas in _IN_KILOTONNES)
    added = map(leaf_and_gas, added_names(sheet))
    yield from (found[1] for found in added if found and found[0] == leaf)


def _is_spare(row: Row) -> bool:
    return any(isinstance(node, SpareGas) for node in walk(row.formula))


def _add_reported(sheet: Sheet, leaf: str, gas: str, replaced: list[Row], is_memo: bool) -> list[Row]:
    """Returns the emission that it adds, if any."""
    # Spare rows that are not in use say nothing of whether the gas occurs.
    spares, replaced = ([], replaced) if any(not _is_spare(row) for row in replaced) else (replaced, [])
    unit = MASS_UNIT if gas in _IN_KILOTONNES else "t" if has_gwp(gas) else "kt CO2e"
    hint = "From another model or from plants. Where filled, it replaces the calculation of this gas"
    hint = hint if replaced else "ghgxl does not calculate it: enter a figure or a notation key"
    is_signed = gas == "CO2" and is_within(leaf, LAND_USE)
    reported = sheet.reported(reported_name(leaf, gas), unit, gas, hint=hint, signed=is_signed)
    reported.label, reported.code = f"{labelled(leaf)}: {gas}, reported", leaf
    if spares:
        sheet.warn(
            f"{gas} in {leaf} are both reported and calculated in spare rows",
            all_of(reported > 0, any_of(row > 0 for row in spares)),
            "The two are added. Enter NO as the reported figure, or accept this if it leaves those gases out.",
        )
    if len(replaced) == 1 and replaced[0].gas == gas and unit == MASS_UNIT:
        replaced[0].formula = either(reported, replaced[0].formula)
        return []
    for row in replaced:
        row.formula = either(reported, row.formula, then=if_occurring([reported], "IE"))
    figure = convert(reported, MASS_UNIT if has_gwp(gas) else CO2E_UNIT)
    formula, name = either(reported, "NA", then=figure) if replaced else figure, f"{leaf}: {gas} as reported"
    if has_gwp(gas):
        emission = sheet.emission(name, gas, formula, memo=is_memo, code=leaf)
    else:
        emission = sheet.emission_co2e(name, gas, formula, memo=is_memo, code=leaf)
    emission.label = f"{labelled(leaf)}: {gas} as reported"
    return [emission]
