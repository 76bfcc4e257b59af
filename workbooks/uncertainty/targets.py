"""The results whose uncertainty is wanted."""

from collections.abc import Sequence
from dataclasses import dataclass

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation import Calculation
from ghgxl.engine.errors import UnusableError
from ghgxl.workbooks.inventory.ledgers import part_totals
from ghgxl.workbooks.inventory.structure import SUMMARY_KEY, WITHOUT_LAND_USE, Inventory, RowKind
from ghgxl.workbooks.uncertainty.sheet import Statement

_MOST_RESULTS = 50


@dataclass(frozen=True)
class Target:
    name: str
    cell: Cell
    base: Cell | None = None  # from which its trend is measured
    category: str = ""
    unit: str = ""
    part: str = ""


def inventory_targets(
    inventory: Inventory, calculation: Calculation, year: int | None, base_year: int | None
) -> tuple[list[Target], int, int | None]:
    """The totals of each category, each part and the inventory; by default the last year's, against the first."""
    totals = [(sheet, item) for sheet in inventory.sheets.values() for item in sheet.of_kind(RowKind.TOTAL)]
    totals.sort(key=lambda total: total[0].key == SUMMARY_KEY)
    years = sorted({y for _, item in totals for y, cell in item.cells.items() if y and _is_number(calculation, cell)})
    if not years:
        raise UnusableError("no year has a total yet. Enter activity data first.")
    if {year, base_year} - {None, *years}:
        raise UnusableError(f"the years that have a total are: {', '.join(map(str, years))}.")
    year = year or years[-1]
    base_year = base_year or (years[0] if years[0] < year else None)
    targets = []
    for sheet, item in totals:
        cell, base = item.cells.get(year), item.cells.get(base_year) if base_year else None
        if cell and isinstance(calculation.value(cell), CellError):
            raise UnusableError(f"{cell} is {calculation.value(cell)}. Mend it first; ghgxl check names the cause.")
        if cell and _is_number(calculation, cell):
            name = "Total" if sheet.key == SUMMARY_KEY else sheet.title
            targets.append(Target(name, cell, base, sheet.key, item.unit))
    for item in [item for item in inventory.items() if (item.category, item.name) == (SUMMARY_KEY, WITHOUT_LAND_USE)]:
        if _is_number(calculation, item.cells[year]):
            targets.insert(-1, Target(item.name, item.cells[year], item.cells.get(base_year), "", item.unit))
    parts = part_totals(inventory.sheets[SUMMARY_KEY], calculation.value) if SUMMARY_KEY in inventory.sheets else {}
    targets[-1:-1] = [
        Target(f"Part: {part}", item.cells[year], item.cells.get(base_year), "", item.unit, part)
        for part, item in parts.items()
        if _is_number(calculation, item.cells[year])
    ]
    return targets, year, base_year


def own_targets(
    calculation: Calculation, statements: Sequence[Statement], results: Sequence[Cell], base: Cell | None
) -> list[Target]:
    """The cells asked for, or else the formulas that the inputs feed and that nothing else uses."""
    if not results:
        sheets = {statement.place.sheet: statement.place.column for statement in statements}
        inputs = [cell for statement in statements for cell in statement.cells]
        reached = [cell for cell in calculation.graph.dependents(inputs) if sheets.get(cell.sheet) != cell.column]
        areas = {
            area for cell in reached if cell in calculation.model.formulas for area in calculation.model.areas(cell)
        }
        used, ranges = {area.first for area in areas}, [area for area in areas if area.size > 1]
        last = (cell for cell in reached if cell not in used and not any(area.holds(cell) for area in ranges))
        results = [cell for cell in last if _is_number(calculation, cell)]
        if not 0 < len(results) <= _MOST_RESULTS:
            raise UnusableError(f"the inputs feed {len(results)} final formulas. Name those you want with --result.")
    for cell in [*results, *filter(None, [base])]:
        if not _is_number(calculation, cell):
            raise UnusableError(f"{cell} is {calculation.value(cell) or 'blank'}, and not a number.")
    return [Target(_label(calculation, cell), cell, base) for cell in results]


def _is_number(calculation: Calculation, cell: Cell) -> bool:
    return type(calculation.value(cell)) is float


def _label(calculation: Calculation, cell: Cell) -> str:
    beside = (calculation.value(cell._replace(column=column)) for column in range(1, min(cell.column, 4)))
    return next((f"{text.strip()} ({cell})" for text in beside if isinstance(text, str) and text.strip()), str(cell))
