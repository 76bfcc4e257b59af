"""What an input cell accepts, and how the sheet says so."""

import math
from collections.abc import Iterable, Mapping

from ghgxl.addin.forms.keys import is_key
from ghgxl.addin.forms.tracing import literal
from ghgxl.engine.book.addresses import cell_name
from ghgxl.templates.builder.drawing import styles
from ghgxl.templates.builder.drawing.canvas import Page
from ghgxl.templates.builder.hints import Hint, hint_options, input_hint
from ghgxl.templates.builder.layout import UNIT_COLUMN, Layout
from ghgxl.templates.declare import Row, Sheet
from ghgxl.udfs.core import Range
from ghgxl.udfs.core.method import Call
from ghgxl.udfs.core.symbolic import walk
from ghgxl.udfs.core.text import NOTATION_KEYS
from ghgxl.workbooks.inventory.structure import INPUT_KINDS


def input_limits(sheets: Iterable[Sheet]) -> dict[Row, Range]:
    """The numbers that each input allows: what the functions that it feeds allow, or else what its unit suggests."""
    rows = [row for sheet in sheets for row in sheet.rows.values()]
    limits = {
        row: Range(-math.inf if row.signed else 0, 1 if row.unit == "fraction" else math.inf)
        for row in rows
        if row.formula is None and row.kind in INPUT_KINDS
    }
    for call in (node for row in rows for node in walk(row.formula) if isinstance(node, Call)):
        for argument, arg in zip(call.method.arguments, call.args, strict=True):
            if isinstance(arg, Row) and arg in limits and isinstance(argument.accepts, Range):
                ours, theirs = limits[arg], argument.accepts
                above = ours.above_low or theirs.above_low
                limits[arg] = Range(max(ours.low, theirs.low), min(ours.high, theirs.high), above_low=above)
    return limits


def guard_inputs(page: Page, limits: dict[Row, Range], layout: Layout) -> None:
    """Refuse a bad figure as it is typed, and colour it red if it is pasted in."""
    groups: dict[tuple[Range, bool], dict[str, Hint]] = {}
    # A rule's formula is read from the topmost of its cells, so that range must come first.
    for row, allowed in sorted(limits.items(), key=lambda item: layout.row_numbers[item[0]]):
        number = layout.row_numbers[row]
        first, last = (layout.cell(row, year).column for year in (layout.years[0], layout.years[-1]))
        cells = f"{cell_name(number, first)}:{cell_name(number, last)}"
        groups.setdefault((allowed, row.constant), {})[cells] = input_hint(row)
    for (allowed, _), ranges in groups.items():
        guard_cells(page, ranges, allowed)


def guard_cells(page: Page, hints: Mapping[str, Hint], allowed: Range) -> None:
    """`hints` is by range, from the top down."""
    message = f"Enter {allowed.describe()}, or a notation key: {', '.join(NOTATION_KEYS)}."
    refusal = {"validate": "custom", "error_title": "Not a valid figure", "error_message": message}
    groups: dict[Hint, list[str]] = {}
    for cells, hint in hints.items():
        groups.setdefault(hint, []).append(cells)
    for hint, ranges in groups.items():
        options = {"value": f"={_is_valid(ranges[0], allowed)}", "multi_range": " ".join(ranges)}
        page.sheet.data_validation(ranges[0], refusal | options | hint_options(hint))
    page.highlight(" ".join(hints), f"NOT({_is_valid(next(iter(hints)), allowed)})", styles.ALERT)


def _is_valid(cells: str, allowed: Range) -> str:
    cell = cells.partition(":")[0]
    tests = [f"{cell}{'>' if allowed.above_low else '>='}{literal(allowed.low)}"] * math.isfinite(allowed.low)
    tests += [f"{cell}<={literal(allowed.high)}"] * math.isfinite(allowed.high)
    in_range = f"AND({','.join(tests)})" if tests else "TRUE"
    return f'IF(ISNUMBER({cell}),{in_range},OR({cell}="",{is_key(cell)}))'


def offer_units(page: Page, rows: Iterable[Row], layout: Layout) -> None:
    """Give each row's Unit cell its drop-down."""
    groups: dict[str, list[str]] = {}
    for row in rows:
        groups.setdefault(layout.unit_range(row), []).append(cell_name(layout.row_numbers[row], UNIT_COLUMN))
    for units, cells in groups.items():
        page.sheet.data_validation(cells[0], unit_rule(units) | {"multi_range": " ".join(cells)})


def unit_rule(units: str) -> dict[str, object]:
    return {"validate": "list", "source": f"={units}", "error_message": "Choose a unit from the list."}
