"""The report's parts, in order."""

from collections.abc import Collection, Iterator

from ghgxl.workbooks.check import CheckResult, Severity
from ghgxl.workbooks.diff import Recalculations
from ghgxl.workbooks.explain.wording import shown
from ghgxl.workbooks.inventory.structure import BASIS_ITEM, CategorySheet, RowKind, gwp_cells, text_at
from ghgxl.workbooks.report.content import categories, overview, quality
from ghgxl.workbooks.report.content.methods import ERRATUM, Methods
from ghgxl.workbooks.report.content.reported_workbook import ReportedWorkbook
from ghgxl.workbooks.report.content.trends import listed
from ghgxl.workbooks.report.document import Block, Document, Heading, Paragraph, Table, TableRow
from ghgxl.workbooks.report.notation import decimals_for, figure
from ghgxl.workbooks.tidy import OpenInventory


def compose(
    opened: OpenInventory, checked: CheckResult, years: Collection[int] | None, changes: Recalculations | None = None
) -> Document:
    book = ReportedWorkbook(opened, checked, years, changes)
    gwp_set = book.value(opened.inventory.gwp_cell) if opened.inventory.gwp_cell else ""
    title = text_at(next(iter(opened.book.sheets.values())), 1, 1) or "Greenhouse-gas inventory"
    subtitle = f"Recalculated from {checked.workbook} by ghgxl, with the 100-year GWPs of {gwp_set}."
    if settings := [
        f"{name.lower()} {value}" for name, value in opened.inventory.basis.items() if name != BASIS_ITEM and value
    ]:
        subtitle += f" Defaults are the IPCC's for: {'; '.join(settings)}."
    facts: dict[str, object] = {
        "title": title,
        "workbook": checked.workbook,
        "gwp_set": gwp_set,
        "first_year": book.years[0],
        "latest_year": book.years[-1],
        "total": _latest(book, book.summary),
        "totals": {sheet.key: _latest(book, sheet) for sheet in book.sheets.values()},
    }
    return Document(title, subtitle, facts, [block for block in _blocks(book) if block is not None])


def _latest(book: ReportedWorkbook, sheet: CategorySheet | None) -> str:
    total = book.total(sheet) if sheet else None
    values = book.tables.values(total, book.years[-1:]) if total else []
    return figure(values[0], decimals_for("MMT", values)) if values else ""


def _blocks(book: ReportedWorkbook) -> Iterator[Block | None]:
    if errors := book.checked.count(Severity.ERROR):
        yield Paragraph(f"The workbook has errors ({errors}), listed under open findings. Figures may be wrong.", True)
    if book.summary:
        yield from overview.overview(book, book.summary)
    methods = Methods(book)
    yield from categories.sectors(book, methods)
    yield from quality.uncertainty(book)
    yield from overview.not_estimated(book)
    yield from quality.findings(book)
    errata = [(sheet.title, note) for sheet in book.filled for note in sheet.notes if note.startswith(ERRATUM)]
    if errata:
        yield Heading("Annex: errors in the published report", 1)
        rows = [TableRow([title, note.removeprefix(ERRATUM)]) for title, note in errata]
        yield Table("Errata", ["Category", "Error"], rows)
    yield Heading("Annex: GWPs and sources", 1)
    gases = {item.gas for sheet in book.filled for item in sheet.of_kind(RowKind.EMISSION) if book.series(item)}
    gwps = {gas: book.value(cell) for gas, cell in gwp_cells(book.opened.book).items() if gas in gases}
    rows = [TableRow([gas, shown(value)]) for gas, value in gwps.items()]
    yield Table("GWPs used", ["Gas", "GWP"], rows, range(1, 2)) if rows else None
    if methods.has_copies:
        where = f" Among those are the tables in {listed(list(methods.copies))}." if methods.copies else ""
        yield Paragraph(f"Sources marked † were read in secondary copies, and not in the publisher's document.{where}")
