"""The uncertainty of a workbook's results and of their trends."""

import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ghgxl.engine.book import Cell
from ghgxl.engine.calculation import Calculation
from ghgxl.engine.errors import UnusableError
from ghgxl.workbooks.inventory.ledgers import LineHeading, read_ledgers
from ghgxl.workbooks.inventory.structure import RESULT_SCALES, Inventory, RowKind, gwp_cells, read_inventory
from ghgxl.workbooks.uncertainty.distributions import Z95
from ghgxl.workbooks.uncertainty.draws.operands import is_array
from ghgxl.workbooks.uncertainty.draws.propagation import Propagation
from ghgxl.workbooks.uncertainty.sheet import PrintedRange, Statement, read_printed_ranges
from ghgxl.workbooks.uncertainty.targets import Target, inventory_targets, own_targets
from ghgxl.workbooks.uncertainty.variables import LedgerPlaces, Places, Variable, places_in, variables_of

DRAWS, SEED = 10_000, 0
_DRAWS_AT_ONCE = 10_000
_NUMBERS_AT_ONCE = 50_000_000  # 400 MB
_STEP = 1e-6  # by which each input is moved, to find its effect
_CONTRIBUTORS = 10
_COUNTED = (RowKind.EMISSION, RowKind.FIXED_CO2E, RowKind.CO2E)


@dataclass(frozen=True)
class Spread:
    """A figure with its 95% range by Monte Carlo, and the half-width of that range by error propagation."""

    value: float
    lower: float
    upper: float
    propagated: float

    def percent(self, amount: float) -> float | None:
        return 100 * amount / abs(self.value) if self.value else None


@dataclass
class Estimate:
    target: Target
    level: Spread
    trend: Spread | None  # the change since the base, in percent
    contributors: dict[str, float]  # each input's share of the variance, largest first
    draws: Any = field(repr=False)  # those in which no formula failed

    @property
    def is_stated(self) -> bool:
        """Whether any input with an uncertainty reaches it."""
        return self.level.lower != self.level.upper


@dataclass
class Analysis:
    draws: int
    seed: int
    year: int | None
    base_year: int | None
    estimates: list[Estimate]  # the main result is the last
    published: list[tuple[PrintedRange, Estimate]]
    unstated: list[tuple[str, Cell]]
    remarks: list[str]
    # Of the year's emissions and removals, each without its sign: those that no input with a range reaches.
    share_without_range: float | None = None


def analyse(
    calculation: Calculation,
    statements: Sequence[Statement],
    *,
    draws: int = DRAWS,
    seed: int = SEED,
    year: int | None = None,
    base_year: int | None = None,
    results: Sequence[Cell] = (),
    base: Cell | None = None,
) -> Analysis:
    """`results` and `base` name cells; without them, a template's totals or another workbook's last formulas."""
    inventory = read_inventory(calculation.model.book)
    places = places_in(inventory)
    ledgers = read_ledgers(calculation.model.book, inventory, calculation.value) if inventory else {}
    on_lines = LedgerPlaces(ledgers)
    variables = variables_of(statements, places, on_lines, calculation)
    if not variables:
        raise UnusableError(
            "no figure has an uncertainty. Give inputs theirs on the Uncertainty sheet; in a workbook of your own, "
            'add a sheet with the headings "Cell", "Distribution", "Lower %" and "Upper %".'
        )
    printed = []
    if inventory and not results:
        targets, year, base_year = inventory_targets(inventory, calculation, year, base_year)
        printed = [found for found in read_printed_ranges(calculation) if type(calculation.value(found.cell)) is float]
    else:
        targets, year, base_year = own_targets(calculation, statements, results, base), None, None
    beside = [Target(found.label, found.cell) for found in printed]
    wanted = [cell for target in [*targets, *beside] for cell in (target.cell, target.base) if cell]
    # A line's key counts its figures, but does not change with them.
    keys = [ledger.cell(line, LineHeading.KEY) for ledger in ledgers.values() for line in ledger.lines]
    propagation = Propagation(calculation, list(dict.fromkeys(wanted)), {*filter(None, keys)})
    other_years = on_lines.outside([year, base_year]) if year else set()
    read = {cell for cell in propagation.cells_read() if cell[:2] not in other_years}
    if propagation.slow is None:
        used = (Variable(v.key, v.label, v.distribution, [cell for cell in v.cells if cell in read]) for v in variables)
        variables = [variable for variable in used if variable.cells]
    simulation = _Simulation(propagation, variables, draws, seed)
    estimates = [simulation.estimate(target) for target in targets]
    published = [(found, simulation.estimate(target)) for found, target in zip(printed, beside, strict=True)]
    places |= {cell: (found[0], None) for cell in read if (found := on_lines.at(cell))}
    unstated = _unstated(calculation, read - {cell for v in variables for cell in v.cells}, places)
    remarks = list(_remarks(propagation, estimates, draws, by_category=not (inventory and inventory.basis)))
    share = _share_without_range(inventory, propagation, year) if inventory and inventory.basis and year else None
    if share is not None:
        remarks.insert(0, f"{share:.1%} of the total, counting removals without their sign, has no range at all.")
        if any(places[cell][0].kind is RowKind.ACTIVITY for _, cell in unstated if cell in places):
            remarks.insert(
                1, "Activity data without a range are taken as exact. Enter theirs on the Uncertainty sheet."
            )
    if inventory and year and base_year and (uneven := inventory.uneven(calculation.value, base_year, year)):
        remarks.append(uneven)
    return Analysis(draws, seed, year, base_year, estimates, published, unstated, remarks, share)


