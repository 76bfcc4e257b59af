"""Filling a Party's background tables. A change in a row is added to the rows above it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from ghgxl.udfs.core.text import folded, notation_key
from ghgxl.udfs.defaults.fuels import BIOMASS, LIQUID, type_of
from ghgxl.workbooks.crt.reading.columns import Role
from ghgxl.workbooks.crt.reading.lines import Figure, Line, uppermost
from ghgxl.workbooks.crt.reading.submission import Submission, Table
from ghgxl.workbooks.crt.reading.table_kinds import LAND_CARBON, Level, implied
from ghgxl.workbooks.crt.sources import MAIN_GASES, OTHER_OIL, Source, burns_fuel, sources_of
from ghgxl.workbooks.crt.table_rows import ACTIVITY, activity_of, table_row, title_of
from ghgxl.workbooks.crt.writing.cells import Cells, is_same
from ghgxl.workbooks.crt.writing.totals import Sums
from ghgxl.workbooks.crt.writing.workbook_amounts import WorkbookAmounts
from ghgxl.workbooks.inventory.gas_groups import GROUPS
from ghgxl.workbooks.inventory.reporting import is_within, labelled, leaf_of, leaves
from ghgxl.workbooks.inventory.structure import CategorySheet, RowKind

_Emissions = Mapping[str, float | str]


class Background:
    def __init__(
        self, submission: Submission, workbook: WorkbookAmounts, sums: Sums, before: Sums, cells: Cells
    ) -> None:
        self.submission, self.workbook, self.sums, self.before, self.cells = submission, workbook, sums, before, cells
        self.moved: list[tuple[str, str, float]] = []  # by how many kt each code and gas has been changed
        self.changed: dict[int, tuple[Table, Line]] = {}
        self.direct: set[int] = set()
        self.not_placed: list[str] = []

    def fill(self) -> None:
        for sheet in self.workbook.inventory.sheets.values() if self.workbook.inventory.basis else ():
            figures = self._figures(sheet)
            for leaf in dict.fromkeys(leaf_of(item.code) for item in sheet.of_kind(RowKind.REPORTED)):
                if leaf and burns_fuel(leaf):
                    self._fill_fuels(leaf, sheet, figures)
                elif leaf:
                    self._fill_places(leaf, figures)
            self._fill_table_rows(figures)
        self._fill_rest()
        for table, line in self.changed.values():
            self._fill_factors(table, line)
            self._list_parts(table, line)

    def _figures(self, sheet: CategorySheet) -> dict[str, float]:
        """Its numbers by name. An input has its value as the method takes it."""
        items = [*sheet.items, *(item for item in sheet.workings if item.kind is RowKind.IN_USE)]
        cells = {item.name: item.cells.get(self.submission.year) for item in items}
        return {name: v for name, cell in cells.items() if cell and type(v := self.workbook.value(cell)) is float}

    def _fill_fuels(self, leaf: str, sheet: CategorySheet, figures: dict[str, float]) -> None:
        fuels = [item.name for item in sheet.of_kind(RowKind.ACTIVITY) if figures.get(item.name)]
        sources = {source.place.activity: source for source in sources_of(self.submission, leaf)}
        by_row: dict[str, list[str]] = defaultdict(list)
        for fuel in fuels:
            options = [fuel, *[OTHER_OIL] * (type_of(fuel) == LIQUID), type_of(fuel)]
            name = next((name for name in options if name in sources and len(sources[name].lines) == 1), "")
            by_row[name].append(fuel)
        cells = {item.name: item.cells.get(self.submission.year) for item in sheet.workings}
        self.not_placed += [f"{labelled(leaf)}: {fuel}, for which there is no row" for fuel in by_row.pop("", ())]
        for name, source in sources.items() if fuels else ():
            line, kind = source.lines[0], type_of(name)
            if name in by_row:
                rows = {gas: [f"{fuel}: {gas}" for fuel in by_row[name]] for gas in MAIN_GASES}
                emitted = {g: sum(figures[r] for r in rows[g]) for g in rows if all(r in figures for r in rows[g])}
                self._put(source.table, line, sum(figures[fuel] for fuel in by_row[name]), emitted, kind)
            elif len(source.lines) == 1 and (type(source.activity) is float or source.activity is None):
                key = (notation_key(self.workbook.value(cell)) if (cell := cells.get(name)) else None) or "NO"
                self._put(source.table, line, key, dict.fromkeys(MAIN_GASES, key), kind)

    def _fill_places(self, leaf: str, figures: dict[str, float]) -> None:
        for source in sources_of(self.submission, leaf):
            place = source.place
            if len(source.lines) == 1 and figures.get(place.activity):
                sums = {gas: self._sum(source, gas) for gas in place.factors}
                activity = figures[place.activity] * (1000 if place.unit.split()[0] == "t" else 1)
                self._put(source.table, source.lines[0], activity, {g: v for g, v in sums.items() if v is not None})

    def _sum(self, source: Source, gas: str) -> float | None:
        value = None if self.sums.is_unsplit(source.place.code, gas) else self.sums.of(source.place.code, gas)
        return value if type(value) is float else None

    def _fill_table_rows(self, figures: dict[str, float]) -> None:
        for name in figures:
            row, gas = table_row(name) or (None, "")
            place = row.shared_place(gas) if row and gas else None
            activity = figures.get(place.activity) if place else None if gas else figures[name]
            if row and activity is not None:
                table = self.submission.tables.get(row.table)
                under = [line for line in table.lines if line.code == row.code] if table else []
                lines = [line for line in under if folded(title_of(line)) == folded(row.title)] or under * (
                    len(under) == 1
                )
                emitted = {gas: figures[row.name(gas)] for gas in MAIN_GASES if row.name(gas) in figures}
                if table and lines:
                    self._put(table, lines[0], activity, emitted, of=next(iter(emitted), ""))
                else:
                    self.not_placed.append(row.name(ACTIVITY).removesuffix(f": {ACTIVITY}") + ", which has no row")

    def _fill_rest(self) -> None:
        """What has changed in a category beyond the rows that were filled."""
        tables = self.submission.at(Level.BACKGROUND)
        split = {amount.code for amount in self.before.amounts if not leaf_of(amount.code) and not amount.is_rest}
        for code in [*split, *(leaf for leaf in leaves() if not any(is_within(leaf, whole) for whole in split))]:
            for gas in GROUPS:
                new, old = (v if type(v := s.of(code, gas)) is float else 0.0 for s in (self.sums, self.before))
                done = sum(kt for at, its_gas, kt in self.moved if its_gas == gas and is_within(at, code))
                if is_same(new, old + done) or code == "1D3":
                    continue
                having = [(t, x) for t in tables for x in uppermost(t.lines, code) if t.emissions(x, gas)]
                having = [(t, x) for t, x in having if any(f.number for f in t.emissions(x, gas))] or having
                if len(having) == 1 and gas in MAIN_GASES and self._emission(*having[0], gas):
                    self._put(*having[0], None, {gas: self._number(*having[0], gas) + new - old - done})
                elif having or gas not in MAIN_GASES:
                    self.not_placed.append(f"{labelled(code)}: the change in {gas}, in the background tables")

    def _emission(self, table: Table, line: Line, gas: str) -> Figure | None:
        """None if several columns share it."""
        figures = table.emissions(line, gas)
        if table.kind.name == "Table3.B(b)":  # direct, then the two that are indirect
            figures = figures[1:] if line.code == "3B5" else figures[:1]
        figures = [figure for figure in figures if figure.number] or figures
        return figures[0] if len(figures) == 1 else None

    def _number(self, table: Table, line: Line, gas: str) -> float:
        return self.cells.number(figure) if (figure := self._emission(table, line, gas)) else 0.0

    def _put(
        self,
        table: Table,
        line: Line,
        activity: float | str | None,
        emitted: _Emissions,
        fuel_type: str = "",
        of: str = "",
    ) -> None:
        wholes = list(_wholes(line, fuel_type))
        self.direct.add(id(line))
        if activity is not None and (figure := activity_of(table, line, of)):
            step = self._step(table, line, figure, activity)
            for whole in wholes if table.kind.adds_activity else ():
                self._add(table, whole, activity_of(table, whole, of), step)
        for gas, value in emitted.items():
            if figure := self._emission(table, line, gas):
                step = self._step(table, line, figure, value)
                is_memo = gas == "CO2" and fuel_type == BIOMASS
                self.moved += [(line.code, gas, step)] * (not is_memo)
                for whole in [whole for whole in wholes if whole.is_biogenic() or not is_memo]:
                    self._add(table, whole, self._emission(table, whole, gas), step)

    def _step(self, table: Table, line: Line, figure: Figure, value: float | str) -> float:
        old = self.cells.number(figure)
        if not (isinstance(value, str) and (figure.keys or figure.value == 0)) and self.cells.put(figure, value):
            self.changed[id(line)] = table, line
        return self.cells.number(figure) - old

    def _add(self, table: Table, whole: Line, figure: Figure | None, step: float) -> None:
        is_shaded = figure is not None and figure.value is None and whole.has_number
        if figure and step and not is_shaded and self.cells.put(figure, self.cells.number(figure) + step):
            self.changed[id(whole)] = table, whole

    def _fill_factors(self, table: Table, line: Line) -> None:
        if table.kind.name in LAND_CARBON or line.of(Role.PART):
            self.cells.leave(line, "the parts of its emission, and their factors")
            return
        for gas in MAIN_GASES:
            factors, figure = line.of(Role.FACTOR, gas)[:1], activity_of(table, line, gas)
            scale, emission = implied(table.kind, line.code, gas)[2], self._emission(table, line, gas)
            if (
                factors
                and figure
                and emission
                and (factors[0].value is not None or id(line) in self.direct or line.fuel)
            ):
                gross = self.cells.number(emission) + sum(abs(f.number) for f in line.of(Role.RECOVERY, gas))
                if isinstance(key := self.cells.get(emission), str):
                    self.cells.put(factors[0], str(factors[0].value) if factors[0].keys else key)
                elif scale and self.cells.number(figure) and key is not None:
                    self.cells.put(factors[0], gross / self.cells.number(figure) / scale)
                elif factors[0].number:
                    self.cells.leave(line, "its implied factor")

    def _list_parts(self, table: Table, line: Line) -> None:
        for parts in (line.children, line.items):
            if any(part.has_number for part in parts) and not any(id(part) in self.changed for part in parts):
                self.cells.leave(line, "the rows below it")


def _wholes(line: Line, fuel_type: str) -> Iterator[Line]:
    """The rows that hold it: its parents, and their rows for its fuel."""
    chain = list(line.upwards())
    for whole in chain[1:]:
        yield whole
        if fuel_type and not any(item in chain for item in whole.items):
            alike = [item for item in whole.items if line.fuel and item.fuel == line.fuel]
            yield from alike or [item for item in whole.items if item.fuel == fuel_type]
