"""Sentences on a figure, its change and what drove that."""

from collections.abc import Iterator, Mapping, Sequence

from ghgxl.workbooks.inventory.palette import SERIES_COLOURS
from ghgxl.workbooks.inventory.structure import Item
from ghgxl.workbooks.report.charts import stacked_bars
from ghgxl.workbooks.report.content.reported_workbook import ReportedWorkbook, Series
from ghgxl.workbooks.report.document import Picture
from ghgxl.workbooks.report.notation import decimals_for, figure

_NAMED = 3


def amount(value: float, unit: str) -> str:
    """Without its sign."""
    decimals = decimals_for(unit, [value])
    return f"{figure(abs(value), decimals)} {unit}".replace("+", f"less than {0.5 / 10**decimals:.{decimals + 1}f}", 1)


def listed(names: Sequence[str], most: int = 1000) -> str:
    """Names may have commas of their own."""
    names = [*names[:most], f"{len(names) - most:,} more"] if len(names) > most + 1 else list(names)
    separator = "; " if any("," in name for name in names) and len(names) > 2 else ", "
    return names[0] if len(names) == 1 else f"{separator.join(names[:-1])}{separator.strip(', ')} and {names[-1]}"


def level(totals: Series, unit: str, year: int) -> str:
    return f"In {year}, {'net removals' if totals[year] < 0 else 'emissions'} were {amount(totals[year], unit)}"


def change(totals: Series, unit: str) -> str:
    """From the first year to the last, as a sentence with a space before it."""
    first, last = min(totals), max(totals)
    if first == last:
        return ""
    if totals[first] * totals[last] <= 0:
        return f" {level(totals, unit, first)}."
    before = max(year for year in totals if year < last)
    years = dict.fromkeys(year for year in (first, before) if totals[year] * totals[last] > 0)
    return f" That is {', and '.join(f'{_than(totals[year], totals[last])} in {year}' for year in years)}."


def _than(old: float, new: float) -> str:
    percent = 100 * (new / old - 1)
    return "as much as" if abs(percent) < 0.05 else f"{abs(percent):,.1f}% {'more' if percent > 0 else 'less'} than"


def largest(sources: Mapping[str, Series], year: int, noun: str) -> str:
    """By their share of the emissions, removals aside."""
    sizes = {name: series[year] for name, series in sources.items() if series.get(year, 0) > 0}
    if len(sizes) < 2:
        return ""
    names = sorted(sizes, key=sizes.__getitem__, reverse=True)[:_NAMED]
    shares = [f"{name} ({100 * sizes[name] / sum(sizes.values()):.1f}%)" for name in names]
    has_sinks = any(series.get(year, 0) < 0 for series in sources.values())
    return f" The largest {noun} in {year}{', removals aside,' * has_sinks} were {listed(shares)}."


def drivers(sources: Mapping[str, Series], first: int, last: int, unit: str) -> str:
    """The largest changes. A source that has a figure in only one of the years is no trend, and is said to be so."""
    changes = {name: series.get(last, 0) - series.get(first, 0) for name, series in sources.items()}
    names = [name for name in sorted(changes, key=lambda name: -abs(changes[name]))[:_NAMED] if changes[name]]
    if first == last or sum(map(bool, sources.values())) < 2 or not names:
        return ""

    def moved(name: str) -> str:
        lacking = "".join(f", with no figure for {year}" for year in (first, last) if year not in sources[name])
        return f"{name} ({'up' if changes[name] > 0 else 'down'} {amount(changes[name], unit)}{lacking})"

    return f" From {first} to {last}, the largest changes were in {listed(list(map(moved, names)))}."


def chart(book: ReportedWorkbook, items: Sequence[Item], caption: str, height: float) -> Iterator[Picture]:
    drawn = {item.label.removesuffix(" in CO2e"): s for item in items if any((s := book.series(item)).values())}
    years = sorted({year for series in drawn.values() for year in series})
    if len(years) > 1 and len(drawn) <= len(SERIES_COLOURS):
        bars = {label: [series.get(year, 0.0) for year in years] for label, series in drawn.items()}
        yield Picture(stacked_bars(years, bars, items[0].unit, height), caption)
