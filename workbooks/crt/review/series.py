"""Several years of one Party, side by side: gaps, jumps and changes of key."""

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ghgxl.workbooks.crt.reading.columns import Role
from ghgxl.workbooks.crt.reading.labels import NATIONAL, PRECURSORS, TOTAL, gwp_of
from ghgxl.workbooks.crt.reading.lines import Figure
from ghgxl.workbooks.crt.reading.submission import Submission
from ghgxl.workbooks.crt.reading.table_kinds import SPECIES, Level
from ghgxl.workbooks.crt.review.doubts import NOTE, WARNING, Doubt

# How many times larger or smaller than the year before, and than one further off.
_JUMP, _DISTANT_JUMP = 1.5, 5
# Of the national total. Decision 18/CMA.1, annex, paragraph 32, lets a Party leave out a source below this.
_SIGNIFICANT = 0.0005


class Point(NamedTuple):
    label: str
    figure: Figure
    co2e: float


class Year(NamedTuple):
    """What a comparison needs of a submission, small enough to pass between processes."""

    party: str
    year: int
    points: dict[tuple[str, str], Point]  # the lowest rows of the sector tables, by code and gas


def year_of(submission: Submission) -> Year:
    points = {}
    for table in [table for table in submission.at(Level.SECTOR) if table.kind.name != SPECIES]:
        for line in [line for line in table.lines if line.is_coded and not line.children and line.code != NATIONAL]:
            for column, figure in line.figures.items():
                if column.role is Role.EMISSION and column.gas not in (TOTAL, *PRECURSORS):
                    co2e = figure.number * (gwp_of(column.gas) or 1)
                    points[line.code, column.gas] = Point(f"{line.label}: {column.gas}", figure, co2e)
    return Year(submission.party, submission.year, points)


def across_years(years: Sequence[Year]) -> Iterator[tuple[int, Doubt]]:
    """Each with the place in `years` of the one that it is about. Two submissions of one year are not compared."""
    for party in dict.fromkeys(year.party for year in years):
        places = dict(sorted({year.year: place for place, year in enumerate(years) if year.party == party}.items()))
        series = [years[place] for place in places.values()]
        least = _SIGNIFICANT * max(sum(abs(point.co2e) for point in year.points.values()) for year in series)
        for key in dict.fromkeys(key for year in series for key in year.points):
            points = [(year.year, year.points[key]) for year in series if key in year.points]
            yield from ((places[year], doubt) for year, doubt in _of_a_row(points, least))


def _of_a_row(points: list[tuple[int, Point]], least: float) -> Iterator[tuple[int, Doubt]]:
    filled = [(year, point) for year, point in points if point.figure.value is not None]
    for year, point in points:
        numbers = [other for other, its in filled if its.figure.number]
        if point.figure.value is None and numbers:
            near = min(numbers, key=lambda other: abs(other - year))
            message = f"{point.label} is blank in {year}, but has a figure in {near}. Enter one, or a notation key."
            yield year, Doubt("series-gap", WARNING, point.figure.cell, message)
    returned = False
    for place, ((before, old), (year, new)) in enumerate(itertools.pairwise(filled)):
        change = _change(before, old, year, new, least)
        if change and not returned:
            yield year, change
        # The way back from one odd year is no second finding.
        returned = bool(change) and place + 2 < len(filled) and not _change(before, old, *filled[place + 2], least)


def _change(before: int, old: Point, year: int, new: Point, least: float) -> Doubt | None:
    was, now = old.figure, new.figure
    if was.keys != now.keys:
        shown = [figure.value if figure.keys else f"{figure.number:,.5g}" for figure in (was, now)]
        # A source may close or open, and that takes years. An estimate that lapses, or moves, breaks the series.
        is_break = bool({"NE", "IE", "C"} & (set(was.keys) ^ set(now.keys))) or (
            year - before == 1 and bool(was.number or now.number)
        )
        message = f"{new.label} is {shown[1]} in {year}, but {shown[0]} in {before}."
        return Doubt("crt-key-change", WARNING if is_break else NOTE, now.cell, message)
    if was.number * now.number <= 0 or abs(new.co2e - old.co2e) < least:
        return None  # a net flux may change its sign
    ratio = now.number / was.number
    if max(ratio, 1 / ratio) <= (_JUMP if year - before == 1 else _DISTANT_JUMP):
        return None
    size = f"{ratio:,.1f} times" if ratio > 1 else f"1/{1 / ratio:,.1f} of"
    message = (
        f"{new.label} is {now.number:,.5g} in {year}, {size} the {was.number:,.5g} of {before}. Ask for the cause."
    )
    return Doubt("series-jump", WARNING, now.cell, message)
