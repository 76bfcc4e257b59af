"""The report's content: summary, each category, uncertainty, and what the check found."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ghgxl.addin.help.manual import arithmetic
from ghgxl.engine.book import Cell
from ghgxl.engine.errors import UnusableError
from ghgxl.udfs import FUNCTIONS
from ghgxl.workbooks.check import CheckResult, Severity
from ghgxl.workbooks.inventory.ledgers import NO_PART, Ledger, part_totals, read_ledgers
from ghgxl.workbooks.inventory.outcome import described, failing, left_out
from ghgxl.workbooks.inventory.palette import SERIES_COLOURS
from ghgxl.workbooks.inventory.structure import SUMMARY_KEY, CategorySheet, Item, RowKind, text_at
from ghgxl.workbooks.report.charts import stacked_bars
from ghgxl.workbooks.report.document import Block, Document, Heading, Paragraph, Picture, Table, TableRow
from ghgxl.workbooks.report.notation import decimals_for, figure
from ghgxl.workbooks.report.tables import Tables
from ghgxl.workbooks.tidy import OpenInventory
from ghgxl.workbooks.uncertainty.analysis import Analysis, Estimate, analyse
from ghgxl.workbooks.uncertainty.output import level_table, published_table, range_text
from ghgxl.workbooks.uncertainty.sheet import read_statements

_COLUMNS = 8
_REFERENCE_YEAR = 2005
_FINDINGS_SHOWN = 50
_OMISSIONS_SHOWN = 12
_NOT_SHOWN = (RowKind.CALCULATION, RowKind.NAME)


def compose(opened: OpenInventory, checked: CheckResult, years: Collection[int] | None) -> Document:
    chapter = _Chapter(opened, checked, years)
    cover = next(iter(opened.book.sheets.values()))
    gwp_set = opened.calculation.value(opened.inventory.gwp_cell) if opened.inventory.gwp_cell else ""
    title = text_at(cover, 1, 1) or "Greenhouse-gas inventory"
    subtitle = f"Recalculated from {checked.workbook} by ghgxl, with the 100-year GWPs of {gwp_set}."
    facts = {"title": title, "workbook": checked.workbook, "gwp_set": gwp_set, **chapter.facts()}
    return Document(title, subtitle, facts, [block for block in chapter.blocks() if block is not None])


class _Chapter:
    def __init__(self, opened: OpenInventory, checked: CheckResult, wanted: Collection[int] | None) -> None:
        self.opened, self.checked, self.value = opened, checked, opened.calculation.value
        sheets = _with_spares_named(opened)
        self.ledgers = read_ledgers(opened.book, opened.inventory, self.value)
        self.summary = sheets.pop(SUMMARY_KEY, None)
        self.filled = [sheet for sheet in sheets.values() if self._years_with_data(sheet)]
        self.empty = [sheet for sheet in sheets.values() if not self._years_with_data(sheet)]
        self.years = sorted({year for sheet in self.filled for year in self._years_with_data(sheet)})
        if not self.years:
            raise UnusableError(f"{checked.workbook} has no figures yet, so there is nothing to report.")
        self.uncertainty, self.no_uncertainty = self._simulated()
        known = {year for sheet in sheets.values() for year in sheet.years}
        if missing := set(wanted or ()) - known:
            raise UnusableError(f"{checked.workbook} has no column for {min(missing)}.")
        # As the US inventory does: the first year, 2005, and the latest five.
        few = {self.years[0], *self.years[-5:], *{_REFERENCE_YEAR} & set(self.years)}
        self.tables = Tables(
            opened, checked.published, sorted(wanted or (few if len(self.years) > _COLUMNS else self.years))
        )

    def _simulated(self) -> tuple[Analysis | None, str]:
        try:
            statements = read_statements(self.opened.calculation, self.opened.path)
            return (analyse(self.opened.calculation, statements), "") if statements else (None, "no input has one.")
        except UnusableError as fault:
            return None, str(fault)

    def _years_with_data(self, sheet: CategorySheet) -> set[int]:
        if sheet.key in self.ledgers:
            return self.ledgers[sheet.key].years & sheet.years.keys()
        items = [item for item in sheet.items if item.kind not in (RowKind.FACTOR, RowKind.CALCULATION)]
        nothing = (None, "NE", "NA") if self.opened.inventory.basis else (None, "NE")  # NA where none is reported
        return {year for i in items for year, cell in i.cells.items() if year and self.value(cell) not in nothing}

    def facts(self) -> dict[str, object]:
        def latest(sheet: CategorySheet | None) -> str:
            values = (
                [v for item in sheet.of_kind(RowKind.TOTAL) for v in self.tables.values(item, self.years[-1:])]
                if sheet
                else []
            )
            return figure(values[0], decimals_for("MMT", values)) if values else ""

        totals = {sheet.key: latest(sheet) for sheet in self.filled}
        return {
            "first_year": self.years[0],
            "latest_year": self.years[-1],
            "total": latest(self.summary),
            "totals": totals,
        }

    def blocks(self) -> Iterator[Block | None]:
        if errors := self.checked.count(Severity.ERROR):
            yield Paragraph(
                f"The workbook has errors ({errors}), listed under Open findings. Figures may be wrong.", True
            )
        if self.summary:
            yield Heading("Summary", 1)
            yield from self._trend(self.summary, [item for item in self.summary.of_kind(RowKind.TABLE) if item.gas], 3)
            if uneven := self.opened.inventory.uneven(self.value, self.years[0], self.years[-1]):
                yield Paragraph(uneven)
            yield from self._beside_the_total()
            yield from self._tables([*self.summary.items, *self._by_part(self.summary)])
        if self.empty:
            yield Paragraph("Not estimated: " + "; ".join(sheet.title for sheet in self.empty) + ".")
        for sheet in self.filled:
            yield from self._category(sheet)
        yield from self._uncertainty()
        yield from self._findings()

    def _beside_the_total(self) -> Iterator[Block]:
        book, inventory = self.opened[:2]
        if lacking := list(left_out(inventory, self.value, list(self.tables.years))):
            more = f" And {len(lacking) - _OMISSIONS_SHOWN} more." * (len(lacking) > _OMISSIONS_SHOWN)
            listed = ". ".join(lacking[:_OMISSIONS_SHOWN])
            yield Paragraph(f"The total leaves out what is not estimated or confidential. {listed}.{more}")
        for failure in failing(book, inventory, self.value):
            yield Paragraph(f"A check fails. {described(failure)}", not failure[1].accepted)

    def _by_part(self, sheet: CategorySheet) -> list[Item]:
        return [replace(item, name=part, label=part) for part, item in part_totals(sheet, self.value).items()]

    def _category(self, sheet: CategorySheet) -> Iterator[Block | None]:
        yield Heading(sheet.title, 1)
        gases = sheet.of_kind(RowKind.CO2E, RowKind.FIXED_CO2E)
        yield from self._trend(sheet, gases if len(gases) <= len(SERIES_COLOURS) else sheet.of_kind(RowKind.TOTAL), 2)
        printed = [item for item in sheet.items if item.section.startswith("Table ")]
        results = [item for item in sheet.items if not item.is_input and item.kind not in _NOT_SHOWN]
        inputs = sheet.of_kind(RowKind.ACTIVITY, RowKind.REPORTED)
        if ledger := self.ledgers.get(sheet.key):
            inputs = [*self._by_part(sheet), *sheet.of_kind(RowKind.CALCULATION)]
        yield from self._tables(printed or [*results, *inputs])
        if ledger:
            yield Paragraph(self._about_lines(ledger))
        names = [name for item in sheet.items for name in re.findall(r"\w+", item.source) if not item.is_input]
        names += self._functions_of(ledger) if ledger else []
        methods = [FUNCTIONS[name] for name in dict.fromkeys(names) if name in FUNCTIONS]
        factors = self.tables.of_factors(sheet)
        if sheet.notes or methods or factors:
            yield Heading("Method", 2)
        yield from map(Paragraph, sheet.notes)
        if methods:
            rows = [TableRow([m.name, _spaced(arithmetic(m)) or m.summary, m.source]) for m in methods]
            yield Table("Equations", ["Function", "Computes", "Source"], rows)
        yield factors
        for estimate in self.uncertainty.estimates if self.uncertainty else ():
            if estimate.target.category == sheet.key and self.uncertainty:
                yield Heading("Uncertainty", 2)
                yield Paragraph(_range_sentence(estimate, self.uncertainty))

    def _about_lines(self, ledger: Ledger) -> str:
        sentence = f"These add up {len(ledger.lines):,} lines of the sheet {ledger.sheet}."
        for column, item in ledger.items.items():
            if item.kind in (RowKind.FACTOR, RowKind.REPORTED):
                cells = {Cell(ledger.sheet, line.row, column): line.part or NO_PART for line in ledger.lines}
                own = [part for cell, part in cells.items() if type(self.value(cell)) is float]
                what = "is the line's own" if item.kind is RowKind.FACTOR else "is typed in, and not computed here,"
                parts = ", ".join(list(dict.fromkeys(own))[:_OMISSIONS_SHOWN])
                sentence += f" {item.label} {what} on {len(own):,} of them ({parts})." * bool(own)
        return sentence

    def _functions_of(self, ledger: Ledger) -> list[str]:
        """As the notes above its columns name them."""
        sheet = self.opened.book.sheets[ledger.sheet]
        columns = [column for column, item in ledger.items.items() if not item.is_input]
        notes = (text_at(sheet, row, column) for column in columns for row in range(1, ledger.header_row))
        return re.findall(r"\w+", " ".join(notes))

    def _uncertainty(self) -> Iterator[Block]:
        yield Heading("Uncertainty", 1)
        found = self.uncertainty
        if found is None:
            yield Paragraph(f"The uncertainty was not estimated: {self.no_uncertainty}")
            return
        yield Paragraph(
            f"The 95% ranges for {found.year} come from {found.draws:,} Monte Carlo draws (IPCC Approach 2), with "
            "error propagation (Approach 1) beside them. An input with no stated uncertainty is taken as exact."
        )
        yield from map(Paragraph, found.remarks)
        every_heading, every_row = level_table(found)
        # A page has no room for these, and each category's own text gives them.
        shown = [i for i, name in enumerate(every_heading) if name not in ("Lower", "Upper", "Exact inputs")]
        headings, *rows = ([line[i] for i in shown] for line in (every_heading, *every_row))
        caption = f"Uncertainty in {found.year} ({found.estimates[-1].target.unit})"
        yield Table(caption, headings, [TableRow(row, row is rows[-1]) for row in rows], range(1, len(headings)))
        if found.published:
            headings, rows = published_table(found)
            yield Table("Beside the published ranges", headings, list(map(TableRow, rows)), range(2, 4))

    def _tables(self, items: Sequence[Item]) -> Iterator[Table | None]:
        sections: dict[str, list[Item]] = {}
        for item in items:
            sections.setdefault(item.section, []).append(item)
        printed_order = sorted(
            sections,
            key=lambda name: [int(n) for n in re.findall(r"\d+", name.partition(":")[0])] * name.startswith("Table "),
        )
        return (self.tables.of_section(caption, sections[caption]) for caption in printed_order)

    def _trend(self, sheet: CategorySheet, series: Sequence[Item], height: float) -> Iterator[Block]:
        for total in sheet.of_kind(RowKind.TOTAL):
            values = dict(zip(self.years, self.tables.values(total, self.years), strict=True))
            if known := {year: value for year, value in values.items() if isinstance(value, float)}:
                yield Paragraph(_trend_sentence(known, total.unit))
                amounts = {
                    item.label.removesuffix(" in CO2e"): [
                        v if isinstance(v, float) else 0.0 for v in self.tables.values(item, known)
                    ]
                    for item in series
                }
                amounts = {label: values for label, values in amounts.items() if any(values)}
                if len(known) > 1 and amounts:
                    yield Picture(stacked_bars(list(known), amounts, total.unit, height), f"{sheet.title}, by year")

    def _findings(self) -> Iterator[Block]:
        checked = self.checked
        yield Heading("Open findings", 1)
        errors, warnings = checked.count(Severity.ERROR), checked.count(Severity.WARNING)
        notes = Counter(finding.rule for finding in checked.findings if finding.severity is Severity.NOTE)
        listed = "; ".join(f"{rule} {count}" for rule, count in notes.items())
        yield Paragraph(
            f"ghgxl check went through {checked.formulas:,} formulas. Errors: {errors}. Warnings: {warnings}. "
            f"Not checked: {checked.not_checked}. Notes: {listed or 0}."
        )
        found = [finding for finding in checked.findings if finding.severity is not Severity.NOTE]
        if found:
            rows = [
                TableRow([str(f.cell or ""), f"{f.severity}: {f.rule}", f.message]) for f in found[:_FINDINGS_SHOWN]
            ]
            rest = f"ghgxl check lists the other {len(found) - len(rows)}." * (len(found) > len(rows))
            yield Table("Errors and warnings", ["Cell", "Rule", "Finding"], rows, note=rest)


def _with_spares_named(opened: OpenInventory) -> dict[str, CategorySheet]:
    """The rows of a spare member take its name, and are left out if it has none."""
    sheets = opened.inventory.sheets
    names = {
        (item.category, item.name.removesuffix(": name").partition(" (")[0]): opened.calculation.value(item.cells[None])
        for item in opened.inventory.items()
        if item.kind is RowKind.NAME
    }

    def named(item: Item) -> Iterator[Item]:
        category = item.name.partition(":")[0] if item.category == SUMMARY_KEY else item.category
        spares = ((spare, name) for (key, spare), name in names.items() if key == category)
        spare, name = next(((spare, name) for spare, name in spares if spare.lower() in item.name.lower()), ("", ""))
        if not spare or name:
            yield replace(item, label=item.label.replace(spare, str(name)) if spare else item.label)

    return {
        key: replace(sheet, items=[i for item in sheet.items for i in named(item)]) for key, sheet in sheets.items()
    }


def _range_sentence(estimate: Estimate, analysis: Analysis) -> str:
    if not estimate.is_stated:
        return "No input of this category has a stated uncertainty."
    level, prefix = estimate.level, f"{estimate.target.category}: "
    decimals = decimals_for(estimate.target.unit, [level.value])
    exact = "; ".join(name.removeprefix(prefix) for name, _ in analysis.unstated if name.startswith(prefix))
    return (
        f"The 95% range for {analysis.year} is {figure(level.lower, decimals)} to {figure(level.upper, decimals)} "
        f"{estimate.target.unit}, or {range_text(estimate)}." + f" Taken as exact: {exact}." * bool(exact)
    )


def _spaced(formula: str) -> str:
    """With room for a line to break."""
    return re.sub(r"(?<=[\w)])(?<!\dE)([-+/*])", r" \1 ", formula).replace("*", "×")


def _trend_sentence(totals: dict[int, float], unit: str) -> str:
    first, last = min(totals), max(totals)
    decimals = decimals_for(unit, totals.values())

    def amount(year: int) -> str:
        size = figure(abs(totals[year]), decimals).replace("+", f"less than {0.5 / 10**decimals:.{decimals + 1}f}")
        return f"{'net removals' if totals[year] < 0 else 'emissions'} were {size} {unit}"

    sentence = f"In {last}, {amount(last)}."
    if first == last:
        return sentence
    if totals[first] * totals[last] <= 0:
        return f"{sentence} In {first}, {amount(first)}."
    change = 100 * (totals[last] / totals[first] - 1)
    than = "as much as" if abs(change) < 0.05 else f"{abs(change):,.1f}% {'more' if change > 0 else 'less'} than"
    return f"{sentence} That is {than} in {first}."
