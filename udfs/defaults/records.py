"""Reading the tables of defaults, and finding the one that holds in given circumstances."""

import csv
import functools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import resources
from itertools import product

from ghgxl.udfs.core import Factor
from ghgxl.udfs.defaults.circumstances import Circumstances, Setting

FROM_MEMORY = "memory"
ANYWHERE = "any"


@dataclass(frozen=True, eq=False)
class Default:
    sector: str
    quantity: str
    item: str
    holds_for: Mapping[Setting, tuple[str, ...]]  # only the settings that it depends on
    value: float
    unit: str
    usual: tuple[float, float] | None
    edition: str
    table: str
    remark: str
    read_in: str  # the copy from which the value was taken, such as a record of the IPCC's database
    range_read_in: str
    parts: tuple["Default", ...] = ()  # of one that is worked out from others

    @property
    def source(self) -> str:
        unchecked = ". From memory, not checked" * (self.read_in == FROM_MEMORY)
        return f"IPCC {self.edition}, {self.table}" + f" ({self.remark})" * bool(self.remark) + unchecked

    @property
    def range_source(self) -> str:
        return f"IPCC {self.edition}" + ", from memory and not checked" * (self.range_read_in == FROM_MEMORY)

    @property
    def factor(self) -> Factor:
        return Factor(self.value, self.unit, self.source, self.usual)

    def conditions(self) -> list[str]:
        """Each case that it holds for, in words: "Africa, 24 C"."""
        cases = [[name + " C" * (s is Setting.TEMPERATURE) for name in names] for s, names in self.holds_for.items()]
        return [", ".join(case) or ANYWHERE for case in product(*cases)]


@functools.cache
def all_defaults() -> dict[tuple[str, str], list[Default]]:
    """By quantity and item."""
    found: dict[tuple[str, str], list[Default]] = {}
    for default in _read_tables():
        found.setdefault((default.quantity, default.item), []).append(default)
    return found


@functools.cache
def items_of(quantity: str) -> list[str]:
    """In the order of the table. A quantity that no table has is a slip in a declaration."""
    if items := [item for of, item in all_defaults() if of == quantity]:
        return items
    raise KeyError(f'no table of defaults has "{quantity}"')


def unit_of(quantity: str, item: str) -> str:
    defaults = all_defaults().get((quantity, item)) or all_defaults()[quantity, items_of(quantity)[0]]
    return defaults[0].unit


def default_in(circumstances: Circumstances, quantity: str, item: str) -> Default | None:
    def distance(default: Default) -> list[int] | None:
        ranks = []
        for setting in Setting:
            ours, theirs = circumstances[setting], default.holds_for.get(setting)
            rank = next((i for i, name in enumerate(ours) if name in theirs), None) if theirs else len(ours)
            if rank is None:
                return None
            ranks.append(rank)
        return ranks

    ranked = [(ranks, d) for d in all_defaults().get((quantity, item), ()) if (ranks := distance(d)) is not None]
    return min(ranked, key=lambda pair: pair[0])[1] if ranked else None


def _read_tables() -> Iterator[Default]:
    for path in sorted((resources.files(__package__) / "tables").iterdir(), key=lambda path: path.name):
        with path.open(encoding="utf-8") as file:
            for line in csv.DictReader(file):
                holds_for = {s: _names(s, line[s.lower()]) for s in Setting if line[s.lower()]}
                usual = (float(line["low"]), float(line["high"])) if line["high"] else None
                texts = ("quantity", "item", "unit", "edition", "table", "remark", "read_in", "range_read_in")
                yield Default(
                    sector=path.name.removesuffix(".csv"),
                    holds_for=holds_for,
                    value=float(line["value"]),
                    usual=usual,
                    parts=(),
                    **{name: line[name] for name in texts},
                )


def _names(setting: Setting, text: str) -> tuple[str, ...]:
    if setting is Setting.TEMPERATURE:
        first, _, last = text.partition(" to ")
        return tuple(map(str, range(int(first), int(last or first) + 1)))
    return tuple(text.split("; "))
