"""Rules about a template's inputs: the blanks behind an NE, and figures that move no result."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError
from ghgxl.udfs.core.text import NOT_ESTIMATED
from ghgxl.workbooks.check.causes import Causes, is_gap
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook
from ghgxl.workbooks.check.entries import Case, cases_of, cases_on_lines, entered
from ghgxl.workbooks.check.findings import Finding, Severity
from ghgxl.workbooks.inventory.structure import SUMMARY_KEY, CategorySheet, Item, RowKind
from ghgxl.workbooks.inventory.year_spans import span

_RESULTS_NAMED = 3
_REMEDY = "Enter the figures, or NO for what does not occur."


def blank_and_unused_inputs(subject: CheckedWorkbook) -> Iterator[Finding]:
    if subject.inventory:
        inputs = _Inputs(subject, [s for s in subject.inventory.sheets.values() if s.key != SUMMARY_KEY])
        blanks = list(inputs.blanks())
        yield from blanks
        items = (subject.item_at(finding.cell) for finding in blanks if finding.cell)
        yield from inputs.unused({item.category for item in items if item})


def _when(cases: list[Case]) -> str:
    lines = [line for case in cases for line in case.lines]
    if not lines:
        return f"in {span({case.year for case in cases})}"
    return f"for {lines[0]}" + f" and {len(lines) - 1:,} more line{'s' * (len(lines) > 2)}" * (len(lines) > 1)


class _Inputs:
    def __init__(self, subject: CheckedWorkbook, sheets: Iterable[CategorySheet]) -> None:
        self.subject, self.value = subject, subject.value
        self.cases: list[Case] = []
        for sheet in sheets:
            ledger = subject.ledgers.get(sheet.key)
            self.cases += cases_on_lines(sheet, ledger, subject.calculation) if ledger else cases_of(sheet)
        self.causes = Causes(subject.calculation, lambda cell: subject.item_at(cell) is not None)
        self._blanks: dict[Cell, list[Cell]] = {}
        self._serving: dict[tuple[str, str], bool] = {}

    @functools.cached_property
    def moving(self) -> set[Cell]:
        """A US workbook's own data is the report's, and not followed: much of it is printed but not used."""
        cases = [] if self.subject.as_built and self.subject.as_built.everywhere() else self.cases
        results = [cell for case in cases for _, cell in case.results()]
        results += [cell for case in cases for item, cell in case.cells if (item.category, item.name) in self._stocks]
        return self.causes.moving(cell for cell in results if type(self.value(cell)) is float)

    @functools.cached_property
    def _stocks(self) -> set[tuple[str, str]]:
        """The rows that the next year reads, even if the workbook has no column or line for it yet."""
        rows, model = set(), self.subject.model
        for case in {case.sheet.key: case for case in self.cases}.values():
            for cell in [cell for _, cell in case.cells if cell in model.formulas]:
                for reference in [reference for reference in model.formulas[cell].references if not reference.is_range]:
                    read = reference.area(*cell).first
                    if case.lines and not reference.fixed[0] and reference.top == -1:
                        rows.add(read._replace(row=cell.row))
                    elif not case.lines and not reference.fixed[1] and reference.left == -1:
                        rows.add(read._replace(column=cell.column))
        items = (self.subject.item_at(cell) for cell in rows)
        return {(item.category, item.name) for item in items if item and item.kind is not RowKind.IN_USE}

    def blanks(self) -> Iterator[Finding]:
        """One finding for the years of a category that lack the same inputs."""
        # A template with nothing entered is NE throughout, and that needs no saying.
        typed = (cell for case in self.cases for _, cell in case.of_kind(RowKind.ACTIVITY, RowKind.REPORTED))
        if all(self.value(cell) is None for cell in typed) and not any(case.lines for case in self.cases):
            return
        alike: dict[tuple[str, bool, tuple[str, ...]], list[Case]] = defaultdict(list)
        first: dict[tuple[str, bool, tuple[str, ...]], tuple[list[Item], list[Cell]]] = {}
        unbegun: dict[str, tuple[str, bool, tuple[str, ...]]] = {}
        for case in self.cases:
            data = case.of_kind(RowKind.ACTIVITY, RowKind.REPORTED)
            is_begun = bool(case.lines) or any(type(self.value(cell)) is float for _, cell in data)
            missing = self._missing(case)
            if not missing:
                continue
            key = None if is_begun else unbegun.get(case.sheet.key)
            if key is None:
                blanks = sorted({blank for _, cell in missing for blank in self._behind(cell)})
                key = case.sheet.key, is_begun, tuple(self._name(blank) for blank in blanks)
                first.setdefault(key, ([item for item, _ in missing], blanks or [missing[0][1]]))
                unbegun |= {} if is_begun else {case.sheet.key: key}
            alike[key].append(case)
        for key, cases in alike.items():
            yield self._blank_finding(cases, *first[key], is_begun=key[1], is_traced=bool(key[2]))

    def _missing(self, case: Case) -> list[tuple[Item, Cell]]:
        """Its results that are NE, and the NE terms of the sums on the way to the others."""
        cells = [cell for _, cell in case.results() if self.value(cell) == NOT_ESTIMATED]
        for _, cell in case.cells:
            if cell in self.moving and not self.moving.isdisjoint(self.causes.terms(cell)):
                cells += [term for term in self.causes.skipped(cell) if self.value(term) == NOT_ESTIMATED]
        found = [(item, cell) for cell in cells if (item := self.subject.item_at(cell))]
        # A gas's CO2e only repeats its emissions, unless the user has named the gas.
        return sorted(found, key=lambda pair: pair[0].kind is RowKind.CO2E)

    def _behind(self, start: Cell) -> list[Cell]:
        """The inputs that are blank or NE, and that leave a cell so."""
        if start not in self._blanks:
            item = self.subject.item_at(start)
            self._blanks[start] = []  # for a circle
            if item and (item.is_input or start not in self.subject.model.formulas):
                self._blanks[start] = [start] * (item.kind is not RowKind.NAME)
            else:
                sources = self.causes.lacking(start)
                if item and item.kind is RowKind.IN_USE and start in self.subject.model.formulas:
                    # Of a quantity that several sheets share, only this sheet's copy is asked for.
                    read = (area.first for area in self.subject.model.areas(start) if area.size == 1)
                    sources = [c for c in read if is_gap(self.value(c)) and self._name(c) == item.name][:1] or sources
                self._blanks[start] = list(dict.fromkeys(b for source in sources for b in self._behind(source)))
        return self._blanks[start]

    def _name(self, cell: Cell) -> str:
        item = self.subject.item_at(cell)
        return item.name if item else str(cell)

    def _blank_finding(
        self, cases: list[Case], results: list[Item], blanks: list[Cell], is_begun: bool, is_traced: bool
    ) -> Finding:
        names = list(dict.fromkeys(i.label for i in results if i.kind is not RowKind.CO2E)) or [results[0].label]
        what = "; ".join(names[:_RESULTS_NAMED]) + f" and {len(names) - _RESULTS_NAMED} more" * (len(names) > 3)
        start = f"NE {_when(cases)}, and so left out of the totals: {what}."
        listed = "; ".join(
            f"{self.subject.label(cell)} ({cell.area.address if cell.sheet == blanks[0].sheet else cell}"
            + ", marked NE" * bool(self.value(cell))
            + ")"
            for cell in blanks
        )
        cause = f"Blank: {listed}. {_REMEDY}" if is_traced else "It needs the year before, which has no column."
        severity = self.subject.doubt(*blanks) if is_begun else Severity.NOTE
        return Finding("blank-input", severity, blanks[0], f"{start} {cause}")

    def unused(self, incomplete: set[str]) -> Iterator[Finding]:
        failing = {(check.item.category, year) for check in self.subject.live_checks for year in check.failing}
        rows: dict[tuple[str, str, Severity], list[tuple[Case, Item, Cell]]] = defaultdict(list)
        for case in self.cases:
            if any(isinstance(self.value(cell), CellError) for _, cell in case.cells):
                continue
            figures = list(entered(case, self.value))
            # A figure that replaces it, a share of 0 or a missing input explains it, and has its own finding if wrong.
            is_explained = (case.sheet.key, case.year) in failing or case.sheet.key in incomplete
            is_explained |= any(not self.value(cell) or cell in self._switches for _, cell in figures)
            for item, cell in figures:
                if (
                    cell not in self.moving
                    and self._is_the_users(item, cell)
                    and not self._serves_a_check(case, item, cell)
                ):
                    is_amount = item.kind is not RowKind.FACTOR and item.unit != "fraction" and "/" not in item.unit
                    severity = Severity.WARNING if is_amount and not is_explained else Severity.NOTE
                    rows[item.category, item.name, severity].append((case, item, cell))
        for (_, _, severity), found in rows.items():
            message = (
                f"{found[0][1].label} is not used {_when([case for case, _, _ in found])}: changing it moves no "
                "result. Another entry replaces it, or what it goes with is blank, NO or 0."
            )
            yield Finding("unused-input", severity, found[0][2], message)

    def _is_the_users(self, item: Item, cell: Cell) -> bool:
        as_built = self.subject.as_built
        return not (as_built and as_built.holds(item, cell))

    @functools.cached_property
    def _switches(self) -> set[Cell]:
        """The inputs that replace a calculation where they are filled."""
        cells = (cell for case in self.cases for _, cell in case.cells if cell in self.moving)
        return {typed for cell in cells for switch in self.causes.switches(cell) for typed in self._typed(switch)}

    def _typed(self, cell: Cell) -> list[Cell]:
        item, model = self.subject.item_at(cell), self.subject.model
        is_in_use = item and item.kind is RowKind.IN_USE and cell in model.formulas
        return [area.first for area in model.areas(cell)] if is_in_use else [cell]

    def _serves_a_check(self, case: Case, item: Item, cell: Cell) -> bool:
        """Whether checks alone read it, as they do a quantity that is there to close a balance."""
        if (row := (item.category, item.name)) not in self._serving:
            # A ledger's checks stand on another sheet. The graph of the whole workbook is slow to build.
            readers = self.subject.graph.dependents([cell]) if case.lines else self._readers_in(case, cell)
            items = map(self.subject.item_at, readers)
            kinds = {item.kind for item in items if item} - {RowKind.IN_USE, RowKind.CALCULATION}
            self._serving[row] = bool(kinds) and kinds <= {RowKind.WARNING, RowKind.ERROR}
        return self._serving[row]

    def _readers_in(self, case: Case, cell: Cell) -> list[Cell]:
        model, reached = self.subject.model, [cell]
        others = {place: model.areas(place) for _, place in case.cells if place in model.formulas}
        for source in reached:
            for reader in [place for place, read in others.items() if any(area.holds(source) for area in read)]:
                del others[reader]
                reached.append(reader)
        return reached[1:]
