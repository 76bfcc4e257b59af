"""What the summary has besides its rows: the choice of unit, and the count of checks under the total."""

from ghgxl.engine.book.addresses import cell_name
from ghgxl.templates.builder.drawing import styles
from ghgxl.templates.builder.drawing.canvas import Page
from ghgxl.templates.builder.layout import GAS_COLUMN, UNIT_COLUMN, Layout
from ghgxl.templates.builder.pages.checks import write_count
from ghgxl.templates.builder.plan import Plan
from ghgxl.templates.declare import Sheet
from ghgxl.workbooks.inventory.structure import RESULT_SCALES, RESULTS_IN_NAME, RowKind


def finish_summary(page: Page, summary: Sheet, plan: Plan, layout: Layout, has_checks: bool) -> None:
    if any(row.in_result_unit for row in summary.rows.values()):
        page.put(2, GAS_COLUMN, "Results in", styles.SUBTITLE)
        page.canvas.name(RESULTS_IN_NAME, page.put(2, UNIT_COLUMN, plan.results_in, styles.CHOICE))
        page.sheet.data_validation(cell_name(2, UNIT_COLUMN), {"validate": "list", "source": list(RESULT_SCALES)})
    for total in summary.of_kind(RowKind.TOTAL) if has_checks else ():
        write_count(page, layout.row_numbers[total] + 1)
