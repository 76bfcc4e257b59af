"""The sheet Findings: a line for each cell, with a link to it. It holds only text."""

import dataclasses
import math
from collections.abc import Iterator

from ghgxl.engine.book import Cell
from ghgxl.engine.book.addresses import cell_name
from ghgxl.engine.calculation.excel_rules import MAX_TEXT
from ghgxl.engine.xlsx.escapes import encoded, quoted
from ghgxl.workbooks.check.findings import CheckResult
from ghgxl.workbooks.check.labels import Labels
from ghgxl.workbooks.check.marked_copy.marks import COLOURS
from ghgxl.workbooks.check.marked_copy.stylesheet import Stylesheet
from ghgxl.workbooks.check.output import summary
from ghgxl.workbooks.inventory.palette import DARK

_COLUMNS = {"Severity": 10, "Cell": 28, "Row and column": 34, "What is wrong, and what to do": 90, "Rule": 21}
_HEADER_ROW = 5
# Excel allows 65,530 links on a sheet.
_MOST_LINES, _MOST_OF_ONE_CAUSE = 60_000, 20
_GUIDE = (
    "Click a cell's address to go there. Errors are marked red and warnings orange. This is a copy: mend the "
    "original, and check that again."
)


def findings_sheet(result: CheckResult, labels: Labels, name: str, stylesheet: Stylesheet) -> str:
    style = stylesheet.cell_style
    plain, faint, link = style(), style("#595959"), style("#0B5CAD", font="<u/>")
    severities = {severity.value: style(*colours) for severity, colours in COLOURS.items()}
    lines = list(_lines(result, labels))
    cut = f" Only the first {_MOST_LINES:,} lines are listed." * (len(lines) > _MOST_LINES)
    rows = [
        _row(1, [(f"Findings in {name}", style(DARK, font="<b/>", size=15))], 22),
        _row(2, [(summary(dataclasses.replace(result, workbook=name)) + "." + cut, style(size=12))]),
        _row(3, [(_GUIDE if lines else "ghgxl found nothing to report.", style("#595959", size=10))]),
        _row(_HEADER_ROW, [(heading, style("#FFFFFF", DARK, "<b/>")) for heading in _COLUMNS]),
    ]
    links = []
    for row, (cell, is_first, texts) in enumerate(lines[:_MOST_LINES], _HEADER_ROW + 1):
        rest = plain if is_first else faint
        looks = severities[texts[0]], link if cell else rest, rest, rest, rest
        height = max(
            math.ceil(len(text) / (width * 1.05)) for text, width in zip(texts, _COLUMNS.values(), strict=True)
        )
        rows.append(_row(row, list(zip(texts, looks, strict=True)), min(15 * height + 3, 409)))
        links += [f'<hyperlink ref="B{row}" location={quoted(str(cell))}/>'] * bool(cell)
    columns = (f'<col min="{n}" max="{n}" width="{w}" customWidth="1"/>' for n, w in enumerate(_COLUMNS.values(), 1))
    pane = f'<pane ySplit="{_HEADER_ROW}" topLeftCell="A{_HEADER_ROW + 1}" activePane="bottomLeft" state="frozen"/>'
    return (
        f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<worksheet xmlns="{stylesheet.namespace}">'
        '<sheetPr><tabColor rgb="FFC00000"/><pageSetUpPr fitToPage="1"/></sheetPr>'
        f'<sheetViews><sheetView tabSelected="1" workbookViewId="0">{pane}</sheetView></sheetViews>'
        f"<cols>{''.join(columns)}</cols><sheetData>{''.join(rows)}</sheetData>"
        f'<autoFilter ref="A{_HEADER_ROW}:{cell_name(len(rows) + 1, len(_COLUMNS))}"/>'
        + f"<hyperlinks>{''.join(links)}</hyperlinks>" * bool(links)
        + '<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>'
    )


def _lines(result: CheckResult, labels: Labels) -> Iterator[tuple[Cell | None, bool, list[str]]]:
    """Each with its cell, and whether it is the first of its cause."""
    for finding in result.findings:
        cells: list[Cell | None] = [*finding.cells[:_MOST_OF_ONE_CAUSE]] or [None]
        for number, cell in enumerate(cells, 1):
            left = len(finding.cells) - number if number == len(cells) else 0
            more = f" So do {left:,} more cells." * (left > 0)
            message = finding.message if number == 1 else f"It has the same cause as {finding.cell}.{more}"
            texts = [finding.severity.value, str(cell or "Workbook"), labels.caption(cell), message, finding.rule]
            yield cell, number == 1, texts


def _row(row: int, cells: list[tuple[str, int]], height: int = 0) -> str:
    content = "".join(
        f'<c r="{cell_name(row, column)}" s="{style}" t="inlineStr">'
        f'<is><t xml:space="preserve">{encoded(text[:MAX_TEXT])}</t></is></c>'
        for column, (text, style) in enumerate(cells, 1)
    )
    return f'<row r="{row}"' + f' ht="{height}"' * bool(height) + f">{content}</row>"
