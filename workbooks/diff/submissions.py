"""Comparing two CRT workbooks: what was recalculated, and how much of it is activity and how much factors."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import Any

from ghgxl.engine.book.values import same
from ghgxl.engine.errors import UnusableError
from ghgxl.udfs.core.text import folded
from ghgxl.workbooks.crt.reading import Submission
from ghgxl.workbooks.crt.reading.labels import GWP_SET, NATIONAL, TOTAL, WITHOUT_LAND_USE, gwp_of
from ghgxl.workbooks.crt.reading.table_kinds import KINDS, Level
from ghgxl.workbooks.crt.tidy import Record, records
from ghgxl.workbooks.diff.changes import Change, Recalculations
from ghgxl.workbooks.inventory.reporting import is_within

_NOISE = 1e-9
_LEVELS = {kind.name: kind.level for kind in KINDS}
Pair = tuple[Record | None, Record | None]


def compare_submissions(old: Submission, new: Submission, years: Collection[int] | None = None) -> Recalculations:
    remarks = []
    if old.party != new.party:
        remarks.append(f"These are two Parties: {old.party} and {new.party}.")
    if old.year != new.year:
        remarks.append(f"The tables are for {old.year} and {new.year}, so their differences are no recalculations.")
    before, after = _by_place(old), _by_place(new)
    pairs = [(before.get(place), after.get(place)) for place in after | before]
    sources = [(_either(pair), _split(pair)) for pair in pairs if _is_source(_either(pair))]
    results = [change for pair in pairs if (change := _result(pair, sources, new.year))]
    results += _trends(old, new)
    changed = (change for pair in pairs if _is_source(_either(pair)) for change in _inputs(pair, new.year))
    inputs = list(
        {(change.category, change.row, change.unit): change for change in changed}.values()
    )  # gases share one
    both = sorted({new.year} | (_trend_years(old) & _trend_years(new)))
    if set(years or ()) - set(both):
        raise UnusableError(f"The years that both workbooks have are: {both}.")
    results, inputs = ([c for c in changes if not years or c.year in years] for changes in (results, inputs))
    return Recalculations(sorted(years or both), GWP_SET, GWP_SET, results, inputs, remarks)


def _by_place(submission: Submission) -> dict[tuple[object, ...], Record]:
    """A coded row is known by its code, however it is worded."""
    lines = (line for table in submission.tables.values() for line in table.lines if line.is_coded)
    cells = {str(figure.cell) for line in lines for figure in line.figures.values()}
    found, seen = dict[tuple[object, ...], Record](), Counter[tuple[object, ...]]()
    for record in records(submission):
        name = "" if record.cell in cells else folded(record.item).replace("(pleasespecify)", "")
        place = record.table, record.category, name, record.gas, record.unit
        found[*place, seen[place]] = record
        seen[place] += 1
    return found


def _either(pair: Pair) -> Record:
    record = pair[1] or pair[0]
    assert record
    return record


def _is_source(record: Record) -> bool:
    return _LEVELS[record.table] is Level.BACKGROUND and record.kind != "total"


def _split(pair: Pair) -> dict[str, float]:
    """The change of activity at the old factor, and the rest. Where either lacks an activity, nothing."""
    old, new = pair
    if not (old and new and old.activity and new.activity is not None and old.emissions is not None):
        return {}
    by_activity = old.emissions * (new.activity / old.activity - 1)
    return {"activity": by_activity, "factors": (new.emissions or 0) - old.emissions - by_activity}


def _result(pair: Pair, sources: list[tuple[Record, dict[str, float]]], year: int) -> Change | None:
    record = _either(pair)
    old, new = (side and (side.keys or side.emissions) for side in pair)
    is_total = record.table == "Summary2" and record.gas == TOTAL
    parts = _split(pair)
    for source, split in sources if is_total else ():
        is_land = is_within(source.category, "4")
        holds = {"Total": True, "Total without land use": not is_land}.get(record.category)
        if source.kind == "source" and (is_within(source.category, record.category) if holds is None else holds):
            to_co2e = (gwp_of(source.gas) or 1) / (1000 if source.unit == "t" else 1)
            parts = {part: parts.get(part, 0) + amount * to_co2e for part, amount in split.items()} or parts
    category = f"{record.category} {record.item}" if is_total and record.category[:1].isdigit() else record.category
    row, kind = f"{record.table}: {record.item}, {record.gas}", "total" if is_total else "emission"
    return _change(category or record.item, row, kind, record.gas, record.unit, year, old, new, parts)


def _inputs(pair: Pair, year: int) -> Iterator[Change]:
    record = _either(pair)
    activities, factors = ([side and getattr(side, name) for side in pair] for name in ("activity", "implied_factor"))
    name = f"{record.item}: implied {record.gas} factor"
    activity = _change(record.category, record.item, "activity", "", record.activity_unit, year, *activities)
    factor = _change(record.category, name, "factor", record.gas, record.factor_unit, year, *factors)
    yield from filter(None, [activity, factor])


def _change(
    category: str,
    row: str,
    kind: str,
    gas: str,
    unit: str,
    year: int,
    old: Any,
    new: Any,
    parts: dict[str, float] | None = None,
) -> Change | None:
    if same(old, new, 1e-12, relative=_NOISE):
        return None
    was, now = (value if type(value) is float else 0.0 for value in (old, new))
    percent = 100 * (now - was) / abs(was) if was else None
    parts = {part: amount for part, amount in (parts or {}).items() if abs(amount) > _NOISE * abs(now)}
    return Change(category, row, kind, gas, unit, year, old, new, now - was, percent, parts)


def _trend_years(submission: Submission) -> set[int]:
    table = submission.tables.get("Table10s1")
    return {column.place for column in table.headings if column.place} if table else set()


def _trends(old: Submission, new: Submission) -> Iterator[Change]:
    """The earlier years, for the sectors and the whole."""
    names = {NATIONAL: "Total", WITHOUT_LAND_USE: "Total without land use"}
    for year in sorted((_trend_years(old) & _trend_years(new)) - {new.year}):
        before, after = (
            {x.code: (x.label, f.value) for x in reversed(t.lines) if x.is_coded for f in t.emissions(x, TOTAL, year)}
            for t in (old.tables["Table10s1"], new.tables["Table10s1"])
        )
        for code in [code for code in (*"123456", *names) if code in before and code in after]:
            values = before[code][1], after[code][1]
            if change := _change(
                names.get(code, after[code][0]), "Table10s1", "total", TOTAL, "kt CO2e", year, *values
            ):
                yield change
