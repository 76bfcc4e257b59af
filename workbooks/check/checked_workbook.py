"""A calculated workbook, with what several rules need to know about it."""

import dataclasses
import functools
import os
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence

from ghgxl.engine.book import Book, Cell
from ghgxl.engine.book.values import Value
from ghgxl.engine.calculation import Calculation
from ghgxl.engine.model.dependencies import CellIndex
from ghgxl.engine.syntax import Shape
from ghgxl.engine.syntax.tree import Call, Constant, Node, Slot
from ghgxl.udfs import FUNCTIONS
from ghgxl.udfs.core.arguments import Argument
from ghgxl.workbooks.captions import row_label
from ghgxl.workbooks.check.findings import Severity
from ghgxl.workbooks.check.timelines import Series, find_series
from ghgxl.workbooks.inventory.as_built import AsBuilt
from ghgxl.workbooks.inventory.format_1 import complete_format_1
from ghgxl.workbooks.inventory.ledgers import Ledger, read_ledgers
from ghgxl.workbooks.inventory.live_checks import LiveCheck, live_checks
from ghgxl.workbooks.inventory.published import PUBLISHED_NAME, Comparison, Status, compare_published
from ghgxl.workbooks.inventory.structure import (
    CHECKS_NAME,
    GWP_TABLE_NAME,
    KEY_CATEGORIES_NAME,
    PARTS_NAME,
    SUMMARY_KEY,
    UNCERTAINTY_NAME,
    UNITS_NAME,
    Item,
    named_cell,
    read_inventory,
)

# Following one cell's dependents can take as long as the workbook is large.
_MAX_TRACED = 40
_EXCERPT = 70
_LIST_NAMES = (
    PUBLISHED_NAME,
    GWP_TABLE_NAME,
    KEY_CATEGORIES_NAME,
    UNCERTAINTY_NAME,
    CHECKS_NAME,
    UNITS_NAME,
    PARTS_NAME,
)


