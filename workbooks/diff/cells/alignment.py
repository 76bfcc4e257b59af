"""Which row of one sheet is which row of another; and the same for columns. Either is called a line.

Lines are tied by labels that only one line on each side has, then by such figures. What lies between two tied lines
is paired by likeness.
"""

import bisect
import functools
import itertools
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

Pair = tuple[int, int]
_MOST_PAIRS_WEIGHED = 40_000
_DEEPEST = 50


@dataclass
class Line:
    labels: list[Hashable] = field(default_factory=list)
    figures: list[Hashable] = field(default_factory=list)
    formulas: list[Hashable] = field(default_factory=list)

    @functools.cached_property
    def contents(self) -> frozenset[Hashable]:
        return frozenset([*self.labels, *self.figures, *self.formulas])


_CLUES: tuple[Callable[[Line], Iterable[Hashable]], ...] = (
    lambda line: [*line.labels, *[frozenset(line.labels)] * bool(line.labels)],
    lambda line: [*line.figures, line.contents],
)


class Alignment:
    """Only lines that hold something are in `old` and `new`. Blank ones are paired too, since ranges end on them."""

    def __init__(self, old: Mapping[int, Line], new: Mapping[int, Line]) -> None:
        self.old, self.new = old, new
        self.pairs: dict[int, int] = {}
        self.moved: dict[int, int] = {}
        self._taken: set[int] = set()
        self._align(range(1, max(old, default=0) + 1), range(1, max(new, default=0) + 1), 0)
        self.pairs |= self.moved
        self.back = {after: before for before, after in self.pairs.items()}
        self.is_unchanged = all(a == b for a, b in self.pairs.items()) and not (self.inserted or self.deleted)
        self._filled = sorted(line for line in self.pairs if line in old or self.pairs[line] in new)
        self._filled_new = sorted(self.pairs[line] for line in self._filled)
        self.same_span = functools.cache(self._same_span)

    @property
    def inserted(self) -> list[int]:
        return sorted(line for line in self.new if line not in self.back)

    @property
    def deleted(self) -> list[int]:
        return sorted(line for line in self.old if line not in self.pairs)

    def _same_span(self, old: Pair, new: Pair) -> bool:
        """Whether the one run of lines is what inserting, deleting and sorting make of the other."""
        if self.is_unchanged:
            return old == new
        if (self.pairs.get(old[0]), self.pairs.get(old[1])) == new:
            return True
        if any(end in self.new and end not in self.back and end != was for end, was in zip(new, old, strict=True)):
            return False
        before, after = _within(self._filled, *old), _within(self._filled_new, *new)
        if len(before) != len(after) or (not before and old[0] in self.old):
            return False
        tested = before if self.moved else [*before[:1], *before[-1:]]
        return all(new[0] <= self.pairs[self._filled[index]] <= new[1] for index in tested)

    def _align(self, olds: Sequence[int], news: Sequence[int], depth: int) -> None:
        olds, news = [a for a in olds if a not in self.moved], [b for b in news if b not in self._taken]
        if not olds or not news:
            return
        is_same = len(olds) == len(news) and all(
            self.old.get(a) == self.new.get(b) for a, b in zip(olds, news, strict=True)
        )
        for clues in () if is_same or depth > _DEEPEST else _CLUES:
            if ties := self._ties(olds, news, clues):
                in_order = _longest_rising(ties)
                for before, after in set(ties) - set(in_order):
                    if self._is_moved(before, after):
                        self.moved[before] = after
                        self._taken.add(after)
                self.pairs.update(in_order)
                edges = [(olds[0] - 1, news[0] - 1), *in_order, (olds[-1] + 1, news[-1] + 1)]
                for (a, b), (next_a, next_b) in itertools.pairwise(edges):
                    self._align(range(a + 1, next_a), range(b + 1, next_b), depth + 1)
                return
        self.pairs.update(zip(olds, news, strict=True) if len(olds) == len(news) else self._by_likeness(olds, news))

    def _ties(self, olds: list[int], news: list[int], clues: Callable[[Line], Iterable[Hashable]]) -> list[Pair]:
        """The pairs in which each line shares more unique clues with the other than with any third."""
        before, after = _unique(self.old, olds, clues), _unique(self.new, news, clues)
        votes = Counter((line, after[clue]) for clue, line in before.items() if clue in after)
        ties: dict[int, int] = {}
        taken = set()
        for a, b in sorted(votes, key=lambda pair: (-votes[pair], abs(pair[0] - pair[1]), pair)):
            if a not in ties and b not in taken:
                ties[a] = b
                taken.add(b)
        return sorted(ties.items())

    def _is_moved(self, before: int, after: int) -> bool:
        labels = self.old[before].labels
        return (bool(labels) and labels == self.new[after].labels) or self._likeness(before, after) >= 0.5

    def _likeness(self, before: int, after: int) -> float:
        one, other = self.old.get(before), self.new.get(after)
        if not (one and other):
            return 0.01 if one is other else -0.01
        return 0.02 + len(one.contents & other.contents) / max(len(one.contents | other.contents), 1)

    def _by_likeness(self, olds: list[int], news: list[int]) -> list[Pair]:
        if len(olds) * len(news) > _MOST_PAIRS_WEIGHED:
            # Like lines are paired from the top, and the others from the bottom.
            pairs = list(zip(olds, news, strict=False))
            top = next((i for i, (a, b) in enumerate(pairs) if self.old.get(a) != self.new.get(b)), len(pairs))
            return [*pairs[:top], *zip(reversed(olds[top:]), reversed(news[top:]), strict=False)]
        best: dict[Pair, float] = defaultdict(float)
        for i in reversed(range(len(olds))):
            for j in reversed(range(len(news))):
                best[i, j] = max(best[i + 1, j + 1] + self._likeness(olds[i], news[j]), best[i + 1, j], best[i, j + 1])
        pairs, i, j = [], 0, 0
        while i < len(olds) and j < len(news):
            if best[i, j] == best[i + 1, j + 1] + self._likeness(olds[i], news[j]):
                pairs.append((olds[i], news[j]))
                i, j = i + 1, j + 1
            else:
                i, j = (i + 1, j) if best[i, j] == best[i + 1, j] else (i, j + 1)
        return pairs


def _within(lines: list[int], first: int, last: int) -> range:
    return range(bisect.bisect_left(lines, first), bisect.bisect_right(lines, last))


def _unique(
    lines: Mapping[int, Line], among: list[int], clues: Callable[[Line], Iterable[Hashable]]
) -> dict[Hashable, int]:
    found: dict[Hashable, int] = {}
    for number in among:
        for clue in clues(lines[number]) if number in lines else ():
            found[clue] = number if found.get(clue, number) == number else 0
    return {clue: number for clue, number in found.items() if number}


def _longest_rising(pairs: list[Pair]) -> list[Pair]:
    ends: list[Pair] = []
    previous: dict[Pair, Pair | None] = {}
    for pair in pairs:
        place = bisect.bisect_left(ends, pair[1], key=lambda end: end[1])
        previous[pair] = ends[place - 1] if place else None
        ends[place : place + 1] = [pair]
    chain = [ends[-1]]
    while before := previous[chain[-1]]:
        chain.append(before)
    return chain[::-1]
