"""How far the figures hold: their uncertainty, the checks made, and what has changed since an earlier workbook."""

import itertools
from collections import defaultdict
from collections.abc import Collection, Iterator

from ghgxl.engine.book import Cell
from ghgxl.workbooks.check import Severity
from ghgxl.workbooks.diff import PARTS
from ghgxl.workbooks.inventory.live_checks import LiveCheck
from ghgxl.workbooks.inventory.structure import (
    KEY_CATEGORIES_NAME,
    SUMMARY_KEY,
    CategorySheet,
    RowKind,
    header_columns,
    named_cell,
)
from ghgxl.workbooks.inventory.year_spans import span
from ghgxl.workbooks.report.content.methods import prose
from ghgxl.workbooks.report.content.reported_workbook import ReportedWorkbook
from ghgxl.workbooks.report.content.trends import listed
from ghgxl.workbooks.report.document import Block, Heading, Paragraph, Table, TableRow
from ghgxl.workbooks.report.notation import decimals_for, figure
from ghgxl.workbooks.uncertainty.analysis import Analysis, Estimate
from ghgxl.workbooks.uncertainty.output import level_table, published_table, range_text

_NAMED, _IN_SENTENCES, _FINDINGS_SHOWN = 5, 2, 50
_CAUSES = "Activity data", "Factors", "GWPs", "Formulas"
# The sentence after the total says this better.
_NOT_ESTIMATED = "Part of this category is not estimated"


def range_sentence(estimate: Estimate, analysis: Analysis, used: Collection[Cell]) -> str:
    if not estimate.is_stated:
        return "No input of this category has a stated uncertainty."
    level, prefix = estimate.level, f"{estimate.target.category}: "
    decimals = decimals_for(estimate.target.unit, [level.value])
    exact = [name.removeprefix(prefix) for name, cell in analysis.unstated if name.startswith(prefix) and cell in used]
    # Near zero, as where sinks cancel sources, a range in percent means nothing.
    percent = f", or {range_text(estimate)}" * (level.lower * level.upper > 0)
    ends = ["\u2212" * (end < 0) + figure(abs(end), decimals) for end in (level.lower, level.upper)]
    sentence = f"The 95% range for {analysis.year} is {ends[0]} to {ends[1]} {estimate.target.unit}{percent}."
    if estimate is analysis.estimates[-1] and (share := analysis.share_without_range or 0) >= 0.005:
        sentence += f" It is too narrow: {share:.0%} of the total has no stated uncertainty."
    elif estimate is analysis.estimates[-1] and analysis.unstated and not exact:
        sentence += " It may be too narrow, since inputs with no stated uncertainty are taken as exact."
    return sentence + (f" Taken as exact: {listed(exact, _NAMED)}." if exact else "")


def uncertainty(book: ReportedWorkbook) -> Iterator[Block]:
    yield Heading("Uncertainty", 1)
    found = book.uncertainty
    if found is None:
        yield Paragraph(f"The uncertainty was not estimated: {book.no_uncertainty}")
        return
    yield Paragraph(
        f"The 95% ranges for {found.year} come from {found.draws:,} Monte Carlo draws (IPCC Approach 2), with "
        "error propagation (Approach 1) beside them. An input with no stated uncertainty is taken as exact."
    )
    yield from map(Paragraph, filter(None, map(prose, found.remarks)))
    every_heading, every_row = level_table(found)
    # A page has no room for these, and each category's own text gives them.
    shown = [i for i, name in enumerate(every_heading) if name not in ("Lower", "Upper", "Exact inputs")]
    headings, *rows = ([line[i] for i in shown] for line in (every_heading, *every_row))
    caption = f"Uncertainty in {found.year} ({found.estimates[-1].target.unit})"
    yield Table(caption, headings, [TableRow(row, row is rows[-1]) for row in rows], range(1, len(headings)))
    if found.published:
        headings, rows = published_table(found)
        yield Table("Beside the published ranges", headings, list(map(TableRow, rows)), range(2, 4))


def _failure(check: LiveCheck) -> str:
    years = span([year for year in check.failing if year])
    return (
        check.item.label
        + f" ({years})" * bool(years)
        + "."
        + f" Accepted because: {check.accepted}" * bool(check.accepted)
    )


def failing_checks(book: ReportedWorkbook) -> Iterator[Block]:
    """Beside the total, each said once for all the categories in which it fails."""
    alike: dict[tuple[str, bool], list[str]] = defaultdict(list)
    for check in book.subject.live_checks:
        if check.failing and not check.item.label.startswith(_NOT_ESTIMATED):
            is_error = check.item.kind is RowKind.ERROR
            alike[_failure(check), is_error].append(book.opened.inventory.sheets[check.item.category].title)
    rows = []
    for (failure, is_error), titles in alike.items():
        if is_error or len(alike) <= _IN_SENTENCES:
            yield Paragraph(f"A check fails. {listed(titles, _NAMED)}: {failure}", "Accepted because" not in failure)
        else:
            rows.append(TableRow([listed(titles, _NAMED), failure]))
    if rows:
        yield Table("Assumptions and doubts behind the total", ["Categories", "The check that fails"], rows)


