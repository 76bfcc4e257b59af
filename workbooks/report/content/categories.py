"""A sector of the report, with a section for each of its categories."""

from collections.abc import Iterator
from dataclasses import replace

from ghgxl.workbooks.inventory.structure import NESTING, CategorySheet, Item, RowKind
from ghgxl.workbooks.inventory.year_spans import span
from ghgxl.workbooks.report.content import quality, trends
from ghgxl.workbooks.report.content.methods import Methods
from ghgxl.workbooks.report.content.reported_workbook import ReportedWorkbook
from ghgxl.workbooks.report.document import Block, Heading, Paragraph

# With more activities than this, the text names the sources that changed most.
_ACTIVITIES_NAMED = 2


def sectors(book: ReportedWorkbook, methods: Methods) -> Iterator[Block | None]:
    for sector in dict.fromkeys(map(book.sector, book.filled)):
        sheets = [sheet for sheet in book.filled if book.sector(sheet) == sector]
        yield Heading(sector, 1)
        if book.summary and any(map(book.total, sheets)) and (len(sheets) > 1 or not book.ledgers):
            yield from book.tables.by_section([item for item in book.summary.items if item.section == sector])
        for sheet in sheets:
            yield from _category(book, sheet, methods)


def _category(book: ReportedWorkbook, sheet: CategorySheet, methods: Methods) -> Iterator[Block | None]:
    yield Heading(book.title(sheet), 2)
    gases, total = sheet.of_kind(RowKind.CO2E, RowKind.FIXED_CO2E), book.total(sheet)
    if total and (totals := book.series(total)):
        sentence = (
            f"In {max(totals)}, {trends.stated(totals[max(totals)], total.unit)}.{trends.change(totals, total.unit)}"
        )
        gaps = span(trends.gaps(book, sheet))
        caveat = f" All or part of it is missing for {gaps}, so the years do not compare." * bool(gaps)
        yield Paragraph(sentence + _drivers(book, sheet, min(totals), max(totals)) + caveat)
        charts = (chart for rows in (gases, [total]) for chart in trends.chart(book, rows, "Emissions by year", 1.8))
        yield next(charts, None) if len(totals) > 2 else None
    if printed := [item for item in sheet.items if item.section.startswith("Table ")]:
        yield from book.tables.by_section(printed)
    else:
        yield from book.tables.by_section(_rows_to_show(book, sheet), precisely=True)
    yield from methods.of(sheet)
    estimates = book.uncertainty.estimates if book.uncertainty else []
    ranges = [
        quality.range_sentence(e, book.uncertainty, book.used)
        for e in estimates
        if book.uncertainty and e.target.category == sheet.key
    ]
    yield Heading("Uncertainty and checks" if ranges else "Checks", 3)
    yield from map(Paragraph, ranges)
    yield from quality.checks_made(book, sheet)
    yield from quality.recalculation(book, sheet, 3)


def _rows_to_show(book: ReportedWorkbook, sheet: CategorySheet) -> list[Item]:
    """Its emissions and what they were calculated from, without the rows that do not occur."""
    results = [
        item for item in sheet.items if not item.is_input and item.kind not in (RowKind.CALCULATION, RowKind.NAME)
    ]
    results = [i if i.kind in (RowKind.MEMO, RowKind.PRECURSOR) else replace(i, section="Emissions") for i in results]
    parts = [replace(part, section="Emissions", name=f"Total{NESTING}{part.name}") for part in book.parts(sheet)]
    rows = book.with_figures([*results, *parts, *_activities(book, sheet), *sheet.of_kind(RowKind.REPORTED)])
    counts = {
        kind: sum(item.kind is kind for item in rows) for kind in (RowKind.EMISSION, RowKind.CO2E, RowKind.FIXED_CO2E)
    }
    gases = {item.gas for item in rows if item.kind is RowKind.EMISSION}
    # A total of one row says nothing new.
    repeated = [RowKind.SUBTOTAL] * (counts[RowKind.EMISSION] == len(gases))
    repeated += [RowKind.CO2E] * (counts[RowKind.CO2E] + counts[RowKind.FIXED_CO2E] == 1)
    return [item for item in rows if item.kind not in repeated]


def _activities(book: ReportedWorkbook, sheet: CategorySheet) -> list[Item]:
    """A ledger's are the sums of its lines."""
    rows = sheet.of_kind(RowKind.CALCULATION if sheet.key in book.ledgers else RowKind.ACTIVITY)
    return [item for item in rows if ", reported" not in item.name]


def _drivers(book: ReportedWorkbook, sheet: CategorySheet, first: int, last: int) -> str:
    def changed(item: Item) -> float:
        return abs(book.series(item).get(last, 0) - book.series(item).get(first, 0))

    # A measurement that takes a calculation's place moves figures between rows, and drives nothing.
    typed = {year for item, cell, year in book.cells(sheet) if item.kind is RowKind.REPORTED and cell in book.used}
    if first == last or (first in typed) != (last in typed):
        return ""
    activities = [item for item in _activities(book, sheet) if book.series(item)]
    if 0 < len(activities) <= _ACTIVITIES_NAMED and all({first, last} <= book.series(i).keys() for i in activities):
        return "".join(_activity_change(item, book.series(item), first, last) for item in activities)
    gas = max(sheet.of_kind(RowKind.CO2E), key=changed, default=None)
    rows = [item for item in sheet.of_kind(RowKind.EMISSION) if gas and item.gas == gas.gas]
    sources = {item.label: book.series(item) for item in rows}
    return trends.drivers(sources, first, last, f"{rows[0].unit} {rows[0].gas}") if rows else ""


def _activity_change(item: Item, series: dict[int, float], first: int, last: int) -> str:
    if min(series.get(first, 0), series.get(last, 0)) <= 0 or series[first] == series[last]:
        return ""
    name, percent = item.label.removesuffix(", all lines"), 100 * (series[last] / series[first] - 1)
    return (
        f" From {first} to {last}, the activity ({name}) {'rose' if percent > 0 else 'fell'} by {abs(percent):,.1f}%."
    )
