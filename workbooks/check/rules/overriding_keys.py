"""The rule about a notation key that silences a calculation."""

from collections.abc import Iterator

from ghgxl.engine.book import Cell
from ghgxl.engine.syntax.tree import Call, Constant, Node, Operation, Slot, walk
from ghgxl.udfs.core.text import notation_key
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook
from ghgxl.workbooks.check.findings import Finding
from ghgxl.workbooks.crt.table_rows import table_row
from ghgxl.workbooks.inventory.structure import RowKind


def overriding_keys(subject: CheckedWorkbook) -> Iterator[Finding]:
    """An optional input replaces the calculation once it is filled, even with the NO that was meant for "no data"."""
    if subject.inventory is None:
        return
    seen: set[Cell] = set()
    for shape, cells in subject.by_shape.items():
        for override, calculation in _choices(shape.tree):
            for cell in [cell for cell in cells if cell.sheet not in subject.ledger_sheets]:
                typed = subject.source(override, cell)
                key = notation_key(subject.value(typed)) if typed else None
                if typed and key in ("NO", "NA") and typed not in seen and _has_data(subject, calculation, cell):
                    seen.add(typed)
                    if (item := subject.items.get(typed[:2])) and table_row(item.name):
                        continue  # one of several rows that are added up, which have a check of their own
                    message = (
                        f"{key} here replaces the calculation in {cell}, although that has data, so nothing is "
                        "counted. If you only lack this figure, leave the cell blank."
                    )
                    yield Finding("key-overrides-data", subject.doubt(typed), typed, message, str(typed[:2]))


def _choices(node: Node) -> Iterator[tuple[Slot, Node]]:
    """Of IF(input="", calculation, ...) and those that its calculation starts with."""
    match node:
        case Call("IF", (Operation("=", (Slot() as override, Constant(""))), calculation, _)):
            yield override, calculation
            yield from _choices(calculation)


def _has_data(subject: CheckedWorkbook, calculation: Node, cell: Cell) -> bool:
    for node in walk(calculation):
        if isinstance(node, Slot):
            area = subject.model.formulas[cell].references[node.index].area(*cell)
            for row, column in area.positions() if area.left == area.right == cell.column and area.size < 100 else ():
                item, value = subject.items.get((area.sheet, row)), subject.value(Cell(area.sheet, row, column))
                is_amount = (
                    item and item.kind is not RowKind.FACTOR and "/" not in item.unit and item.unit != "fraction"
                )
                if is_amount and type(value) is float and value:
                    return True
    return False
