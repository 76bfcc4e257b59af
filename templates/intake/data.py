"""A data file as a whole: its settings, its inputs, and any results that came along."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ghgxl.engine.errors import UnusableError
from ghgxl.templates.declare import Row
from ghgxl.templates.declare.basis import Basis
from ghgxl.templates.intake.figures import Figure
from ghgxl.templates.intake.grids import Grid
from ghgxl.templates.intake.lines import SHEET, Line, text_of, year_in
from ghgxl.templates.intake.names import nearest, spelling
from ghgxl.templates.intake.numbers import NumberReader
from ghgxl.templates.intake.placing import Placing
from ghgxl.templates.intake.reading.other_columns import doubtful_columns
from ghgxl.templates.intake.reading.tables import TableReader
from ghgxl.templates.intake.reading.total_rows import unexplained_totals
from ghgxl.templates.intake.sifting import Findings, usable_figures
from ghgxl.templates.intake.sifting.totals import JOINT
from ghgxl.templates.intake.table.cells import Percent
from ghgxl.templates.intake.table.columns import key_of
from ghgxl.templates.intake.table.notes import Notes
from ghgxl.templates.intake.table.periods import Calendar
from ghgxl.templates.intake.units.grammar import parsed
from ghgxl.templates.intake.units.wording import agreed, name_and_unit
from ghgxl.workbooks.inventory.published import MIXTURE
from ghgxl.workbooks.inventory.structure import RowKind
from ghgxl.workbooks.tidy import (
    ACCEPTED_KIND,
    OTHER_INPUTS_ITEM,
    OWN_KIND,
    REPORTED_GWP_ITEM,
    RESULT_KINDS,
    SETTINGS,
    UNCERTAINTY_KIND,
)

_PROBLEMS_SHOWN = 20


@dataclass
class Data:
    name: str
    remarks: list[str]
    problems: list[str] = field(default_factory=list)
    settings: dict[str, tuple[Line, NumberReader]] = field(default_factory=dict)
    inputs: list[tuple[Line, NumberReader]] = field(default_factory=list)
    results: list[tuple[Line, NumberReader]] = field(default_factory=list)
    uncertainties: list[Line] = field(default_factory=list)
    spare_names: list[Line] = field(default_factory=list)
    reasons: list[Line] = field(default_factory=list)  # for which warnings were let stand
    outside: list[tuple[str, list[str]]] = field(default_factory=list)  # the rows that belong to no table
    basis: Basis = field(default_factory=Basis)
    earlier_basis: Basis | None = None  # that of the workbook which the data come from

    def read(self, grids: Sequence[Grid], decimal: str | None, part_column: str | None = None) -> None:
        """`part_column` names the part, beside the usual columns. It may also be "sheet"."""
        tables = [TableReader(grid, self.problems, self.remarks, part_column) for grid in grids]
        for table in tables:
            self._read_table(table, decimal)
        headings = sorted({heading for table in tables for heading in table.headings if heading})
        if not headings:
            raise UnusableError(
                f"{self.name} has no table. Head its columns category, item, year, value, unit; "
                "or category, item, unit and then the years."
            )
        headings += [SHEET] * any(grid.sheet for grid in grids)
        if part_column and key_of(part_column) not in map(key_of, headings):
            raise UnusableError(f'{self.name} has no column "{part_column}". {nearest(part_column, headings)}')
        lines = [line for line, _ in self.inputs]
        self._read_loose_sheets([table for table in tables if not table.headings], lines)
        for line, fault in doubtful_columns(lines, {heading for table in tables for heading in table.unknown}):
            self.refuse(line, fault)
        _name_parts([*lines, *self.uncertainties, *(line for line, _ in self.results)])
        self._take_gwp_set()
        self.raise_problems()

    def _read_table(self, table: TableReader, decimal: str | None) -> None:
        lines = list(table.lines())
        numbers = NumberReader(lines, table.grid.delimiter, decimal, self.remarks)
        self.outside += [] if table.grid.feeds_formulas else table.outside
        for line, fault in unexplained_totals(table.totals, lines, numbers):
            self.refuse(line, fault)
        for line in lines:
            if spelling(line.category) == SETTINGS:
                other, _ = self.settings.setdefault(spelling(line.item), (line, numbers))
                if text_of(other.value) != text_of(line.value):
                    self.refuse(
                        line, f"{line.item} is set otherwise in {other.place}. A workbook has one such setting."
                    )
            elif line.kind == UNCERTAINTY_KIND:
                self.uncertainties.append(line)
            elif line.kind == RowKind.NAME and line.item == OTHER_INPUTS_ITEM:
                self.inputs.append((line, numbers))
            elif line.kind in (RowKind.NAME, ACCEPTED_KIND):
                (self.reasons if line.kind == ACCEPTED_KIND else self.spare_names).append(line)
            else:
                (self.results if line.kind in RESULT_KINDS else self.inputs).append((line, numbers))

    def _read_loose_sheets(self, sheets: list[TableReader], lines: list[Line]) -> None:
        """A sheet with no table may still say what the units are."""
        loose = Notes()
        for sheet in sheets:
            self.remarks.append(f"Passed over {sheet.grid.place.removesuffix(', row')}, which has no table.")
            for place, texts in sheet.outside:
                loose.read(", ".join(filter(None, texts)), place, is_title=False)
        for notes in {id(line.notes): line.notes for line in lines}.values():
            notes.doubts += [*loose.doubts, *loose.units.values()]
            notes.bases |= loose.bases

    def _take_gwp_set(self) -> None:
        """The GWP set that a column, a unit or a title gives for figures in CO2e is the setting for those."""
        for line, numbers in self.inputs:
            if not (line.gwp_set or line.notes.gwp_sets) or "co2e" not in parsed(line.unit or "CO2e").terms[0].things:
                continue
            for name in [line.gwp_set] if line.gwp_set else sorted(line.notes.gwp_sets):
                stated = Line(line.place, SETTINGS, REPORTED_GWP_ITEM, "", name)
                other, _ = self.settings.setdefault(spelling(REPORTED_GWP_ITEM), (stated, numbers))
                if spelling(text_of(other.value)) != spelling(name):
                    self.refuse(
                        line,
                        f"the GWP set is {name} here but {text_of(other.value)} in {other.place}. "
                        'Give all figures in CO2e under one set, and name it in a column "GWP set".',
                    )

    def setting(self, item: str) -> str | None:
        found = self.settings.pop(spelling(item), None)
        return text_of(found[0].value) if found else None

    def figures(self, names: Mapping[str, str], owners: Mapping[str, list[str]]) -> list[Figure]:
        """The inputs, read. `names` gives the category of each spelling, and `owners` those that have an item."""
        self._refuse_figures_outside(names, owners)
        calendar = Calendar(text for line, _ in self.inputs for text in (line.year, line.period, line.date))
        placing, places = Placing(names, owners, self.basis.name), dict[tuple[str, str, str], tuple[list[str], str]]()
        figures: list[Figure] = []
        for line, numbers in self.inputs:
            try:
                year, line.month_or_quarter = calendar.read(line.year, line.period, line.date)
                value = MIXTURE if line.value == MIXTURE else numbers.read(line)
                if spelling(line.item) not in owners and line.kind != OWN_KIND:
                    _take_unit_from_item(line)
                if isinstance(value, Percent):
                    _take_as_fraction(line)
                key = line.category, line.category_above, line.item
                if key not in places:
                    places[key] = placing.of(line)
                categories, line.item = places[key]
                for category in categories:
                    own = replace(line) if len(categories) > 1 else line
                    when = line.part, line.month_or_quarter
                    figures.append(Figure(own, category, year, value, *when, len(figures), len(categories)))
            except ValueError as fault:
                self.refuse(line, fault)
        return figures

    def usable(self, figures: Sequence[Figure], row_of: Callable[[Figure], Row | None]) -> list[Figure]:
        """The figures to use: each with its complete unit, and without repeated lines and totals. Call it once."""
        return usable_figures(figures, row_of, Findings(self.remarks, self.problems))

    def _refuse_figures_outside(self, names: Mapping[str, str], owners: Mapping[str, list[str]]) -> None:
        for place, texts in self.outside:
            numbers = [text for text in texts if re.fullmatch(r"-?\d[\d.,' ]*", text)]
            named = [text for text in texts if spelling(text) in owners or spelling(text) in names]
            if named and (len(numbers) > 1 or (numbers and not year_in(numbers[0]))):
                self.problems.append(
                    f'{place}: a figure for "{named[-1]}" has no headings above it. Put it under the headings '
                    "category, item, year, value and unit; or, if it is not for use, move it to another file."
                )

    def refuse(self, line: Line, fault: object) -> None:
        self.problems.append(f"{line.place}: {fault}")

    def raise_problems(self) -> None:
        problems = _first_of_each(self.problems)
        if len(problems) == 1:
            raise UnusableError(problems[0])
        if problems:
            more = [f"and {len(problems) - _PROBLEMS_SHOWN} more."] * (len(problems) > _PROBLEMS_SHOWN)
            raise UnusableError("\n  ".join([f"{self.name} cannot be used:", *problems[:_PROBLEMS_SHOWN], *more]))


def _name_parts(lines: Sequence[Line]) -> None:
    """By the part columns that vary. Names that differ only in case or spacing take the first spelling."""
    rows = dict.fromkeys(line.part_cells for line in lines)
    seen: dict[str, set[str]] = {}
    for heading, text in (cell for cells in rows for cell in cells if cell[1]):
        seen.setdefault(key_of(heading), set()).add(_squeezed(text))
    spellings: dict[str, str] = {}
    parts = {}
    for cells in rows:
        varying = [text for heading, text in cells if len(seen.get(key_of(heading), ())) > 1]
        name = JOINT.join(filter(None, varying or [text for _, text in cells if text][-1:]))
        parts[cells] = spellings.setdefault(_squeezed(name), name)
    for line in lines:
        line.part = parts[line.part_cells]


def _squeezed(name: str) -> str:
    return name.casefold().replace(" ", "")


def _take_unit_from_item(line: Line) -> None:
    line.item, unit = name_and_unit(line.item)
    if unit and line.waiting is not None:
        line.take_unit(unit)
    elif unit:
        line.unit = agreed(line.unit, unit)


def _take_as_fraction(line: Line) -> None:
    if line.unit.casefold() in ("", "percent") or parsed(line.unit) == parsed("%"):
        line.unit, line.waiting = "fraction", None
    elif parsed(line.unit).dimensions or parsed(line.unit).size() != 1:
        raise ValueError(f'the figure is a percentage, but its unit is "{line.unit}". Correct one of them.')


def _first_of_each(problems: Iterable[str]) -> list[str]:
    """One wrong name on thirty lines is one problem."""
    by_cause: dict[str, str] = {}
    for problem in problems:
        by_cause.setdefault(problem.partition(": ")[2], problem)
    return list(by_cause.values())
