"""A sheet's native chart: its emissions in CO2e by year, stacked by gas."""

from collections.abc import Sequence

from ghgxl.templates.builder.drawing.canvas import Page
from ghgxl.templates.builder.drawing.printing import pages_across
from ghgxl.templates.builder.layout import CHART_ROWS, FIRST_YEAR_COLUMN, HEADER_ROW, ITEM_COLUMN, UNIT_COLUMN, Layout
from ghgxl.templates.builder.ledger.totals import SPARE_PARTS
from ghgxl.templates.builder.summary import BY_GAS
from ghgxl.templates.declare import Row, Sheet
from ghgxl.workbooks.inventory.palette import DARK, SERIES_COLOURS
from ghgxl.workbooks.inventory.structure import SUMMARY_KEY, RowKind

_PIXELS_PER_ROW = 20
_WIDTH, _MARGIN = 860, 8


def chart_series(sheet: Sheet) -> list[Row]:
    parts = sheet.of_kind(RowKind.PART)
    if sheet.key == SUMMARY_KEY and 0 < len(parts) - SPARE_PARTS <= len(SERIES_COLOURS) - 2:
        return parts[: len(SERIES_COLOURS)]
    if sheet.key == SUMMARY_KEY:
        return [row for row in sheet.of_kind(RowKind.TABLE) if row.section == BY_GAS]
    gases = sheet.of_kind(RowKind.CO2E, RowKind.FIXED_CO2E)
    return gases if len(gases) <= len(SERIES_COLOURS) else sheet.of_kind(RowKind.TOTAL)


def add_chart(page: Page, sheet: Sheet, series: Sequence[Row], layout: Layout, top: int) -> None:
    title = f"By part (the first {len(series)})" if series[0].kind is RowKind.PART else sheet.title
    chart = page.canvas.file.add_chart({"type": "column", "subtype": "stacked"})
    first, last = FIRST_YEAR_COLUMN - 1, layout.last_year_column - 1
    years = [page.name, HEADER_ROW - 1, first, HEADER_ROW - 1, last]
    # Only land use and the summary can go below zero, where a fixed minimum would cut removals off. An automatic axis
    # may start above zero, unless the stack starts with a zero.
    is_signed = sheet.ipcc[:1] in ("", "4")
    if is_signed:
        page.put(top, FIRST_YEAR_COLUMN, 0, {"num_format": ";;;"})
        zero = [page.name, top - 1, first, top - 1, first]
        chart.add_series({"name": "Zero", "categories": years, "values": zero, "fill": {"none": True}, "gap": 60})
    for row, colour in zip(series, SERIES_COLOURS, strict=False):
        number = layout.row_numbers[row] - 1
        chart.add_series(
            {
                "name": [page.name, number, ITEM_COLUMN - 1],
                "categories": years,
                "values": [page.name, number, first, number, last],
                "fill": {"color": colour},
                "gap": 60,
            }
        )
    font = {"size": 9, "bold": False}
    grid = {"visible": True, "line": {"color": "#E3E7EC"}}
    chart.set_title({"name": title, "name_font": {"size": 11, "color": DARK}})
    chart.set_x_axis({"num_font": font, "label_position": "low"})
    unit = [page.name, layout.row_numbers[series[0]] - 1, UNIT_COLUMN - 1]
    axis: dict[str, object] = {"name": unit, "name_font": font, "num_font": font, "num_format": "General"}
    axis |= {} if is_signed else {"min": 0}
    chart.set_y_axis(axis | {"major_gridlines": grid})
    legend = {"position": "right", "font": font, "delete_series": [0] * is_signed}
    chart.set_legend(legend if len(series) > 1 else {"none": True})
    chart.show_hidden_data()  # its rows may be folded
    left, width = _place(page, layout)
    chart.set_size({"width": width, "height": _PIXELS_PER_ROW * CHART_ROWS - 8})
    # It never stands in folded rows, since LibreOffice may leave it flat when they are opened.
    page.sheet.insert_chart(top - 1, left - 1, chart, {"y_offset": 4, "description": f"{title} by year"})


def _place(page: Page, layout: Layout) -> tuple[int, int]:
    """Its first column and its width in pixels, such that no printed page cuts it."""
    across, room = pages_across(page)
    if across == 1:
        return ITEM_COLUMN, _WIDTH
    if any(FIRST_YEAR_COLUMN in fold.numbers for fold in page.column_folds):  # LibreOffice would lose its place there
        columns = range(ITEM_COLUMN, UNIT_COLUMN + 1)
    else:
        years = int((room - sum(page.widths[: FIRST_YEAR_COLUMN - 1])) / page.widths[FIRST_YEAR_COLUMN - 1])
        columns = range(FIRST_YEAR_COLUMN, FIRST_YEAR_COLUMN + min(years, len(layout.years)))
    return columns[0], min(_WIDTH, sum(int(page.widths[column - 1] * 7) + 5 for column in columns) - _MARGIN)
