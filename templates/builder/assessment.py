"""For each printed figure: what the workbook's value rests on, how far rounding can move it, and why it differs."""

from collections.abc import Sequence
from dataclasses import dataclass

from ghgxl.engine.book.values import same
from ghgxl.templates.builder.evaluation import Evaluation, Place, Traced
from ghgxl.templates.declare import Row
from ghgxl.templates.declare.nodes import Total
from ghgxl.templates.editions.figures import Figure
from ghgxl.workbooks.inventory.published import MIXTURE, Basis, Status, agreement, difference
from ghgxl.workbooks.inventory.structure import RowKind

ILLEGIBLE = "The figure is illegible in the scanned report, so there is nothing to compare."


@dataclass(frozen=True)
class Assessment:
    figure: Figure
    row: Row
    value: float | str | None
    status: Status
    basis: Basis
    allowed: float
    explanation: str = ""  # empty if it agrees, or if nothing accounts for the difference


def assess(figures: Sequence[Figure], years: Sequence[int], gwp_set: str) -> list[Assessment]:
    results = [(figure, figure.row) for figure in figures if figure.role == "result" and figure.row is not None]
    # An explained difference carries on into whatever is computed from the same cell.
    plain, origins, sizes = Evaluation(years, gwp_set), dict[Place, Figure](), dict[Place, float]()
    for figure, row in results:
        if figure.explanation and (gap := difference(figure.number, plain.cell(row, figure.year).value)):
            place = _origin(row), None if _origin(row).constant else figure.year
            origins[place], sizes[place] = figure, abs(gap) + figure.digit
    evaluation = Evaluation(years, gwp_set, sizes)
    return [_assess(figure, row, evaluation.cell(row, figure.year), origins) for figure, row in results]


def _origin(row: Row) -> Row:
    formula = row.formula
    if isinstance(formula, Total) and len(formula.args) == 1:
        formula = formula.args[0]
    return _origin(formula) if isinstance(formula, Row) else row


def _assess(figure: Figure, row: Row, traced: Traced, origins: dict[Place, Figure]) -> Assessment:
    basis, allowed = _basis(figure, traced), figure.digit + traced.rounding
    if basis is Basis.REPORTED and len(traced.inputs) <= 1:
        allowed = figure.digit
    status = agreement(figure.printed, figure.number, traced.value, figure.digit, allowed)
    if status is not Status.DIFFERS:
        status = Status.REPORTED if basis is Basis.REPORTED else status
        return Assessment(figure, row, traced.value, status, basis, allowed)
    gap = abs(difference(figure.number, traced.value) or 0.0)
    causes = sorted({(f.category, f.table) for place in traced.causes if (f := origins[place]) is not figure})
    explanation = ""
    if not figure.printed:
        explanation = ILLEGIBLE
    elif figure.explanation:
        explanation = figure.explanation.text if gap <= figure.explanation.within else ""
    elif causes and isinstance(traced.value, float) and gap <= allowed + traced.slack:
        places = ", ".join(f"Table {table} ({category})" for category, table in causes)
        explanation = f"Follows from the difference explained at {places}."
    return Assessment(figure, row, traced.value, status, basis, allowed, explanation)


def _basis(figure: Figure, traced: Traced) -> Basis:
    if not figure.printed:
        return Basis.ILLEGIBLE
    entries = [(row, entry) for row, year in traced.inputs if (entry := row.entry(year))]
    if figure.printed == MIXTURE or not entries or any(entry.figure is figure for _, entry in entries):
        return Basis.REPORTED
    if len(entries) == 1 and same(_unsigned(entries[0][1].value), _unsigned(traced.value)):
        return Basis.REPORTED if figure.recomputable == "reported" else Basis.CARRIED
    if any(row.back_solved for row, _ in entries):
        return Basis.BACK_SOLVED
    from_activity = traced.by_method and all(row.kind is not RowKind.REPORTED for row, _ in entries)
    return Basis.ACTIVITY if from_activity else Basis.DERIVED


def _unsigned(value: float | str | None) -> float | str | None:
    return abs(value) if isinstance(value, float) else value
