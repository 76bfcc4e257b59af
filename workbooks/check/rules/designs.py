"""The ways in which a cell is unlike its neighbours on purpose, on a sheet of any layout."""

import re
from collections.abc import Container

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import Value, same
from ghgxl.engine.syntax import Pattern
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook
from ghgxl.workbooks.check.rules.totals import is_total

_FIGURE = re.compile(r"(?=.*(?<![\w{.])\d)(?!.*\w\()[\w.{}()*/ %-]+")
_MOST_STEPS = 3
_MOST_CELLS = 30  # in a range that is followed


def is_by_design(subject: CheckedWorkbook, cell: Cell, usual: Pattern) -> bool:
    own = subject.model.written[cell.sheet].get(cell[1:])
    if own and own.shape is usual.shape and own.areas(cell) == usual.areas(cell):
        return True  # only its $ signs differ
    if _is_an_input(usual):
        return True
    return _would_read_itself(subject, cell, usual) or (own is not None and _is_subtotal(subject, cell, own, usual))


def _is_an_input(usual: Pattern) -> bool:
    """A figure that is written with its unit, such as =4*GW."""
    shape = usual.shape
    is_fixed = all(all(reference.fixed) for reference in usual.references) and "[" not in shape.template
    return is_fixed and bool(_FIGURE.fullmatch(shape.template))


def _would_read_itself(subject: CheckedWorkbook, cell: Cell, usual: Pattern) -> bool:
    """Then it is what the others start from, as the end of an interpolation is."""
    resolved = subject.model.resolved(usual, cell)
    areas = resolved.areas(cell) if isinstance(resolved, Pattern) else []
    for _ in range(_MOST_STEPS):
        small = [area for area in areas if area.size <= _MOST_CELLS]
        if any(area.holds(cell) for area in small):
            return True
        read = {Cell(area.sheet, *position) for area in small for position in area.positions()}
        areas = [area for source in read if source in subject.model.formulas for area in subject.model.areas(source)]
    return False


def _is_subtotal(subject: CheckedWorkbook, cell: Cell, own: Pattern, usual: Pattern) -> bool:
    """It adds up some of the cells that it is unlike."""
    written = subject.model.written[cell.sheet]
    firsts = [area.first for area in own.areas(cell) if area.sheet == cell.sheet]
    adds = is_total(subject, cell) or own.shape.template == "{0}+{1}"
    return own.shape is not usual.shape and adds and any(written.get(first[1:]) is usual for first in firsts)


def is_of_a_line(subject: CheckedWorkbook, cell: Cell, odd: Container[Cell]) -> bool:
    """Whether the rows around it are odd in the same column, or the cell beside it is odd in another way."""
    written = subject.model.written[cell.sheet]
    own = written.get(cell[1:])
    near = [cell._replace(row=cell.row + step) for step in (-2, -1, 1, 2)]
    if sum(other in odd and (other[1:] in written) is (own is not None) for other in near) >= 2:
        return True
    beside = [cell._replace(column=cell.column + step) for step in (-1, 1)]
    return own is not None and any(other in odd and written.get(other[1:], own) is not own for other in beside)


def is_a_base_year(subject: CheckedWorkbook, cell: Cell, mended: Value) -> bool:
    """Whether it starts its row, and has what the formula of the later years would give."""
    before = cell._replace(column=cell.column - 1)
    is_first = before not in subject.model.formulas and type(subject.value(before)) is not float
    return (
        is_first
        and same(subject.value(cell), mended)
        and cell._replace(column=cell.column + 1) in subject.model.formulas
    )
