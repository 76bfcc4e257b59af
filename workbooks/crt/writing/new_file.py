"""Saving tables that were filled from blank."""

from pathlib import Path

import xlsxwriter

from ghgxl.engine.book import Book
from ghgxl.engine.files import atomic_write
from ghgxl.workbooks.crt.reading.submission import Submission
from ghgxl.workbooks.crt.reading.table_kinds import Level
from ghgxl.workbooks.crt.writing.cells import Cells
from ghgxl.workbooks.crt.writing.layout import HEADER_ROW, LABELS
from ghgxl.workbooks.inventory.reporting import levels

_BOX = {"border": 1, "border_color": "#A6A6A6"}


def save_tables(book: Book, submission: Submission, cells: Cells, path: Path) -> None:
    with atomic_write(path) as temporary, xlsxwriter.Workbook(temporary, {"in_memory": True}) as file:
        bold, corner = file.add_format({"bold": True}), file.add_format({"align": "right"})
        heading = _BOX | {"bold": True, "bg_color": "#D9D9D9", "text_wrap": True, "align": "center", "valign": "top"}
        header, shaded = file.add_format(heading), file.add_format(_BOX | {"bg_color": "#969696"})
        for name, blank in book.sheets.items():
            sheet = file.add_worksheet(name)
            sheet.set_column(0, 0, 2)
            sheet.set_column(LABELS - 1, LABELS - 1, 64)
            sheet.set_column(LABELS, max(column for _, column in blank.values) - 1, 15)
            sheet.freeze_panes(HEADER_ROW + 1, LABELS)
            sheet.hide_gridlines(2)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            for (row, column), text in blank.values.items():
                is_heading = row in (HEADER_ROW, HEADER_ROW + 1) or str(text).startswith("GREENHOUSE")
                sheet.write_string(
                    row - 1, column - 1, str(text), header if is_heading else corner if column > LABELS else bold
                )
            sheet.set_row(HEADER_ROW - 1, 46)
            sheet.set_row(HEADER_ROW, 31)
            for line in submission.tables[name].lines:
                depth = len(levels(line.code))
                style = _BOX | {
                    "bold": depth < (3 if submission.tables[name].kind.level is Level.SECTOR else 2) and not line.gas
                }
                sheet.write_string(
                    line.row - 1,
                    LABELS - 1,
                    str(blank.values[line.row, LABELS]),
                    file.add_format(style | {"indent": max(depth - 1, 0)}),
                )
                for figure in line.figures.values():
                    value, place = cells.get(figure), (figure.cell.row - 1, figure.cell.column - 1)
                    digits = "#,##0.00" if type(value) is float and not 0 < abs(value) < 0.1 else "0.00000"
                    filled = file.add_format(style | {"num_format": digits, "align": "right"})
                    sheet.write(*place, value, shaded if value is None else filled)
