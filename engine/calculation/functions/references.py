"""Functions that give a reference, or say where one is."""

import re
from typing import Any

from ghgxl.engine.book import Area
from ghgxl.engine.book.addresses import MAX_COLUMN, MAX_ROW, column_letters, sheet_prefix
from ghgxl.engine.calculation.blocks import Block, Range, Union, as_block
from ghgxl.engine.calculation.cells import Cells
from ghgxl.engine.calculation.excel_rules import REF, VALUE, Failed, unsupported
from ghgxl.engine.calculation.functions.registry import define, function

_R1C1 = re.compile(r"(?:R(\d+|\[-?\d+\]|))?(?:C(\d+|\[-?\d+\]|))?", re.IGNORECASE)
# The ways to cut a sheet's name out of CELL("filename"), whose result does not depend on where the file is kept.
_PATH = r'CELL\("filename",\{\d+\}\)'
_BRACKET = rf'(?:FIND|SEARCH)\("\]",{_PATH}(?:,1)?\)'
_SHEET_NAME = re.compile(
    rf"MID\({_PATH},{_BRACKET}\+1,(?:\d+|LEN\({_PATH}\))\)|RIGHT\({_PATH},LEN\({_PATH}\)-{_BRACKET}\)"
    rf'|REPLACE\({_PATH},1,{_BRACKET},""\)|TEXTAFTER\({_PATH},"\]"\)',
    re.IGNORECASE,
)


def _reference(value: Any) -> Range:
    if not isinstance(block := as_block(value), Range):
        raise Failed
    return block


@function("INDEX", "xiII", gives_many=True)
def _index(given: Any, row: int, column: int | None = None, area: int = 1) -> Any:
    areas = given if type(given) is Union else [given]
    if not 0 <= area <= len(areas):
        return REF if area > 0 else VALUE
    block = as_block(areas[max(area, 1) - 1])
    if column is None:
        if block.rows > 1 and block.columns > 1 and row and isinstance(block, Range):
            return REF
        row, column = (0, row) if block.rows == 1 else (row, 0)
    if row < 0 or column < 0:
        return VALUE
    if row > block.rows or column > block.columns:
        return REF
    return block.part(row and row - 1, column and column - 1, 1 if row else block.rows, 1 if column else block.columns)


def _length(given: float | None, default: int) -> int:
    """Less than one is one, unless it is zero."""
    return default if given is None else int(given) or (given > 0) - (given < 0)


@function("OFFSET", "riiNN", gives_many=True, has_defaults=True, takes_cells=True, gives_references=True)
def _offset(
    cells: Cells, start: Any, down: int, across: int, height: float | None = None, width: float | None = None
) -> Any:
    block = _reference(start)
    top, left = block.area.top + down, block.area.left + across
    rows, columns = _length(height, block.rows), _length(width, block.columns)
    top, bottom = sorted((top, top + rows - (1 if rows > 0 else -1)))
    left, right = sorted((left, left + columns - (1 if columns > 0 else -1)))
    if not (rows and columns and top > 0 and left > 0 and bottom <= MAX_ROW and right <= MAX_COLUMN):
        return REF
    return cells.reach(Area(block.area.sheet, top, left, bottom, right))


@function("INDIRECT", "tB", gives_many=True, takes_cells=True, gives_references=True)
def _indirect(cells: Cells, text: str, is_a1: bool = True) -> Any:
    cell = cells.current
    reference = cells.model.reference_spelt(text if is_a1 else _in_a1(text, cell.row, cell.column), cell)
    return cells.reach(reference.area(*cell)) if reference else REF


def _in_a1(text: str, row: int, column: int) -> str:
    sheet, mark, address = text.rpartition("!")
    corners = []
    for corner in address.split(":"):
        if not (corner and (found := _R1C1.fullmatch(corner))):
            return "" if re.fullmatch(r"\$?[A-Za-z]{1,3}\$?\d+", corner) else text
        at_row, at_column = (
            None if part is None else int(part) if part.isdigit() else own + int(part.strip("[]") or 0)
            for part, own in zip(found.groups(), (row, column), strict=True)
        )
        if any(place is not None and place < 1 for place in (at_row, at_column)):
            raise unsupported("its INDIRECT reaches around the edge of the sheet")
        corners.append((column_letters(at_column) if at_column else "") + str(at_row or ""))
    return sheet + mark + f"{corners[0]}:{corners[-1]}"


@function("ADDRESS", "iiIBT", has_defaults=True)
def _address(row: int, column: int, kind: int = 1, is_a1: bool = True, sheet: str | None = None) -> Any:
    if not (0 < row <= MAX_ROW and 0 < column <= MAX_COLUMN and 0 < kind < 5):
        return VALUE
    row_fixed, column_fixed = kind < 3, kind % 2 == 1
    prefix = "" if sheet is None else sheet_prefix(sheet) if sheet else "!"
    if is_a1:
        return f"{prefix}{'$' * column_fixed}{column_letters(column)}{'$' * row_fixed}{row}"
    return f"{prefix}R{row if row_fixed else [row]}C{column if column_fixed else [column]}"


@function("CELL", "tr", takes_cells=True)
def _cell(cells: Cells, what: str, given: Any) -> Any:
    block, what = _reference(given), what.lower()
    sheet, row, column = block.area.first
    if what in ("row", "col"):
        return row if what == "row" else column
    if what == "contents":
        return block.at(0, 0)
    if what == "type":
        return "b" if (value := block.at(0, 0)) is None else "l" if type(value) is str else "v"
    if what == "address" and sheet == cells.current.sheet:
        return _address(row, column)
    if what == "filename" and (pattern := cells.model.formulas.get(cells.current)):
        rest, count = _SHEET_NAME.subn("", pattern.shape.template.replace(" ", ""))
        if count and "CELL(" not in rest.upper():
            return f"[book.xlsx]{sheet}"
    raise unsupported(f'CELL("{what}") depends on formats, or on where the file is kept')


@function("ISFORMULA", "r", takes_cells=True)
def _isformula(cells: Cells, given: Any) -> bool:
    area = _reference(given).area
    if area.size > 1 or area.first in cells.model.anchors:
        raise unsupported("its ISFORMULA is given a range, or a part of an array formula")
    return area.first in cells.model.formulas


def numbered(block: Any, by_row: bool, in_array: bool) -> Any:
    """What ROW or COLUMN gives."""
    if not isinstance(block, Range):
        return block if not isinstance(block, Block | Union | float | str | bool) else VALUE
    first, count = (block.area.top, block.rows) if by_row else (block.area.left, block.columns)
    if not in_array or count == 1:
        return float(first)
    if (numbered, by_row) not in block.indexes:
        size = (count, 1) if by_row else (1, count)
        block.indexes[numbered, by_row] = Block(list(map(float, range(first, first + count))), *size)
    return block.indexes[numbered, by_row]


define("a", {"ROWS": lambda block: block.rows, "COLUMNS": lambda block: block.columns})
function("ISREF", "r")(lambda given: isinstance(given, Range | Union))
function("HYPERLINK", "tV")(lambda target, *shown: shown[0] if shown else target)
