"""From the relations that fail to the few cells that are wrong.

A wrong figure fails every relation that it is in, and all of them ask for the same figure in its place.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from ghgxl.engine.book import Cell
from ghgxl.workbooks.crt.reading.lines import Figure
from ghgxl.workbooks.crt.review.relations import SUM, Relation

_NOISE = 1e-6  # of the largest term
Repair = Mapping[Cell, float]


@dataclass
class Cause:
    figure: Figure
    expected: float
    relations: list[Relation]  # those that it fails, first the one that is quoted
    is_certain: bool = True  # if not, it is the target of a relation in which any term may be the wrong one
    moved_to: Figure | None = None  # the cell in the next row, which has the figure that belongs here


class Search:
    def __init__(self, relations: Iterable[Relation], rounding: float) -> None:
        """`rounding` is half of the last digit that the workbook's figures are given to."""
        self.relations, self.rounding = list(relations), rounding
        self.figures: dict[Cell, Figure] = {}
        self.having: dict[Cell, list[int]] = defaultdict(list)
        for number, relation in enumerate(self.relations):
            for figure in dict.fromkeys(_figures(relation)):
                self.figures[figure.cell] = figure
                self.having[figure.cell].append(number)
        self.values = {cell: figure.number for cell, figure in self.figures.items()}
        self.failing = {number for number in range(len(self.relations)) if not self._holds(number, {})}

    def causes(self) -> list[Cause]:
        found: list[Cause] = []
        for group in self._groups():
            found += self._causes_in(group)
        return _with_moves_joined(found)

    def _groups(self) -> Iterator[set[int]]:
        """The failing relations that share cells, or cells one above another."""
        waiting = set(self.failing)
        while waiting:
            group, new = set[int](), {min(waiting)}
            while new:
                group |= new
                cells = {figure.cell for number in new for figure in _figures(self.relations[number])}
                new = {n for cell in cells for near in _near(cell) for n in self.having.get(near, ())} & waiting - group
            waiting -= group
            yield group

    def _causes_in(self, failing: set[int]) -> Iterator[Cause]:
        while failing:
            scored = sorted(((self._score(repair, failing), repair) for repair in self._repairs(failing)), key=_first)
            best, repair = scored[-1] if scored else ((0.0,), {})
            rivals = {cell[:2] for score, other in scored if score == best for cell in other}
            touched = {number for cell in repair for number in self.having[cell]}
            mended = sorted(number for number in touched & failing if self._holds(number, repair))
            if best[0] <= 0 or len(rivals) > len(repair):
                mended = mended if best[0] > 0 else [min(failing)]
                relation = self.relations[mended[0]]
                expected = self.values[relation.target.cell] + self._gap(mended[0], {})[0]
                yield Cause(relation.target, expected, [self.relations[number] for number in mended], False)
            else:
                for cell, value in repair.items():
                    own = [self.relations[number] for number in mended if number in self.having[cell]]
                    own.sort(key=lambda relation: relation.target.cell != cell)
                    yield Cause(self.figures[cell], value, own or [self.relations[mended[0]]])
                self.values.update(repair)
                failing |= {number for number in touched if not self._holds(number, {})}
            failing -= set(mended)

    def _repairs(self, failing: set[int]) -> list[Repair]:
        repairs: dict[tuple[object, ...], Repair] = {}
        for number in sorted(failing):
            for cell in {figure.cell for figure in _figures(self.relations[number])}:
                if self.values[cell] != self.figures[cell].number:
                    continue  # it has been mended
                at_zero, at_one = (self._gap(number, {cell: value})[0] for value in (0.0, 1e6))
                if at_zero != at_one:
                    solved = 1e6 * at_zero / (at_zero - at_one)
                    repairs.setdefault((cell, f"{solved:.7g}"), {cell: solved})
                for other in [other for other in _near(cell) if other != cell and other in self.values]:
                    if self.values[cell] != self.values[other] == self.figures[other].number:
                        repairs[*sorted([cell, other]),] = {cell: self.values[other], other: self.values[cell]}
        return list(repairs.values())

    def _score(self, repair: Repair, failing: set[int]) -> tuple[float, ...]:
        """How many relations it mends, less those that it breaks. Among equals, the likelier slip comes first."""
        touched = {number for cell in repair for number in self.having[cell]}
        gain = sum(
            self._holds(number, repair) - (number not in failing and self._holds(number, {})) for number in touched
        )
        if len(repair) > 1:
            return gain - 0.5, 0, 0, 0
        ((cell, value),) = repair.items()
        is_total = any(self.relations[n].rule == SUM and self.relations[n].target.cell == cell for n in touched)
        return gain, slipped_by(self.values[cell], value) != 0, self.values[cell] != 0, is_total

    def _gap(self, number: int, repair: Repair) -> tuple[float, float]:
        """What the terms give less the target, and how large that may be."""
        relation, values = self.relations[number], self.values
        target = repair.get(relation.target.cell, values[relation.target.cell])
        gap, largest, rounding = -target, abs(target), self.rounding
        for times, figures in relation.terms:
            factors = [repair.get(figure.cell, values[figure.cell]) for figure in figures]
            term = times * math.prod(factors)
            gap, largest = gap + term, max(largest, abs(term))
            rounding += self.rounding * abs(times) * (1 if len(factors) == 1 else sum(map(abs, factors)))
        return gap, rounding + largest * _NOISE

    def _holds(self, number: int, repair: Repair) -> bool:
        gap, allowed = self._gap(number, repair)
        return abs(gap) <= allowed


def _first(pair: tuple[tuple[float, ...], Repair]) -> tuple[float, ...]:
    return pair[0]


def _figures(relation: Relation) -> list[Figure]:
    return [relation.target, *(figure for _, figures in relation.terms for figure in figures)]


def _near(cell: Cell) -> list[Cell]:
    return [cell._replace(row=cell.row + step) for step in (-1, 0, 1)]


def slipped_by(found: float, expected: float) -> int:
    """The power of ten between the two, or 0."""
    if found * expected <= 0:
        return 0
    power = math.log10(found / expected)
    return round(power) if abs(power - round(power)) < 1e-4 else 0


def _with_moves_joined(causes: list[Cause]) -> list[Cause]:
    by_cell, joined = {cause.figure.cell: cause for cause in causes}, set[Cell]()
    for cell, cause in sorted(by_cell.items()):
        for other in [by_cell[near] for near in reversed(_near(cell)) if near != cell and near in by_cell]:
            is_moved = cause.expected and math.isclose(other.figure.number, cause.expected, rel_tol=1e-5)
            if is_moved and not {cell, other.figure.cell} & joined and not cause.moved_to:
                cause.moved_to = other.figure
                joined.add(other.figure.cell)
    return [cause for cause in causes if cause.figure.cell not in joined]
