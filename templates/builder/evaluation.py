"""Evaluating declared rows in Python, to learn what each result rests on and how far rounding can move it.

The values saved in a workbook do not come from here, but from an engine that runs its formulas.
"""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ghgxl.templates.declare.arithmetic import Arithmetic, resolved
from ghgxl.templates.declare.gases import spare_gwp
from ghgxl.templates.declare.nodes import (
    Carried,
    Difference,
    Either,
    Elsewhere,
    FirstYear,
    Gwp,
    IfOccurring,
    Previous,
    ResultScale,
    SpareGas,
    Total,
    Window,
    Year,
)
from ghgxl.templates.declare.offered_units import offered_units
from ghgxl.templates.declare.rows import At, Row
from ghgxl.udfs import InputError
from ghgxl.udfs.common.gwp import GWP
from ghgxl.udfs.core.method import Call
from ghgxl.udfs.core.operations import OPERATIONS
from ghgxl.udfs.core.rules import prepare
from ghgxl.udfs.core.symbolic import Expr, Operation
from ghgxl.udfs.core.text import MISSING_KEYS, NOT_ESTIMATED, ZERO_KEYS
from ghgxl.workbooks.inventory.structure import RowKind

Place = tuple[Row, int | None]


@dataclass(frozen=True)
class Traced:
    value: float | str | None
    rounding: float = 0.0  # the most that the rounding of printed inputs can move it
    slack: float = 0.0  # the most that explained differences further up can move it
    inputs: frozenset[Place] = frozenset()  # the typed cells that it rests on
    causes: frozenset[Place] = frozenset()  # the cells with those explained differences
    by_method: bool = False


class Evaluation:
    def __init__(self, years: Sequence[int], gwp_set: str, explained: dict[Place, float] | None = None) -> None:
        self.years, self.gwp_set, self.explained = years, gwp_set, explained or {}
        self._cells: dict[Place, Traced] = {}
        self._arithmetic = functools.cache(Arithmetic)

    def cell(self, row: Row, year: int | None) -> Traced:
        place = row, None if row.constant else year
        if place not in self._cells:
            try:
                traced = self._compute(*place)
            except (InputError, ZeroDivisionError) as fault:
                raise ValueError(f"{row!r}, {year}: {fault}") from None
            if place in self.explained:
                traced = replace(traced, slack=traced.slack + self.explained[place], causes=traced.causes | {place})
            self._cells[place] = traced
        return self._cells[place]

    def _compute(self, row: Row, year: int | None) -> Traced:
        if not row.has_cell(year):
            return Traced(None)
        if row.formula is not None:
            return _blank_as_missing(self._node(row.formula, year))
        entry = row.entry(year)
        if entry is None:
            is_idle = row.spare is not None and row.kind is RowKind.ACTIVITY and not row.spare.entries
            if is_idle and not row.takes_none:
                return Traced("NO")
            entry = row.if_all_blank.entry(None) if row.if_all_blank is not None and not row.entries else None
        if entry is None:
            return Traced(None)
        if row.takes_none and entry.value in ZERO_KEYS:
            entry = replace(entry, value=0.0)
        if row.entered_in and isinstance(entry.value, float):
            heat = row.calorific_value.entered(year) if row.calorific_value is not None and row.is_by_mass else 1.0
            if not isinstance(heat, float):
                raise InputError("a fuel is given by mass, but has no calorific value")
            entry = replace(entry, value=entry.value * offered_units(row)[row.entered_in] * heat)
        return Traced(entry.value, entry.rounding, inputs=frozenset({(row, year)}))

    def _node(self, node: Any, year: int | None) -> Traced:
        node = resolved(node)
        if not isinstance(node, Expr):
            return Traced(float(node) if isinstance(node, int | float) else node)
        if isinstance(node, Row):
            return self.cell(node, year)
        if isinstance(node, At):
            return self.cell(node.args[0], node.year)
        if isinstance(node, Gwp):
            return Traced(_gwp(node.gas, self.gwp_set))
        if isinstance(node, SpareGas):
            name, own = (row.entered(None) for row in node.args)
            return Traced(
                spare_gwp(str(name or ""), own if isinstance(own, float) else None, self.gwp_set)[node.column]
            )
        if isinstance(node, ResultScale):
            return Traced(1.0)
        if isinstance(node, Elsewhere):
            return self.cell(node.args[0], year) if node.args else Traced(None)
        if isinstance(node, IfOccurring):
            cells = [self.cell(row, year) for row in node.args[1:]]
            return _sum(cells) if all(cell.value in ZERO_KEYS for cell in cells) else self._node(node.args[0], year)
        if isinstance(node, Difference):
            one, other = (self.cell(row, year).value for row in node.args)
            return Traced(100 * (one / other - 1) if type(one) is float and type(other) is float and other else "NA")
        if isinstance(node, Total):
            return _sum([self.cell(row, year) for row in node.args])
        if isinstance(node, Either):
            typed, then, otherwise = node.args
            return self._node(otherwise if self.cell(typed, year).value is None else then, year)
        if isinstance(node, Call):
            traced = _propagate(node.method.evaluate, [self._node(arg, year) for arg in node.args])
            return replace(traced, by_method=True)
        if isinstance(node, Operation):
            return self._operation(self._arithmetic(node), year)
        if year is None:
            raise InputError("a row without years cannot refer to the year")
        return self._over_time(node, year)

    def _over_time(self, node: Expr, year: int) -> Traced:
        if isinstance(node, Year):
            return Traced(float(year))
        if isinstance(node, FirstYear):
            return Traced(float(self._first_year(node.args[0], year)))
        if isinstance(node, Previous | Carried):
            row, first, *since = node.args
            if year == min((self._first_year(typed, year) for typed in since), default=self.years[0]):
                return self._node(first, year)
            last = self.cell(row, year - 1) if year - 1 in self.years else Traced(NOT_ESTIMATED)
            is_cut = isinstance(node, Carried) and last.value in (None, NOT_ESTIMATED)
            restarts = is_cut and type(self._node(first, year).value) is float
            return self._node(first, year) if restarts else last
        assert isinstance(node, Window)
        length = self.cell(node.args[1], year).value
        if not isinstance(length, float):
            return Traced(NOT_ESTIMATED)
        start = self.cell(node.args[2], year).value if len(node.args) > 2 else self.years[0]
        span = [past for past in range(int(start or year), year + 1) if year - past < length]
        cells = [self.cell(node.args[0], past) if past in self.years else Traced(None) for past in span]
        complete = all(isinstance(cell.value, float) or cell.value in ZERO_KEYS for cell in cells)
        return _sum([Traced(0.0), *cells]) if complete else Traced(NOT_ESTIMATED)

    def _first_year(self, typed: Row, year: int) -> int:
        return min([year, *(past for past in self.years if typed.entry(past))])

    def _operation(self, arithmetic: Arithmetic, year: int | None) -> Traced:
        def compute(values: Sequence[object]) -> float | str:
            ready = prepare(arithmetic.arguments, values)
            if isinstance(ready, str):
                return ready
            combine = lambda name, args: OPERATIONS[name](*args)  # noqa: E731
            return float(arithmetic.with_operands(ready, combine, lambda node: self._node(node, year).value))

        traced = _propagate(compute, [self._node(operand, year) for operand in arithmetic.operands])
        has_factor = any(isinstance(o, Row) and o.kind is RowKind.FACTOR for o in arithmetic.operands)
        return replace(traced, by_method=True) if has_factor else traced


