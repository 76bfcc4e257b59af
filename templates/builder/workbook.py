"""Putting a planned workbook together and saving it."""

from pathlib import Path

from ghgxl.addin import FORMS
from ghgxl.engine.book import Book
from ghgxl.engine.errors import UnusableError
from ghgxl.engine.files import atomic_write
from ghgxl.templates.builder.drawing.canvas import Canvas
from ghgxl.templates.builder.drawing.styles import OVERVIEW_COLOUR, REFERENCE_COLOUR, SECTOR_COLOURS
from ghgxl.templates.builder.formulas.over_lines import PARTS_TAB
from ghgxl.templates.builder.layout import GWP_TAB, UNITS_TAB, Layout
from ghgxl.templates.builder.ledger.totals import check_example, declare_totals, sums_for_checks
from ghgxl.templates.builder.pages.category import CategoryPages
from ghgxl.templates.builder.pages.checks import CHECKS_TAB, write_checks
from ghgxl.templates.builder.pages.completeness import COMPLETENESS_TAB, write_completeness
from ghgxl.templates.builder.pages.cover import write_cover
from ghgxl.templates.builder.pages.gases import GASES_TAB, write_gases
from ghgxl.templates.builder.pages.gwps import write_gwps
from ghgxl.templates.builder.pages.key_categories import KEY_TAB, write_key_categories
from ghgxl.templates.builder.pages.ledger import write_ledger
from ghgxl.templates.builder.pages.parts import write_parts
from ghgxl.templates.builder.pages.published import write_published
from ghgxl.templates.builder.pages.summary import finish_summary
from ghgxl.templates.builder.pages.uncertainty import (
    RANGES_TAB,
    UNCERTAINTY_TAB,
    write_published_ranges,
    write_uncertainty,
)
from ghgxl.templates.builder.pages.units import write_units
from ghgxl.templates.builder.plan import Plan
from ghgxl.templates.builder.summary import declare_summary
from ghgxl.workbooks.inventory.as_built import AS_BUILT_NAME, as_built_formula
from ghgxl.workbooks.inventory.structure import RowKind, read_inventory

_PUBLISHED_TAB = "Published"


def write_workbook(plan: Plan, path: Path, form: str = "addin") -> Book:
    """Save the workbook, with calculated values, in the form "addin", "lambda" or "plain"."""
    if path.suffix.lower() != ".xlsx":
        raise UnusableError(f"{path}: the name must end in .xlsx, or Excel will not open the workbook.")
    if form not in FORMS:
        raise UnusableError(f'There is no form "{form}" of the functions. Choose {", ".join(FORMS)}.')
    with atomic_write(path) as temporary:
        canvas = draw(plan, form)
        temporary.write_bytes(canvas.close())
        if form == "lambda":
            from ghgxl.workbooks.export import add_library

            add_library(temporary, temporary)
    return canvas.book


def draw(plan: Plan, form: str) -> Canvas:
    categories = [declare_totals(ledger) for ledger in plan.ledgers.values()] or plan.sheets
    parts = {part.casefold() for ledger in plan.ledgers.values() for part in ledger.parts()}
    sheets = [declare_summary(categories, len(parts) if plan.ledgers else None), *categories]
    for check in sheets[0].conditions.values():
        check.accepted = plan.accepted_on_summary.get(check.name, "")
    check_example(sheets[0], plan.ledgers.values())
    if plan.caveat:
        sheets[0].title += " (not the national total)"
        sheets[0].notes.insert(0, plan.caveat)
    sums = sums_for_checks(categories, plan.ledgers)
    layout, plain = Layout(sheets, plan.years, plan.ledgers), form == "plain"
    layout.row_numbers |= {column: layout.row_numbers[row] for column, row in sums.items()}
    contents = {}
    for sheet in sheets:
        if sheet.key in plan.ledgers:
            contents[plan.ledgers[sheet.key].tab] = sheet.ipcc, f"{sheet.title}: the lines that you enter"
        contents[sheet.tab] = sheet.ipcc, sheet.title + ": factors and totals" * (sheet.key in plan.ledgers)
    checks = layout.checks
    front = {sheets[0].tab: contents[sheets[0].tab]}
    if checks:
        front[CHECKS_TAB] = "", "Entries that would give a wrong total"
    if plan.basis.is_ipcc:
        front[COMPLETENESS_TAB] = "", "Each reporting category: estimated, keyed or still blank"
    contents = front | contents
    has_totals = bool(sheets[0].of_kind(RowKind.TOTAL))
    if has_totals:
        contents[KEY_TAB] = "", "Key categories by level and by trend (IPCC Approach 1)"
    if sheets[0].of_kind(RowKind.PART):
        contents[PARTS_TAB] = "", "Each part's total in each category"
    contents[UNCERTAINTY_TAB] = "", "The distribution of each input, for ghgxl uncertainty"
    contents[GWP_TAB] = "", "The GWP set, and each gas's global warming potential"
    if layout.spare_gas_rows:
        contents[GASES_TAB] = "", "The gases and blends that a spare row takes"
    has_result_unit = any(row.in_result_unit for row in sheets[0].rows.values())
    if layout.unit_rows or has_result_unit:
        contents[UNITS_TAB] = "", "The units that can be chosen, and their multipliers"
    if plan.published:
        contents[_PUBLISHED_TAB] = "", "The report's printed figures, with live differences"
    has_ranges = any(sheet.published_ranges for sheet in sheets)
    if has_ranges:
        contents[RANGES_TAB] = "", "The report's uncertainty ranges"
    canvas = Canvas(plan.title)
    write_cover(canvas.page("Cover"), plan, form, contents, categories, layout)
    canvas.page("Cover").sheet.set_tab_color(OVERVIEW_COLOUR)
    for tab, (code, _) in contents.items():
        other = OVERVIEW_COLOUR if tab in front or tab == KEY_TAB else REFERENCE_COLOUR
        canvas.page(tab).sheet.set_tab_color(SECTOR_COLOURS.get(code[:1], other))
    pages = CategoryPages(plan, layout, plain)
    for sheet in sheets:
        pages.write(canvas.page(sheet.tab), sheet)
    for ledger in plan.ledgers.values():
        write_ledger(canvas.page(ledger.tab), ledger, layout, plain)
    if PARTS_TAB in contents:
        write_parts(canvas.page(PARTS_TAB), categories, layout)
    finish_summary(canvas.page(sheets[0].tab), sheets[0], plan, layout, bool(checks))
    if checks:
        write_checks(canvas.page(CHECKS_TAB), checks, layout)
    if COMPLETENESS_TAB in contents:
        write_completeness(canvas.page(COMPLETENESS_TAB), plan, categories, layout)
    if UNITS_TAB in contents:
        write_units(canvas.page(UNITS_TAB), layout, has_result_unit)
    if has_totals:
        write_key_categories(canvas.page(KEY_TAB), plan, categories, layout, plain)
    write_uncertainty(canvas.page(UNCERTAINTY_TAB), plan, layout)
    write_gwps(canvas.page(GWP_TAB), plan, layout, plain)
    if layout.spare_gas_rows:
        write_gases(canvas.page(GASES_TAB))
    if plan.published:
        write_published(canvas.page(_PUBLISHED_TAB), plan, layout)
    if has_ranges:
        write_published_ranges(canvas.page(RANGES_TAB), plan, layout)
    if plan.published and (inventory := read_inventory(canvas.book)):
        canvas.define(AS_BUILT_NAME, as_built_formula(canvas.book, inventory))
    return canvas
