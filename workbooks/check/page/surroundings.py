"""The cells around each finding, as the page's script takes them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from ghgxl.engine.book import Cell, Position
from ghgxl.engine.book.addresses import MAX_COLUMN, MAX_ROW
from ghgxl.engine.calculation import Calculation
from ghgxl.engine.xlsx import Package
from ghgxl.engine.xlsx.appearance import styled_cells
from ghgxl.workbooks.captions import heading_row, label_column
from ghgxl.workbooks.check.page.displayed import displayed
from ghgxl.workbooks.check.page.looks import Looks

_REACH = 3
_LONGEST_TEXT, _LONGEST_OTHER_FORMULA = 200, 300


def surroundings(
    package: Package, calculation: Calculation, cells: Iterable[Cell], entries: Mapping[Cell, Cell]
) -> dict[str, Any]:
    """For each sheet by its number: `views` has a cell's rows and columns, and `cells` what each shows."""
    book, looks, by_sheet = calculation.model.book, Looks(package), defaultdict(list)
    for cell in cells:
        by_sheet[cell.sheet].append(cell[1:])
    sheets = {}
    for number, name in enumerate(book.sheets):
        values, formulas = calculation.values[name], book.sheets[name].formulas
        views = {position: _view(calculation, Cell(name, *position), entries) for position in by_sheet.get(name, ())}
        wanted = {(row, column) for rows, columns in views.values() for row in rows for column in columns}
        styles = {p: style for p, style, _ in styled_cells(package, name) if p in wanted} if views else {}
        shown = {}
        for position in wanted & (styles.keys() | values.keys()):
            value, style, formula = values.get(position), styles.get(position, "0"), formulas.get(position)
            content = f"={formula}" if formula is not None else displayed(value, "0.###############")
            if position not in views and len(content) > _LONGEST_OTHER_FORMULA:
                content = content[:_LONGEST_OTHER_FORMULA] + "..."
            text = displayed(value, looks.number_format(style))[:_LONGEST_TEXT]
            shown[_key(position)] = [text, looks.index(style, value), *[content] * (content != text)]
        if views:
            sheets[number] = {
                "views": {_key(p): view for p, view in views.items()},
                "cells": dict(sorted(shown.items())),
            }
    return {"looks": looks.used, "sheets": sheets}


def _key(position: Position) -> str:
    return f"{position[0]} {position[1]}"


def _view(calculation: Calculation, cell: Cell, entries: Mapping[Cell, Cell]) -> tuple[list[int], list[int]]:
    """With the row's label, the column's heading and the first cells that it reads, however far off they are."""
    (sheet, row, column), model = cell, calculation.model
    values, areas = calculation.values[sheet], model.areas(cell) if cell in model.formulas else []
    read = [entries[cell]] if cell in entries else [area.first for area in areas if area.size == 1]
    read = [source for source in read if source.sheet == sheet][:_REACH]
    rows = {*range(max(row - _REACH, 1), min(row + _REACH, MAX_ROW) + 1), heading_row(values, row, column) or row}
    columns = {*range(max(column - _REACH, 1), min(column + _REACH, MAX_COLUMN) + 1)}
    columns.add(label_column(values, row, column) or column)
    return sorted(rows | {c.row for c in read}), sorted(columns | {c.column for c in read})