@functools.cache
def _gwp(gas: str, gwp_set: str) -> float:
    return float(GWP(gas, gwp_set))


def _blank_as_missing(traced: Traced) -> Traced:
    return traced if traced.value is not None else Traced(NOT_ESTIMATED)


def _joined(value: float | str, rounding: float, slack: float, parts: Sequence[Traced]) -> Traced:
    inputs = frozenset[Place]().union(*(part.inputs for part in parts))
    causes = frozenset[Place]().union(*(part.causes for part in parts))
    return Traced(value, rounding, slack, inputs, causes, any(part.by_method for part in parts))


def _sum(parts: Sequence[Traced]) -> Traced:
    numbers = [part for part in parts if isinstance(part.value, float)]
    if not numbers:
        keys = [part.value or NOT_ESTIMATED for part in parts]
        return _joined(next((key for key in MISSING_KEYS if key in keys), keys[0]), 0, 0, parts)
    value = sum(part.value for part in numbers if isinstance(part.value, float))
    return _joined(value, sum(part.rounding for part in numbers), sum(part.slack for part in numbers), numbers)


def _propagate(compute: Callable[[Sequence[object]], float | str], parts: Sequence[Traced]) -> Traced:
    """Move each operand by its own margin, and add up the effects."""
    values: list[object] = [part.value for part in parts]
    value = compute(values)

    def effect(index: int, margin: float) -> float:
        operand = values[index]
        if not (margin and isinstance(operand, float) and isinstance(value, float)):
            return 0.0
        for moved in (operand + margin, operand - margin):
            try:
                return abs(float(compute([*values[:index], moved, *values[index + 1 :]])) - value)
            except (InputError, ZeroDivisionError):  # at the edge of its range: try the other way
                continue
        return 0.0

    rounding = sum(effect(i, part.rounding) for i, part in enumerate(parts))
    return _joined(value, rounding, sum(effect(i, part.slack) for i, part in enumerate(parts)), parts)