class _Simulation:
    def __init__(self, propagation: Propagation, variables: Sequence[Variable], draws: int, seed: int) -> None:
        self.nominal, self.variables = propagation.calculation.value, variables
        self.deviations = np.array([variable.distribution.deviation() for variable in variables])

        def run(factors: Sequence[Any], count: int) -> dict[Cell, Any]:
            return propagation.run({c: by for v, by in zip(variables, factors, strict=True) for c in v.cells}, count)

        steps = np.eye(len(variables)) * _STEP
        self.moved = run(list(1 + np.hstack([steps, -steps])), 2 * len(variables))
        # Each input has its own stream, so that adding one leaves the draws of the others as they were.
        streams = [np.random.default_rng([seed, zlib.crc32(variable.key.encode())]) for variable in variables]
        batches = []
        at_once = min(_DRAWS_AT_ONCE, max(_NUMBERS_AT_ONCE // (propagation.varying() + 1), 100))
        for start in range(0, draws, at_once):
            count = min(at_once, draws - start)
            batches.append(run([v.distribution.draw(s, count) for v, s in zip(variables, streams, strict=True)], count))
        self.drawn = {cell: np.concatenate([batch[cell] for batch in batches]) for cell in propagation.targets}

    def estimate(self, target: Target) -> Estimate:
        cell, base = target.cell, target.base
        value: Any = self.nominal(cell)
        level, variances = self._spread(target, value, self.drawn[cell], self.moved[cell])
        trend, start = None, self.nominal(base) if base else None
        if base and isinstance(start, float) and start:
            pairs = (value, start), (self.drawn[cell], self.drawn[base]), (self.moved[cell], self.moved[base])
            trend = self._spread(target, *(100 * (now - then) / abs(then) for now, then in pairs))[0]
        largest = [
            i for i in np.argsort(-variances, kind="stable")[:_CONTRIBUTORS] if variances[i] > 1e-9 * variances.sum()
        ]
        shares = {self.variables[i].label: float(variances[i] / variances.sum()) for i in largest}
        return Estimate(target, level, trend, shares, self.drawn[cell][np.isfinite(self.drawn[cell])])

    def _spread(self, target: Target, value: Any, drawn: Any, moved: Any) -> tuple[Spread, Any]:
        valid = drawn[np.isfinite(drawn)]
        if valid.size < drawn.size / 10:
            raise UnusableError(f"{target.cell} is an error in nearly every draw. Narrow its inputs' bounds.")
        up, down = np.split(moved, 2)
        # At the edge of an argument's range, only one of the two steps is allowed.
        slopes = np.nan_to_num(np.where(np.isnan(up), value - down, up - value) / _STEP)
        variances = (slopes * self.deviations) ** 2
        lower, upper = np.percentile(valid, [2.5, 97.5])
        return Spread(value, float(lower), float(upper), Z95 * float(np.sqrt(variances.sum()))), variances


def _share_without_range(inventory: Inventory, propagation: Propagation, year: int) -> float | None:
    """Emission by emission, from the draws of the last run. One that went to the engine whole has left none."""
    value: Any = propagation.calculation.value
    gwps, sizes = gwp_cells(propagation.calculation.model.book), {True: 0.0, False: 0.0}
    to_kilotonnes = RESULT_SCALES["kt"] / RESULT_SCALES.get(inventory.results_in, 1)
    for item in inventory.items() if propagation.slow is None else ():
        cell = item.cells.get(year)
        if item.code and item.kind in _COUNTED and cell and type(value(cell)) is float:
            size = value(cell) * (value(gwps[item.gas]) if item.kind is RowKind.EMISSION else to_kilotonnes)
            drawn = propagation.value(cell)
            sizes[bool(is_array(drawn) and np.nanmax(drawn) > np.nanmin(drawn))] += abs(size)
    return sizes[False] / sum(sizes.values()) if any(sizes.values()) else None


def _unstated(calculation: Calculation, cells: set[Cell], places: Places) -> list[tuple[str, Cell]]:
    """The typed figures behind the results that are taken as exact; in a template, one cell for each row."""
    found: dict[str, Cell] = {}
    order = list(calculation.values)
    for cell in sorted(cells, key=lambda cell: (order.index(cell.sheet), *cell[1:])):
        value = calculation.value(cell)
        if cell not in calculation.model.formulas and type(value) is float and value and (cell in places or not places):
            found[f"{places[cell][0].category}: {places[cell][0].name}" if places else str(cell)] = cell
    return list(found.items())


def _remarks(propagation: Propagation, estimates: Sequence[Estimate], draws: int, by_category: bool) -> Iterator[str]:
    def listed(cells: Sequence[Cell]) -> str:
        return ", ".join(map(str, cells[:5])) + f" and {len(cells) - 5} more" * (len(cells) > 5)

    parts = [estimate for estimate in estimates[:-1] if estimate.target.category and by_category]
    if bare := sum(abs(estimate.level.value) for estimate in parts if not estimate.is_stated):
        share = bare / sum(abs(estimate.level.value) for estimate in parts)
        yield f"Categories that make up {share:.0%} of the total have no stated input, so its range is too narrow."
    if frozen := [*propagation.frozen, *(c for c in propagation.order if c in propagation.calculation.unchecked)]:
        cells = listed(list(dict.fromkeys(frozen)))
        yield f"NOT CALCULATED, so no uncertainty passes through: {cells}. ghgxl check says why."
    if propagation.slow:
        yield f"The workbook was recalculated once for each draw, because of the formula in {propagation.slow}."
    elif propagation.by_engine:
        yield f"Calculated by the engine, draw by draw: {listed(list(propagation.by_engine))}."
    if lost := [f"{e.target.name} {draws - e.draws.size:,}" for e in estimates if e.draws.size < draws]:
        yield f"Draws left out, because an input left its allowed range or a formula failed: {'; '.join(lost)}."
