"""Putting figures into rows that run along the years."""

from collections.abc import Mapping, Sequence

from ghgxl.engine.book.values import same
from ghgxl.templates.declare import Row
from ghgxl.templates.declare.rows import FUEL_MASSES, Entry
from ghgxl.templates.intake.filling.as_entered import Entered
from ghgxl.workbooks.inventory.year_spans import span


def fill_years(row: Row, figures: Sequence[Entered], years: Sequence[int], origin: str, remarks: list[str]) -> None:
    given = {entered.figure.year: entered for entered in figures}
    units = list(dict.fromkeys(entered.unit for entered in figures if entered.unit))
    if len(units) > 1:
        row.entered_in = "kt" if row.calorific_value is not None and units[0] in FUEL_MASSES else ""
        remarks.append(
            f"{row.sheet.key}: {row.name} is given in {' and in '.join(units)}, so it was converted to "
            f"{row.entered_in or row.unit}. "
            "With --ledger each figure keeps its unit."
        )
    elif units:
        row.entered_in = units[0] * (units[0] != row.unit)
    before = {year: row.entered(year) for year in years}
    if None in given:
        row.entries = {}
    row.entries |= {year: Entry(one.value if len(units) == 1 else one.converted) for year, one in given.items()}
    _credit(row, given, before, origin, remarks)


def _credit(
    row: Row,
    given: Mapping[int | None, Entered],
    before: Mapping[int, float | str | None],
    origin: str,
    remarks: list[str],
) -> None:
    """Say where the row's figures now come from, and where a factor has fallen back to its default."""
    sources = "; ".join(dict.fromkeys(one.figure.line.source for one in given.values() if one.figure.line.source))
    changed = [year for year in before if not same(row.entered(year), before[year], 0, relative=1e-14)]
    kept = [year for year in before if year not in given and None not in given and before[year] is not None]
    if changed and kept:
        remarks.append(
            f"{row.sheet.key}: {row.name} keeps its default of {before[kept[0]]} in {span(kept)}. "
            "To set a factor for all years, give it with no year."
        )
    is_only_marked = all(one.figure.year is None and isinstance(one.value, str) for one in given.values())
    if sources or ((changed or row.constant) and not is_only_marked):
        row.source = (sources or origin) + (f"; other years: {row.source}" if changed and kept else "")
    row.decimals = None
