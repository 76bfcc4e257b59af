"""What one year's tables put on the sheets, so that each category has the total that the tables give it."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ghgxl.templates.builder.completion.reported import reported_name
from ghgxl.templates.declare.catalogue import owners, sheet_of, stands_for
from ghgxl.templates.declare.units import has_gwp
from ghgxl.udfs.core.text import NOT_ESTIMATED, notation_key
from ghgxl.udfs.defaults.fuels import BIOMASS, type_of
from ghgxl.workbooks.crt.amounts import NOISE, Amount, amounts_of
from ghgxl.workbooks.crt.reading.lines import uppermost
from ghgxl.workbooks.crt.reading.submission import Submission
from ghgxl.workbooks.crt.reading.table_kinds import Level
from ghgxl.workbooks.crt.sources import HERDS, MAIN_GASES, Source, burns_fuel, places, sources_of
from ghgxl.workbooks.crt.table_rows import ACTIVITY, IMPLIED, measured, not_placed_name
from ghgxl.workbooks.inventory.gas_groups import GROUPS
from ghgxl.workbooks.inventory.reporting import BIOMASS_CO2, leaf_of, leaves, leaves_under
from ghgxl.workbooks.inventory.structure import RowKind

_ROWS_NAMED = 6


class Entry(NamedTuple):
    value: float | str
    unit: str
    source: str
    kind: RowKind


class Year:
    def __init__(self, submission: Submission) -> None:
        self.submission, self.amounts = submission, amounts_of(submission)
        self.entries: dict[tuple[str, str], Entry] = {}  # by sheet and item
        self.placed: dict[tuple[str, str], float] = {}  # kt from activity times a factor, by leaf and gas
        self._used: set[int] = set()  # the ids of the lines behind those
        self._activities: dict[tuple[str, str], float] = {}  # of the methods, by table and code
        self._biomass = 0.0
        herds = {s.place.activity: s for s in self._sources("3A")}
        for leaf, source in self._by_leaf():
            if source.place.table != HERDS:
                self._enter(leaf, source, source)
        manure = {s.place.activity: s for s in self._sources("3B")}
        for place in [place for place in places() if place.table == HERDS and place.activity in herds]:
            source = manure.get(place.activity) or Source(place, herds[place.activity].table, [])
            self._enter(leaf_of(place.code) or "", source, herds[place.activity])

    def _sources(self, code: str) -> list[Source]:
        return [s for s in sources_of(self.submission, code) if type(s.activity) is float and s.activity > 0]

    def _by_leaf(self) -> Iterator[tuple[str, Source]]:
        found = {leaf: self._sources(leaf) for leaf in leaves()}
        for code in dict.fromkeys(a.code for a in self.amounts if burns_fuel(a.code) and a.code not in leaves()):
            parts = leaves_under(code)
            stand_ins = [leaf for leaf in parts if stands_for(owners()[leaf], code)]
            if stand_ins and not any(found[leaf] for leaf in parts):
                found[stand_ins[0]] = self._sources(code)
        return ((leaf, source) for leaf, sources in found.items() for source in sources)

    def _enter(self, leaf: str, source: Source, counted: Source) -> None:
        """`counted` has the activity: a herd is entered once, for enteric fermentation."""
        place, key, activity = source.place, owners()[leaf], float(counted.activity or 0)
        self._activities[place.table, place.code] = activity
        if counted is source:
            self.entries[key, place.activity] = Entry(activity, place.unit, source.cell, RowKind.ACTIVITY)
        origin = f"{IMPLIED} {(source if source.lines else counted).cell}"
        for gas, name in place.factors.items():
            emission = max(value, 0) if type(value := source.emission(gas)) is float else 0.0
            factor = emission / activity / place.scale
            self.entries[key, name] = Entry(factor, place.factor_unit, origin, RowKind.FACTOR)
            if gas == "CO2" and burns_fuel(leaf) and type_of(place.activity) == BIOMASS:
                self._biomass += emission
            else:
                self.placed[leaf, gas] = self.placed.get((leaf, gas), 0) + emission
        for name, text in place.neutral.items():
            self.entries[key, name] = Entry(float(text), "fraction", "Within the implied factor", RowKind.FACTOR)
        self._used |= {id(line) for line in source.lines}

    def add_table_rows(self, by_method: Collection[tuple[str, str]]) -> None:
        """For the leaves and gases that no year puts on a method's own rows."""
        for amount in self.amounts:
            leaf, gas = amount.code, amount.gas
            if leaf in leaves() and gas in MAIN_GASES and (leaf, gas) not in by_method and amount.co2e:
                alike = Counter[str]()
                for row, _, line, activity, emission in measured(self.submission, leaf, gas):
                    alike[name := row.name("").casefold()] += 1
                    row = row._replace(title=f"{row.title} {alike[name]}") if alike[name] > 1 else row
                    cell, key = f"{line.sheet}, row {line.row}", owners()[leaf]
                    if place := row.shared_place(gas):
                        activity = self._activities.get((place.table, place.code), 0)
                    if activity and (emission >= 0 or leaf.startswith("4")):
                        if not place:
                            self.entries[key, row.name(ACTIVITY)] = Entry(activity, "units", cell, RowKind.ACTIVITY)
                        factor = Entry(emission * 1000 / activity, "t/unit", f"{IMPLIED} {cell}", RowKind.FACTOR)
                        self.entries[key, row.name(f"{gas} factor")] = factor
                        self.placed[leaf, gas] = self.placed.get((leaf, gas), 0) + emission
                        self._used.add(id(line))

    def add_reported(self) -> None:
        """All that is no activity times a factor."""
        has_species = {(a.code, a.group) for a in self.amounts if a.gas not in GROUPS and type(a.value) is float}
        for amount in self.amounts:
            code, gas, value = amount[:3]
            under = [leaf for leaf in leaves_under(code) if (leaf, gas) in self.placed]
            if code == BIOMASS_CO2 and type(value) is float:
                self._add_rest(amount, value - self._biomass)
            elif type(value) is float and (amount.is_rest or code not in leaves() or under):
                placed = 0 if amount.is_rest else sum(self.placed[leaf, gas] for leaf in under)
                self._add_rest(amount, value - placed)
            elif type(value) is float or (gas in GROUPS and (code, gas) not in has_species):
                for leaf in leaves_under(code):
                    if type(value) is float or gas in leaves()[leaf].gases:
                        self._report(leaf, gas, value, amount.origin)
        stated = {(leaf, amount.group) for amount in self.amounts for leaf in leaves_under(amount.code)}
        for leaf, category in leaves().items():
            for gas in [gas for gas in category.gases if (leaf, gas) not in stated]:
                is_there = any(other == leaf for other, _ in stated)
                self._report(leaf, gas, "NA" if is_there else "NO", "The tables have no such cell")

    def _report(self, leaf: str, gas: str, value: float | str, origin: str) -> None:
        unit = "kt" if has_gwp(gas) else "kt CO2e"
        value = value if type(value) is float else notation_key(value) or NOT_ESTIMATED
        self.entries[owners()[leaf], reported_name(leaf, gas)] = Entry(value, unit, origin, RowKind.REPORTED)

    def _add_rest(self, amount: Amount, rest: float) -> None:
        if abs(rest) > NOISE * abs(float(amount.value)):
            names = list(dict.fromkeys(self._left_over(amount)))
            source = "; ".join(names[:_ROWS_NAMED]) + " and more" * (len(names) > _ROWS_NAMED)
            source = source or f"{amount.origin}, less its parts"
            unit, name = "kt" if has_gwp(amount.gas) else "kt CO2e", not_placed_name(amount.code, amount.gas)
            self.entries[sheet_of(amount.code), name] = Entry(rest, unit, source, RowKind.REPORTED)

    def _left_over(self, amount: Amount) -> Iterator[str]:
        """The rows with a figure that no entry stands for."""
        level = Level.SECTOR if amount.is_rest else Level.BACKGROUND
        for table in self.submission.at(level):
            for line in (end for whole in uppermost(table.lines, amount.code) for end in whole.ends()):
                if amount.is_rest:
                    is_used = bool(leaf_of(line.code)) or (line.is_coded and line.code == amount.code)
                else:
                    is_used = any(id(whole) in self._used for whole in line.upwards())
                if not is_used and any(figure.number for figure in table.emissions(line, amount.gas)):
                    yield f"{line.label} ({line.sheet}, row {line.row})"
