"""Italy's activity data with default factors, beside the results that Italy submitted."""

import csv
import functools
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from ghgxl.addin.headless import calculate
from ghgxl.templates.builder.workbook import draw
from ghgxl.templates.new import plan_new
from ghgxl.udfs import GWP
from ghgxl.workbooks.inventory.reporting import LAND_USE, is_within, reporting_categories
from ghgxl.workbooks.inventory.structure import RowKind, read_inventory

from .markdown import table

_FOLDER = Path(__file__).parents[1] / "italy"
_YEAR, _REGION = 2023, "Southern Europe"
_WITH_HISTORY = ("landfills", "wood-products")
FAR = 0.2


class Comparison(NamedTuple):
    code: str
    submitted: float
    ours: float | None
    cause: str

    @property
    def difference(self) -> float | None:
        return (self.ours - self.submitted) / abs(self.submitted) if self.ours is not None and self.submitted else None


def _lines(name: str) -> list[dict[str, str]]:
    with (_FOLDER / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _emitted(lines: list[dict[str, str]]) -> Iterator[tuple[str, float]]:
    data, names = pd.DataFrame(lines), {line["category"] for line in lines}
    plan, _ = plan_new(data=data, categories=names, basis="ipcc", region=_REGION)
    book = draw(plan, "addin").book
    value, inventory = calculate(book).value, read_inventory(book)
    assert inventory
    for item in inventory.items():
        if item.code and item.kind in (RowKind.EMISSION, RowKind.FIXED_CO2E, RowKind.CO2E):
            amount = value(item.cells[_YEAR])
            if isinstance(amount, float):
                yield item.code, amount * (GWP(item.gas) if item.kind is RowKind.EMISSION else 1)


@functools.cache
def comparisons() -> list[Comparison]:
    # Apart, so that only two sheets need a column for each year since 1961.
    lines = _lines("activity.csv")
    emitted = [*_emitted([line for line in lines if line["category"] in _WITH_HISTORY])]
    emitted += _emitted([line for line in lines if line["category"] not in _WITH_HISTORY])
    found = []
    for line in _lines("submitted.csv"):
        ours = [amount for code, amount in emitted if is_within(code, line["code"])]
        if any(ours) or float(line["kt_co2e"]):
            found.append(Comparison(line["code"], float(line["kt_co2e"]), sum(ours) if ours else None, line["cause"]))
    return found


def page() -> Iterator[str]:
    found = comparisons()
    yield "# Italy with default factors"
    yield (
        f"Italy's activity data for {_YEAR} with the IPCC's defaults alone, beside the results in its Common Reporting "
        "Tables (ISPRA, a working version of March 2025), in kt CO2e by AR5. No factor was entered or tuned. "
        "[The data](italy/activity.csv) were taken from the background tables by a model, with each choice that this "
        "took; the causes are a model's reading of Italy's implied factors."
    )
    yield f'```\nghgxl new -o italy.xlsx --basis ipcc --region "{_REGION}" --data docs/italy/activity.csv\n```'
    yield (
        "The tables give stationary fuel only by type. Liquid fuels were entered as residual fuel oil in 1A1 and 1A2 "
        "and as gas/diesel oil elsewhere, solid fuels as other bituminous coal, other fossil fuels as municipal "
        "wastes, and biomass as wood. On roads, other fossil fuels are diesel and biomass is biodiesel."
    )
    rows = []
    for name, chosen in {
        "Without land use": [c for c in found if not is_within(c.code, LAND_USE)],
        "Land use": [c for c in found if is_within(c.code, LAND_USE)],
    }.items():
        run = [c for c in chosen if c.ours is not None]
        whole = Comparison("", sum(c.submitted for c in run), sum(c.ours or 0 for c in run), "")
        rows.append((name, *_figures(whole), f"{sum(c.submitted for c in chosen if c.ours is None):,.0f}"))
    yield table(["Categories that could be run", "Submitted", "Defaults", "Difference", "Submitted, not run"], rows)
    yield (
        "Forests (4A) agree only by chance. The tables give no volumes of wood, so harvests are not estimated here, "
        "while Italy's forests gain 2.5 t C/ha a year against the default's 1.44, and lose half of that."
    )
    titles = reporting_categories()
    lines = [(c.code, titles[c.code].title, *_figures(c), c.cause) for c in found]
    yield table(["Code", "Category", "Submitted", "Defaults", "Difference", "Cause, if over 20%"], lines)


def _figures(comparison: Comparison) -> tuple[str, str, str]:
    ours, difference = comparison.ours, comparison.difference
    shown = "" if difference is None else f"{difference:+.0%}"
    return f"{comparison.submitted:,.0f}", "not run" if ours is None else f"{ours:,.0f}", shown
