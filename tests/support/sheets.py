"""Filling categories' templates and calculating their formulas, as a user's workbook would be."""

from ghgxl.addin.headless import calculate
from ghgxl.templates.builder.plan import template_plan
from ghgxl.templates.builder.workbook import draw
from ghgxl.templates.declare.reach import markable
from ghgxl.templates.declare.rows import Entry
from ghgxl.workbooks.inventory.live_checks import live_checks
from ghgxl.workbooks.inventory.structure import read_inventory


def book_with(inputs, years=(2022,), form="addin", rest=None, members=None, basis=None):
    """`inputs` is by category, then by row: one value for all years, or a list. `rest` marks the others, as with NO."""
    plan = template_plan(years, inputs, members, basis=basis)
    for sheet in plan.sheets:
        for name, given in inputs[sheet.key].items():
            values = given if isinstance(given, list) else [given] * len(years)
            sheet[name].entries = {
                None if sheet[name].constant else year: Entry(float(value) if type(value) is int else value)
                for year, value in zip(years, values, strict=True)
                if value is not None
            }
    for row in [row for sheet in plan.sheets for row in markable(sheet) if rest]:
        if row.name not in inputs[row.sheet.key] and not any(
            copy.entries or copy.formula is not None for copy in row.copies
        ):
            row.entries = {None: Entry(rest)}
    return draw(plan, form).book


def filled(category, inputs, years=(2022,), form="addin", **options):
    """Each row's values by name: one value for one year, else a list."""
    book = book_with({category: inputs}, years, form, **options)
    result = calculate(book)
    rows = {
        item.name: [result.value(cell) for cell in item.cells.values()]
        for item in read_inventory(book).sheets[category].items
    }
    return {name: values[0] for name, values in rows.items()} if len(years) == 1 else rows


def failing(inputs, years=(2022,), form="addin", **options):
    """The live checks that fail, by name, each with its largest size."""
    book = book_with(inputs, years, form, **options)
    checks = live_checks(book, read_inventory(book), calculate(book).value)
    return {check.item.name: max(check.failing.values()) for check in checks if check.failing}
