"""The report's first part: the total, what it leaves out, its trend, and its split by plant."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ghgxl.udfs.core.text import MISSING_KEYS, notation_key
from ghgxl.workbooks.inventory.outcome import left_out
from ghgxl.workbooks.inventory.reporting import is_within, labelled, levels, reporting_categories
from ghgxl.workbooks.inventory.structure import WITHOUT_LAND_USE, CategorySheet, Item, RowKind
from ghgxl.workbooks.inventory.year_spans import span
from ghgxl.workbooks.report.content import trends
from ghgxl.workbooks.report.content.quality import failing_checks, key_categories, range_sentence, recalculation
from ghgxl.workbooks.report.content.reported_workbook import ReportedWorkbook, Series
from ghgxl.workbooks.report.document import Block, Heading, Paragraph, Table, TableRow
from ghgxl.workbooks.report.notation import decimals_for, figure

_OMISSIONS_NAMED = 15
_TEMPLATE, _MEMO = "template", "1D"


def overview(book: ReportedWorkbook, summary: CategorySheet) -> Iterator[Block | None]:
    yield Heading("Summary", 1)
    total, year = book.total(summary), book.years[-1]
    totals = book.series(total) if total else {}
    if total and year in totals:
        yield Paragraph(f"In {year}, {_totals(book, summary, total)}. {omissions(book)}")
    else:
        yield Paragraph(f"There is no total for {year}. {omissions(book)}", warning=True)
    yield from failing_checks(book)
    if book.uncertainty and book.uncertainty.estimates[-1].is_stated:
        yield Paragraph(range_sentence(book.uncertainty.estimates[-1], book.uncertainty, book.used))
    if total and totals:
        yield from _trends(book, summary, total)
    sectors = {book.sector(sheet) for sheet in book.filled if book.total(sheet)}
    rows = [item for item in summary.items if item.section not in sectors]
    filled = book.with_figures(rows) if book.opened.inventory.layout == _TEMPLATE else rows
    yield from book.tables.by_section(item for item in rows if item.section.startswith("By ") or item in filled)
    yield from key_categories(book)
    yield from recalculation(book, summary)
    if parts := book.parts(summary):
        yield from _by_part(book, parts)


def _without_land_use(book: ReportedWorkbook, summary: CategorySheet, total: Item) -> Series:
    """Empty where it is the same."""
    found = [book.series(item) for item in summary.items if item.name == WITHOUT_LAND_USE]
    return found[0] if found and found[0] != book.series(total) and book.years[-1] in found[0] else {}


def _totals(book: ReportedWorkbook, summary: CategorySheet, total: Item) -> str:
    year, without = book.years[-1], _without_land_use(book, summary, total)
    whole = trends.stated(book.series(total)[year], total.unit)
    return f"{trends.stated(without[year], total.unit)} without land use; with it, {whole}" if without else whole


def omissions(book: ReportedWorkbook) -> str:
    """What the latest total lacks: whole categories first."""
    year, whole, partly = book.years[-1], list[str](), list[str]()
    for sheet in book.sheets.values():
        keys = [
            book.value(i.cells[year]) for i in sheet.of_kind(RowKind.EMISSION, RowKind.FIXED_CO2E) if year in i.cells
        ]
        if any(notation_key(key) in MISSING_KEYS for key in keys):
            (partly if float in map(type, keys) else whole).append(sheet.title)
    annex = " (see Annex: what is not estimated)"
    clauses = [trends.listed(whole, _OMISSIONS_NAMED)] if whole else []
    clauses += [f"parts of {trends.listed(partly, _OMISSIONS_NAMED)}"] if partly else []
    lacking = f"That leaves out what is not estimated or confidential: {'; and '.join(clauses)}{annex}. " * bool(
        clauses
    )
    absent = _without_sheet(book)
    if absent is None:
        return f"{lacking}{'It' if clauses else 'That'} covers only the sources in this report."
    if absent:
        return f"{lacking}{'It also' if clauses else 'That'} leaves out {trends.listed(absent, _OMISSIONS_NAMED)}."
    return lacking.strip() or "No category is left out."


def _without_sheet(book: ReportedWorkbook) -> list[str] | None:
    """The widest reporting categories that no sheet reaches. None where the workbook is no national inventory."""
    inventory = book.opened.inventory
    if inventory.layout != _TEMPLATE or (book.ledgers and not inventory.basis):
        return None
    codes = {book.code(sheet) for sheet in book.sheets.values()} | {item.code for item in inventory.items()}
    codes = {code for code in codes if code in reporting_categories()}

    def is_reached(code: str) -> bool:
        return any(is_within(own, code) or is_within(code, own) for own in codes)

    # A sheet on the US basis may hold more than its code says. Memo items are in no total.
    deepest = 9 if inventory.basis else 3
    wanted = [code for code in reporting_categories() if len(levels(code)) <= deepest and not is_within(code, _MEMO)]
    absent = [code for code in wanted if not is_reached(code)]
    return [labelled(code) for code in absent if not any(is_within(code, other) for other in absent if other != code)]


def not_estimated(book: ReportedWorkbook) -> Iterator[Block]:
    """The annex that has all of the omissions."""
    inventory, lines = book.opened.inventory, list[str]()
    for sheet in book.sheets.values():
        own = replace(inventory, sheets={sheet.key: sheet}, basis={})
        lines += left_out(own, book.value, list(book.tables.years))
    lines += [f"{name}: the workbook has no sheet for it" for name in _without_sheet(book) or []]
    keyed = [sheet for sheet in book.sheets.values() if sheet not in book.filled and book.total(sheet)]
    keys = {s.title: book.tables.values(t, book.years[-1:])[0] for s in keyed if (t := book.total(s))}
    lines += [f"{title}: {key}" for title, key in keys.items() if key not in MISSING_KEYS]
    if lines:
        yield Heading("Annex: what is not estimated", 1)
        note = "NO is not occurring; NA is not applicable; IE is included elsewhere." * bool(
            set(keys.values()) - {"NE"}
        )
        yield Table(
            "Left out of the totals", ["Category, years and sources"], [TableRow([t]) for t in lines], note=note
        )


def _trends(book: ReportedWorkbook, summary: CategorySheet, total: Item) -> Iterator[Block]:
    totals = book.series(total)
    first, last = min(totals), max(totals)
    sources = {sheet.title: book.series(own) for sheet in book.filled if (own := book.total(sheet))}
    text = trends.change(totals, total.unit, f"The total of {last}")
    if (without := _without_land_use(book, summary, total)) and text:
        text = f"Without land use:{trends.change(without, total.unit, f'The total of {last}')} With land use:{text}"
        text = re.sub(r"use: (\w)", lambda found: f"use, {found[1].lower()}", text)
    text += trends.drivers(sources, first, last, total.unit) + trends.largest(sources, last, "sources")
    if uneven := [f"{sheet.title} ({span(years)})" for sheet in book.filled if (years := trends.gaps(book, sheet))]:
        names = trends.listed(uneven, _OMISSIONS_NAMED)
        text += f" The trend is distorted, since all or part of these is missing: {names}."
    if book.history:
        text += f" The workbook has only a few categories for {span(book.history)}, so the report starts in {first}."
    if text.strip():
        yield Heading("Trends" if first < last else "Main sources", 2)
        yield Paragraph(" ".join(text.split()))
    gases = [item for item in summary.of_kind(RowKind.TABLE) if item.gas]
    yield from trends.chart(book, gases, "Emissions by gas", 2.8)


def _by_part(book: ReportedWorkbook, parts: list[Item]) -> Iterator[Block | None]:
    year, unit, series = book.years[-1], parts[0].unit, {part.label: book.series(part) for part in parts}
    yield Heading("By plant or part", 1)
    if text := trends.largest(series, year, "emitters") + trends.drivers(series, book.years[0], year, unit):
        yield Paragraph(text.strip())
    yield from trends.chart(book, parts, "Emissions by part", 2.4)
    yield from book.tables.by_section(parts)
    own = {
        sheet.title: {part.label: book.tables.values(part, [year])[0] for part in book.parts(sheet)}
        for sheet in book.filled
    }
    decimals = decimals_for(unit, (value for values in own.values() for value in values.values()))
    rows = []
    for part in parts:
        rows.append(TableRow([part.label, figure(book.tables.values(part, [year])[0], decimals)], bold=True))
        shares = {
            title: values[part.label] for title, values in own.items() if values.get(part.label) not in (None, "")
        }
        rows += [TableRow([title, figure(value, decimals)], indent=1) for title, value in shares.items()]
    yield Table(f"Each part by source ({unit})", ["", str(year)], rows, range(1, 2))