class CheckedWorkbook:
    def __init__(self, book: Book, calculation: Calculation) -> None:
        self.book, self.calculation = book, calculation
        self.model, self.graph, self.value = calculation.model, calculation.graph, calculation.value
        self.inventory = read_inventory(book)
        if self.inventory:
            complete_format_1(self.inventory)
        self._traced = 0

    @functools.cached_property
    def items(self) -> dict[tuple[str, int], Item]:
        """A template's rows, by sheet and row number."""
        sheets = self.inventory.sheets.values() if self.inventory else ()
        items = [item for sheet in sheets for item in (*sheet.items, *sheet.workings)]
        return {next(iter(item.cells.values()))[:2]: item for item in items if item.cells}

    def item_at(self, cell: Cell) -> Item | None:
        """The row whose figure for some year is in `cell`, or the column of a ledger that it stands in."""
        ledger = self.ledger_sheets.get(cell.sheet)
        if ledger is None:
            return self._by_cell.get(cell)
        return ledger.items.get(cell.column) if cell.row > ledger.header_row else None

    @functools.cached_property
    def ledgers(self) -> dict[str, Ledger]:
        return read_ledgers(self.book, self.inventory, self.value) if self.inventory else {}

    @functools.cached_property
    def ledger_sheets(self) -> dict[str, Ledger]:
        return {ledger.sheet: ledger for ledger in self.ledgers.values()}

    def columns(self) -> Iterator[tuple[Item, Collection[Cell]]]:
        """Each row of a template and each column of its ledgers, with its cells."""
        yield from ((item, item.cells.values()) for item in self.items.values())
        for ledger in self.ledgers.values():
            for column, item in ledger.items.items():
                yield item, [Cell(ledger.sheet, line.row, column) for line in ledger.lines]

    @functools.cached_property
    def _by_cell(self) -> dict[Cell, Item]:
        return {cell: item for item in self.items.values() for cell in item.cells.values()}

    @functools.cached_property
    def own_sheets(self) -> list[str]:
        """The sheets that are no category of a template, so that their layout must be inferred."""
        known = {sheet.sheet for sheet in self.inventory.sheets.values()} if self.inventory else set()
        known |= self.ledger_sheets.keys()
        return [name for name in self.book.sheets if name not in known and name != self.published_sheet]

    @functools.cached_property
    def published_sheet(self) -> str | None:
        header = named_cell(self.book, PUBLISHED_NAME)
        return header.sheet if header else None

    @functools.cached_property
    def lists(self) -> list[str]:
        """A template's sheets that list links to the others, so that no two rows need have one formula."""
        headers = (named_cell(self.book, name) for name in _LIST_NAMES) if self.inventory else ()
        return [header.sheet for header in headers if header]

    @functools.cached_property
    def series(self) -> list[Series]:
        found = [series for name in self.own_sheets for series in find_series(name, self.calculation.values[name])]
        for item in self.items.values():
            years = [year for year in item.cells if year is not None]
            found.append(Series(years, list(item.cells.values()), item))
        return found

    @functools.cached_property
    def by_shape(self) -> dict[Shape, list[Cell]]:
        """The cells of each formula that could be read."""
        cells = defaultdict(list)
        for cell, pattern in self.model.formulas.items():
            if cell not in self.model.obstacles:
                cells[pattern.shape].append(cell)
        return cells

    def arguments(self) -> Iterator[tuple[Argument, Node, list[Cell]]]:
        """Each argument of each call to one of our functions, what is written for it, and the cells that have it."""
        for shape, cells in self.by_shape.items():
            for call in shape.calls:
                yield from ((argument, node, cells) for argument, node in _arguments(call))

    def source(self, node: Node, cell: Cell) -> Cell | None:
        """The one cell that `node` refers to in the formula of `cell`."""
        if isinstance(node, Slot) and not node.is_range:
            return self.model.formulas[cell].references[node.index].area(*cell).first
        return None

    @functools.cached_property
    def unverified(self) -> set[Cell]:
        unchecked = self.calculation.unchecked
        return {*unchecked, *self.graph.dependents(unchecked)}

    @functools.cached_property
    def published(self) -> list[Comparison]:
        # A figure that rests on a saved value has not been reproduced.
        return [
            dataclasses.replace(c, status=Status.REPORTED)
            if c.cell in self.unverified and c.status is not Status.DIFFERS
            else c
            for c in compare_published(self.book, self.value)
        ]

    @functools.cached_property
    def live_checks(self) -> list[LiveCheck]:
        return list(live_checks(self.book, self.inventory, self.value)) if self.inventory else []

    @functools.cached_property
    def as_built(self) -> AsBuilt | None:
        return AsBuilt(self.book, self.inventory) if self.inventory else None

    def doubt(self, *cells: Cell) -> Severity:
        """A warning, or only a note if these are a US workbook's figures as the report gives them."""
        for cell in cells:
            item = self.items.get(cell[:2])
            if not (item and self.as_built and self.as_built.holds(item, cell)):
                return Severity.WARNING
        return Severity.NOTE

    @functools.cached_property
    def _texts(self) -> dict[str, list[tuple[str, int, int]]]:
        places = defaultdict(list)
        for sheet, values in self.calculation.values.items():
            for (row, column), value in values.items():
                if type(value) is str:
                    places[value].append((sheet, row, column))
        return places

    def texts(self, wanted: Callable[[str], object]) -> CellIndex:
        """The cells that hold such a text."""
        return CellIndex(place for text, places in self._texts.items() if wanted(text) for place in places)

    def label(self, cell: Cell) -> str:
        """The first text of the cell's row; in a ledger, its heading."""
        if cell.sheet in self.ledger_sheets and (item := self.item_at(cell)):
            return item.label
        return row_label(self.calculation.values[cell.sheet], cell.row, cell.column)

    def reach(self, cells: Sequence[Cell]) -> str:
        """A sentence on what depends on `cells`, with a space before it."""
        self._traced += 1
        if self._traced > _MAX_TRACED:
            return ""
        dependents = [c for c in self.graph.dependents(cells) if c.sheet != self.published_sheet and c not in cells]
        if len(dependents) < 2:
            return "".join(f" {cell} depends on it." for cell in dependents)
        summary = self.inventory.sheets.get(SUMMARY_KEY) if self.inventory else None
        shown = next((cell for cell in dependents if summary and cell.sheet == summary.sheet), dependents[-1])
        return f" {len(dependents):,} cells depend on it, among them {shown}."


def _arguments(call: Call) -> Iterator[tuple[Argument, Node]]:
    if method := FUNCTIONS.get(call.name):
        yield from zip(method.arguments, [*call.args, *[Constant(None)] * len(method.arguments)], strict=False)


def quoted(value: Value) -> str:
    """A value as a message shows it."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:,.10g}"
    return "empty" if value is None else f'"{value}"' if isinstance(value, str) else str(value)


def excerpt(formula: str, other: str | None = None) -> str:
    """Of a long formula, the start, or the first part in which it differs from another."""
    if len(formula) <= _EXCERPT:
        return "=" + formula
    alike = len(os.path.commonprefix([formula, other or ""]))  # noqa: RUF071
    start = alike - _EXCERPT // 3 if alike > _EXCERPT * 2 // 3 else 0
    end = start + _EXCERPT - 3
    return ("..." if start else "=") + formula[start:end] + "..." * (end < len(formula))
