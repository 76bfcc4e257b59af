"""Rules that compare fresh results with the values saved in the file, and with the printed tables."""

from collections.abc import Iterator
from urllib.parse import unquote

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError, Value, same
from ghgxl.engine.calculation import Calculation
from ghgxl.engine.calculation.trials import changed, results_alone
from ghgxl.engine.syntax import Pattern
from ghgxl.engine.syntax.tree import Constant, walk
from ghgxl.udfs import FUNCTIONS
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook, quoted
from ghgxl.workbooks.check.findings import Finding, Severity
from ghgxl.workbooks.inventory.published import Status
from ghgxl.workbooks.inventory.structure import CHECK_KINDS

# Of the largest number that goes into a formula: what the order of additions can change.
_NOISE = 1e-13


def stale_values(subject: CheckedWorkbook) -> Iterator[Finding]:
    book, calculation = subject.book, subject.calculation
    saved = {cell: book.value(cell) for cell in calculation.calculated()}
    # Libraries that cannot calculate write a zero for every formula, and ask Excel to recalculate.
    if book.recalculates_on_load and all(value in (None, 0.0) for value in saved.values()):
        saved = dict.fromkeys(saved)
    if missing := sum(value is None and subject.value(cell) != "" for cell, value in saved.items()):
        message = (
            f"{missing:,} of the formulas had no saved value, so there was nothing to compare their results with. "
            "Previews show them empty or as zero; `ghgxl calc -o` saves the values."
        )
        yield Finding("no-saved-values", Severity.NOTE, None, message)
    if unknown := _saved_without_functions(subject, saved):
        saved |= dict.fromkeys(unknown)
        message = (
            f"The file was last saved by a program without the ghgxl functions, so {len(unknown):,} formulas show "
            "an error, and there was nothing to compare their results with. `ghgxl calc -o` saves the "
            "values; `ghgxl export --functions plain` gives a file that LibreOffice can calculate."
        )
        yield Finding("no-saved-values", Severity.NOTE, None, message)
    differing = [
        c for c, old in saved.items() if old is not None and old != (new := calculation.value(c)) and not same(old, new)
    ]
    for cell in _out_of_date(calculation, saved, differing):
        if not isinstance(new := calculation.value(cell), CellError):
            message = (
                f"The file shows {quoted(saved[cell])}, but the formula gives {quoted(new)}. "
                f"Recalculate in Excel (Ctrl+Alt+F9) and save, or use `ghgxl calc -o`.{subject.reach([cell])}"
            )
            cause = cell.sheet, subject.model.written[cell.sheet].get(cell[1:])
            yield Finding("stale-value", Severity.ERROR, cell, message, "stale", cause)


def _out_of_date(calculation: Calculation, saved: dict[Cell, Value], differing: list[Cell]) -> list[Cell]:
    """Those whose saved value does not follow from the saved values that they read.

    Any other only inherits its difference, from one of these or from a rounding error that a formula magnifies.
    """
    if not differing:
        return []
    with changed(calculation, {cell: value for cell, value in saved.items() if value is not None}):
        results = results_alone(calculation, [(cell, None) for cell in differing])
        return [
            cell
            for cell, new in zip(differing, results, strict=True)
            if not (same(saved[cell], new) or _is_noise(calculation, cell, new))
        ]


def _saved_without_functions(subject: CheckedWorkbook, saved: dict[Cell, Value]) -> list[Cell]:
    """The cells that such a save has spoilt. A number among them, as from IFERROR, can mislead, and stays stale."""
    # LibreOffice shows #VALUE! for a call to a LAMBDA.
    has_lambdas = any("LAMBDA(" in formula.upper() for formula in subject.book.names.values())
    signs = {CellError("#NAME?"), *[CellError("#VALUE!")] * has_lambdas}
    if signs.isdisjoint(saved.values()):
        return []
    shapes = [shape for shape in subject.by_shape if any(call.name in FUNCTIONS for call in shape.calls)]
    callers = [cell for shape in shapes for cell in subject.by_shape[shape]]
    reached = {*callers, *subject.graph.dependents(callers)} & saved.keys()
    spoilt = [c for c in reached if saved[c] is not None and saved[c] != subject.value(c)]
    if not any(saved[cell] in signs for cell in spoilt):
        return []
    checks = [cell for item, cells in subject.columns() if item.kind in CHECK_KINDS for cell in cells]
    counting = {*checks, *subject.graph.dependents(checks)}  # these have counted the errors
    return [cell for cell in spoilt if type(saved[cell]) is not float or cell in counting]


def _is_noise(calculation: Calculation, cell: Cell, new: object) -> bool:
    model = calculation.model
    old = model.book.value(cell)
    if type(old) is not float or type(new) is not float:
        return False
    formula = model.anchors.get(cell, cell)
    operands = [node.value for node in walk(model.formulas[formula].shape.tree) if isinstance(node, Constant)]
    for area in model.areas(formula):
        values = calculation.values[area.sheet]
        if area.size <= len(values):
            operands += map(values.get, area.positions())
        else:
            operands += [value for position, value in values.items() if area.holds(Cell(area.sheet, *position))]
    scale = max((abs(operand) for operand in operands if type(operand) is float), default=0.0)
    # Only a subtraction loses digits, and what it leaves is small beside its operands.
    return abs(old - new) <= _NOISE * scale and (
        abs(old - new) <= 1e-3 * abs(new) or min(abs(old), abs(new)) <= _NOISE * scale
    )


def linked_files(subject: CheckedWorkbook) -> Iterator[Finding]:
    linked, known = subject.book.linked_values, dict[Pattern, set[int]]()
    for cell, pattern in subject.model.formulas.items() if linked else ():
        if pattern not in known:
            known[pattern] = {
                int(r.sheet[1:].partition("]")[0]) for r in pattern.references if r.sheet and r.sheet in linked
            }
        for number in known[pattern]:
            message = (
                f"It reads {unquote(subject.book.links[number - 1].target)}. Those values are taken from the copy in "
                "this workbook, and may be out of date: the link was not followed."
            )
            yield Finding("linked-file", Severity.NOTE, cell, message, cause=number)


def published_figures(subject: CheckedWorkbook) -> Iterator[Finding]:
    for c in subject.published:
        if c.status is not Status.DIFFERS or (c.value is None and c.cell in subject.unverified):
            continue
        figure = f"Table {c.table}, {c.row}{f', {c.year}' if c.year else ''}"
        message = (
            f"{figure}: printed {c.printed or 'illegibly'}; the workbook gives {quoted(c.value)} {c.unit}".rstrip()
            + "."
        )
        if c.explained:
            yield Finding("published-differs", Severity.NOTE, c.cell, f"{message} {c.explanation}", c.explanation)
        else:
            remedy = "Undo the change to an input, a formula or the GWP set, or explain it on the Published sheet."
            if c.explanation:
                remedy = "The Published sheet explains a difference of another size. " + remedy
            yield Finding("published-differs", Severity.ERROR, c.cell, f"{message} {remedy}", f"{c.category} {c.table}")
