"""A table's rows and their figures."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ghgxl.engine.book import Cell
from ghgxl.udfs.core.text import folded
from ghgxl.udfs.defaults.fuels import BIOMASS, FUEL_TYPES, LIQUID, fuel_named
from ghgxl.workbooks.crt.reading.columns import Column, Role
from ghgxl.workbooks.crt.reading.labels import NATIONAL, WITHOUT_LAND_USE
from ghgxl.workbooks.inventory.reporting import LAND_USE, MEMO_ITEMS, is_within

OTHER_LIQUID = "Other liquid fuels"
_FUEL_ROWS = {folded(name): name for name in (*FUEL_TYPES, OTHER_LIQUID)}
_STANDARD_FUELS = (
    "Motor gasoline; Gas/diesel oil; Liquefied petroleum gases; Residual fuel oil; Aviation gasoline; Jet kerosene"
)
_MEMO = (MEMO_ITEMS, "5F")


class Figure(NamedTuple):
    cell: Cell
    value: float | str | None  # a text is a list of keys such as "NA,NO", or else whatever was typed

    @property
    def number(self) -> float:
        return self.value if type(self.value) is float else 0.0

    @property
    def keys(self) -> list[str]:
        return self.value.split(",") if isinstance(self.value, str) else []


@dataclass(eq=False)
class Line:
    sheet: str
    row: int
    label: str
    title: str  # without its code
    code: str  # a row without one has its parent's
    is_coded: bool
    figures: dict[Column, Figure]
    gas: str = ""  # in the tables that have a row for each
    in_co2e: bool = False  # where a table of masses has such rows
    parent: "Line | None" = field(default=None, repr=False)
    # Two ways of dividing it, each of them whole: by code, and by fuel or by a Party's own rows.
    children: list["Line"] = field(default_factory=list, repr=False)
    items: list["Line"] = field(default_factory=list, repr=False)

    def of(self, role: Role, gas: str | None = None) -> list[Figure]:
        return [f for column, f in self.figures.items() if column.role is role and gas in (None, column.gas)]

    def text(self, role: Role) -> str:
        return next((str(figure.value) for figure in self.of(role) if figure.value), "")

    @property
    def has_number(self) -> bool:
        return any(type(figure.value) is float for figure in self.figures.values())

    @property
    def fuel(self) -> str:
        """The type or the fuel, if it is one of the rows that every Party has."""
        name = re.sub(r"\s*\(please specify\)", "", self.title, flags=re.IGNORECASE)
        named = fuel_named(name) or ""
        return _FUEL_ROWS.get(folded(name)) or (named if named in _STANDARD_FUELS.split("; ") else "")

    @property
    def fuel_type(self) -> str:
        return self.fuel if self.fuel in FUEL_TYPES else LIQUID if self.fuel else ""

    def is_biogenic(self) -> bool:
        """Then its CO2 is not in its parent's."""
        return self.fuel == BIOMASS or self.title.casefold().startswith("biogenic")

    def upwards(self) -> Iterator["Line"]:
        """Itself, and the rows that it is a part of."""
        yield self
        yield from self.parent.upwards() if self.parent else ()

    def ends(self) -> Iterator["Line"]:
        """The rows that it is divided into in the end; itself, if none."""
        parts = [
            part for part in self.children or self.items if any(f.value for f in part.figures.values()) or part.items
        ]
        if not parts:
            yield self
        for part in parts:
            yield from part.ends()


def covers(whole: str, code: str) -> bool:
    """Whether the total of the first code holds that of the second."""
    if any(is_within(code, memo) and not is_within(whole, memo) for memo in _MEMO):
        return False
    if whole in (NATIONAL, WITHOUT_LAND_USE):
        return code[:1] not in ("", "0") and (whole == NATIONAL or not is_within(code, LAND_USE))
    return is_within(code, whole)


def uppermost(lines: Iterable[Line], code: str) -> list[Line]:
    """The rows that together make up a code, each counted once."""
    return [
        line
        for line in lines
        if covers(code, line.code) and not (line.parent and covers(code, line.parent.code)) and _is_placed(line)
    ]


def _is_placed(line: Line) -> bool:
    return line.is_coded or line.parent is not None


def added_up(values: Iterable[float | str | None]) -> float | str | None:
    """The sum of the numbers; with none, a list of the keys as the tables write it."""
    values = list(values)
    if numbers := [value for value in values if type(value) is float]:
        return sum(numbers)
    return ",".join(sorted({key for value in values if isinstance(value, str) for key in value.split(",")})) or None