def checks_made(book: ReportedWorkbook, sheet: CategorySheet) -> Iterator[Paragraph]:
    checks = [check for check in book.subject.live_checks if check.item.category == sheet.key]
    failing = [_failure(check) for check in checks if check.failing]
    ledger = book.ledgers.get(sheet.key)
    sheets = sheet.sheet, ledger and ledger.sheet
    found = [f for f in book.checked.findings if f.severity is not Severity.NOTE and f.cell and f.cell.sheet in sheets]
    text = "The figures were recalculated, and tested for gaps, jumps and factors outside their usual range."
    if checks:
        text += f" Checks of its own that pass: {len(checks) - len(failing)} of {len(checks)}."
    text += f" {'This fails' if len(failing) == 1 else 'These fail'}: {' '.join(failing)}" * bool(failing)
    yield Paragraph(text + (f" Open findings: {len(found)}; see the annex." if found else " No finding is open."))


def recalculation(book: ReportedWorkbook, sheet: CategorySheet, level: int = 2) -> Iterator[Block]:
    if book.changes is None or (total := book.total(sheet)) is None:
        return
    own = [c for c in book.changes.results if (c.category, c.row, c.part) == (sheet.key, total.name, "")]
    # A year that the earlier inventory did not have is new, and no recalculation.
    new = {c.year for c in book.changes.results if (c.category, c.kind, c.old) == (SUMMARY_KEY, RowKind.TOTAL, "NE")}
    own = [change for change in own if change.kind == RowKind.TOTAL and change.year not in new]
    yield Heading("Recalculations", level)
    if not own:
        yield Paragraph("No figure of the earlier workbook has changed.")
        return
    causes = {name: part for name, part in zip(_CAUSES, PARTS, strict=True) if any(c.parts.get(part) for c in own)}
    decimals = max(decimals_for(total.unit, values) for values in ([c.new for c in own], [c.change for c in own]))
    rows = [[c.old, c.new, c.change, *(c.parts.get(part, 0.0) for part in causes.values())] for c in own]
    cells = [TableRow([str(c.year), *(figure(v, decimals) for v in row)]) for c, row in zip(own, rows, strict=True)]
    inputs = dict.fromkeys(
        c.row + f" ({c.part})" * bool(c.part)
        for c in book.changes.inputs
        if sheet.key in (c.category, SUMMARY_KEY) and c.year not in new and (c.year is None or c.year in book.years)
    )
    if inputs:
        yield Paragraph(f"Revised since the earlier workbook: {listed(list(inputs), _NAMED)}.")
    headings = ["Year", "Earlier", "Now", "Change", *causes]
    note = "Brackets mark a fall or a removal. The last columns split the change by its cause."
    yield Table(f"Changes since the earlier workbook ({total.unit})", headings, cells, range(1, len(headings)), note)


def key_categories(book: ReportedWorkbook) -> Iterator[Block]:
    """Of a country, as its sheet has them."""
    header = named_cell(book.opened.book, KEY_CATEGORIES_NAME)
    if header is None or not book.opened.inventory.basis:
        return
    columns = header_columns(book.opened.book.sheets[header.sheet], header.row)
    verdicts = sorted((column, heading) for heading, column in columns.items() if heading.startswith("Key"))
    shown, rows = [header.column, header.column + 1, *(column for column, _ in verdicts)], []
    for row in itertools.count(header.row + 1):
        cells = [str(book.value(Cell(header.sheet, row, column)) or "") for column in shown]
        if not cells[0]:
            break
        rows += [TableRow(cells)] * any(cells[2:])
    if rows:
        yield Heading("Key categories", 2)
        yield Table("By level and by trend (IPCC Approach 1)", ["Category", "Gas", *(h for _, h in verdicts)], rows)


def findings(book: ReportedWorkbook) -> Iterator[Block]:
    checked = book.checked
    yield Heading("Annex: open findings", 1)
    errors, warnings = checked.count(Severity.ERROR), checked.count(Severity.WARNING)
    yield Paragraph(
        f"ghgxl check went through {checked.formulas:,} formulas. Errors: {errors}. Warnings: {warnings}. "
        f"Not checked: {checked.not_checked}. Notes: {checked.count(Severity.NOTE)}."
    )
    found = [finding for finding in checked.findings if finding.severity is not Severity.NOTE]
    if found:
        rows = [TableRow([str(f.cell or ""), f"{f.severity}: {f.rule}", f.message]) for f in found[:_FINDINGS_SHOWN]]
        rest = f"ghgxl check lists the other {len(found) - len(rows)}." * (len(found) > len(rows))
        yield Table("Errors and warnings", ["Cell", "Rule", "Finding"], rows, note=rest)
