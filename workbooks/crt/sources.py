"""The rows of the background tables that have a place on a sheet of the IPCC basis, as activity times a factor."""

import csv
import functools
import re
from collections.abc import Iterator
from fractions import Fraction
from importlib import resources
from typing import NamedTuple

from ghgxl.udfs.defaults.fuels import FUEL_TYPES, fuel_named
from ghgxl.workbooks.crt.reading.columns import Role
from ghgxl.workbooks.crt.reading.lines import OTHER_LIQUID, Line, added_up, uppermost
from ghgxl.workbooks.crt.reading.submission import Submission, Table
from ghgxl.workbooks.crt.reading.table_kinds import BUNKERS, FUELS
from ghgxl.workbooks.inventory.reporting import MEMO_ITEMS, is_within

MAIN_GASES = ("CO2", "CH4", "N2O")
OTHER_OIL = "Other petroleum products"
HERDS = "Table3.B(a)"  # which repeats those of enteric fermentation
_UNSPECIFIED = "Fuel of no stated type"


class Place(NamedTuple):
    """A row of a background table, and its rows on a sheet."""

    table: str
    code: str
    title: str  # a pattern that the row's label or its description must match
    activity: str
    unit: str  # of the activity in the table, as a data file would give it
    factors: dict[str, str]  # by gas
    factor_unit: str
    scale: float  # what that activity times such a factor is multiplied by, to give kt
    neutral: dict[str, str]  # the sheet's other inputs, with the figures that leave the product as it is
    defaults: str  # the quantity in the tables of defaults, and after a colon a pattern for the items
    per_default: float  # what those are multiplied by, to be in the unit of the implied factor


class Source(NamedTuple):
    place: Place
    table: Table
    lines: list[Line]

    @property
    def activity(self) -> float | str | None:
        return added_up(line.of(Role.ACTIVITY)[0].value for line in self.lines if line.of(Role.ACTIVITY))

    @property
    def cell(self) -> str:
        return f"{self.lines[0].sheet}, row {self.lines[0].row}"

    def emission(self, gas: str) -> float | str | None:
        return added_up(figure.value for line in self.lines for figure in self.table.emissions(line, gas))


@functools.cache
def places() -> list[Place]:
    def pairs(text: str) -> dict[str, str]:
        return dict(pair.split("=") for pair in text.split("; ") if pair)

    with (resources.files(__package__) / "places.csv").open(encoding="utf-8") as file:
        return [
            Place(
                line["table"],
                line["code"],
                line["title"],
                line["activity"],
                line["unit"],
                pairs(line["factors"]),
                line["factor_unit"],
                float(Fraction(line["scale"])),
                pairs(line["neutral"]),
                line["defaults"],
                float(line["per_default"] or 1),
            )
            for line in csv.DictReader(file)
        ]


def burns_fuel(code: str) -> bool:
    return is_within(code, "1A") or is_within(code, "1D1")


def sources_of(submission: Submission, code: str) -> list[Source]:
    if burns_fuel(code):
        table = submission.tables.get(BUNKERS if is_within(code, MEMO_ITEMS) else FUELS)
        return list(_fuels(table, code)) if table else []
    found = []
    for place in [place for place in places() if is_within(place.code, code) and place.table in submission.tables]:
        table = submission.tables[place.table]
        lines = uppermost(table.lines, place.code)
        if lines and all(re.search(place.title, f"{line.title} {line.text(Role.DESCRIPTION)}", re.I) for line in lines):
            found.append(Source(place, table, lines))
    return found


def _fuels(table: Table, code: str) -> Iterator[Source]:
    by_fuel: dict[str, list[Line]] = {}
    for line in (row for whole in uppermost(table.lines, code) for row in _fuel_rows(whole)):
        by_fuel.setdefault(fuel_of(line), []).append(line)
    for fuel, lines in by_fuel.items():
        factors = {gas: f"{fuel}: {gas} factor" for gas in MAIN_GASES}
        yield Source(Place(table.kind.name, code, "", fuel, "TJ", factors, "kg/TJ", 1e-6, {}, "", 1), table, lines)


def _fuel_rows(line: Line) -> list[Line]:
    """The highest rows that tell its fuels apart."""
    if line.fuel:
        return [line]
    parts = next((p for p in (line.items, line.children) if any(x.has_number for x in p)), line.items or line.children)
    rows = [row for part in parts for row in _fuel_rows(part)]
    return rows if any(row.has_number for row in rows) or not line.has_number else [line]


def fuel_of(line: Line) -> str:
    """What the row is called on a sheet."""
    if line.fuel:
        return OTHER_OIL if line.fuel == OTHER_LIQUID else fuel_named(line.fuel) or line.fuel
    # A source that is not divided by fuel may be the only one under a row that is.
    own = [figure.value for figure in line.of(Role.ACTIVITY)]
    above = line.parent.items if line.parent else []
    alike = [item for item in above if item.fuel in FUEL_TYPES and [f.value for f in item.of(Role.ACTIVITY)] == own]
    if len(alike) == 1:
        return fuel_of(alike[0])
    return _UNSPECIFIED if line.is_coded else fuel_named(line.title) or re.sub("[:,]", " ", line.title)
