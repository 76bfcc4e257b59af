"""What a category's sheet folds away. Each fold has a live sign, which shows what would otherwise go unseen."""

from ghgxl.addin.forms.tracing import literal
from ghgxl.templates.builder.drawing import styles
from ghgxl.templates.builder.drawing.canvas import Fold, Page
from ghgxl.templates.builder.drawing.printing import pages_across
from ghgxl.templates.builder.layout import (
    FIRST_YEAR_COLUMN,
    GAS_COLUMN,
    HEADER_ROW,
    Block,
    Layout,
)
from ghgxl.templates.declare import Sheet
from ghgxl.templates.declare.reach import results_of, switches
from ghgxl.workbooks.inventory.structure import CHECK_KINDS, Heading, RowKind

_SIGN = styles.HEADING | {"bold": False, "italic": True}
_IDLE = "Nothing is entered. To open the sheet, click + in the margins."
_IN_USE = "This sheet is in use. If it is folded, click + in the margins."


def fold_sections(page: Page, sheet: Sheet, layout: Layout) -> None:
    """The workings, the checks, and reported figures that would only replace a calculation."""
    optional = {row for row in switches(sheet) if row.kind is RowKind.REPORTED}
    for block in layout.blocks[sheet.key]:
        first, last = block.heading_row + 1, block.heading_row + len(block.rows)
        if all(row.kind is RowKind.IN_USE for row in block.rows):
            page.folds.append(Fold(first, last))
        elif all(row.kind in CHECK_KINDS for row in block.rows):
            _fold(page, first, last, _fails(block, layout), "Not all are 0", styles.ALERT)
        elif optional.issuperset(block.rows) and sheet.of_kind(RowKind.ACTIVITY):
            typed = f"COUNTA({layout.span(first, last, wider=False)})+COUNT({layout.span(first, last)})>0"
            _fold(page, first, last, typed, "Has entries", styles.CAUTION)
    page.column_folds.append(Fold(layout.trailing[Heading.KIND], layout.trailing[Heading.FIXED_UNIT]))


def fold_if_idle(page: Page, sheet: Sheet, layout: Layout, last_row: int) -> None:
    """All below the header, for a sheet without entries. It may still get results from other sheets."""
    amounts = [row for row in sheet.of_kind(RowKind.ACTIVITY, RowKind.REPORTED) if row.default is None]
    tests = [f"COUNT({','.join(layout.across_years([*amounts, *results_of(sheet)]))})>0"]
    tests += [_fails(block, layout) for block in layout.blocks[sheet.key] if block.rows[0].kind in CHECK_KINDS]
    formula = f"IF(OR({','.join(tests)}),{literal(_IN_USE)},{literal(_IDLE)})"
    sign = page.formula(2, GAS_COLUMN, formula, styles.SUBTITLE)
    page.folds.append(Fold(HEADER_ROW + 1, last_row, sign, _IDLE))
    if pages_across(page)[0] > 1:  # or else the header alone would print on several pages
        page.column_folds.append(Fold(FIRST_YEAR_COLUMN, max(layout.trailing.values()), sign, _IDLE))


def has_entries(sheet: Sheet) -> bool:
    rows = sheet.rows.values()
    return any(row.own or any(entry.value != row.default for entry in row.entries.values()) for row in rows)


def _fails(checks: Block, layout: Layout) -> str:
    return f"IFERROR(MAX({layout.span(checks.heading_row + 1, checks.heading_row + len(checks.rows))}),1)>0"


def _fold(page: Page, first: int, last: int, test: str, text: str, colour: styles.Style) -> None:
    """The sign stands in the heading above, where it stays in sight however far the years are scrolled."""
    sign = page.formula(first - 1, GAS_COLUMN, f'IF({test},{literal(text)},"")', _SIGN)
    page.folds.append(Fold(first, last, sign))
    page.highlight(f"A{sign.row}:C{sign.row}", f'$B{sign.row}<>""', colour)
